package dev.lockstep.harness.sandbox;

import static dev.lockstep.harness.Fixtures.cases;
import static dev.lockstep.harness.Fixtures.failures;
import static dev.lockstep.harness.Fixtures.grade;
import static dev.lockstep.harness.Fixtures.sandbox;
import static dev.lockstep.harness.Fixtures.tree;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.harness.Fixtures;
import dev.lockstep.harness.files.FileTree;
import dev.lockstep.harness.submission.Submission;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Submissions as people lay them out. No file here has an execute bit. */
class LayoutTest {
  private static final FileTree ASSIGNMENT = Scripts.assignment("", "");

  static List<FileTree> layouts() {
    return List.of(
        tree("home/work/run", "#!/bin/sh\necho ok"),
        tree("run.sh", "#!/bin/sh\necho ok"),
        tree("run", "echo ok"),
        tree(
            "run", "\uFEFF#!/bin/sh\r\n./bin/helper\r\n", "bin/helper", "#!/bin/sh\r\necho ok\r\n"),
        new FileTree(
            Map.of("run", new FileTree.File("#!/bin/sh\r\necho ok\r\n".getBytes(UTF_16), false))),
        tree("run", "cat made", "Makefile", "made:\r\n\techo \\\r\n\tok >made\r\n"),
        tree("run", "cat made", "build.sh", "echo ok >made", "Makefile", "all:\n\tfalse\n"),
        tree("run", "cat made", "made", "stale", "Makefile", "made: run\n\techo ok >made\n"),
        tree(
            "run",
            "cat made",
            "made",
            "stale\0",
            "build",
            "make",
            "Makefile",
            "made: Makefile\n\techo ok >made\n"),
        tree("run", "cat build/made", "build/made", "ok"),
        tree("run", "cat 'größe und maß'", "größe und maß", "ok"));
  }

  @ParameterizedTest
  @MethodSource("layouts")
  void allGradeTheSame(FileTree submission) throws Exception {
    assertThat(failures(grade(Fixtures.having(sandbox(), "make"), ASSIGNMENT, submission)))
        .isEmpty();
  }

  @Test
  void aMissingRunScriptIsExplained() {
    assertThatThrownBy(() -> Submission.of(tree("main.py", "", "x.c", "")))
        .hasMessageContaining("Received: 'main.py', 'x.c'.");
    assertThatThrownBy(() -> Submission.of(tree("README", "", "src/run", "")))
        .hasMessageContaining("There is 'src/run'");
    assertThatThrownBy(() -> Submission.of(tree())).hasMessageContaining("has no files");
  }

  @Test
  void anInterpreterThatIsNotThereIsACrash() throws Exception {
    assertThat(
            cases(grade(sandbox(), ASSIGNMENT, tree("run", "#!/opt/none\n")))
                .get("all/00")
                .message())
        .contains("could not be started", "#! line");
  }

  @Test
  void withNoSandboxNothingIsGraded() {
    var bareMachine = Map.of("PATH", "/nowhere", "DOCKER_HOST", "unix:///nowhere/docker.sock");

    assertThatThrownBy(() -> Sandbox.choose(null, bareMachine, notice -> {}))
        .hasMessageContaining("nothing is graded without one")
        .hasMessageContaining("sudo apt-get install bubblewrap");
  }

  @Test
  void aRuntimeThatTheEngineLacksIsNamedAndNeverPassedOver() {
    sandbox(Sandbox.Kind.DOCKER);
    var settings = new HashMap<>(System.getenv());
    settings.put("LOCKSTEP_DOCKER_RUNTIME", "no-such-runtime");

    assertThatThrownBy(() -> Sandbox.choose(null, settings, notice -> {}))
        .hasMessageContaining("no-such-runtime");
  }
}
