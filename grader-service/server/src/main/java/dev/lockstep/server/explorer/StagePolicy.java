package dev.lockstep.server.explorer;

import dev.lockstep.server.account.Account;
import dev.lockstep.server.assignment.Contents;
import dev.lockstep.server.assignment.Coursework;
import dev.lockstep.server.assignment.Courseworks;
import dev.lockstep.server.assignment.Version;
import dev.lockstep.server.course.Course;
import dev.lockstep.server.course.Courses;
import dev.lockstep.server.database.Sql;
import dev.lockstep.server.gradebook.Deadline;
import dev.lockstep.server.gradebook.StandingExtensions;
import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.springframework.util.ConcurrentLruCache;

/** Which stages an account may see. */
@Repository
class StagePolicy {
  private static final int VERSIONS_KEPT = 500;

  /** An instructor's choice for one stage. */
  enum Choice {
    /** Off while an assignment is open whose answers it would reveal. */
    AUTOMATIC,
    ON,
    OFF
  }

  /** A phase that an assignment marks, on one kind of file. */
  private record Marked(String phase, String extension) {}

  private final JdbcClient db;
  private final Courses courses;
  private final StandingExtensions standing;
  private final Courseworks courseworks;
  private final ConcurrentLruCache<Version, Set<Marked>> marked;

  StagePolicy(
      JdbcClient db,
      Courses courses,
      Courseworks courseworks,
      Contents contents,
      StandingExtensions standing) {
    this.standing = standing;
    this.db = db;
    this.courses = courses;
    this.courseworks = courseworks;
    this.marked =
        new ConcurrentLruCache<>(
            VERSIONS_KEPT,
            version ->
                contents.of(version).groups().stream()
                    .flatMap(group -> group.tests().stream())
                    .map(test -> new Marked(test.question().phase(), test.question().extension()))
                    .collect(Collectors.toSet()));
  }

  /**
   * The limits of all a student's courses apply, or one course would answer another's assignment.
   * For someone in no course, the limits of every course apply, or leaving would avoid them.
   */
  Set<Stage> shownTo(Account account, Subject subject) {
    Set<Stage> shown = subject.stages();
    List<Long> binding =
        account.admin()
            ? List.of()
            : db.sql(
                    """
                    select id from course
                    where id in (select course_id from enrolment where account_id = :me and role = 'STUDENT')
                       or not exists (select from enrolment where account_id = :me and active)
                    """)
                .param("me", account.id())
                .query(Long.class)
                .list();
    for (long id : binding) {
      Course course = courses.get(id);
      Map<Stage, Choice> choices = choices(course);
      List<Coursework> open = openAssignments(course);
      shown.removeIf(
          stage ->
              choices.get(stage) == Choice.OFF
                  || (choices.get(stage) == Choice.AUTOMATIC
                      && open.stream().anyMatch(work -> givesAway(stage, subject, work))));
    }
    return shown;
  }

  boolean givesAway(Stage stage, Subject subject, Coursework work) {
    return subject.stages().contains(stage)
        && marked.get(work.version()).stream()
            .anyMatch(each -> stage.givesAway(each.phase()) && subject.reads(each.extension()));
  }

  /** Those that have opened, and in which work still counts for some student. */
  List<Coursework> openAssignments(Course course) {
    return courseworks.of(course).stream()
        .filter(Coursework::isOpen)
        .filter(
            work ->
                !Deadline.of(work.policy(), course.zone(), latestExtension(work))
                    .isClosedAt(Instant.now()))
        .toList();
  }

  private @Nullable Instant latestExtension(Coursework work) {
    Optional<Instant> single =
        db.sql("select max(due_at) as due_at from extension where assignment_id = ?")
            .param(work.id())
            .query((row, unused) -> Optional.ofNullable(Sql.instant(row, "due_at")))
            .single();
    return Stream.concat(single.stream(), standing.dueTimes(work).values().stream())
        .max(Comparator.naturalOrder())
        .orElse(null);
  }

  /** One for every stage. */
  Map<Stage, Choice> choices(Course course) {
    Map<Stage, Choice> choices = new EnumMap<>(Stage.class);
    Arrays.stream(Stage.values()).forEach(stage -> choices.put(stage, Choice.AUTOMATIC));
    db.sql("select stage, shown from explorer_setting where course_id = ?")
        .param(course.id())
        .query(
            row -> {
              choices.put(
                  Stage.valueOf(row.getString("stage")),
                  row.getBoolean("shown") ? Choice.ON : Choice.OFF);
            });
    return choices;
  }

  void choose(Course course, Stage stage, Choice choice) {
    if (choice == Choice.AUTOMATIC) {
      db.sql("delete from explorer_setting where course_id = ? and stage = ?")
          .params(course.id(), stage.name())
          .update();
      return;
    }
    db.sql(
            """
            insert into explorer_setting values (?, ?, ?)
            on conflict (course_id, stage) do update set shown = excluded.shown
            """)
        .params(course.id(), stage.name(), choice == Choice.ON)
        .update();
  }
}
