package dev.lockstep.server.regrade;

import static dev.lockstep.server.web.Audience.INSTRUCTOR;
import static java.util.Objects.requireNonNullElse;

import dev.lockstep.server.assignment.Coursework;
import dev.lockstep.server.course.AuditLog;
import dev.lockstep.server.course.Member;
import dev.lockstep.server.course.Members;
import dev.lockstep.server.course.Visit;
import dev.lockstep.server.gradebook.Gradebook;
import dev.lockstep.server.web.Allowed;
import dev.lockstep.server.web.Formats;
import dev.lockstep.server.web.Input;
import dev.lockstep.server.web.Refusal;
import dev.lockstep.server.web.Site;
import dev.lockstep.server.web.Slice;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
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

/** Starts a regrade, follows it, shows whose grade it would change, and applies it. */
@Controller
@Allowed(INSTRUCTOR)
@RequestMapping("/courses/{course}/assignments/{assignment}/regrades")
class RegradePages {
  private final Regrades regrades;
  private final Gradebook gradebook;
  private final Members members;
  private final AuditLog audit;

  RegradePages(Regrades regrades, Gradebook gradebook, Members members, AuditLog audit) {
    this.regrades = regrades;
    this.gradebook = gradebook;
    this.members = members;
    this.audit = audit;
  }

  /** A grade that a regrade changes. */
  record Move(Member student, BigDecimal before, BigDecimal after) {
    public BigDecimal change() {
      return after.subtract(before);
    }
  }

  enum Step {
    APPLY,
    CANCEL,
    UNDO
  }

  @GetMapping
  String show(
      @RequestAttribute Coursework work, @RequestParam(defaultValue = "1") int page, Model model) {
    List<Regrades.Regrade> all = regrades.of(work);
    model.addAttribute("regrades", all).addAttribute("outdated", regrades.outdated(work));
    if (!all.isEmpty() && all.get(0).state() == Regrades.State.OPEN) {
      model.addAttribute("open", all.get(0));
      if (all.get(0).pending() == 0) {
        model.addAttribute("moves", Slice.of(moves(work, all.get(0)), page, 100));
      }
    }
    return "regrade/regrades";
  }

  /** The greatest losses come first. */
  private List<Move> moves(Coursework work, Regrades.Regrade regrade) {
    List<Member> students = members.students(work.course());
    List<Gradebook.Line> before = gradebook.ofClass(work, students);
    List<Gradebook.Line> after = gradebook.ofClass(work, students, regrade.id());
    return IntStream.range(0, students.size())
        .mapToObj(i -> new Move(students.get(i), score(before.get(i)), score(after.get(i))))
        .filter(move -> move.change().signum() != 0)
        .sorted(Comparator.comparing(Move::change))
        .toList();
  }

  private static BigDecimal score(Gradebook.Line line) {
    return requireNonNullElse(line.grade().score(), BigDecimal.ZERO);
  }

  @PostMapping
  @Transactional
  String start(
      @RequestAttribute Visit visit,
      @RequestAttribute Coursework work,
      @RequestParam(defaultValue = "false") boolean all,
      RedirectAttributes redirect) {
    String what = Formats.count(regrades.start(work, all), "submission");
    audit.record(
        visit,
        "started a regrade",
        work.name() + ", version " + work.version().number() + ", " + what);
    return Site.done(
        redirect,
        "Queued " + what + ". No grade changes until you apply it.",
        work.path("regrades"));
  }

  @PostMapping("/{id}")
  @Transactional
  String decide(
      @RequestAttribute Visit visit,
      @RequestAttribute Coursework work,
      @PathVariable long id,
      @RequestParam String step,
      RedirectAttributes redirect) {
    Regrades.Regrade regrade =
        regrades.of(work).stream()
            .filter(candidate -> candidate.id() == id)
            .findAny()
            .orElseThrow(() -> Refusal.notFound("regrade"));
    String detail = work.name() + ", version " + regrade.versionNumber();
    String notice =
        switch (Input.choice("The step", step, Step.class)) {
          case APPLY -> {
            String moved = Formats.count(moves(work, regrade).size(), "grade") + " changed";
            regrades.apply(work, regrade);
            audit.record(visit, "applied a regrade", detail + ", " + moved);
            yield "The regrade is applied: " + moved + ".";
          }
          case CANCEL -> {
            regrades.cancel(regrade);
            audit.record(visit, "cancelled a regrade", detail);
            yield "The regrade is cancelled. No grade changed.";
          }
          case UNDO -> {
            regrades.undo(work, regrade);
            audit.record(visit, "undid a regrade", detail);
            yield "The results from before the regrade are restored.";
          }
        };
    return Site.done(redirect, notice, work.path("regrades"));
  }
}
