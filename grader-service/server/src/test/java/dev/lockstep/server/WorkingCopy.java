package dev.lockstep.server;

import dev.lockstep.harness.files.FileTree;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;

/** A student's folder, worked with the real git command. */
record WorkingCopy(Path folder) {
  /** The date is one that a late student might set. Git spends little on packing large files. */
  static final Map<String, String> SETTINGS =
      Map.of(
          "GIT_CONFIG_GLOBAL",
          "/dev/null",
          "GIT_CONFIG_NOSYSTEM",
          "1",
          "GIT_CONFIG_PARAMETERS",
          "'core.compression=1' 'core.bigFileThreshold=1m'",
          "GIT_TERMINAL_PROMPT",
          "0",
          "GIT_AUTHOR_NAME",
          "student01",
          "GIT_AUTHOR_EMAIL",
          "student01@example.edu",
          "GIT_COMMITTER_NAME",
          "student01",
          "GIT_COMMITTER_EMAIL",
          "student01@example.edu",
          "GIT_COMMITTER_DATE",
          "2001-01-01T00:00:00Z");

  static WorkingCopy in(Path parent) throws IOException {
    return new WorkingCopy(Files.createTempDirectory(parent, "work"));
  }

  WorkingCopy init() {
    git("init", "--initial-branch=main").succeed();
    return this;
  }

  Programs.Exit git(String... arguments) {
    return Programs.run(
        folder, SETTINGS, Stream.concat(Stream.of("git"), Stream.of(arguments)).toList());
  }

  /** Commits files, and gives the commit's id. */
  String commit(FileTree files) throws IOException {
    for (String path : files.paths()) {
      Files.deleteIfExists(folder.resolve(path));
    }
    files.writeTo(folder);
    git("add", "--all").succeed();
    git("commit", "--allow-empty", "--message=Work").succeed();
    return git("rev-parse", "HEAD").succeed().strip();
  }

  static FileTree noise(int files, int megabytesEach) {
    Map<String, FileTree.File> tree = new HashMap<>(Samples.perfect().files());
    for (int i = 0; i < files; i++) {
      byte[] bytes = new byte[megabytesEach << 20];
      new Random(i).nextBytes(bytes);
      tree.put("noise" + i, new FileTree.File(bytes, false));
    }
    return new FileTree(tree);
  }
}
