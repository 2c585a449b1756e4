package dev.lockstep.harness.sandbox;

import dev.lockstep.harness.Fixtures;
import dev.lockstep.harness.files.FileTree;

/**
 * An assignment whose tests are shell scripts that must print "ok", and a submission that runs
 * them.
 */
final class Scripts {
  static final FileTree RUNNER = Fixtures.tree("run", "#!/bin/bash\n. \"$2\"\n");

  private Scripts() {}

  static String name(int index) {
    return "%02d".formatted(index);
  }

  /** The cases are {@code all/00}, {@code all/01} and so on. */
  static FileTree assignment(String limits, String... scripts) {
    FileTree files =
        Fixtures.tree(
            "assignment.yml",
            """
            title: Scripts
            recorded: true
            limits: {%s}
            groups: [{name: all, phase: run, tests: tests, points: 1}]
            """
                .formatted(limits));
    for (int i = 0; i < scripts.length; i++) {
      files =
          Fixtures.with(
              files,
              "tests/" + name(i) + ".sh",
              scripts[i],
              "expected/all/" + name(i) + ".out",
              "ok\n");
    }
    return files;
  }
}
