package dev.lockstep.harness.generate;

import dev.lockstep.compiler.check.Checked;
import dev.lockstep.compiler.interpret.Audit;
import dev.lockstep.compiler.interpret.Interpreter;
import dev.lockstep.compiler.interpret.Scoping;
import dev.lockstep.compiler.problem.Result;
import dev.lockstep.compiler.run.DeepStack;
import dev.lockstep.compiler.run.Fault;
import dev.lockstep.compiler.run.Limits;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;

/**
 * Programs that are well typed, end, do nothing undefined or unfair, and print what they compute.
 *
 * <p>A draft is written so that it is well typed, sets its variables before it reads them, and
 * ends. Whether it is also defined and fair is left to the reference interpreter, and one that is
 * not is thrown away.
 */
final class ValidPrograms implements ProgramGenerator {
  private static final Limits LIMITS = new Limits(10_000, 1 << 12, 1 << 12);

  @Override
  public Generated generate(Random random, ProgramRequest request) {
    return generate(random, request.language(), Strictness.FAIR);
  }

  static Generated generate(Random random, LanguageGenerators language, Strictness strictness) {
    return DeepStack.call(
        () ->
            Stream.generate(() -> language.writer().draft(random, strictness))
                .filter(draft -> isFitTest(draft, language, strictness))
                .findFirst()
                .orElseThrow());
  }

  static boolean isFitTest(Generated draft, LanguageGenerators language, Strictness strictness) {
    Result<Checked> checked = language.frontEnd().check(language.source(draft.file()));
    if (checked.value().isEmpty()) {
      throw new IllegalStateException(checked.errors().get(0) + " in the draft:\n" + draft.file());
    }
    Audit audit =
        new Interpreter(checked.orElseThrow().program(), Scoping.STATIC)
            .audit(draft.stdin(), LIMITS);
    Optional<Fault.Kind> fault = audit.execution().fault().map(Fault::kind);
    boolean defined =
        fault.filter(kind -> kind.isLimit() || kind == Fault.Kind.UNDEFINED).isEmpty();
    return defined
        && !audit.execution().output().isEmpty()
        && (strictness == Strictness.WILD || audit.unfair().isEmpty())
        && (strictness != Strictness.PORTABLE || fault.isEmpty());
  }
}
