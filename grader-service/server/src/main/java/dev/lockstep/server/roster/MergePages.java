package dev.lockstep.server.roster;

import static dev.lockstep.server.web.Audience.INSTRUCTOR;
import static java.util.Objects.requireNonNull;

import dev.lockstep.server.account.Accounts;
import dev.lockstep.server.assignment.Coursework;
import dev.lockstep.server.assignment.Courseworks;
import dev.lockstep.server.course.Member;
import dev.lockstep.server.course.Members;
import dev.lockstep.server.course.Visit;
import dev.lockstep.server.gradebook.Grade;
import dev.lockstep.server.gradebook.Gradebook;
import dev.lockstep.server.gradebook.Visibility;
import dev.lockstep.server.web.Allowed;
import dev.lockstep.server.web.Site;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.transaction.support.TransactionTemplate;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** Renaming a student, or merging two, after a preview of what it does to their grades. */
@Controller
@Allowed(INSTRUCTOR)
@RequestMapping("/courses/{course}/people/merge")
class MergePages {
  private final Merger merger;
  private final Members members;
  private final Courseworks courseworks;
  private final Gradebook gradebook;
  private final TransactionTemplate transaction;

  MergePages(
      Merger merger,
      Members members,
      Courseworks courseworks,
      Gradebook gradebook,
      TransactionTemplate transaction) {
    this.merger = merger;
    this.members = members;
    this.courseworks = courseworks;
    this.gradebook = gradebook;
    this.transaction = transaction;
  }

  /** The grades in one assignment. The account to keep has none if it is not in the course yet. */
  record Line(Coursework work, Grade old, @Nullable Grade kept, Grade merged) {}

  /** The merge is made and then undone, so the preview shows exactly what it would do. */
  @PostMapping("/preview")
  String preview(
      @RequestAttribute Visit visit,
      @RequestParam String from,
      @RequestParam String into,
      Model model) {
    List<Coursework> assignments = courseworks.of(visit.course());
    Optional<Member> old = members.find(visit.course(), from);
    Optional<Member> kept = members.find(visit.course(), into);
    List<Grade> merged =
        requireNonNull(
            transaction.execute(
                status -> {
                  status.setRollbackOnly();
                  merger.merge(visit, from, into);
                  Member both = members.find(visit.course(), into).orElseThrow();
                  return assignments.stream().map(work -> grade(work, both)).toList();
                }));
    List<Line> lines = new ArrayList<>();
    for (Coursework work : assignments) {
      lines.add(
          new Line(
              work,
              grade(work, old.orElseThrow()),
              kept.map(member -> grade(work, member)).orElse(null),
              merged.get(lines.size())));
    }
    String username = Accounts.normalise(into);
    model.addAttribute("old", old.orElseThrow()).addAttribute("kept", kept.orElse(null));
    model.addAttribute("into", username).addAttribute("lines", lines);
    model.addAttribute("effect", merger.describe(visit, old.orElseThrow(), username));
    return "roster/merge";
  }

  private Grade grade(Coursework work, Member student) {
    return gradebook.of(work, student.id(), Visibility.STAFF);
  }

  @PostMapping
  String merge(
      @RequestAttribute Visit visit,
      @RequestParam String from,
      @RequestParam String into,
      RedirectAttributes redirect) {
    merger.merge(visit, from, into);
    return Site.done(
        redirect,
        Accounts.normalise(from) + " is now " + Accounts.normalise(into) + ", with all their work.",
        visit.link("people"));
  }
}
