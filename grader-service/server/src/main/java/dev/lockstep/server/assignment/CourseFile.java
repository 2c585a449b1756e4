package dev.lockstep.server.assignment;

import dev.lockstep.compiler.source.Source;
import dev.lockstep.server.web.Input;
import dev.lockstep.server.web.Refusal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/**
 * A {@code course.yml}: a course's settings, and a timetable in days from the start of term.
 *
 * @param timetable by the names of the assignments' folders
 */
record CourseFile(
    String name,
    String title,
    ZoneId zone,
    int lateDays,
    Map<String, Map<String, String>> timetable) {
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
  private static final LocalTime LAST_MINUTE = LocalTime.of(23, 59);

  static CourseFile read(byte[] bytes) {
    Object document;
    try {
      document =
          new Load(LoadSettings.builder().build())
              .loadFromString(Source.decode("course.yml", bytes).text());
    } catch (YamlEngineException e) {
      throw Refusal.invalid("course.yml is not valid YAML: " + e.getMessage());
    }
    Map<String, String> top = settings("course.yml", document, KEYS);
    Map<String, Map<String, String>> timetable = new LinkedHashMap<>();
    mapping("course.yml: assignments", mapping("course.yml", document).get("assignments"))
        .forEach(
            (name, policy) ->
                timetable.put(
                    name.toString(), settings("course.yml: " + name, policy, POLICY_KEYS)));
    CourseFile file =
        new CourseFile(
            Input.slug("course.yml: name", top.getOrDefault("name", "")),
            Input.text("course.yml: title", top.getOrDefault("title", ""), 200),
            Input.zone(top.getOrDefault("zone", "")),
            Input.number("course.yml: lateDays", top.getOrDefault("lateDays", "0"), 0, 365),
            timetable);
    timetable.keySet().forEach(name -> file.policy(name, LocalDate.EPOCH, file.zone()));
    return file;
  }

  /** An assignment opens as its day begins, and is due and closes as theirs end. */
  Policy policy(String assignment, LocalDate dayZero, ZoneId courseZone) {
    Map<String, String> values = timetable.getOrDefault(assignment, Map.of());
    String where = "course.yml: " + assignment + ": ";
    BiFunction<String, LocalTime, @Nullable Instant> day =
        (key, time) ->
            values.containsKey(key)
                ? dayZero
                    .plusDays(Input.number(where + key, values.get(key), 0, 1000))
                    .atTime(time)
                    .atZone(courseZone)
                    .toInstant()
                : null;
    String quota = values.get("resultsPerDay");
    return new Policy(
        day.apply("opensOnDay", LocalTime.MIDNIGHT),
        day.apply("dueOnDay", LAST_MINUTE),
        day.apply("closesOnDay", LAST_MINUTE),
        Input.number(where + "graceMinutes", values.getOrDefault("graceMinutes", "0"), 0, 720),
        Input.number(where + "penaltyPercent", values.getOrDefault("penaltyPercent", "0"), 0, 100),
        Input.choice(where + "counts", values.getOrDefault("counts", "best"), Policy.Counts.class),
        quota == null ? null : Input.number(where + "resultsPerDay", quota, 0, 1000),
        Disclosure.NOTHING);
  }

  private static Map<String, String> settings(
      String where, @Nullable Object node, List<String> known) {
    Map<String, String> settings = new HashMap<>();
    mapping(where, node)
        .forEach((key, value) -> settings.put(String.valueOf(key), Objects.toString(value, "")));
    for (String key : settings.keySet()) {
      if (!known.contains(key)) {
        throw Refusal.invalid(
            where
                + ": unknown key \""
                + key
                + "\". The keys are "
                + String.join(", ", known)
                + ".");
      }
    }
    return settings;
  }

  private static Map<?, ?> mapping(String where, @Nullable Object node) {
    if (node instanceof Map<?, ?> map) {
      return map;
    }
    if (node != null) {
      throw Refusal.invalid(where + " must hold \"key: value\" pairs.");
    }
    return Map.of();
  }
}
