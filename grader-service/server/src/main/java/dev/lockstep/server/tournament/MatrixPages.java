package dev.lockstep.server.tournament;

import static dev.lockstep.server.web.Audience.INSTRUCTOR;
import static dev.lockstep.server.web.Audience.STAFF;
import static java.util.stream.Collectors.toMap;

import dev.lockstep.harness.assignment.Group;
import dev.lockstep.harness.compare.Question;
import dev.lockstep.harness.report.Verdict;
import dev.lockstep.harness.tournament.Referee;
import dev.lockstep.server.assignment.AddedTests;
import dev.lockstep.server.assignment.Contents;
import dev.lockstep.server.assignment.Coursework;
import dev.lockstep.server.course.AuditLog;
import dev.lockstep.server.course.Member;
import dev.lockstep.server.course.Members;
import dev.lockstep.server.course.Visit;
import dev.lockstep.server.web.Allowed;
import dev.lockstep.server.web.Download;
import dev.lockstep.server.web.Refusal;
import dev.lockstep.server.web.Site;
import dev.lockstep.server.web.Slice;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.springframework.http.ResponseEntity;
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

/** Every test against every compiler, and each test's own page, for staff. */
@Controller
@Allowed(STAFF)
@RequestMapping("/courses/{course}/assignments/{assignment}/tournament")
class MatrixPages {
  private static final int TESTS_ON_A_PAGE = 40;
  private static final int REFUSALS_SHOWN = 20;

  /** One test, with its verdict for each compiler in turn. One that has none yet is not run. */
  record Row(StudentTest test, String author, List<Verdict> verdicts) {}

  private final Tournaments tournaments;
  private final StudentTests tests;
  private final Compilers compilers;
  private final Matrix matrix;
  private final Standings standings;
  private final Members members;
  private final Contents contents;
  private final AddedTests addedTests;
  private final AuditLog audit;

  MatrixPages(
      Tournaments tournaments,
      StudentTests tests,
      Compilers compilers,
      Matrix matrix,
      Standings standings,
      Members members,
      Contents contents,
      AddedTests addedTests,
      AuditLog audit) {
    this.tournaments = tournaments;
    this.tests = tests;
    this.compilers = compilers;
    this.matrix = matrix;
    this.standings = standings;
    this.members = members;
    this.contents = contents;
    this.addedTests = addedTests;
    this.audit = audit;
  }

  @GetMapping("/matrix")
  String show(
      @RequestAttribute Visit visit,
      @RequestAttribute Coursework work,
      @RequestParam(defaultValue = "1") int page,
      Model model) {
    if (!tournaments.isShown(visit, work)) {
      throw Refusal.notFound("tournament");
    }
    model.addAttribute("groups", tournaments.groups(work).stream().map(Group::name).toList());
    Rules rules = tournaments.rules(work).orElse(null);
    if (rules != null) {
      List<Compilers.Compiler> all = compilers.of(work);
      List<StudentTest> best =
          tests.live(work).stream()
              .sorted(Comparator.comparingDouble(test -> -test.share()))
              .toList();
      Slice<StudentTest> slice = Slice.of(best, page, TESTS_ON_A_PAGE);
      model
          .addAttribute("rules", rules)
          .addAttribute("headway", tournaments.headway(work))
          .addAttribute("compilers", all)
          .addAttribute("slice", slice)
          .addAttribute("rows", rows(work, slice.items(), all))
          .addAttribute("refused", rows(work, tests.refused(work, REFUSALS_SHOWN), List.of()))
          .addAttribute(
              "standings",
              standings.of(work, rules).stream()
                  .filter(line -> line.earned().tests() > 0)
                  .toList());
    }
    return "tournament/matrix";
  }

