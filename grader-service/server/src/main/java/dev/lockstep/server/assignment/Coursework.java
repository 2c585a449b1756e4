package dev.lockstep.server.assignment;

import dev.lockstep.server.course.Course;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An assignment in a course.
 *
 * @param version the version that grades new submissions: of those whose answers are ready, the
 *     last that staff loaded or chose
 * @param teamSize the most members of a team that students form; null if staff alone set teams
 */
public record Coursework(
    long id,
    Course course,
    String name,
    Policy policy,
    Version version,
    HandMarking marking,
    @Nullable Integer teamSize) {
  /** What the tests and the rubric are worth together. */
  public BigDecimal maximum() {
    return version.maxScore().add(marking.points());
  }

  /** The title in the version in use. */
  public String title() {
    return version.title();
  }

  /** Whether students can see it. It stays visible after it closes. */
  public boolean isOpen() {
    return policy.opensAt() != null && !policy.opensAt().isAfter(Instant.now());
  }

  /** The path of one of its pages. */
  public String path(Object... segments) {
    return course.path(
        Stream.concat(Stream.of("assignments", name), Stream.of(segments)).toArray());
  }
}
