package dev.lockstep.harness.report;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** How one case went. */
public enum Verdict {
  PASSED,
  WRONG,
  MALFORMED,
  CRASHED,
  TIME_LIMIT,
  MEMORY_LIMIT,
  OUTPUT_LIMIT,
  NOT_RUN;

  /** The spelling in reports, such as {@code time-limit}. */
  @JsonValue
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
