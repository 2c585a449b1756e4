package dev.lockstep.harness.generate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.compiler.frontend.ParsingMethod;
import dev.lockstep.compiler.interpret.Audit;
import dev.lockstep.compiler.interpret.Interpreter;
import dev.lockstep.compiler.interpret.Scoping;
import dev.lockstep.compiler.language.FrontEnd;
import dev.lockstep.compiler.language.Language;
import dev.lockstep.compiler.problem.Problem;
import dev.lockstep.compiler.run.Fault;
import dev.lockstep.compiler.run.Limits;
import dev.lockstep.compiler.source.Diagnostic.Kind;
import dev.lockstep.compiler.source.Source;
import dev.lockstep.compiler.source.Span;
import dev.lockstep.compiler.syntax.Token;
import dev.lockstep.compiler.typed.Program;
import dev.lockstep.harness.builtin.BuiltIns;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ProgramGeneratorsTest {
  private static List<Source> sample(ProgramGenerator generator, Language language, int count) {
    ProgramRequest request =
        BuiltIns.request(language.extension(), List.of(), "check").orElseThrow();
    Random random = new Random(9);
    return Stream.generate(() -> Source.of("a", generator.generate(random, request).file()))
        .limit(count)
        .toList();
  }

  @ParameterizedTest
  @EnumSource(Language.class)
  void validProgramsAreFairAndReadAllTheirInput(Language language) {
    Random random = new Random(3);
    for (int i = 0; i < 50; i++) {
      Generated generated =
          new ValidPrograms()
              .generate(
                  random, BuiltIns.request(language.extension(), List.of(), "jvm").orElseThrow());
      Program program =
          FrontEnd.of(language).check(Source.of("a", generated.file())).orElseThrow().program();
      Interpreter interpreter = new Interpreter(program, Scoping.STATIC);
      Audit audit = interpreter.audit(generated.stdin(), Limits.DEFAULT);
      assertThat(audit.unfair()).isEmpty();
      assertThat(audit.execution().output()).isNotEmpty();
      assertThat(audit.execution().fault().stream().map(Fault::kind))
          .isSubsetOf(
              language == Language.MINI_JAVA
                  ? Set.of(
                      Fault.Kind.NULL_REFERENCE,
                      Fault.Kind.BAD_SUBSCRIPT,
                      Fault.Kind.NEGATIVE_LENGTH)
                  : Set.of(Fault.Kind.DIVISION_BY_ZERO, Fault.Kind.NEGATIVE_SUBSCRIPT));
      if (!generated.stdin().isEmpty()) {
        String shorter = generated.stdin().replaceFirst(".*\\n", "");
        assertThat(interpreter.run(shorter, Limits.DEFAULT).fault().map(Fault::kind))
            .contains(Fault.Kind.BAD_INPUT);
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Language.class)
  void wrongProgramsHaveOneErrorOnWhichTheParsersAgree(Language language) {
    FrontEnd frontEnd = FrontEnd.of(language);
    for (Kind kind : Kind.values()) {
      Set<String> messages = new HashSet<>();
      for (Source source : sample(new WrongPrograms(kind), language, 30)) {
        List<Problem> errors = frontEnd.check(source).errors();
        assertThat(errors).extracting(error -> error.diagnostic().kind()).containsExactly(kind);
        assertThat(frontEnd.parse(source, ParsingMethod.LR))
            .isEqualTo(frontEnd.parse(source, ParsingMethod.LL1));
        messages.add(errors.get(0).diagnostic().message());
      }
      assertThat(messages).hasSizeGreaterThan(4);
    }
  }

  @ParameterizedTest
  @EnumSource(Language.class)
  void oneWrongTokenSeldomGivesASecondMessage(Language language) {
    FrontEnd frontEnd = FrontEnd.of(language);
    Random random = new Random(7);
    List<Integer> counts = new ArrayList<>();
    for (Source valid : sample(new ValidPrograms(), language, 200)) {
      List<Token> tokens = frontEnd.tokens(valid).tokens();
      Span victim = tokens.get(random.nextInt(tokens.size())).span();
      String other = random.nextBoolean() ? "" : tokens.get(random.nextInt(tokens.size())).text();
      String text =
          valid.text().substring(0, victim.start())
              + " "
              + other
              + " "
              + valid.text().substring(victim.end());
      counts.add(frontEnd.tree(Source.of("a", text)).errors().size());
    }
    assertThat(counts).filteredOn(count -> count == 1).hasSizeGreaterThan(140);
    assertThat(counts).filteredOn(count -> count > 1).hasSizeLessThanOrEqualTo(10);
  }

  @ParameterizedTest
  @EnumSource(Language.class)
  void aSeedAlwaysGivesTheSameText(Language language) {
    for (ProgramGenerator generator :
        List.of(new ValidPrograms(), new AwkwardTokens(), new WrongPrograms(Kind.SYNTAX))) {
      List<String> texts = sample(generator, language, 5).stream().map(Source::text).toList();
      assertThat(sample(generator, language, 5))
          .extracting(Source::text)
          .isEqualTo(texts)
          .doesNotHaveDuplicates();
    }
  }
}
