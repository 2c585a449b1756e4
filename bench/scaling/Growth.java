import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockstep.compiler.cli.ExitStatus;
import dev.lockstep.compiler.cli.Refc;
import dev.lockstep.compiler.source.Source;
import dev.lockstep.harness.compare.Answer;
import dev.lockstep.harness.compare.MalformedException;
import dev.lockstep.harness.compare.Marking;
import dev.lockstep.harness.compare.OutputKey;
import dev.lockstep.harness.compare.Question;
import dev.lockstep.harness.compare.UnfitTestException;
import dev.lockstep.harness.phase.Phases;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Times a reader on an input and on one ten times its size, and prints a row. */
final class Growth {
  private static final int ROUNDS = 4;

  private Growth() {}

  static String each(int count, IntFunction<String> part) {
    return IntStream.range(0, count).mapToObj(part).collect(Collectors.joining());
  }

  static void refc(String name, String call, int size, IntFunction<String> text) {
    measure(
        name + " (" + call.split(" ")[0] + ")",
        size,
        n -> question(call, text.apply(n)),
        question -> {
          Refc.Result result = capture(call, question);
          if (result.status()
              != (call.startsWith("check") ? ExitStatus.REJECTED : ExitStatus.DONE)) {
            throw new IllegalStateException(
                name + ": " + result.err().lines().findFirst().orElse(""));
          }
        });
  }

  /** The question stays small, and the student's output grows. */
  static void answer(String call, String file, IntFunction<String> output)
      throws UnfitTestException {
    Question question = question(call, file);
    OutputKey key = key(question, capture(call, question).out());
    measure(
        "a student's output for " + question.phase(),
        5000,
        output,
        printed -> {
          try {
            key.judge(printed);
          } catch (MalformedException refused) {
            // A refusal has to be quick too.
          }
        });
  }

  /** The question grows, and the reference's answer to it is marked. */
  static void rightAnswer(String call, int size, IntFunction<String> file) {
    record Solved(Question question, String right) {}
    measure(
        "the right output for " + call.split(" ")[0],
        size,
        n -> {
          Question question = question(call, file.apply(n));
          return new Solved(question, capture(call, question).out());
        },
        solved -> {
          if (solved.right().isEmpty()
              || !key(solved.question(), solved.right()).judge(solved.right()).passed()) {
            throw new IllegalStateException(call + ": the right answer fails");
          }
        });
  }

  /** What follows a zero character in the text is standard input. */
  static Question question(String call, String text) {
    String[] words = call.split(" ");
    String[] parts = (text + "\0").split("\0", -1);
    return new Question(
        words[0],
        Source.extensionOf(words[1]),
        parts[0].getBytes(UTF_8),
        parts[1].getBytes(UTF_8),
        Marking.DEFAULT);
  }

  private static Refc.Result capture(String call, Question question) {
    return Refc.capture(List.of(call.split(" ")), question.file(), question.stdin());
  }

  private static OutputKey key(Question question, String right) throws UnfitTestException {
    return Phases.named(question.phase())
        .orElseThrow()
        .comparison()
        .key(question, Answer.done(right));
  }

  interface Reader<T> {
    void read(T input) throws Exception;
  }

  static <T> void measure(String name, int size, IntFunction<T> input, Reader<T> reader) {
    // The large one goes first, to warm the code for both.
    double large = millis(input.apply(10 * size), 1, reader);
    double small = millis(input.apply(size), 10, reader);
    System.out.printf("%-52s %9.1f %9.1f %6.1f%n", name, small, large, large / small);
  }

  private static <T> double millis(T input, int repeats, Reader<T> reader) {
    double best = Double.MAX_VALUE;
    for (int round = 0; round < ROUNDS; round++) {
      System.gc();
      long start = System.nanoTime();
      try {
        for (int i = 0; i < repeats; i++) {
          reader.read(input);
        }
      } catch (Exception e) {
        throw new IllegalStateException(e);
      }
      best = Math.min(best, (System.nanoTime() - start) / 1e6 / repeats);
    }
    return best;
  }
}
