package dev.lockstep.compiler.optimise;

import dev.lockstep.compiler.ir.Procedure;
import dev.lockstep.compiler.ir.TacModule;
import java.util.ArrayList;
import java.util.List;

/** Runs the passes in order. */
public final class Optimiser {
  /** Each round exposes work for the next, but a third finds almost nothing. */
  private static final int ROUNDS = 2;

  private Optimiser() {}

  public static TacModule optimise(TacModule module) {
    TacModule localised = Localisation.run(module);
    List<Procedure> procedures = new ArrayList<>();
    for (Procedure original : localised.procedures()) {
      Procedure procedure = Coalescing.run(original);
      for (int round = 0; round < ROUNDS; round++) {
        procedure = DeadCode.run(Jumps.run(Propagation.run(procedure)));
      }
      procedures.add(procedure);
    }
    return new TacModule(localised.globals(), procedures, module.main());
  }
}
