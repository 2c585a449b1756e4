package dev.lockstep.compiler.run;

import java.util.Optional;

/** How a run ended: with a fault or without, and after how many steps. */
public record Ending(Optional<Fault> fault, long steps) {
  public static Ending halted(long steps) {
    return new Ending(Optional.empty(), steps);
  }

  public static Ending faulted(Fault fault, long steps) {
    return new Ending(Optional.of(fault), steps);
  }
}
