package dev.lockstep.server.tournament;

import static dev.lockstep.server.web.Audience.INSTRUCTOR;

import dev.lockstep.server.assignment.Coursework;
import dev.lockstep.server.course.AuditLog;
import dev.lockstep.server.course.Visit;
import dev.lockstep.server.web.Allowed;
import dev.lockstep.server.web.Formats;
import dev.lockstep.server.web.Input;
import dev.lockstep.server.web.Refusal;
import dev.lockstep.server.web.Site;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.springframework.stereotype.Controller;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** An instructor starts a tournament, changes its rules, and awards its points. */
@Controller
@Allowed(INSTRUCTOR)
@RequestMapping("/courses/{course}/assignments/{assignment}/tournament")
class RulesRoutes {
  private static final int MOST_TESTS_EACH = 20;
  private static final int MOST_CHECKS = 100;

  private final Tournaments tournaments;
  private final StudentTests tests;
  private final Standings standings;
  private final AuditLog audit;

  RulesRoutes(Tournaments tournaments, StudentTests tests, Standings standings, AuditLog audit) {
    this.tournaments = tournaments;
    this.tests = tests;
    this.standings = standings;
    this.audit = audit;
  }

  @PostMapping("/rules")
  @Transactional
  String save(
      @RequestAttribute Visit visit,
      @RequestAttribute Coursework work,
      @RequestParam Map<String, String> form,
      RedirectAttributes redirect) {
    Rules rules = read(work, name -> form.getOrDefault(name, ""));
    tournaments.lock(work.id());
    if (tournaments.group(work, rules).isEmpty()) {
      throw Refusal.invalid("Choose a visible group of programs that the reference can answer.");
    }
    boolean leavesItsGroup =
        tournaments
            .rules(work)
            .flatMap(old -> tournaments.group(work, old))
            .filter(old -> !old.name().equals(rules.groupName()))
            .isPresent();
    if (leavesItsGroup && !tests.live(work).isEmpty()) {
      throw Refusal.conflict(
          "Students have written tests for the current group, so it cannot be changed.");
    }
    tournaments.save(work, rules);
    audit.record(
        visit,
        "set a tournament's rules",
        "%s: group %s; %d tests; %d checks a day; closes %s; %s a bug, %s for the catalogue, %s at most; tests %s"
            .formatted(
                work.name(),
                rules.groupName(),
                rules.testsEach(),
                rules.checksPerDay(),
                Formats.time(rules.closesAt(), work.course().zone()),
                rules.bugPoints(),
                rules.cataloguePoints(),
                rules.mostPoints(),
                rules.sharesTests() ? "shared" : "not shared"));
    return Site.done(redirect, "The rules are saved.", work.path("tournament", "matrix"));
  }

  private static Rules read(Coursework work, UnaryOperator<String> field) {
    Instant closes = Input.time("The closing time", field.apply("closes"), work.course().zone());
    if (closes == null) {
      throw Refusal.invalid("The closing time is needed.");
    }
    return new Rules(
        field.apply("group"),
        Input.number("The number of tests", field.apply("testsEach"), 1, MOST_TESTS_EACH),
        Input.number("The number of checks", field.apply("checksPerDay"), 1, MOST_CHECKS),
        closes.atOffset(ZoneOffset.UTC),
        points(work, "The points for a bug", field.apply("bugPoints")),
        points(work, "The points for the catalogue", field.apply("cataloguePoints")),
        points(work, "The most points", field.apply("mostPoints")),
        field.apply("sharesTests").equals("true"));
  }

  private static BigDecimal points(Coursework work, String field, String typed) {
    BigDecimal points = Input.points(field, typed);
    if (points.signum() < 0 || points.compareTo(work.maximum()) > 0) {
      throw Refusal.invalid(field + " must be from 0 to " + Formats.points(work.maximum()) + ".");
    }
    return points;
  }

  @PostMapping("/award")
  String award(
      @RequestAttribute Visit visit,
      @RequestAttribute Coursework work,
      RedirectAttributes redirect) {
    int moved =
        standings
            .award(visit, work)
            .orElseThrow(
                () ->
                    Refusal.conflict(
                        "Some tests have not run yet, so nothing was awarded."
                            + " Try again when they have run."));
    int unchecked = tests.unchecked(work);
    int notRun = standings.pairsNotRun(work);
    return Site.done(
        redirect,
        "The points are awarded: "
            + Formats.count(moved, "grade")
            + " changed."
            + (unchecked == 0
                ? ""
                : " Lockstep could not check "
                    + Formats.count(unchecked, "test")
                    + ". To count these, check them again and award again.")
            + (notRun == 0
                ? ""
                : " Lockstep could not run "
                    + Formats.count(notRun, "pair")
                    + " of a test and a compiler, so some points may be too low."
                    + " The table marks them with a dash."),
        work.path("tournament", "matrix"));
  }
}
