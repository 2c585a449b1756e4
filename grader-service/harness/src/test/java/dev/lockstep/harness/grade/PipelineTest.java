package dev.lockstep.harness.grade;

import static dev.lockstep.harness.Fixtures.cases;
import static dev.lockstep.harness.Fixtures.failures;
import static dev.lockstep.harness.Fixtures.grade;
import static dev.lockstep.harness.Fixtures.having;
import static dev.lockstep.harness.Fixtures.sandbox;
import static dev.lockstep.harness.Fixtures.tree;
import static dev.lockstep.harness.Fixtures.with;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.harness.assignment.Assignment;
import dev.lockstep.harness.assignment.Group;
import dev.lockstep.harness.compare.Question;
import dev.lockstep.harness.files.FileTree;
import dev.lockstep.harness.report.CaseResult;
import dev.lockstep.harness.report.Outcome;
import dev.lockstep.harness.report.Verdict;
import dev.lockstep.harness.run.Finish;
import dev.lockstep.harness.run.Goal;
import dev.lockstep.harness.run.Runner;
import dev.lockstep.harness.sandbox.Sandbox;
import dev.lockstep.harness.sandbox.SandboxException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What a course's own pipeline keeps apart, and whom it blames. */
class PipelineTest {
  private static final String TWO_STEPS =
      """
      - {run: './cc "$TEST"', gives: /tmp/out, rejects: nonzero}
      - {name: run, run: 'sh "$GIVEN"', stdin: input}
      """;

  /**
   * The tests are shell scripts. Each must print ok, or be rejected if its name starts with bad.
   */
  private static FileTree course(String top, String steps, String... namesAndScripts) {
    FileTree files =
        tree(
            "assignment.yml",
            """
            title: T
            shrinkSeconds: 0
            pipelines:
              p:
            %s%s
            groups:
              - {name: g, pipeline: p, points: 1, tests: 't/*.sh', expect: {comments: [{match: '#bad', rejected: true}, {match: '#ok', stdout: ok}]}}
            """
                .formatted(steps.indent(4), top));
    for (int i = 0; i < namesAndScripts.length; i += 2) {
      String name = namesAndScripts[i];
      files =
          with(
              files,
              "t/" + name + ".sh",
              namesAndScripts[i + 1] + (name.startsWith("bad") ? "\n#bad\n" : "\n#ok\n"));
    }
    return files;
  }

  private static final FileTree RUNS_THE_TEST =
      tree("cc", "#!/bin/bash\n. \"$1\"\n", "private.txt", "mine");

  @ParameterizedTest
  @EnumSource(Sandbox.Kind.class)
  void theCompilerAndItsProgramEachSeeOnlyTheirOwnFiles(Sandbox.Kind kind) throws Exception {
    FileTree course =
        with(
            course(
                "support: tools",
                TWO_STEPS,
                "a-compiler",
                "[ -z \"$(cat)$SUPPORT$ARGS\" ] && ! grep -rqs 'STAFF''-FILE\\|THE''-INPUT' /tmp /submission && echo 'echo ok' >/tmp/out",
                "b-program",
                "echo x >/tmp/other; echo '[ ! -e /tmp/other ] && [ -z \"$TEST\" ] && [ -z \"$(find /tmp /submission -name private.txt -o -name input.sh)\" ] && echo changed >$SUPPORT/data && echo ok' >/tmp/out",
                "c-support",
                "echo 'grep -q STAFF $SUPPORT/data && echo ok' >/tmp/out"),
            "t/a-compiler.in",
            "THE-INPUT",
            "tools/data",
            "STAFF-FILE");

    assertThat(failures(grade(sandbox(kind), course, RUNS_THE_TEST))).isEmpty();
  }

