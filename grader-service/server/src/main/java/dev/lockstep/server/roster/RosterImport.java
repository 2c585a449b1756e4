package dev.lockstep.server.roster;

import static java.util.stream.Collectors.toSet;

import dev.lockstep.server.account.Accounts;
import dev.lockstep.server.course.AuditLog;
import dev.lockstep.server.course.Course;
import dev.lockstep.server.course.Courses;
import dev.lockstep.server.course.Member;
import dev.lockstep.server.course.Members;
import dev.lockstep.server.course.Person;
import dev.lockstep.server.course.Role;
import dev.lockstep.server.course.Visit;
import dev.lockstep.server.web.Formats;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Works out what a roster would change, and changes it. */
@Service
class RosterImport {
  private final Members members;
  private final Courses courses;
  private final AuditLog audit;

  RosterImport(Members members, Courses courses, AuditLog audit) {
    this.members = members;
    this.courses = courses;
    this.audit = audit;
  }

  enum Action {
    ERROR,
    ADD,
    RETURN,
    UPDATE,
    UNCHANGED
  }

  /** What happens to one row. */
  record Step(int row, Action action, Person person, String note) {}

  /**
   * What an import does.
   *
   * @param absent the usernames of students who are not in the file, and who stay
   */
  record Plan(List<Step> steps, List<String> absent) {
    public long errors() {
      return count(Action.ERROR);
    }

    private long count(Action action) {
      return steps.stream().filter(step -> step.action() == action).count();
    }

    public String summary() {
      return "%d added, %d back, %d updated, %d unchanged, %s skipped"
          .formatted(
              count(Action.ADD),
              count(Action.RETURN),
              count(Action.UPDATE),
              count(Action.UNCHANGED),
              Formats.count(errors(), "row"));
    }
  }

  Plan plan(Course course, RosterFile file) {
    List<Member> enrolled = members.all(course);
    Map<String, Member> known = new HashMap<>();
    // A roster that has only email addresses must find those who were enrolled by username.
    enrolled.forEach(member -> known.put(Accounts.normalise(member.person().email()), member));
    enrolled.forEach(member -> known.put(member.username(), member));
    List<Step> steps =
        file.entries().stream()
            .map(entry -> step(entry, known.get(entry.person().username())))
            .sorted(Comparator.comparing(Step::action))
            .toList();
    Set<String> listed = steps.stream().map(step -> step.person().username()).collect(toSet());
    List<String> absent =
        members.students(course).stream()
            .map(Member::username)
            .filter(name -> !listed.contains(name))
            .toList();
    return new Plan(steps, absent);
  }

  private static Step step(RosterFile.Entry entry, @Nullable Member member) {
    if (!entry.error().isEmpty()) {
      return new Step(entry.row(), Action.ERROR, entry.person(), entry.error());
    }
    if (member == null) {
      return new Step(entry.row(), Action.ADD, entry.person(), "");
    }
    if (member.role() != Role.STUDENT && member.active()) {
      return new Step(entry.row(), Action.UNCHANGED, member.person(), "Stays on the staff.");
    }
    Person merged = merge(member.person(), entry.person());
    if (!member.active()) {
      return new Step(entry.row(), Action.RETURN, merged, "Had left the course.");
    }
    return new Step(
        entry.row(), merged.equals(member.person()) ? Action.UNCHANGED : Action.UPDATE, merged, "");
  }

  /** What the file leaves blank is kept. */
  private static Person merge(Person old, Person read) {
    Function<Function<Person, String>, String> newer =
        field -> field.apply(read).isEmpty() ? field.apply(old) : field.apply(read);
    return new Person(
        old.username(),
        newer.apply(Person::name),
        newer.apply(Person::email),
        newer.apply(Person::section),
        newer.apply(Person::studentNumber),
        newer.apply(Person::canvasId));
  }

  /** Imports the good rows, and skips those with errors. */
  @Transactional
  Plan apply(Visit visit, RosterFile file) {
    Plan plan = plan(visit.course(), file);
    for (Step step : plan.steps()) {
      if (step.action() != Action.ERROR && step.action() != Action.UNCHANGED) {
        members.enrol(visit.course(), step.person(), Role.STUDENT);
      }
    }
    if (!file.canvasColumns().isEmpty()) {
      courses.setCanvasColumns(visit.course(), file.canvasColumns());
    }
    audit.record(visit, "imported a roster", plan.summary());
    return plan;
  }
}
