package dev.lockstep.harness.grade;

import static dev.lockstep.harness.Fixtures.cases;
import static dev.lockstep.harness.Fixtures.grade;
import static dev.lockstep.harness.Fixtures.having;
import static dev.lockstep.harness.Fixtures.sandbox;
import static dev.lockstep.harness.Fixtures.tree;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.harness.Fixtures;
import dev.lockstep.harness.assignment.Assignment;
import dev.lockstep.harness.example.Examples;
import dev.lockstep.harness.files.FileTree;
import dev.lockstep.harness.report.CaseResult;
import dev.lockstep.harness.report.Outcome;
import dev.lockstep.harness.report.Report;
import dev.lockstep.harness.report.Verdict;
import dev.lockstep.harness.submission.Submission;
import org.junit.jupiter.api.Test;

/** The budgets here are generous, so that each search runs to its end on any machine. */
class ShrinkingTest {
  private static final String LONG =
      """
      { Prints a few things. }
      read first; read second;
      total := 0;
      repeat
        if first < second then total := total + (second - first - 1) * 2 else write 0 end;
        first := first + 1
      until first = 6;
      write total
      """;

  @Test
  void aProgramShrinksToItsBugAndTheHiddenOneIsLeftAlone() throws Exception {
    Outcome outcome = gradeBug("right-associative", "tm", LONG, "");

    CaseResult.Shrunk shrunk = cases(outcome).get("open/a").shrunk();
    assertThat(shrunk.cause()).isEqualTo("tm wrong: write a - b - c");
    assertThat(shrunk.evidence().stdin()).isEmpty();
    assertThat(Report.of(outcome).cases().get(0).smallestInput())
        .isEqualTo(shrunk.evidence().input());
    assertThat(cases(outcome).get("closed/a").verdict()).isEqualTo(Verdict.WRONG);
    assertThat(cases(outcome).get("closed/a").shrunk()).isNull();
  }

  @Test
  void aScannersInputShrinksToCharacters() throws Exception {
    Outcome outcome = gradeBug("digits-in-names", "tokens", LONG.replace("second", "second22"), "");

    assertThat(cases(outcome).get("open/a").shrunk().evidence().input()).matches("[a-z]2");
  }

  @Test
  void aCrashStaysACrash() throws Exception {
    Outcome outcome = gradeBug("crash-without-else", "tm", LONG.replace("else write 0 ", ""), "");

    assertThat(cases(outcome).get("open/a").shrunk().cause())
        .isEqualTo("tm crashed: if a < b then write c end");
  }

  @Test
  void anEndlessLoopShrinksWithoutUsingUpTheTotal() throws Exception {
    Outcome outcome =
        gradeBug(
            "endless-comment", "tokens", "x := 1 { y", "limits: {seconds: 0.5, totalSeconds: 0.9}");

    assertThat(cases(outcome).get("open/a").shrunk().evidence().input()).isEqualTo("{");
    assertThat(cases(outcome).get("closed/a").verdict()).isEqualTo(Verdict.TIME_LIMIT);
  }

  @Test
  void theHuntFindsWhatTheTestsMissAndScoresNothing() throws Exception {
    var outcome = (Outcome.Graded) gradeBug("right-associative", "ast", "write 1", "hunt: true");

    assertThat(Report.of(outcome).score()).isEqualByComparingTo("2");
    assertThat(outcome.advice())
        .singleElement()
        .satisfies(
            advice ->
                assertThat(advice.shrunk().cause()).matches("ast wrong: .* [-+*/] . [-+*/] .*"));
  }

  @Test
  void theHuntGivesWayToOthers() throws Exception {
    Progress busy =
        new Progress() {
          @Override
          public boolean othersAreWaiting() {
            return true;
          }
        };

    Outcome outcome =
        new Grader(having(sandbox(), "python3"))
            .grade(
                Suite.of(Assignment.of(assignment("ast", "write 1", "hunt: true"))),
                Submission.of(withBug("right-associative")),
                busy);

    assertThat(((Outcome.Graded) outcome).advice()).isEmpty();
  }

  private static Outcome gradeBug(String bug, String phase, String program, String setting)
      throws Exception {
    return grade(having(sandbox(), "python3"), assignment(phase, program, setting), withBug(bug));
  }

  private static FileTree withBug(String bug) throws Exception {
    return Examples.tinyWithBugs(Fixtures.ROOT).get(bug);
  }

  private static FileTree assignment(String phase, String program, String setting) {
    String settings =
        """
        title: T
        shrinkSeconds: 120
        %s
        groups:
          - {name: open, phase: %2$s, tests: t, points: 1}
          - {name: closed, phase: %2$s, tests: t, points: 1, hidden: true}
        """
            .formatted(setting, phase);
    return tree("assignment.yml", settings, "t/a.tny", program, "t/a.in", "2\n9\n");
  }
}
