package dev.lockstep.compiler.language;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.compiler.check.Checked;
import dev.lockstep.compiler.cli.ExitStatus;
import dev.lockstep.compiler.cli.Refc;
import dev.lockstep.compiler.ir.TacParser;
import dev.lockstep.compiler.jvm.Assembler;
import dev.lockstep.compiler.problem.Result;
import dev.lockstep.compiler.run.DeepStack;
import dev.lockstep.compiler.run.Executable;
import dev.lockstep.compiler.run.Limits;
import dev.lockstep.compiler.run.Loaded;
import dev.lockstep.compiler.source.Source;
import dev.lockstep.compiler.tm.TmLoader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BadInputTest {
  private static Refc.Result refc(String name, String text, String call) {
    List<String> arguments = new ArrayList<>(List.of(call.split(" ")));
    arguments.add(1, name);
    return Refc.capture(arguments, text.getBytes(UTF_8), new byte[0]);
  }

  @ParameterizedTest
  @ValueSource(strings = {"tree", "ir", "tm"})
  void aSumOfFiftyThousandTermsWorks(String target) {
    String text = "void main(void) { int x; x = 1; output(x" + " + x".repeat(49_999) + "); }";
    assertThat(refc("a.cm", text, "run -O0 --on " + target).out()).isEqualTo("50000\n");
  }

  @Test
  void threeThousandLevelsWork() {
    String nest = "if (x < 0) ; else {".repeat(3000) + "putInt(x);" + "}".repeat(3000);
    String sum = "putInt(" + "x + (".repeat(3000) + "x" + ")".repeat(3000) + ");";
    Refc.Result result =
        refc(
            "a.vc",
            "int x = 1; int f() { " + sum + "} int main() {" + nest + "f(); }",
            "run --on tm");
    assertThat(result.err()).doesNotContain("[too-deep]");
    assertThat(result.out()).isEqualTo("13001");
  }

  @ParameterizedTest
  @CsvSource({"(, are open", "-, are open", "x=, are open", "x+, levels deep", "{, are open"})
  void everyParserRefusesDeeperNestingInTheSameWords(String unit, String limit) {
    String text = "int main() { " + unit.repeat(120_000) + "x; }";
    Refc.Result byDescent = refc("a.vc", text, "ast");
    assertThat(byDescent.status()).isEqualTo(ExitStatus.REJECTED);
    assertThat(byDescent.err()).contains(limit + " [too-deep]");
    assertThat(refc("a.vc", text, "ast --parser ll1")).isEqualTo(byDescent);
    assertThat(refc("a.vc", text, "ast --parser lr")).isEqualTo(byDescent);
  }

  @ParameterizedTest
  @CsvSource({"(, too-deep", "x+, too-deep", "), unexpected-token", "?, stray-character"})
  void aHugeFileIsRefusedWithinASmallHeap(String unit, String code, @TempDir Path folder)
      throws Exception {
    Path file = Files.writeString(folder.resolve("a.tny"), "write " + unit.repeat(8_000_000));
    String java = Path.of(System.getProperty("java.home"), "bin/java").toString();
    Process refc =
        new ProcessBuilder(
                java,
                "-Xmx128m",
                "-cp",
                System.getProperty("java.class.path"),
                Refc.class.getName(),
                "tm",
                file.toString())
            .start();
    assertThat(new String(refc.getErrorStream().readAllBytes(), UTF_8)).contains("[" + code + "]");
    assertThat(refc.waitFor()).isEqualTo(ExitStatus.REJECTED.code());
  }

  @ParameterizedTest
  @ValueSource(strings = {"tree", "ir", "tm", "jvm"})
  void runawayRecursionFaultsAndSparesTheGlobals(String target) {
    String text =
        "int g[9]; void f(int n) { if (g[8]) output(n); f(n + 1); } void main(void) { f(1); }";
    Refc.Result result = refc("a.cm", text, "run --memory 20000 --on " + target);
    assertThat(result.status()).isEqualTo(ExitStatus.FAULTED);
    assertThat(result.out()).isEmpty();
    assertThat(result.err()).containsPattern("run-time error: .*memory");
  }

  @ParameterizedTest
  @ValueSource(strings = {"tree", "ir", "tm"})
  void hugeArraysAndEndlessLoopsFault(String target) {
    String huge = "int a[2147483647]; int b[2147483647]; void main(void) { b[1] = 1; output(1); }";
    assertThat(refc("a.cm", huge, "run --on " + target).err())
        .containsPattern("run-time error: .*memory");
    assertThat(refc("a.vc", "int main() { for (;;) ; }", "run --steps 1000 --on " + target).err())
        .contains("after 1000 steps");
  }

  @Test
  void eachLimitOfTheJvmHasItsMessage() {
    String parameters =
        IntStream.range(0, 256).mapToObj(i -> "int p" + i).collect(Collectors.joining(","));
    Map.of(
            "int main() {" + "putInt(1000);".repeat(12_000) + "}", "more than 65535 bytes",
            "int main() { if (true) {" + "putInt(1000);".repeat(6000) + "} }",
                "spans more than 32767 bytes",
            "void f(" + parameters + ") { } int main() { }", "255 parameters",
            "int main() { putString(\"" + "x".repeat(70_000) + "\"); }", "a string of more than",
            IntStream.range(0, 17_000)
                        .mapToObj(i -> "int g" + i + ";")
                        .collect(Collectors.joining())
                    + "int main() { }",
                "constants")
        .forEach(
            (text, limit) ->
                assertThat(refc("a.vc", text, "jvm").err()).contains(limit, "[too-large]"));
  }

  /** Also shows that the three parsers agree on broken programs, since each check runs them all. */
  @Test
  void damagedProgramsNeverMakeTheCompilerThrow() throws IOException {
    List<Source> examples = ExamplesTest.examples();
    assertThat(DeepStack.call(() -> rejectedAfterDamage(examples))).isPositive();
  }

  private static int rejectedAfterDamage(List<Source> examples) {
    Random random = new Random(4);
    int rejected = 0;
    for (Source example : examples) {
      for (int trial = 0; trial < 25; trial++) {
        Source damaged = Source.of(example.name(), damage(example.text(), random));
        Result<Checked> checked = Programs.check(damaged);
        checked
            .problems()
            .forEach(problem -> assertThat(problem.diagnostic().render(damaged)).contains("^"));
        checked
            .value()
            .ifPresent(
                valid ->
                    assertThat(new BackEnd(valid.program()).tmCode()).contains("procedure main"));
        rejected += checked.value().isEmpty() ? 1 : 0;
      }
    }
    return rejected;
  }

  @ParameterizedTest
  @ValueSource(strings = {"ir", "tm", "jvm"})
  void damagedCodeNeverMakesALoaderThrow(String phase) {
    String program =
        "float a[2]; int f(int n) { if (n < 1) return 0; a[1] = -n; return f(n - 1); } int main() { putString(\"x\"); putInt(f(2)); }";
    String code = refc("a.vc", program, phase).out();
    Random random = new Random(5);
    Set<Boolean> outcomes = new HashSet<>();
    for (int trial = 0; trial < 500; trial++) {
      String text = damage(code, random);
      Loaded<?> loaded =
          switch (phase) {
            case "ir" -> TacParser.load(text);
            case "tm" -> TmLoader.load(text, TmLoader.InstructionSet.EXTENDED);
            default -> Assembler.assemble(text);
          };
      if (loaded instanceof Loaded.Ready<?> ready
          && ready.program() instanceof Executable runnable) {
        assertThat(runnable.run("", new Limits(1000, 1000, 100)).output().length())
            .isLessThanOrEqualTo(100);
      }
      outcomes.add(loaded instanceof Loaded.Ready);
    }
    assertThat(outcomes).hasSize(2);
  }

  private static String damage(String text, Random random) {
    StringBuilder damaged = new StringBuilder(text);
    for (int edits = 1 + random.nextInt(3); edits > 0 && !damaged.isEmpty(); edits--) {
      int at = random.nextInt(damaged.length());
      int from = random.nextInt(text.length());
      switch (random.nextInt(4)) {
        case 0 -> damaged.delete(at, at + 1 + random.nextInt(6));
        case 1 ->
            damaged.insert(at, text, from, Math.min(text.length(), from + random.nextInt(12)));
        case 2 ->
            damaged.setCharAt(at, (char) random.nextInt(random.nextBoolean() ? 128 : 0x10000));
        default -> damaged.setLength(random.nextInt(4) == 0 ? at : damaged.length());
      }
    }
    return damaged.toString();
  }
}
