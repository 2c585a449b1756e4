package dev.lockstep.server.course;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.time.ZoneId;
import java.util.stream.Stream;
import org.springframework.web.util.UriUtils;

/**
 * A course.
 *
 * @param name as it stands in addresses
 * @param zone whose clocks and calendar decide all dates
 * @param lateDays how many late days each student may spend in the term without penalty
 */
public record Course(long id, String name, String title, ZoneId zone, int lateDays) {
  /** The path of a page in the course. */
  public String path(Object... segments) {
    return Stream.concat(Stream.of("courses", name), Stream.of(segments))
        .map(segment -> "/" + UriUtils.encodePathSegment(segment.toString(), UTF_8))
        .collect(joining());
  }
}
