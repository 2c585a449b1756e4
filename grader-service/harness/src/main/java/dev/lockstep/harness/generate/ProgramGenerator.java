package dev.lockstep.harness.generate;

import java.util.Random;

/** A {@link Generator} that serves every built-in language. */
interface ProgramGenerator {
  Generated generate(Random random, ProgramRequest request);
}
