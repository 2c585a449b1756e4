package dev.lockstep.server.feedback;

import static dev.lockstep.server.web.Audience.MEMBER;

import dev.lockstep.server.account.Account;
import dev.lockstep.server.assignment.Contents;
import dev.lockstep.server.assignment.Coursework;
import dev.lockstep.server.assignment.Courseworks;
import dev.lockstep.server.assignment.Markdown;
import dev.lockstep.server.assignment.OwnTeams;
import dev.lockstep.server.assignment.Teams;
import dev.lockstep.server.course.Visit;
import dev.lockstep.server.gradebook.Grade;
import dev.lockstep.server.gradebook.Gradebook;
import dev.lockstep.server.gradebook.Visibility;
import dev.lockstep.server.web.Allowed;
import dev.lockstep.server.web.Download;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestMapping;

/** What is due, and one assignment with its handout, upload form and history. */
@Controller
@Allowed(MEMBER)
@RequestMapping("/courses/{course}")
class AssignmentPages {
  private final Courseworks courseworks;
  private final Gradebook gradebook;
  private final Contents contents;
  private final Teams teams;
  private final OwnTeams ownTeams;
  private final Workloads workloads;

  AssignmentPages(
      Courseworks courseworks,
      Gradebook gradebook,
      Contents contents,
      Teams teams,
      OwnTeams ownTeams,
      Workloads workloads) {
    this.courseworks = courseworks;
    this.gradebook = gradebook;
    this.contents = contents;
    this.teams = teams;
    this.ownTeams = ownTeams;
    this.workloads = workloads;
  }

  record Listed(Coursework work, Grade grade) {
    /** Within a week, or overdue. */
    public boolean isDueSoon() {
      return grade.deadline().daysLate(Instant.now().plus(Duration.ofDays(7))) > 0;
    }
  }

  @GetMapping
  String course(@RequestAttribute Visit visit, Model model) {
    List<Listed> listed =
        courseworks.of(visit.course()).stream()
            .filter(work -> visit.isStaff() || work.policy().opensAt() != null)
            .map(
                work ->
                    new Listed(
                        work, gradebook.of(work, visit.account().id(), Visibility.of(visit))))
            .toList();
    int spent = listed.stream().mapToInt(entry -> entry.grade().lateDaysSpent()).sum();
    model.addAttribute("assignments", listed);
    model.addAttribute("lateDaysLeft", visit.course().lateDays() - spent);
    if (visit.isStaff()) {
      model.addAttribute(
          "workloads", workloads.of(visit.course(), listed.stream().map(Listed::work).toList()));
    }
    return "feedback/course";
  }

  @GetMapping("/assignments/{assignment}")
  String assignment(@RequestAttribute Visit visit, @RequestAttribute Coursework work, Model model) {
    Grade grade = gradebook.of(work, visit.account().id(), Visibility.of(visit));
    Instant now = Instant.now();
    model.addAttribute("grade", grade);
    model.addAttribute("daysLateNow", grade.deadline().daysLate(now));
    model.addAttribute("closedNow", grade.deadline().isClosedAt(now));
    model.addAttribute(
        "team", teams.teamOf(work, visit.account().id()).stream().map(Account::username).toList());
    if (work.teamSize() != null && !visit.isStaff()) {
      model.addAttribute("ownTeam", ownTeams.of(work, visit.account().id()));
    }
    return "feedback/assignment";
  }

  @GetMapping("/assignments/{assignment}/handout")
  String handout(@RequestAttribute Coursework work, Model model) {
    model.addAttribute(
        "handout", Markdown.html(contents.of(work.version()).handout(), work.title()));
    return "feedback/handout";
  }

  @GetMapping("/assignments/{assignment}/kit")
  ResponseEntity<byte[]> kit(@RequestAttribute Coursework work) {
    return Download.of(work.name() + "-kit.zip", contents.kit(work.version()));
  }
}
