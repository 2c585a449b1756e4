package dev.lockstep.harness.generate;

import static dev.lockstep.compiler.language.Language.C_MINUS;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.lockstep.compiler.cminus.Dialect;
import dev.lockstep.compiler.frontend.ParsingMethod;
import dev.lockstep.compiler.language.BackEnd;
import dev.lockstep.compiler.language.Language;
import dev.lockstep.compiler.language.Target;
import dev.lockstep.compiler.problem.Result;
import dev.lockstep.compiler.run.Execution;
import dev.lockstep.compiler.run.Limits;
import dev.lockstep.compiler.source.Source;
import dev.lockstep.compiler.syntax.Token;
import dev.lockstep.compiler.syntax.Unit;
import dev.lockstep.compiler.typed.Program;
import dev.lockstep.harness.assignment.GeneratedTests;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Turns the generators on the reference. {@code bench/self-check} runs this with far more programs.
 */
class SelfCheckTest {
  static final int PROGRAMS = Integer.getInteger("lockstep.programs", 100);
  private static final int BATCH = 250;
  private static final Limits LIMITS = new Limits(10_000_000, 1 << 14, 1 << 16);

  /**
   * Program number n is the same in every run, and every fourth of C-Minus has all the dialects.
   */
  private static Tongue tongue(Language language, int number) {
    return new Tongue(
        language, language == C_MINUS && number % 4 == 3 ? EnumSet.allOf(Dialect.class) : Set.of());
  }

  private static Generated program(Language language, int number, Temper temper) {
    return ValidPrograms.generate(
        GeneratedTests.random("self-check " + temper, number), tongue(language, number), temper);
  }

  @ParameterizedTest
  @EnumSource(
      value = Language.class,
      mode = EnumSource.Mode.EXCLUDE,
      names = "MINI_JAVA") // JavacAgreementTest has these.
  void threeParsersAndFourTargetsAgree(Language language) {
    for (int number = 0; number < PROGRAMS; number++) {
      Temper temper = number % 3 == 0 ? Temper.FAIR : Temper.WILD;
      agree(tongue(language, number), program(language, number, temper));
    }
  }

  static String agree(Tongue tongue, Generated generated) {
    Source source = tongue.source(generated.file());
    Result<Unit> byDescent = tongue.frontEnd().parse(source, ParsingMethod.DESCENT);
    for (ParsingMethod method : List.of(ParsingMethod.LL1, ParsingMethod.LR)) {
      assertThat(tongue.frontEnd().parse(source, method))
          .as("%s on%n%s", method, generated.file())
          .isEqualTo(byDescent);
    }
    Program program = tongue.frontEnd().check(source).orElseThrow().program();
    Execution oracle =
        new BackEnd(program).executable(Target.TREE).orElseThrow().run(generated.stdin(), LIMITS);
    for (Target target : List.of(Target.IR, Target.TM, Target.JVM)) {
      for (boolean optimising : target == Target.JVM ? List.of(true) : List.of(true, false)) {
        Execution run =
            new BackEnd(program, optimising)
                .executable(target)
                .orElseThrow()
                .run(generated.stdin(), LIMITS);
        assertThat(run.output() + run.fault().isPresent())
            .as(
                "%s, optimising: %s, %s on%n%s%nwith the input%n%s",
                target, optimising, run.fault(), generated.file(), generated.stdin())
            .isEqualTo(oracle.output() + oracle.fault().isPresent());
      }
    }
    return oracle.output();
  }

  /** Many programs go into one C file, each with its names marked by its number. */
  @Test
  void gccAgreesOnCMinus(@TempDir Path scratch) throws Exception {
    assumeTrue(
        Stream.of(System.getenv("PATH").split(":"))
            .anyMatch(folder -> Files.isExecutable(Path.of(folder, "gcc"))),
        "needs gcc");
    for (int first = 0; first < PROGRAMS; first += BATCH) {
      StringBuilder c = new StringBuilder("#include <stdio.h>\n");
      c.append("int input(void) { int n = 0; return scanf(\"%d\", &n) == 1 ? n : 0; }\n");
      c.append("void output(int n) { printf(\"%d\\n\", n); }\n");
      StringBuilder calls = new StringBuilder();
      List<Generated> batch = new ArrayList<>();
      for (int number = first; number < Math.min(PROGRAMS, first + BATCH); number++) {
        Generated generated = program(C_MINUS, number, Temper.PORTABLE);
        batch.add(generated);
        Tongue tongue = tongue(C_MINUS, number);
        for (Token token : tongue.frontEnd().tokens(tongue.source(generated.file())).tokens()) {
          boolean own =
              token.kind() == Token.Kind.IDENTIFIER && !token.text().matches("input|output");
          c.append(own ? "p" + number + "_" : "").append(token.text()).append(' ');
        }
        calls.append("p").append(number).append("_main(); printf(\"#\");\n");
      }
      Files.writeString(scratch.resolve("all.c"), c + "\nint main(void) {\n" + calls + "}\n");
      Files.writeString(
          scratch.resolve("in"),
          batch.stream().map(Generated::stdin).collect(Collectors.joining()));
      Process gcc =
          new ProcessBuilder("sh", "-c", "gcc -w all.c && ./a.out <in")
              .directory(scratch.toFile())
              .redirectErrorStream(true)
              .start();
      String printed = new String(gcc.getInputStream().readAllBytes(), UTF_8);
      assertThat(gcc.waitFor()).as(printed).isZero();
      String[] outputs = printed.split("#");
      for (int i = 0; i < batch.size(); i++) {
        assertThat(agree(tongue(C_MINUS, first + i), batch.get(i)))
            .as(batch.get(i).file())
            .isEqualTo(outputs[i]);
      }
    }
  }
}
