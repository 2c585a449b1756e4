package dev.lockstep.harness.grade;

import static dev.lockstep.harness.Fixtures.cases;
import static dev.lockstep.harness.Fixtures.failures;
import static dev.lockstep.harness.Fixtures.grade;
import static dev.lockstep.harness.Fixtures.sandbox;
import static dev.lockstep.harness.Fixtures.tree;
import static dev.lockstep.harness.Fixtures.with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.harness.assignment.Assignment;
import dev.lockstep.harness.files.FileTree;
import dev.lockstep.harness.report.CaseResult;
import dev.lockstep.harness.report.Verdict;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An exit status can be a result, a rejection or a crash. The tests here are shell scripts. */
class MeaningOfEndingsTest {
  private static final String COMMENTS =
      """
      expect: &comments
            comments:
              - {match: '# out (.*)', stdout: '$1'}
              - {match: '# returns (.*)', exit: '$1'}
              - {match: '# fault (.*)', stderr: '$1', exit: 70}
              - {match: '# error (.*)', stderr: '$1', exit: 65}
      """;
  private static final FileTree SHELL = tree("cc", "#!/bin/sh\n. \"$1\"\n");

  private static FileTree course(String steps, String settings, String... pathsAndTexts) {
    String group =
        "  - name: g\n    pipeline: p\n    points: 1\n    tests: 't/**/*.sh'\n    " + settings;
    return with(
        tree(pathsAndTexts),
        "assignment.yml",
        "title: T\npipelines: {p: [" + steps + "]}\ngroups:\n" + group);
  }

  private static Map<String, CaseResult> graded(FileTree course) throws Exception {
    return cases(grade(sandbox(), course, SHELL));
  }

  @Test
  void outputBeforeAFaultIsMarkedThoughTheStatusAlsoRejects() throws Exception {
    String answer = "\n# out 1\n# fault Boom";
    Map<String, CaseResult> cases =
        graded(
            course(
                "{run: './cc \"$TEST\"', rejects: nonzero}",
                COMMENTS,
                "t/right.sh",
                "echo 1; echo Boom >&2; exit 70" + answer,
                "t/output.sh",
                "echo 2; echo Boom >&2; exit 70" + answer,
                "t/status.sh",
                "echo 1; echo Boom >&2; exit 65" + answer));

    assertThat(cases.get("g/right").verdict()).isEqualTo(Verdict.PASSED);
    assertThat(cases.get("g/output").verdict()).isEqualTo(Verdict.WRONG);
    assertThat(cases.get("g/status").message()).contains("should be 70");
  }

  @Test
  void aCompilersErrorIsToldFromAProgramThatReturnsTheSameStatus() throws Exception {
    Map<String, CaseResult> cases =
        graded(
            course(
                "{run: './cc \"$TEST\"', gives: stdout, rejects: [65]}, {run: 'sh \"$GIVEN\"'}",
                COMMENTS,
                "t/error.sh",
                "echo Bad >&2; exit 65\n# error Bad",
                "t/returns.sh",
                "echo exit 65\n# returns 65",
                "t/refused.sh",
                "exit 65\n# returns 65"));

    assertThat(cases.get("g/error").verdict()).isEqualTo(Verdict.PASSED);
    assertThat(cases.get("g/returns").verdict()).isEqualTo(Verdict.PASSED);
    assertThat(cases.get("g/refused").passed()).isFalse();
  }

