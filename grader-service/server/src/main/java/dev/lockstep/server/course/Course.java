package dev.lockstep.server.course;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.lockstep.server.web.Refusal;
import java.time.Instant;
import java.time.ZoneId;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.web.util.UriUtils;

/**
 * A course.
 *
 * @param name as it appears in addresses
 * @param zone whose clocks and calendar decide all dates
 * @param lateDays how many late days each student may spend in the term without penalty
 * @param archivedAt since when it has been read-only; null if it is not
 */
public record Course(
    long id, String name, String title, ZoneId zone, int lateDays, @Nullable Instant archivedAt) {
  /** Whether it is read-only. */
  public boolean isArchived() {
    return archivedAt != null;
  }

  /** Refuses a change to an archived course. */
  public void requireWritable() {
    if (isArchived()) {
      throw Refusal.conflict(
          "This course is archived, so nothing can be changed or handed in. An instructor can"
              + " bring it back under Settings.");
    }
  }

  /** The path of a page in the course. */
  public String path(Object... segments) {
    return Stream.concat(Stream.of("courses", name), Stream.of(segments))
        .map(segment -> "/" + UriUtils.encodePathSegment(segment.toString(), UTF_8))
        .collect(joining());
  }
}
