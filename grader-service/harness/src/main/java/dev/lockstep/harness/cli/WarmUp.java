package dev.lockstep.harness.cli;

import dev.lockstep.harness.files.FileTree;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.file.PathUtils;

/**
 * Grades a small sample. {@code bin/lockstep} records the classes that this loads in a
 * class-data-sharing archive, which later runs map instead of loading them.
 */
final class WarmUp {
  private static final String SETTINGS =
      """
      title: Warm-up
      groups:
        - {name: tokens, phase: tokens, points: 1, tests: tests}
        - {name: ast, phase: ast, points: 1, tests: tests}
        - {name: tm, phase: tm, points: 1, tests: tests}
        - {name: jvm, phase: jvm, points: 1, tests: tests, hidden: true}
        - {name: made, phase: tm, points: 1, generate: {count: 4, seed: 1, language: cm}}
      """;

  /** Its answers are wrong, but well enough formed to be compared and run. */
  private static final String COMPILER =
      """
      #!/bin/sh
      case $1 in
        tokens) echo '1:1 identifier x' ;;
        ast) echo '(program)' ;;
        tm) echo '0: OUT 0,0,0'; echo '1: HALT 0,0,0' ;;
        jvm) printf '%s\\n' '.class public p' '.super java/lang/Object' \\
          '.method public static main([Ljava/lang/String;)V' return '.end method' ;;
      esac
      """;

  private WarmUp() {}

  /** The arguments are further options of {@code grade}. */
  public static void main(String[] options) throws IOException {
    Path folder = Files.createTempDirectory("lockstep-warm-up");
    try {
      new FileTree(
              Map.of(
                  "assignment/assignment.yml", FileTree.File.of(SETTINGS),
                  "assignment/tests/a.tny", FileTree.File.of("x := 1; write x + 2"),
                  "assignment/tests/b.cm", FileTree.File.of("void main(void) { output(3); }"),
                  "assignment/tests/c.vc", FileTree.File.of("int main() { putIntLn(3); }"),
                  "submission/run", FileTree.File.of(COMPILER)))
          .writeTo(folder);
      for (String form : List.of("--verbose", "--json")) {
        List<String> call = new ArrayList<>(List.of("grade", "--score-only", form));
        call.addAll(List.of(folder + "/assignment", folder + "/submission"));
        call.addAll(List.of(options));
        Lockstep.execute(call.toArray(String[]::new));
      }
    } finally {
      PathUtils.deleteDirectory(folder);
    }
  }
}
