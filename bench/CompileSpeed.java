import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.management.OperatingSystemMXBean;
import dev.lockstep.compiler.check.Checked;
import dev.lockstep.compiler.cli.ExitStatus;
import dev.lockstep.compiler.cli.Refc;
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
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Lines a second from source text to optimised TM text, once warm, at one size and ten times it.
 * Three-address code is optimised, and C declarations are laid out. Times are processor time: the
 * whole process's, and the compiling thread's alone.
 */
public final class CompileSpeed {
  private static final int SMALL = 20_000;
  private static final int ROUNDS = 5;

  private record Seconds(double process, double compiler) {}

  private final List<String> wanted;

  private CompileSpeed(List<String> wanted) {
    this.wanted = wanted;
  }

  /** Arguments keep only the rows whose names have one of them, such as {@code MiniJava}. */
  public static void main(String[] arguments) throws IOException {
    new CompileSpeed(List.of(arguments)).measureAll();
  }

  private void measureAll() throws IOException {
    String sort = Files.readString(Path.of("bench/algorithms/quicksort.cm"));
    String functions = sort.substring(sort.indexOf("void sort"), sort.indexOf("void main"));
    String statements = Files.readString(Path.of("bench/algorithms/collatz.tny")).strip() + ";\n";
    System.out.println("program                     lines   lines/s   without the collector");
    measure(
        "C-Minus, many functions",
        toTm(Language.C_MINUS, ""),
        copy -> functions.replace("sort", "sort" + letters(copy)),
        "void main(void) { }");
    measure("TINY, one procedure", toTm(Language.TINY, ""), copy -> statements, "write 0");
    measure(
        "TINY, many variables",
        toTm(Language.TINY, ""),
        copy ->
            statements
                .replace("length", "length" + letters(copy))
                .replace("best", "best" + letters(copy)),
        "write 0");

    String shapes = Files.readString(Path.of("bench/shapes.mj"));
    int second = shapes.indexOf("class Shape");
    measure(
        "MiniJava, many classes",
        toTm(Language.MINI_JAVA, shapes),
        copy ->
            shapes
                .substring(second)
                .replace("Shape", "Shape" + copy)
                .replace("Square", "Square" + copy),
        "");
    String code = refc("ir", "a.cm", functions + "void main(void) { }");
    int main = code.indexOf("proc main");
    measure(
        "three-address code",
        text -> refc("optimise", "a.tac", text),
        copy -> code.substring(0, main).replace("sort", "sort" + copy),
        code.substring(main));
    measure(
        "C structs",
        text -> refc("layout", "a.h", text),
        copy ->
            "struct S%d {\n  char c;\n  int cells[10][20];\n  struct S0 *first;\n};\n"
                .formatted(copy),
        "");
  }

  private static UnaryOperator<String> toTm(Language language, String opening) {
    return text -> {
      Checked checked = FrontEnd.of(language).check(Source.of("big", opening + text)).orElseThrow();
      return new BackEnd(checked.program()).tmCode();
    };
  }

  private static String refc(String phase, String file, String text) {
    Refc.Result result = Refc.capture(List.of(phase, file), text.getBytes(UTF_8), new byte[0]);
    if (result.status() != ExitStatus.DONE) {
      throw new IllegalStateException(result.err());
    }
    return result.out();
  }

  private static String letters(int number) {
    return Integer.toString(number)
        .chars()
        .mapToObj(digit -> Character.toString(digit - '0' + 'a'))
        .collect(Collectors.joining());
  }

  private void measure(
      String name, UnaryOperator<String> compiler, IntFunction<String> part, String ending) {
    if (!wanted.isEmpty() && wanted.stream().noneMatch(name::contains)) {
      return;
    }
    long linesInPart = part.apply(0).lines().count();
    for (int scale : List.of(1, 10)) {
      int parts = (int) (SMALL / linesInPart) * scale;
      String text =
          IntStream.range(0, parts).mapToObj(part).collect(Collectors.joining("", "", ending));
      // Ten small compilations make one sample, so that both sizes do the same work.
      List<Seconds> samples =
          Stream.generate(() -> DeepStack.call(() -> time(compiler, text, 10 / scale)))
              .limit(ROUNDS)
              .toList();
      double process = samples.stream().mapToDouble(Seconds::process).min().orElseThrow();
      double alone = samples.stream().mapToDouble(Seconds::compiler).min().orElseThrow();
      long lines = parts * linesInPart;
      System.out.printf("%-24s %8d %9.0f %22.0f%n", name, lines, lines / process, lines / alone);
    }
  }

  private static Seconds time(UnaryOperator<String> compile, String text, int repeats) {
    OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
    long process = system.getProcessCpuTime();
    long compiler = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    for (int i = 0; i < repeats; i++) {
      if (compile.apply(text).length() < text.length() / 2) {
        throw new IllegalStateException("the program was optimised away");
      }
    }
    return new Seconds(
        (system.getProcessCpuTime() - process) / 1e9 / repeats,
        (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - compiler) / 1e9 / repeats);
  }
}
