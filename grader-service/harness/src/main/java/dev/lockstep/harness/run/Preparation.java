package dev.lockstep.harness.run;

import dev.lockstep.harness.assignment.Assignment;
import dev.lockstep.harness.sandbox.Payload;
import dev.lockstep.harness.submission.Submission;
import dev.lockstep.supervisor.jvm.PlainConcatenation;
import dev.lockstep.supervisor.wire.Budget;
import dev.lockstep.supervisor.wire.Request;
import dev.lockstep.supervisor.wire.Wire;
import java.util.ArrayList;
import java.util.List;

/**
 * Work after a build that every start of the compiler would otherwise repeat. None of it changes
 * what the compiler does, and a step that fails is undone.
 */
final class Preparation {
  /** With fewer cases it would cost more than it saves. */
  private static final int FEWEST_CASES = 8;

  /** More than this is a library, of which a compiler loads little. */
  private static final int MOST_PYTHON_FILES = 200;

  private static final Budget BUDGET = Workbench.budget(10_000, 256, 1 << 16);

  private Preparation() {}

  static List<Request> of(Assignment assignment, Submission submission) {
    List<Request> steps = new ArrayList<>();
    if (assignment.groups().stream().mapToInt(group -> group.tests().size()).sum() < FEWEST_CASES) {
      return steps;
    }
    List<String> paths = submission.runnableFiles().paths();
    if (paths.stream().anyMatch(path -> path.endsWith(".java"))) {
      steps.add(ofJava());
    }
    // Python keeps compiled files only for what it imports, so a single file gains nothing.
    long modules = paths.stream().filter(path -> path.endsWith(".py")).count();
    if (modules > 1 && modules <= MOST_PYTHON_FILES) {
      // The status is not 0 if any one file has a syntax error.
      steps.add(
          step(List.of(), "sh", "-c", "python3 -I -m compileall -qq " + Wire.SUBMISSION + " || :"));
    }
    return steps;
  }

  private static Request ofJava() {
    var tool =
        new Request.File(
            Wire.SCRATCH + "/tool.jar", Payload.jarOf(PlainConcatenation.class), false);
    var asm =
        new Request.File(
            Wire.SCRATCH + "/asm.jar", Payload.jarOf(org.objectweb.asm.ClassReader.class), false);
    return step(
        List.of(tool, asm),
        "java",
        "-XX:-BytecodeVerificationRemote",
        "-cp",
        tool.path() + ":" + asm.path(),
        PlainConcatenation.class.getName(),
        Wire.SUBMISSION);
  }

  private static Request step(List<Request.File> files, String... command) {
    return new Request(Request.Kind.BUILD, files, List.of(command), new byte[0], BUDGET);
  }
}