  @Test
  void aCompilerThatComplainsButExitsWithZeroHearsThatItDidNotReject() throws Exception {
    Map<String, CaseResult> cases =
        cases(
            grade(
                sandbox(),
                course(
                    "",
                    TWO_STEPS,
                    "bad",
                    "echo error >&2",
                    "bad-empty",
                    ": >/tmp/out",
                    "good",
                    ":"),
                RUNS_THE_TEST));

    assertThat(cases.get("g/bad").message()).endsWith("your compiler did not reject it.");
    assertThat(cases.get("g/bad-empty").message()).endsWith("your compiler did not reject it.");
    assertThat(cases.get("g/good").message()).contains("/tmp/out").doesNotContain("reject");
  }

  @ParameterizedTest
  @EnumSource(Sandbox.Kind.class)
  void whatAStepGivesIsNotTrusted(Sandbox.Kind kind) throws Exception {
    Map<String, CaseResult> cases =
        cases(
            grade(
                sandbox(kind),
                course(
                    "",
                    TWO_STEPS.replace("/tmp/out", "/tmp/d/out"),
                    "link",
                    "mkdir /tmp/d; ln -s /proc/1/environ /tmp/d/out",
                    "linked-folder",
                    "echo 'echo ok' >/tmp/out; ln -s /tmp /tmp/d",
                    "pipe",
                    "mkdir /tmp/d; mkfifo /tmp/d/out",
                    "large",
                    "mkdir /tmp/d; truncate -s 40M /tmp/d/out",
                    "elsewhere",
                    "mkdir /tmp/d; echo 'echo ok' >a.s",
                    "empty",
                    "mkdir /tmp/d; echo >/tmp/d/out"),
                RUNS_THE_TEST));

    assertThat(cases.values()).allMatch(result -> result.verdict() == Verdict.MALFORMED);
    assertThat(cases.get("g/link").message()).contains("/tmp/d/out is a link");
    assertThat(cases.get("g/linked-folder").message()).contains("/tmp/d is a link");
    assertThat(cases.get("g/pipe").message()).contains("not an ordinary file");
    assertThat(cases.get("g/large").message()).contains("limit of 32 MB");
    assertThat(cases.get("g/elsewhere").message())
        .contains("step 1 (cc)", "did not write /tmp/d/out", "'a.s'");
    assertThat(cases.get("g/empty").message()).contains("no instructions");
  }

  @Test
  void aCrashIsNeverARejection() throws Exception {
    FileTree course =
        course(
            "",
            TWO_STEPS,
            "bad-status",
            "exit 255",
            "bad-own-exception",
            "python3 -c 'raise ValueError(\"line 1: no\")'",
            "bad-bug",
            "python3 -c '[][0]'",
            "bad-missing",
            "./no-such-program",
            "bad-signal",
            "kill -SEGV $$",
            "bad-signal-in-a-shell",
            "sh -c 'kill -ABRT $$'; exit $?");

    assertThat(failures(grade(having(sandbox(), "python3"), course, RUNS_THE_TEST)))
        .containsExactly(
            "g/bad-bug crashed",
            "g/bad-missing crashed",
            "g/bad-signal-in-a-shell crashed",
            "g/bad-signal crashed");
  }

  @ParameterizedTest
  @EnumSource(Sandbox.Kind.class)
  void aForbiddenProgramIsKnownByAnyName(Sandbox.Kind kind) throws Exception {
    String emit = "; echo 'echo ok | tac' >/tmp/out";
    FileTree course =
        course(
            "forbid: [tac, cc]",
            TWO_STEPS,
            "allowed",
            "cat /dev/null" + emit,
            "by-name",
            "tac /dev/null" + emit,
            "by-path",
            "cd /usr; bin/tac /dev/null" + emit,
            "by-link",
            "ln -s /usr/bin/tac /tmp/x; /tmp/x /dev/null" + emit,
            "by-copy",
            "cp /usr/bin/tac x; ./x /dev/null" + emit,
            "by-descriptor",
            "python3 -c 'import os; os.execve(os.open(\"/usr/bin/tac\", 0), [\"x\", \"/dev/null\"], {})'"
                + emit);

    Map<String, CaseResult> cases =
        cases(grade(having(sandbox(kind), "python3"), course, RUNS_THE_TEST));

    assertThat(cases.remove("g/allowed").passed()).isTrue();
    assertThat(cases.values())
        .hasSize(5)
        .allMatch(result -> result.message().contains("tried to start 'tac'"));
  }