  @Test
  void anIgnoredStatusFailsOnlyIfItTellsOfACrash() throws Exception {
    Map<String, CaseResult> cases =
        graded(
            course(
                "{run: './cc \"$TEST\"'}",
                "ignoreExit: true\n    " + COMMENTS,
                "t/any.sh",
                "echo 1; exit 150\n# out 1",
                "t/crash.sh",
                "echo 1; kill -SEGV $$\n# out 1"));

    assertThat(cases.get("g/any").verdict()).isEqualTo(Verdict.PASSED);
    assertThat(cases.get("g/crash").verdict()).isEqualTo(Verdict.CRASHED);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\"$GIVEN\" 2>&1", "test \"a && ./b\" = \"a && \"./b && ./p"})
  void aSegmentationFaultIsNotTheStatus139(String command) throws Exception {
    Map<String, CaseResult> cases =
        graded(
            course(
                compileAnd(command),
                COMMENTS,
                "t/returns.sh",
                "exit 139\n# returns 139",
                "t/crashes.sh",
                "kill -SEGV $$\n# returns 139",
                "t/divides.sh",
                "kill -FPE $$\n# returns 136"));

    assertThat(cases.get("g/returns").verdict()).isEqualTo(Verdict.PASSED);
    assertThat(cases.get("g/crashes").message()).contains("crashed with a segmentation fault");
    assertThat(cases.get("g/divides").verdict()).isEqualTo(Verdict.PASSED);
  }

  @Test
  void aSegmentationFaultIsRightWhereTheReferenceHasOneOrTheShellReportsIt() throws Exception {
    String crash = "kill -SEGV $$\n# returns 139";
    FileTree byReference =
        with(
            course(compileAnd("\"$GIVEN\""), "\nreference: model", "t/crashes.sh", crash),
            "model/cc",
            "#!/bin/sh\n");
    FileTree byShell = course(compileAnd("\"$GIVEN\"; exit $?"), COMMENTS, "t/crashes.sh", crash);

    assertThat(graded(byReference).get("g/crashes").verdict()).isEqualTo(Verdict.PASSED);
    assertThat(graded(byShell).get("g/crashes").verdict()).isEqualTo(Verdict.PASSED);
  }

  private static String compileAnd(String command) {
    return "{run: 'install \"$TEST\" /tmp/p', gives: /tmp/p}, {run: '" + command + "'}";
  }

  @Test
  void outputThatBreaksAWorkingCheckerFailsOnlyItsCase() throws Exception {
    Map<String, CaseResult> cases =
        graded(
            course(
                "{run: './cc \"$TEST\"'}",
                "compare: {as: checker, run: 'test \"$(cat \"$GIVEN\")\" -eq 1'}\n    " + COMMENTS,
                "t/number.sh",
                "echo 01\n# out 1",
                "t/word.sh",
                "echo one\n# out 1"));

    assertThat(cases.get("g/number").verdict()).isEqualTo(Verdict.PASSED);
    assertThat(cases.get("g/word").verdict()).isEqualTo(Verdict.MALFORMED);
  }

  @Test
  void theFirstOfTwoStepsRejectsForABuiltInPhase() throws Exception {
    FileTree course =
        tree(
            "assignment.yml",
            """
            title: T
            pipelines: {p: [{run: ./cc, gives: stdout}, {run: 'cat "$GIVEN"'}]}
            groups: [{name: g, phase: tm, pipeline: p, tests: t, points: 1}]
            """,
            "t/bad.cm",
            "void main(void) { x; }");

    assertThat(
            failures(
                grade(sandbox(), course, tree("cc", "echo '1: semantic error: no x' >&2; exit 1"))))
        .isEmpty();
  }

  @Test
  void aVisibleGlobMayNotTakeAHiddenTest() throws Exception {
    String hidden =
        "  - {name: h, pipeline: p, points: 1, tests: t/secret, hidden: true, expect: *comments}";
    String[] tests = {"t/a.sh", "# out 1", "t/secret/b.sh", "# fault Boom"};

    assertThatThrownBy(() -> Assignment.of(course("{run: ./cc}", COMMENTS + hidden, tests)))
        .hasMessageContaining("also includes the hidden test 't/secret/b.sh'");
    assertThat(
            Assignment.of(
                    course("{run: ./cc}", "exclude: t/secret\n    " + COMMENTS + hidden, tests))
                .notes()
                .toString())
        .contains("'# error (.*)' has no effect")
        .doesNotContain("# out", "# fault");
  }
}
