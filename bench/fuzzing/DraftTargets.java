import dev.lockstep.harness.assignment.Assignment;
import dev.lockstep.harness.assignment.InvalidAssignmentException;
import dev.lockstep.harness.draft.DragonRunnerDraft;
import dev.lockstep.harness.draft.FolderDraft;
import dev.lockstep.harness.files.FileTree;
import dev.lockstep.harness.files.RefusedException;
import dev.lockstep.harness.text.Printable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** What {@code lockstep new --from} reads. A draft may be a wrong guess, but must be YAML. */
final class DraftTargets {
  static final String CONFIGURATION =
      """
      {
        "testDir": "tests",
        "testedExecutablePaths": {"team": "/home/team/bin/gazc"},
        "runtimes": {"team": "/home/team/bin/libgazrt.so"},
        "toolchains": {
          "llvm": [
            {"stepName": "compile", "executablePath": "$EXE", "arguments": ["$INPUT", "$OUTPUT"],
             "output": "a.ll", "allowError": true},
            {"stepName": "run it", "executablePath": "/usr/bin/lli", "arguments": ["$INPUT", "-l$RT_LIB"],
             "usesInStr": true, "usesRuntime": true}
          ]
        }
      }
      """;

  private DraftTargets() {}

  static List<FuzzReader> drafts() {
    return List.of(
        FuzzReader.ofText(List.of(CONFIGURATION), DraftTargets::dragonRunner),
        FuzzReader.ofText(
            List.of(
                "a/x.lox\0print 1; // expect: 1\n\0a/y.lox\0// Error at 'x': no\n",
                "good/a.c\0int a;\0good/a.output\0a\0good/a.input\0b\0bad/b.c\0x",
                "t/a.tig\0a\0refs/a.out\0a\0t/b.tig\0# ARGS: 1\n\0refs/b.out\0b"),
            DraftTargets::folder));
  }

  private static void dragonRunner(String text) {
    Map<String, FileTree.File> files = Map.of("tests/a/x.in", FileTree.File.of("// CHECK:1"));
    try {
      Optional<DragonRunnerDraft> draft = DragonRunnerDraft.read(Printable.encode(text));
      if (draft.isPresent()) {
        check(draft.get().write("T", "tests", new FileTree(files).under("tests")), files);
      }
    } catch (RefusedException refused) {
      FuzzReader.requireReadable(refused.getMessage());
    }
  }

  /** Names and contents take turns, separated by zero bytes. */
  private static void folder(String text) {
    Map<String, FileTree.File> files = new TreeMap<>();
    String[] parts = text.split("\0");
    for (int i = 0; i + 1 < parts.length; i += 2) {
      // No folder or archive gives another kind of path.
      if (parts[i].length() < 200
          && !("/" + parts[i] + "/").matches("(?s).*(/\\.{0,2}/|\\p{C}).*")) {
        files.put("tests/" + parts[i], FileTree.File.of(parts[i + 1]));
      }
    }
    try {
      check(FolderDraft.of("T", new FileTree(files)), files);
    } catch (RefusedException refused) {
      FuzzReader.requireReadable(refused.getMessage());
    }
  }

  private static void check(String draft, Map<String, FileTree.File> tests) {
    Map<String, FileTree.File> files = new TreeMap<>(tests);
    files.put(Assignment.SETTINGS, FileTree.File.of(draft));
    try {
      Assignment.of(new FileTree(files));
    } catch (InvalidAssignmentException refused) {
      FuzzReader.require(!refused.getMessage().contains("not valid YAML"), refused + "\n" + draft);
    }
  }
}