  private List<Row> rows(
      Coursework work, List<StudentTest> shown, List<Compilers.Compiler> columns) {
    Map<Long, String> names =
        members.all(work.course()).stream().collect(toMap(Member::id, Member::username));
    Map<Long, Map<Long, Verdict>> verdicts = matrix.verdicts(shown);
    return shown.stream()
        .map(
            test -> {
              Map<Long, Verdict> known = verdicts.getOrDefault(test.id(), Map.of());
              return new Row(
                  test,
                  names.getOrDefault(test.authorId(), ""),
                  columns.stream()
                      .map(compiler -> known.getOrDefault(compiler.id(), Verdict.NOT_RUN))
                      .toList());
            })
        .toList();
  }

  @GetMapping("/tests/{id}")
  String test(@RequestAttribute Coursework work, @PathVariable long id, Model model) {
    List<Compilers.Compiler> all = compilers.of(work);
    model
        .addAttribute("row", rows(work, List.of(tests.get(work, id)), all).get(0))
        .addAttribute("compilers", all)
        .addAttribute("groups", groupsLike(work, model(work)));
    return "tournament/test";
  }

  private Optional<Question> model(Coursework work) {
    return tournaments.group(work, tournaments.require(work)).map(Referee::modelOf);
  }

  /** Those that hold files of the tournament's kind. */
  private List<Group> groupsLike(Coursework work, Optional<Question> model) {
    return contents.of(work.version()).groups().stream()
        .filter(
            group ->
                group.tests().stream()
                    .anyMatch(
                        test ->
                            test.path() != null
                                && model
                                    .map(Question::extension)
                                    .equals(Optional.of(test.question().extension()))))
        .toList();
  }

  @PostMapping("/tests/{id}/scoring")
  @Transactional
  String exclude(
      @RequestAttribute Visit visit,
      @RequestAttribute Coursework work,
      @PathVariable long id,
      @RequestParam boolean excluded,
      RedirectAttributes redirect) {
    tournaments.lock(work.id());
    tests.setExcluded(tests.get(work, id), excluded);
    matrix.rescore(work, compilers.of(work));
    audit.record(
        visit,
        excluded ? "excluded a student's test" : "included a student's test",
        work.name() + ", test " + id);
    return Site.done(
        redirect,
        excluded ? "The test is not scored." : "The test is scored.",
        work.path("tournament", "tests", id));
  }

  @PostMapping("/tests/{id}/check")
  String checkAgain(
      @RequestAttribute Coursework work, @PathVariable long id, RedirectAttributes redirect) {
    tests.checkAgain(work, tests.get(work, id));
    return Site.done(redirect, "It will be checked again.", work.path("tournament", "tests", id));
  }

  @PostMapping("/tests/{id}/promote")
  @Allowed(INSTRUCTOR)
  String promote(
      @RequestAttribute Visit visit,
      @RequestAttribute Coursework work,
      @PathVariable long id,
      @RequestParam String group,
      RedirectAttributes redirect) {
    StudentTest test = tests.get(work, id);
    Question question =
        model(work)
            .filter(unused -> test.state() == StudentTest.State.VALID)
            .orElseThrow(
                () -> Refusal.conflict("Only a valid test can be added to the assignment."))
            .withInput(test.entry().file(), test.entry().stdin());
    String path = addedTests.add(visit, work, group, "class-test-" + id, question);
    tournaments.wake(work.id());
    return Site.done(
        redirect,
        "A new version has it as "
            + path
            + ". It runs on earlier submissions when you regrade. Add it to your own folder too.",
        work.path("tournament", "tests", id));
  }

  @GetMapping("/points.csv")
  ResponseEntity<byte[]> points(@RequestAttribute Coursework work) {
    List<List<Object>> rows = new ArrayList<>();
    rows.add(List.of("username", "tests", "bugs", "catalogued bugs", "points"));
    for (Standings.Line line : standings.of(work, tournaments.require(work))) {
      Rules.Earned earned = line.earned();
      rows.add(
          List.of(
              line.student().username(),
              earned.tests(),
              earned.bugs(),
              earned.catalogued(),
              earned.points()));
    }
    return Download.csv(work.name() + "-tournament.csv", rows, true);
  }
}
