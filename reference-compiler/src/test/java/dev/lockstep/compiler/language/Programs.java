package dev.lockstep.compiler.language;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.compiler.check.Checked;
import dev.lockstep.compiler.cminus.Dialect;
import dev.lockstep.compiler.frontend.ParsingMethod;
import dev.lockstep.compiler.problem.Result;
import dev.lockstep.compiler.run.DeepStack;
import dev.lockstep.compiler.run.Execution;
import dev.lockstep.compiler.run.Fault;
import dev.lockstep.compiler.run.Limits;
import dev.lockstep.compiler.source.Source;
import dev.lockstep.compiler.syntax.Unit;
import dev.lockstep.compiler.typed.Program;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Compiles and runs test programs in every way there is, and insists that all the ways agree. */
final class Programs {
  private static final Limits LIMITS = new Limits(500_000_000, 1 << 18, 1 << 22);

  private Programs() {}

  /** An example may name its dialects in its comments, too. */
  static FrontEnd frontEnd(Source source, Dialect... dialects) {
    List<String> names = new ArrayList<>(Stream.of(dialects).map(Dialect::id).toList());
    names.addAll(ExamplesTest.text(source, "dialect").lines().toList());
    return FrontEnd.inDialects(Language.ofExtension(source.extension()).orElseThrow(), names);
  }

  static Result<Checked> check(Source source, Dialect... dialects) {
    FrontEnd frontEnd = frontEnd(source, dialects);
    DeepStack.call(
        () -> {
          Result<Unit> byDescent = frontEnd.parse(source, ParsingMethod.DESCENT);
          for (ParsingMethod method : List.of(ParsingMethod.LL1, ParsingMethod.LR)) {
            assertThat(frontEnd.parse(source, method))
                .as("%s by %s", source.name(), method)
                .isEqualTo(byDescent);
          }
          return byDescent;
        });
    return frontEnd.check(source);
  }

  static Program compile(Source source, Dialect... dialects) {
    Result<Checked> checked = check(source, dialects);
    assertThat(checked.errors().stream().map(error -> error.diagnostic().render(source))).isEmpty();
    return checked.orElseThrow().program();
  }

  /** The interpreter's run. Unless that was undefined, every target has done the same. */
  static Execution runEverywhere(Source source, String input, Dialect... dialects) {
    // One deep stack serves all the passes, which would otherwise start a thread each.
    return DeepStack.call(() -> compareTargets(source, input, dialects));
  }

  private static Execution compareTargets(Source source, String input, Dialect... dialects) {
    Program program = compile(source, dialects);
    Execution oracle =
        new BackEnd(program).executable(Target.TREE).orElseThrow().run(input, LIMITS);
    if (oracle.fault().filter(fault -> fault.kind() == Fault.Kind.UNDEFINED).isPresent()) {
      return oracle;
    }
    for (Target target : List.of(Target.IR, Target.TM, Target.JVM)) {
      for (boolean optimising : target == Target.JVM ? List.of(true) : List.of(true, false)) {
        Execution run =
            new BackEnd(program, optimising).executable(target).orElseThrow().run(input, LIMITS);
        String what = source.name() + " on " + target + (optimising ? " " : " -O0 ") + run.fault();
        assertThat(run.output()).as(what).isEqualTo(oracle.output());
        assertThat(run.fault().isPresent()).as(what).isEqualTo(oracle.fault().isPresent());
      }
    }
    return oracle;
  }
}
