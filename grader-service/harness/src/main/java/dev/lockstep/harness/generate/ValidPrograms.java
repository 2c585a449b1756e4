package dev.lockstep.harness.generate;

import dev.lockstep.compiler.check.Checked;
import dev.lockstep.compiler.interpret.Audit;
import dev.lockstep.compiler.interpret.Interpreter;
import dev.lockstep.compiler.interpret.Scoping;
import dev.lockstep.compiler.language.Language;
import dev.lockstep.compiler.problem.Result;
import dev.lockstep.compiler.run.DeepStack;
import dev.lockstep.compiler.run.Fault;
import dev.lockstep.compiler.run.Limits;
import dev.lockstep.supervisor.wire.Request;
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
final class ValidPrograms implements Generator {
  private static final Limits LIMITS = new Limits(10_000, 1 << 12, 1 << 12);

  @Override
  public Generated generate(Random random, Request request) {
    return generate(random, Tongue.of(request), Temper.FAIR);
  }

  static Generated generate(Random random, Tongue tongue, Temper temper) {
    return DeepStack.call(
        () ->
            Stream.generate(() -> draft(random, tongue, temper))
                .filter(draft -> behaves(draft, tongue, temper))
                .findFirst()
                .orElseThrow());
  }

  private static Generated draft(Random random, Tongue tongue, Temper temper) {
    if (tongue.hasObjects()) {
      return ObjectPrograms.draft(random, tongue, 2 + random.nextInt(24), temper);
    }
    Draft draft = new Draft(random, tongue.language(), tongue.dialects(), temper);
    if (draft.is(Language.TINY)) {
      new TinyWriter(draft).program();
    } else {
      new BracesWriter(draft).program();
    }
    return draft.finish();
  }

  static boolean behaves(Generated draft, Tongue tongue, Temper temper) {
    Result<Checked> checked = tongue.frontEnd().check(tongue.source(draft.file()));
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
        && (temper == Temper.WILD || audit.unfair().isEmpty())
        && (temper != Temper.PORTABLE || fault.isEmpty());
  }
}
