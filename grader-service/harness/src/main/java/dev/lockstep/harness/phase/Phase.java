package dev.lockstep.harness.phase;

import dev.lockstep.harness.compare.Comparison;
import dev.lockstep.harness.compare.Question;
import java.util.Set;

/**
 * A phase that a group can ask for.
 *
 * @param extensions of the files that the built-in reference takes for it
 */
public record Phase(String name, Set<String> extensions, Use use, Comparison comparison) {
  /** What becomes of a test's {@code .in} file, and of what the compiler prints. */
  public enum Use {
    /** The output is compared, and there is no standard input. */
    READS_FILE,
    /** The output is compared, and the compiler gets the standard input. */
    READS_STDIN,
    /** The output is a program. It gets the standard input, and its output is compared. */
    EMITS_CODE
  }

  /** What the compiler itself gets on its standard input. */
  public byte[] compilersStdin(Question question) {
    return use == Use.READS_STDIN ? question.stdin() : new byte[0];
  }
}
