package dev.lockstep.compiler.run;

import java.util.Optional;

/** A finished run with all that it printed, up to the fault if there was one. */
public record Execution(String output, Optional<Fault> fault, long steps) {}
