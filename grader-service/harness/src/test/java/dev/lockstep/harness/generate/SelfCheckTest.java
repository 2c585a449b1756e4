package dev.lockstep.harness.generate;

import static dev.lockstep.compiler.language.Language.C_MINUS;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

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
import dev.lockstep.harness.builtin.BuiltIns;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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
  private static LanguageGenerators inDialect(Language language, int number) {
    return BuiltIns.language(
        language, language == C_MINUS && number % 4 == 3 ? language.dialects() : List.of());
  }

  private static Generated program(Language language, int number, Strictness strictness) {
    return ValidPrograms.generate(
        GeneratedTests.random("self-check " + strictness, number),
        inDialect(language, number),
        strictness);
  }

  @ParameterizedTest
  @EnumSource(
      value = Language.class,
      mode = EnumSource.Mode.EXCLUDE,
      names = "MINI_JAVA") // JavacAgreementTest has these.
  void threeParsersAndFourTargetsAgree(Language language) {
    for (int number = 0; number < PROGRAMS; number++) {
      Strictness strictness = number % 3 == 0 ? Strictness.FAIR : Strictness.WILD;
      agree(inDialect(language, number), program(language, number, strictness));
    }
  }

  static String agree(LanguageGenerators language, Generated generated) {
    Source source = language.source(generated.file());
    Result<Unit> byDescent = language.frontEnd().parse(source, ParsingMethod.DESCENT);
    for (ParsingMethod method : List.of(ParsingMethod.LL1, ParsingMethod.LR)) {
      assertThat(language.frontEnd().parse(source, method))
          .as("%s on%n%s", method, generated.file())
          .isEqualTo(byDescent);
    }
    Program program = language.frontEnd().check(source).orElseThrow().program();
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
        Generated generated = program(C_MINUS, number, Strictness.PORTABLE);
        batch.add(generated);
        LanguageGenerators language = inDialect(C_MINUS, number);
        for (Token token : language.frontEnd().tokens(language.source(generated.file())).tokens()) {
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
        assertThat(agree(inDialect(C_MINUS, first + i), batch.get(i)))
            .as(batch.get(i).file())
            .isEqualTo(outputs[i]);
      }
    }
  }
}
