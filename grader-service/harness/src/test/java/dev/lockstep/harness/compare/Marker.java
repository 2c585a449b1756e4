package dev.lockstep.harness.compare;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.compiler.cli.ExitStatus;
import dev.lockstep.compiler.cli.Refc;
import dev.lockstep.compiler.source.RejectedException;
import dev.lockstep.harness.builtin.BuiltIns;
import dev.lockstep.harness.generate.Generated;
import dev.lockstep.harness.generate.Generator;
import dev.lockstep.harness.phase.Phases;
import dev.lockstep.harness.report.Verdict;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** Marks outputs for one question, as a grading would. */
public final class Marker {
  private final Question question;
  private final Answer reference;
  private final OutputKey key;

  /** The command is a phase, an extension and any options: {@code parse bnf --method ll1}. */
  public Marker(String command, String file, String stdin) throws UnfitTestException {
    this(question(command, file, stdin));
  }

  public Marker(String command, String file) throws UnfitTestException {
    this(command, file, "");
  }

  public Marker(Question question) throws UnfitTestException {
    this.question = question;
    Refc.Result result = Refc.capture(question.arguments(""), question.file(), question.stdin());
    Comparison comparison = Phases.named(question.phase()).orElseThrow().comparison();
    boolean rejected = result.status() == ExitStatus.REJECTED;
    if (rejected && !comparison.marksOutputBeforeError()) {
      throw new UnfitTestException(0, result.err());
    }
    this.reference =
        new Answer(
            rejected ? Answer.Status.REJECTED : Answer.Status.DONE, result.out(), result.err());
    try {
      this.key = comparison.key(question, reference);
    } catch (RejectedException e) {
      throw new UnfitTestException(0, e.getMessage());
    }
  }

  public static Question question(String command, String file, String stdin) {
    String[] words = command.split(" ");
    Marking marking = Marking.withOptions(Arrays.copyOfRange(words, 2, words.length));
    return new Question(words[0], words[1], file.getBytes(UTF_8), stdin.getBytes(UTF_8), marking);
  }

  /** A seeded input from the generator of this name. */
  public static Question generated(String kind, String command, long seed) {
    Question blank = question(command, "", "");
    var request =
        new Generator.Request(
            blank.extension(), blank.phase(), blank.marking().options(), List.of());
    Generated input =
        BuiltIns.GENERATORS.forExtension(blank.extension()).stream()
            .filter(each -> each.name().equals(kind))
            .findAny()
            .orElseThrow()
            .generator()
            .generate(new Random(new Random(seed).nextLong()), request);
    return question(command, input.file(), input.stdin());
  }

  public Question question() {
    return question;
  }

  /** What the reference printed. */
  public String model() {
    return reference.out();
  }

  public Judgement judge(String output) {
    try {
      return key.judge(output);
    } catch (MalformedException e) {
      return e.judgement();
    }
  }

  public boolean passes(Answer answer) {
    return answer.status() == reference.status() && judge(answer.out()).passed();
  }

  /** The message for an output that must be wrong. */
  public String fault(String output) {
    Judgement judgement = judge(output);
    assertThat(judgement.verdict())
        .as("%s%n%s", output, judgement.message())
        .isEqualTo(Verdict.WRONG);
    return judgement.message();
  }

  public void accepts(String output) {
    Judgement judgement = judge(output);
    assertThat(judgement.passed())
        .as("%s%s%n%s", question.source().text(), output, judgement.message())
        .isTrue();
  }

  /** The lines in another order, one of them twice, and laid out as Windows might. */
  public static String shuffled(List<String> lines, Random random) {
    List<String> copy = new ArrayList<>(lines);
    copy.add(lines.get(random.nextInt(lines.size())));
    Collections.shuffle(copy, random);
    return "\uFEFF"
        + copy.stream().map(line -> line.replace(" ", " \t")).collect(joining(" \r\n\r\n"));
  }
}