  @Test
  void eachStepHasItsOwnLimits() throws Exception {
    String steps = TWO_STEPS.replace("stdin: input", "seconds: 0.1");
    Map<String, CaseResult> cases =
        cases(
            grade(
                sandbox(),
                course("", steps, "a", "echo 'while :; do :; done' >/tmp/out"),
                RUNS_THE_TEST));

    assertThat(cases.get("g/a").message())
        .startsWith("The emitted program, in step 2 (run), exceeded the time limit of 0.1 s");
  }

  @Test
  void aMissingToolIsOurFailureAndAStudentCannotFakeOne() throws Exception {
    FileTree missing =
        course(
            "", TWO_STEPS.replace("'sh ", "'no-such-simulator "), "a", "echo 'echo ok' >/tmp/out");
    FileTree faked =
        course("", TWO_STEPS, "a", "echo 'echo \"sh: 1: sh: not found\" >&2; exit 127' >/tmp/out");

    assertThat(grade(sandbox(), missing, RUNS_THE_TEST))
        .isInstanceOfSatisfying(
            Outcome.GraderFailed.class,
            failed ->
                assertThat(failed.reason())
                    .startsWith("assignment.yml:6: the sandbox cannot start 'no-such-simulator'"));
    assertThat(failures(grade(sandbox(), faked, RUNS_THE_TEST))).containsExactly("g/a crashed");
  }

  @Test
  void aStepThatFailsTheReferenceMakesTheAssignmentInvalid() {
    String steps =
        TWO_STEPS.replace(
            "- {name: run", "- {name: link, run: 'echo no main >&2; exit 1'}\n- {name: run");
    FileTree course =
        with(
            course("reference: model", steps, "a", "echo 'echo ok' >/tmp/out"),
            "model/cc",
            "#!/bin/bash\n. \"$1\"");

    assertThatThrownBy(() -> Suite.of(Assignment.of(course), sandbox()))
        .hasMessageStartingWith(
            "t/a.sh:1: the reference gives no answer, in the step at assignment.yml:6. Step 2 (link) failed");
  }

  @Test
  void aReferenceThatHangsIsNamedWithItsTest() {
    FileTree course =
        tree(
            "assignment.yml",
            "title: T\nreference: model\npipelines: {p: [{run: ./cc, seconds: 0.1}]}\ngroups: [{name: g, pipeline: p, tests: t, points: 1}]",
            "model/cc",
            "while :; do :; done",
            "t/a.x",
            "1",
            "t/b.x",
            "2",
            "t/c.x",
            "3",
            "t/d.x",
            "4");

    assertThatThrownBy(() -> Suite.of(Assignment.of(course), sandbox()))
        .hasMessageContainingAll(
            "t/a.x:1: the reference gives no answer, in the step at assignment.yml:3",
            "time limit",
            "others were not tried")
        .hasMessageNotContaining("t/d.x");
  }

  @Test
  void checkListsWhereTheReferenceAndTheWrittenAnswersDisagree() throws Exception {
    FileTree course =
        with(
            course(
                "reference: model\nbuild: make",
                TWO_STEPS,
                "same",
                "echo 'echo ok' >/tmp/out",
                "other",
                "echo 'echo no' >/tmp/out",
                "crash",
                "kill -SEGV $$"),
            "model/cc",
            "#!/bin/bash\n. \"$1\"");

    assertThat(Suite.of(Assignment.of(course), sandbox()).disagreements())
        .satisfiesExactly(
            first -> assertThat(first).startsWith("t/crash.sh").contains("segmentation fault"),
            second ->
                assertThat(second)
                    .startsWith("t/other.sh")
                    .contains("should be 'ok', but is 'no'"));
  }

