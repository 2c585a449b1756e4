package dev.lockstep.server.gradebook;

import dev.lockstep.server.assignment.Coursework;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Collection;
import java.util.Map;

/** The points that staff have given by a rubric. */
public interface HandMarks {
  /** What a finished marking is worth under the rubric as it is now. */
  record Mark(BigDecimal points, Instant savedAt) {}

  /** The finished markings of some submissions, by submission. */
  Map<Long, Mark> of(Coursework work, Collection<Long> submissions);
}
