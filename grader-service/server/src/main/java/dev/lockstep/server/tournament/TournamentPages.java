package dev.lockstep.server.tournament;

import static dev.lockstep.server.web.Audience.MEMBER;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.lockstep.harness.report.Verdict;
import dev.lockstep.harness.tournament.Referee;
import dev.lockstep.server.assignment.Contents;
import dev.lockstep.server.assignment.Coursework;
import dev.lockstep.server.course.Visit;
import dev.lockstep.server.web.Allowed;
import dev.lockstep.server.web.Refusal;
import dev.lockstep.server.web.Site;
import java.util.List;
import java.util.Map;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** A student's tests, and what they caught. No page here names a classmate or shows any output. */
@Controller
@Allowed(MEMBER)
@RequestMapping("/courses/{course}/assignments/{assignment}/tournament")
class TournamentPages {
  private static final int FAILURES_SHOWN = 20;
  private static final int REFUSALS_SHOWN = 5;

  /** A classmate's test that the student's compiler fails. */
  record Failure(String text, String input, Verdict verdict) {}

  private final Tournaments tournaments;
  private final StudentTests tests;
  private final Compilers compilers;
  private final Matrix matrix;
  private final Contents contents;

  TournamentPages(
      Tournaments tournaments,
      StudentTests tests,
      Compilers compilers,
      Matrix matrix,
      Contents contents) {
    this.contents = contents;
    this.tournaments = tournaments;
    this.tests = tests;
    this.compilers = compilers;
    this.matrix = matrix;
  }

  @GetMapping
  String show(@RequestAttribute Visit visit, @RequestAttribute Coursework work, Model model) {
    if (visit.isStaff() && tournaments.isShown(visit, work)) {
      return "redirect:" + work.path("tournament", "matrix");
    }
    Rules rules = tournaments.require(work);
    long student = visit.account().id();
    List<StudentTest> own = tests.by(work, student);
    List<StudentTest> live = own.stream().filter(StudentTest::isLive).toList();
    int catalogue = tournaments.catalogueSize(work, rules);
    model
        .addAttribute("rules", rules)
        .addAttribute("live", live)
        .addAttribute(
            "refused", own.stream().filter(test -> !test.isLive()).limit(REFUSALS_SHOWN).toList())
        .addAttribute(
            "checking", live.stream().anyMatch(test -> test.state() == StudentTest.State.CHECKING))
        .addAttribute("running", tournaments.headway(work).pairsLeft() > 0)
        .addAttribute("checksLeft", tests.checksLeftToday(work, rules, student))
        .addAttribute("catalogue", catalogue)
        .addAttribute("earned", rules.earnedBy(own, catalogue));
    if (rules.sharesTests()) {
      addFailures(work, student, model);
    }
    return "tournament/student";
  }

  private void addFailures(Coursework work, long student, Model model) {
    Map<Long, Verdict> failures =
        compilers.idsOf(work, List.of(student)).stream()
            .findAny()
            .map(submission -> matrix.failuresOf(submission, student, contents.of(work.version())))
            .orElse(Map.of());
    model
        .addAttribute("failureCount", failures.size())
        .addAttribute(
            "failures",
            tests.withIds(failures.keySet().stream().limit(FAILURES_SHOWN).toList()).stream()
                .map(
                    test ->
                        new Failure(
                            test.text(), test.input(), requireNonNull(failures.get(test.id()))))
                .toList());
  }

  @PostMapping("/tests")
  String send(
      @RequestAttribute Visit visit,
      @RequestAttribute Coursework work,
      @RequestParam(defaultValue = "") String text,
      @RequestParam(defaultValue = "") String input,
      RedirectAttributes redirect) {
    if (visit.isStaff()) {
      throw Refusal.conflict("Only students send tests to a tournament.");
    }
    if (text.isBlank()) {
      throw Refusal.invalid("The test is empty.");
    }
    tests.add(
        work,
        visit.account().id(),
        new Referee.Entry(bytes("The test", text), bytes("Its input", input)));
    return Site.done(redirect, "Your test has arrived.", work.path("tournament"));
  }

  /** A browser sends every line end as CR LF, whatever was typed. */
  private static byte[] bytes(String field, String typed) {
    String text = typed.replace("\r\n", "\n");
    byte[] bytes = (text.isEmpty() || text.endsWith("\n") ? text : text + "\n").getBytes(UTF_8);
    if (bytes.length > StudentTest.MOST_BYTES) {
      throw Refusal.invalid(field + " is longer than " + StudentTest.MOST_BYTES + " bytes.");
    }
    return bytes;
  }

  @PostMapping("/tests/{id}/withdraw")
  String withdraw(
      @RequestAttribute Visit visit,
      @RequestAttribute Coursework work,
      @PathVariable long id,
      RedirectAttributes redirect) {
    tests.withdraw(work, visit.account().id(), id);
    return Site.done(redirect, "The test is withdrawn.", work.path("tournament"));
  }
}
