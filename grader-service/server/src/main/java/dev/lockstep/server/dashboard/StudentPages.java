package dev.lockstep.server.dashboard;

import static dev.lockstep.server.web.Audience.STAFF;

import dev.lockstep.server.assignment.Coursework;
import dev.lockstep.server.course.Member;
import dev.lockstep.server.course.Members;
import dev.lockstep.server.course.Visit;
import dev.lockstep.server.gradebook.Adjustments;
import dev.lockstep.server.gradebook.Gradebook;
import dev.lockstep.server.gradebook.Sight;
import dev.lockstep.server.web.Allowed;
import dev.lockstep.server.web.Input;
import dev.lockstep.server.web.Refusal;
import dev.lockstep.server.web.Site;
import java.math.BigDecimal;
import java.time.Instant;
import org.springframework.stereotype.Controller;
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

  StudentPages(Members members, Gradebook gradebook, Adjustments adjustments) {
    this.members = members;
    this.gradebook = gradebook;
    this.adjustments = adjustments;
  }

  @GetMapping
  String show(@RequestAttribute Coursework work, @PathVariable String username, Model model) {
    Member student = members.student(work.course(), username);
    model.addAttribute("student", student);
    model.addAttribute("grade", gradebook.of(work, student.id(), Sight.STAFF));
    model.addAttribute("adjustments", adjustments.history(work, student));
    return "dashboard/student";
  }

  @PostMapping("/extension")
  String extend(
      @RequestAttribute Visit visit,
      @RequestAttribute Coursework work,
      @PathVariable String username,
      @RequestParam String due,
      @RequestParam String reason,
      RedirectAttributes redirect) {
    Member student = members.student(work.course(), username);
    Instant dueAt = Input.time("The new due time", due, work.course().zone());
    adjustments.extend(visit, work, student, dueAt, Input.text("A reason", reason, 1000));
    String notice = dueAt == null ? "The extension is withdrawn." : "The extension is granted.";
    return Site.done(redirect, notice, work.path("students", student.username()));
  }

  @PostMapping("/override")
  String override(
      @RequestAttribute Visit visit,
      @RequestAttribute Coursework work,
      @PathVariable String username,
      @RequestParam String score,
      @RequestParam String reason,
      RedirectAttributes redirect) {
    Member student = members.student(work.course(), username);
    if (!score.isBlank() && !score.strip().matches("\\d{1,9}([.,]\\d{1,2})?")) {
      throw Refusal.invalid("The score must be a number such as 87.5, with at most two decimals.");
    }
    BigDecimal points = score.isBlank() ? null : new BigDecimal(score.strip().replace(',', '.'));
    adjustments.override(visit, work, student, points, Input.text("A reason", reason, 1000));
    String notice = points == null ? "The override is withdrawn." : "The score is set.";
    return Site.done(redirect, notice, work.path("students", student.username()));
  }
}
