package dev.lockstep.harness.compare;

import dev.lockstep.harness.report.Difference;
import dev.lockstep.harness.report.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * A verdict and its reasons. Whatever it quotes has been through {@code Printable}.
 *
 * @param way a few fixed words for the manner of failing, which shrinking preserves
 */
public record Judgement(
    Verdict verdict, String message, @Nullable Difference difference, String way) {

  /** Starts a way that names a bug by itself, as an exception with its frame does. */
  public static final String PINPOINTED = "at ";

  public static final Judgement PASSED = of(Verdict.PASSED, "");

  public static Judgement of(Verdict verdict, String message) {
    return new Judgement(verdict, message, null, "");
  }

  public static Judgement wrong(String message, @Nullable Difference difference) {
    return new Judgement(Verdict.WRONG, message, difference, "");
  }

  public Judgement by(String otherWay) {
    return new Judgement(verdict, message, difference, otherWay);
  }

  public Judgement withMessage(String other) {
    return new Judgement(verdict, other, difference, way);
  }

  public boolean passed() {
    return verdict == Verdict.PASSED;
  }

  public boolean failsLike(Judgement other) {
    return !passed() && verdict == other.verdict && way.equals(other.way);
  }
}
