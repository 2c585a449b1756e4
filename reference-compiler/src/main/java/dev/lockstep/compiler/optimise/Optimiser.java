package dev.lockstep.compiler.optimise;

import dev.lockstep.compiler.ir.Procedure;
import dev.lockstep.compiler.ir.TacModule;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Runs the passes in order. */
public final class Optimiser {
  /** Each round exposes work for the next, but a third finds almost nothing. */
  private static final int ROUNDS = 2;

  private Optimiser() {}

  public static TacModule optimise(TacModule module) {
    TacModule localised = Localisation.run(module);
    List<Procedure> procedures = new ArrayList<>();
    for (Procedure procedure : localised.procedures()) {
      procedures.add(improve(procedure));
    }
    return localised.withProcedures(procedures);
  }

  /** Inlines calls in an optimised module. A callee precedes its callers, so it is done first. */
  public static TacModule inline(TacModule module) {
    List<Procedure> procedures = new ArrayList<>(module.procedures());
    for (int number = 0; number < procedures.size(); number++) {
      Optional<Procedure> inlined = Inlining.run(number, procedures);
      if (inlined.isPresent()) {
        procedures.set(number, improve(inlined.get()));
      }
    }
    return module.withProcedures(procedures);
  }

  /** Every pass, for code that was read from text and may do anything that the text allows. */
  public static TacModule optimiseText(TacModule module) {
    TacModule inlined =
        inline(
            optimise(
                module.withProcedures(
                    module.procedures().stream().map(Normalisation::withResults).toList())));
    return inlined.withProcedures(
        inlined.procedures().stream()
            .map(
                procedure ->
                    Normalisation.pointsAtScalar(procedure)
                        ? procedure
                        : improve(CommonSubexpressions.run(procedure)))
            .toList());
  }

  private static Procedure improve(Procedure original) {
    if (Normalisation.pointsAtScalar(original)) {
      return original;
    }
    Procedure procedure = Coalescing.run(original);
    for (int round = 0; round < ROUNDS; round++) {
      procedure = DeadCode.run(Jumps.run(Propagation.run(procedure)));
    }
    return procedure;
  }
}
