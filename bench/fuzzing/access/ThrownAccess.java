package dev.lockstep.harness.run;

import java.util.Optional;

/** Lets the fuzzer reach the reader of exceptions, which is not public. */
public final class ThrownAccess {
  private ThrownAccess() {}

  public static Optional<String> describe(String stderr) {
    return Thrown.in(stderr)
        .map(thrown -> thrown.title() + "\n" + thrown.isBug() + "\n" + thrown.way());
  }
}
