package dev.lockstep.compiler.interpret;

import dev.lockstep.compiler.run.Execution;
import java.util.List;

/** A run, with the first unfair behaviour of each kind that the program has. */
public record Audit(Execution execution, List<Unfair> unfair) {}
