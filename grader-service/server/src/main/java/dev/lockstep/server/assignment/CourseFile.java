package dev.lockstep.server.assignment;

import dev.lockstep.harness.assignment.InvalidAssignmentException;
import dev.lockstep.harness.assignment.Settings;
import dev.lockstep.server.web.Input;
import dev.lockstep.server.web.Refusal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A {@code course.yml}: a course's settings, and a timetable in days from the start of term.
 *
 * @param timetable by the names of the assignments' folders
 */
record CourseFile(
    String name, String title, ZoneId zone, int lateDays, Map<String, Entry> timetable) {
  static final String NAME = "course.yml";

  private static final List<String> KEYS =
      List.of("name", "title", "zone", "lateDays", "assignments");
  private static final List<String> POLICY_KEYS =
      List.of(
          "opensOnDay",
          "dueOnDay",
          "closesOnDay",
          "graceMinutes",
          "penaltyPercent",
          "counts",
          "resultsPerDay");
  private static final int MOST = 1000;
  private static final LocalTime LAST_MINUTE = LocalTime.of(23, 59);

  /** One assignment's line of the timetable. */
  record Entry(
      @Nullable Integer opensOnDay,
      @Nullable Integer dueOnDay,
      @Nullable Integer closesOnDay,
      int graceMinutes,
      int penaltyPercent,
      Policy.Counts counts,
      @Nullable Integer resultsPerDay) {

    /** An assignment opens as its day begins, and is due and closes as theirs end. */
    Policy policy(LocalDate dayZero, ZoneId zone) {
      return new Policy(
          time(dayZero.atStartOfDay(), opensOnDay, zone),
          time(dayZero.atTime(LAST_MINUTE), dueOnDay, zone),
          time(dayZero.atTime(LAST_MINUTE), closesOnDay, zone),
          graceMinutes,
          penaltyPercent,
          counts,
          resultsPerDay,
          Disclosure.NOTHING);
    }

    private static @Nullable Instant time(
        LocalDateTime onDayZero, @Nullable Integer day, ZoneId zone) {
      return day == null
          ? null
          : onDayZero.plusDays(day).atZone(zone).withLaterOffsetAtOverlap().toInstant();
    }
  }

  static CourseFile read(byte[] bytes) throws InvalidAssignmentException {
    Settings top = Settings.parse(NAME, bytes, KEYS);
    String name = top.text("name");
    String title = top.text("title");
    String zone = top.text("zone");
    Map<String, Entry> timetable = new LinkedHashMap<>();
    if (top.has("assignments")) {
      for (var line : top.named("assignments", POLICY_KEYS).entrySet()) {
        Settings settings = line.getValue();
        timetable.put(
            checked(settings, "", () -> Input.slug("The name", line.getKey())), entry(settings));
      }
    }
    var course =
        new CourseFile(
            checked(top, "name", () -> Input.slug("The name", name)),
            checked(top, "title", () -> Input.text("The title", title, 200)),
            checked(top, "zone", () -> Input.zone(zone)),
            top.whole("lateDays", 0, 365, 0),
            timetable);
    top.finish();
    return course;
  }

  private static Entry entry(Settings line) throws InvalidAssignmentException {
    boolean last =
        line.has("counts") && line.choice("counts", List.of("best", "last")).equals("last");
    var entry =
        new Entry(
            optional(line, "opensOnDay"),
            optional(line, "dueOnDay"),
            optional(line, "closesOnDay"),
            line.whole("graceMinutes", 0, 720, 0),
            line.whole("penaltyPercent", 0, 100, 0),
            last ? Policy.Counts.LAST : Policy.Counts.BEST,
            optional(line, "resultsPerDay"));
    checked(line, "dueOnDay", () -> entry.policy(LocalDate.EPOCH, ZoneOffset.UTC));
    return entry;
  }

  private static @Nullable Integer optional(Settings line, String key) {
    return line.has(key) ? line.whole(key, 0, MOST, 0) : null;
  }

  /** Runs a check that the pages make too, and reports a refusal at the key's line. */
  private static <T> T checked(Settings settings, String key, Supplier<T> check)
      throws InvalidAssignmentException {
    try {
      return check.get();
    } catch (Refusal e) {
      settings.blame(key, e.getMessage());
      throw settings.failure();
    }
  }
}
