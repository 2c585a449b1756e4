package dev.lockstep.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.lockstep.harness.assignment.Assignment;
import dev.lockstep.harness.diagnose.Diagnoser;
import dev.lockstep.harness.diagnose.History;
import dev.lockstep.harness.diagnose.Watcher;
import dev.lockstep.harness.files.Archives;
import dev.lockstep.harness.files.FileTree;
import dev.lockstep.harness.grade.Grader;
import dev.lockstep.harness.grade.Progress;
import dev.lockstep.harness.grade.Suite;
import dev.lockstep.harness.report.CaseResult;
import dev.lockstep.harness.report.Outcome;
import dev.lockstep.harness.sandbox.Sandbox;
import dev.lockstep.harness.sandbox.SandboxException;
import dev.lockstep.harness.sandbox.Toolset;
import dev.lockstep.harness.text.Printable;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Real sandboxes, opened once for all tests, and short ways to make files and grade them. */
public final class Fixtures {
  public static final Path ROOT = Path.of(System.getProperty("lockstep.root"));

  private static final Map<Sandbox.Kind, Object> SANDBOXES = new EnumMap<>(Sandbox.Kind.class);

  private Fixtures() {}

  /** Skips the test, by name, where the machine has no such sandbox. */
  public static synchronized Sandbox sandbox(Sandbox.Kind kind) {
    Object found =
        SANDBOXES.computeIfAbsent(
            kind,
            wanted -> {
              try {
                return Sandbox.choose(wanted, System.err::println);
              } catch (SandboxException e) {
                return e.getMessage();
              }
            });
    assumeTrue(found instanceof Sandbox, kind + " is not available: " + found);
    return (Sandbox) found;
  }

  /** The quicker one, for tests that are not about the sandbox. */
  public static Sandbox sandbox() {
    return sandbox(Sandbox.Kind.BUBBLEWRAP);
  }

  /** Skips the test where the sandbox borrows the machine's tools and lacks one of these. */
  public static Sandbox having(Sandbox sandbox, String... tools) {
    for (String tool : tools) {
      assumeTrue(!sandbox.missingTools().contains(tool), "the sandbox lacks " + tool);
    }
    return sandbox;
  }

  /**
   * Skips the test where the sandbox borrows the machine's tools and lacks one of these packages.
   */
  public static Sandbox having(Sandbox sandbox, Toolset tools) throws SandboxException {
    try {
      if (!tools.packages().isEmpty()) {
        sandbox.open(tools, 64).close();
      }
    } catch (SandboxException e) {
      assumeTrue(!e.getMessage().contains("are not installed on this machine"), e.getMessage());
      throw e;
    }
    return sandbox;
  }

  /** Paths and texts, in turn. */
  public static FileTree tree(String... pathsAndTexts) {
    return with(new FileTree(Map.of()), pathsAndTexts);
  }

  public static FileTree with(FileTree base, String... pathsAndTexts) {
    var files = new TreeMap<>(base.files());
    for (int i = 0; i < pathsAndTexts.length; i += 2) {
      files.put(pathsAndTexts[i], FileTree.File.of(pathsAndTexts[i + 1]));
    }
    return new FileTree(files);
  }

  /** A shipped assignment, with no time for shrinking or hunting. */
  public static Suite shipped(String assignment) throws Exception {
    FileTree files = Archives.read(ROOT.resolve("assignments").resolve(assignment));
    String settings = Printable.decode(files.bytes(Assignment.SETTINGS).orElseThrow());
    return Suite.of(
        Assignment.of(with(files, Assignment.SETTINGS, settings + "shrinkSeconds: 0\n")));
  }

  public static Outcome grade(Sandbox sandbox, Suite suite, FileTree submission) throws Exception {
    return new Grader(sandbox)
        .grade(suite, suite.assignment().submission(submission), Progress.NONE);
  }

  public static Outcome grade(Sandbox sandbox, FileTree assignment, FileTree submission)
      throws Exception {
    return grade(sandbox, Suite.of(Assignment.of(assignment), sandbox), submission);
  }

  /** Scores a submission, and then finds its bugs. */
  public static Outcome.Graded diagnose(
      Sandbox sandbox, FileTree assignment, FileTree files, History history, Watcher watcher)
      throws Exception {
    Suite suite = Suite.of(Assignment.of(assignment), sandbox);
    var scored = (Outcome.Graded) grade(sandbox, suite, files);
    assertThat(Diagnoser.isWanted(suite.assignment(), scored)).isTrue();
    return scored.with(
        new Diagnoser(sandbox)
            .diagnose(suite, suite.assignment().submission(files), scored, history, watcher));
  }

  public static Outcome.Graded diagnose(FileTree assignment, FileTree files) throws Exception {
    return diagnose(having(sandbox(), "python3"), assignment, files, History.NONE, Watcher.NONE);
  }

  /** By {@code group/name}. */
  public static Map<String, CaseResult> cases(Outcome outcome) {
    assertThat(outcome).isInstanceOf(Outcome.Graded.class);
    Map<String, CaseResult> cases = new LinkedHashMap<>();
    for (var group : ((Outcome.Graded) outcome).groups()) {
      group.cases().forEach(result -> cases.put(group.name() + "/" + result.name(), result));
    }
    return cases;
  }

  /** Each as {@code group/name verdict}. */
  public static List<String> failures(Outcome outcome) {
    return cases(outcome).entrySet().stream()
        .filter(entry -> !entry.getValue().passed())
        .map(entry -> entry.getKey() + " " + entry.getValue().verdict().label())
        .toList();
  }
}
