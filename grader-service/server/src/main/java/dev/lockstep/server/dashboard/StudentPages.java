package dev.lockstep.server.dashboard;

import static dev.lockstep.server.web.Audience.STAFF;
import static java.util.Objects.requireNonNull;

import dev.lockstep.server.assignment.Coursework;
import dev.lockstep.server.assignment.Teams;
import dev.lockstep.server.course.Member;
import dev.lockstep.server.course.Members;
import dev.lockstep.server.course.Role;
import dev.lockstep.server.course.Visit;
import dev.lockstep.server.gradebook.Adjustments;
import dev.lockstep.server.gradebook.Deadline;
import dev.lockstep.server.gradebook.Gradebook;
import dev.lockstep.server.gradebook.PointAdjustments;
import dev.lockstep.server.gradebook.Visibility;
import dev.lockstep.server.web.Allowed;
import dev.lockstep.server.web.Input;
import dev.lockstep.server.web.Site;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** One student's work on one assignment, with their extensions and overrides. */
@Controller
@Allowed(STAFF)
@RequestMapping("/courses/{course}/assignments/{assignment}/students/{username}")
class StudentPages {
  private final Members members;
  private final Gradebook gradebook;
  private final Adjustments adjustments;
  private final Teams teams;
  private final PointAdjustments pointAdjustments;

  StudentPages(
      Members members,
      Gradebook gradebook,
      Adjustments adjustments,
      Teams teams,
      PointAdjustments pointAdjustments) {
    this.members = members;
    this.gradebook = gradebook;
    this.adjustments = adjustments;
    this.teams = teams;
    this.pointAdjustments = pointAdjustments;
  }

  @GetMapping
  String show(@RequestAttribute Coursework work, @PathVariable String username, Model model) {
    Member student = members.student(work.course(), username);
    model.addAttribute("student", student);
    model.addAttribute("grade", gradebook.of(work, student.id(), Visibility.STAFF));
    model.addAttribute("adjustments", adjustments.history(work, student));
    model.addAttribute("teammates", teammates(work, student));
    return "dashboard/student";
  }

  @PostMapping("/extension")
  @Transactional
  String extend(
      @RequestAttribute Visit visit,
      @RequestAttribute Coursework work,
      @PathVariable String username,
      @RequestParam String due,
      @RequestParam String reason,
      @RequestParam(defaultValue = "false") boolean team,
      RedirectAttributes redirect) {
    Member student = members.student(work.course(), username);
    Instant dueAt = Input.time("The new due time", due, work.course().zone());
    String why = Input.text("A reason", reason, 1000);
    Deadline before = gradebook.of(work, student.id(), Visibility.STAFF).deadline();
    adjustments.extend(visit, work, student, dueAt, why);
    String others =
        passOn(
            teammates(work, student),
            mate -> team && follows(mate.grade().deadline(), before, dueAt),
            mate -> adjustments.extend(visit, work, mate, dueAt, why));
    String notice = dueAt == null ? "The extension is withdrawn." : "The extension is granted.";
    return Site.done(redirect, notice + others, work.path("students", student.username()));
  }

  @PostMapping("/override")
  @Transactional
  String override(
      @RequestAttribute Visit visit,
      @RequestAttribute Coursework work,
      @PathVariable String username,
      @RequestParam String score,
      @RequestParam String reason,
      @RequestParam(defaultValue = "false") boolean team,
      RedirectAttributes redirect) {
    Member student = members.student(work.course(), username);
    BigDecimal points = score.isBlank() ? null : Input.points("The score", score);
    String why = Input.text("A reason", reason, 1000);
    adjustments.override(visit, work, student, points, why);
    String others =
        passOn(
            teammates(work, student),
            mate -> team,
            mate -> adjustments.override(visit, work, mate, points, why));
    String notice = points == null ? "The override is withdrawn." : "The score is set.";
    return Site.done(redirect, notice + others, work.path("students", student.username()));
  }

  @PostMapping("/adjustments")
  @Transactional
  String adjust(
      @RequestAttribute Visit visit,
      @RequestAttribute Coursework work,
      @PathVariable String username,
      @RequestParam String points,
      @RequestParam String reason,
      @RequestParam(defaultValue = "false") boolean team,
      RedirectAttributes redirect) {
    Member student = members.student(work.course(), username);
    pointAdjustments.add(visit, work, student, points, reason);
    String others =
        passOn(
            teammates(work, student),
            mate -> team,
            mate -> pointAdjustments.add(visit, work, mate, points, reason));
    return Site.done(
        redirect, "The adjustment is added." + others, work.path("students", student.username()));
  }

  @PostMapping("/adjustments/{id}/withdraw")
  String withdraw(
      @RequestAttribute Visit visit,
      @RequestAttribute Coursework work,
      @PathVariable String username,
      @PathVariable long id,
      RedirectAttributes redirect) {
    Member student = members.student(work.course(), username);
    pointAdjustments.withdraw(visit, work, student, id);
    return Site.done(
        redirect, "The adjustment is withdrawn.", work.path("students", student.username()));
  }

  /** A teammate never loses time that was given to them alone, such as for an illness. */
  private static boolean follows(Deadline mate, Deadline studentBefore, @Nullable Instant dueAt) {
    if (!mate.extended()) {
      return dueAt != null;
    }
    Instant own = requireNonNull(mate.dueAt());
    return own.equals(studentBefore.dueAt()) || (dueAt != null && !own.isAfter(dueAt));
  }

  /** Makes a change for some teammates, and says for whom it was made and for whom not. */
  private static String passOn(
      List<Gradebook.Line> teammates, Predicate<Gradebook.Line> included, Consumer<Member> change) {
    List<String> changed = new ArrayList<>();
    List<String> unchanged = new ArrayList<>();
    for (Gradebook.Line mate : teammates) {
      if (included.test(mate)) {
        change.accept(mate.student());
        changed.add(mate.student().username());
      } else {
        unchanged.add(mate.student().username());
      }
    }
    return (changed.isEmpty() ? "" : " This also applies to " + String.join(", ", changed) + ".")
        + (unchanged.isEmpty()
            ? ""
            : " Nothing changes for " + String.join(", ", unchanged) + ", in the same team.");
  }

  private List<Gradebook.Line> teammates(Coursework work, Member student) {
    return gradebook.ofClass(
        work,
        teams.teamOf(work, student.id()).stream()
            .filter(account -> account.id() != student.id())
            .flatMap(account -> members.find(work.course(), account.username()).stream())
            .filter(member -> member.active() && member.role() == Role.STUDENT)
            .toList());
  }
}
