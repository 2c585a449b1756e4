package dev.lockstep.server.lti;

import dev.lockstep.server.assignment.Coursework;
import dev.lockstep.server.gradebook.Grade;
import dev.lockstep.server.gradebook.Standing;
import dev.lockstep.server.web.Formats;
import java.math.BigDecimal;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * What the platform should hold for one student. It is made from the grade as they see it.
 *
 * @param given null to clear the platform's score
 * @param leftOut what the student may not see yet, in words; empty if the score is whole
 * @param submittedAt when the submission that counts arrived, so that a regrade does not look late
 */
record Score(
    String subject,
    @Nullable BigDecimal given,
    BigDecimal maximum,
    String leftOut,
    @Nullable Instant submittedAt) {

  static Score of(String subject, Coursework work, Grade grade) {
    Standing counted = grade.counted();
    boolean shown = work.isOpen() && grade.maximum().signum() > 0;
    return new Score(
        subject,
        shown ? grade.score() : null,
        grade.maximum(),
        leftOutOf(grade),
        shown && counted != null ? counted.arrivedAt() : null);
  }

  private static String leftOutOf(Grade grade) {
    if (grade.visibleOnly()) {
      return ", visible tests only";
    }
    return grade.parts().withholdsMarks() ? ", without the marks by hand" : "";
  }

  /** For staff, such as {@code 25 / 50, visible tests only}. */
  String describe() {
    return given == null
        ? "no score"
        : Formats.points(given) + " / " + Formats.points(maximum) + leftOut;
  }

  /** Two scores with the same fingerprint need sending only once. */
  String fingerprint() {
    return subject + " " + describe() + (given == null ? "" : " " + submittedAt);
  }
}