  @Test
  void aCheckerThatBreaksGivesNoScore() throws Exception {
    FileTree course =
        tree(
            "assignment.yml",
            "title: T\npipelines: {p: [{run: ./cc}]}\ngroups: [{name: g, pipeline: p, tests: t, points: 1, compare: {as: checker, run: exit 2}}]",
            "t/a.x",
            "1");

    assertThat(grade(sandbox(), course, tree("cc", "echo 1")))
        .isInstanceOf(Outcome.GraderFailed.class);
  }

  @Test
  void aBuiltInPhaseCanBeCalledThroughAPipeline() throws Exception {
    FileTree course =
        tree(
            "assignment.yml",
            """
            title: T
            shrinkSeconds: 0
            pipelines: {louden: [{run: './cminus "$TEST"', gives: '${TEST%.cm}.tm'}, {run: 'cat "$GIVEN"'}]}
            groups: [{name: g, phase: tm, pipeline: louden, tests: t, points: 1}]
            """,
            "t/echo.cm",
            "void main(void) { output(input()); }",
            "t/echo.in",
            "8",
            "t/one.cm",
            "void main(void) { output(1); }",
            "t/one.in",
            "2");

    assertThat(
            failures(
                grade(
                    sandbox(),
                    course,
                    tree(
                        "cminus",
                        "echo listing; printf '0: IN 0,0,0\\n1: OUT 0,0,0\\n' >/tmp/input.tm"))))
        .containsExactly("g/one wrong");
  }

  @Test
  void packagesAreInstalledInDockerAndNamedWhereTheHostLacksThem() throws Exception {
    String steps = "- {run: 'hello --greeting=ok'}\n";

    assertThat(
            grade(
                sandbox(),
                course("packages: [bash, no-such-package]", steps, "a", ""),
                RUNS_THE_TEST))
        .isInstanceOfSatisfying(
            Outcome.GraderFailed.class,
            failed -> assertThat(failed.reason()).endsWith("apt-get install no-such-package"));
    assertThat(
            failures(
                grade(
                    sandbox(Sandbox.Kind.DOCKER),
                    course("packages: [hello]", steps, "a", ""),
                    RUNS_THE_TEST)))
        .isEmpty();
  }

  @Test
  void aSupportFolderThatCannotBeBuiltAgainIsNotTheStudentsFault() throws Exception {
    String spoil =
        "python3 -c \"import os\nfor i in range(40): os.mkdir('d'*200); os.chdir('d'*200)\"";
    Assignment assignment =
        Assignment.of(
            with(
                course("support: tools\nsupportBuild: grep -q y builds", TWO_STEPS, "a", "true"),
                "tools/builds",
                "y"));
    Group group = assignment.groups().get(0);
    Question spoiling =
        group.tests().get(0).question().withInput(spoil.getBytes(UTF_8), new byte[0]);
    FileTree copier = tree("cc", "#!/bin/sh\ncp \"$1\" /tmp/out\n");

    try (Runner runner =
        Runner.ofStudent(having(sandbox(), "python3"), assignment, assignment.submission(copier))) {
      runner.build();
      assertThat(runner.run(group, spoiling, Goal.SILENCE).finish())
          .isInstanceOf(Finish.Answered.class);
      // Sandboxes share nothing, so only the files themselves can make a later build differ.
      assignment.support().files().bytes("builds").orElseThrow()[0] = 'n';

      assertThatThrownBy(() -> runner.run(group, spoiling, Goal.SILENCE))
          .isInstanceOf(SandboxException.class)
          .hasMessageContaining("'supportBuild' failed in the new one");
    }
  }
}
