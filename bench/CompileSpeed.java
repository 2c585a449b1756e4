import com.sun.management.OperatingSystemMXBean;
import dev.lockstep.compiler.check.Checked;
import dev.lockstep.compiler.language.BackEnd;
import dev.lockstep.compiler.language.FrontEnd;
import dev.lockstep.compiler.language.Language;
import dev.lockstep.compiler.run.DeepStack;
import dev.lockstep.compiler.source.Source;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Lines a second from source text to optimised TM text, once warm, at one size and ten times it.
 * Times are processor time: the whole process's, and the compiling thread's alone.
 */
public final class CompileSpeed {
  private static final int SMALL = 20_000;
  private static final int ROUNDS = 5;

  private record Seconds(double process, double compiler) {}

  private CompileSpeed() {}

  public static void main(String[] arguments) throws IOException {
    String sort = Files.readString(Path.of("bench/algorithms/quicksort.cm"));
    String functions = sort.substring(sort.indexOf("void sort"), sort.indexOf("void main"));
    String statements = Files.readString(Path.of("bench/algorithms/collatz.tny")).strip() + ";\n";
    System.out.println("program                     lines   lines/s   without the collector");
    measure(
        "C-Minus, many functions",
        Language.C_MINUS,
        copy -> functions.replace("sort", "sort" + letters(copy)),
        "void main(void) { }");
    measure("TINY, one procedure", Language.TINY, copy -> statements, "write 0");
    measure(
        "TINY, many variables",
        Language.TINY,
        copy ->
            statements
                .replace("length", "length" + letters(copy))
                .replace("best", "best" + letters(copy)),
        "write 0");
  }

  private static String letters(int number) {
    return Integer.toString(number)
        .chars()
        .mapToObj(digit -> Character.toString(digit - '0' + 'a'))
        .collect(Collectors.joining());
  }

  private static void measure(
      String name, Language language, IntFunction<String> part, String ending) {
    long linesInPart = part.apply(0).lines().count();
    for (int scale : List.of(1, 10)) {
      int parts = (int) (SMALL / linesInPart) * scale;
      String text =
          IntStream.range(0, parts).mapToObj(part).collect(Collectors.joining("", "", ending));
      // Ten small compilations make one sample, so that both sizes do the same work.
      List<Seconds> samples =
          Stream.generate(() -> DeepStack.call(() -> time(language, text, 10 / scale)))
              .limit(ROUNDS)
              .toList();
      double process = samples.stream().mapToDouble(Seconds::process).min().orElseThrow();
      double compiler = samples.stream().mapToDouble(Seconds::compiler).min().orElseThrow();
      long lines = parts * linesInPart;
      System.out.printf("%-24s %8d %9.0f %22.0f%n", name, lines, lines / process, lines / compiler);
    }
  }

  private static Seconds time(Language language, String text, int repeats) {
    OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
    long process = system.getProcessCpuTime();
    long compiler = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    for (int i = 0; i < repeats; i++) {
      Checked checked = FrontEnd.of(language).check(Source.of("big", text)).orElseThrow();
      if (new BackEnd(checked.program()).tmCode().length() < text.length()) {
        throw new IllegalStateException("the program was optimised away");
      }
    }
    return new Seconds(
        (system.getProcessCpuTime() - process) / 1e9 / repeats,
        (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - compiler) / 1e9 / repeats);
  }
}
