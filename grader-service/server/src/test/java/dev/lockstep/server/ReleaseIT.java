package dev.lockstep.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The release archive, unpacked into a path with spaces. */
class ReleaseIT {
  @TempDir static Path folder;
  private static Path home;

  @BeforeAll
  static void unpack() throws Exception {
    Path archive = RunningService.ROOT.resolve("target/lockstep-2.0.0.tar.gz");
    assumeTrue(Files.exists(archive), "needs the release archive, which -Dquick leaves out");
    home = Files.createDirectories(folder.resolve("my tools"));
    Programs.run("tar", "xzf", archive.toString(), "--strip-components=1", "-C", home.toString())
        .succeed();
  }

  @Test
  void refcRunsFromAnyFolderAndThroughALink() throws Exception {
    Files.writeString(folder.resolve("a b.tny"), "write 6 * 7");
    Files.createSymbolicLink(folder.resolve("refc"), home.resolve("bin/refc"));

    assertThat(run(Map.of(), "./refc run 'a b.tny' --on jvm").succeed()).isEqualTo("42\n");
  }

  @Test
  void lockstepGradesAndKnowsTheServicesCommands() {
    Programs.require("bwrap");

    assertThat(
            run(
                    Map.of(),
                    "cd my*; bin/lockstep grade assignments/ir examples/cminus/java --sandbox bubblewrap --score-only")
                .succeed())
        .endsWith("Score: 100 / 100\n");
    assertThat(run(Map.of(), "my*/bin/lockstep demo --help").succeed()).contains("Example:");
  }

  @Test
  void lockstepStartsThroughALinkWithAReadlinkThatTakesNoOptions() throws Exception {
    Path bsd = Files.createDirectory(folder.resolve("bsd"));
    Path readlink =
        Files.writeString(
            bsd.resolve("readlink"),
            "#!/bin/sh\ncase $1 in -*) exit 1;; esac\nexec "
                + Programs.require("readlink")
                + " \"$1\"\n");
    assertThat(readlink.toFile().setExecutable(true)).isTrue();
    Files.createSymbolicLink(bsd.resolve("lockstep"), home.resolve("bin/lockstep"));

    assertThat(
            run(Map.of("PATH", bsd + ":" + System.getenv("PATH")), "lockstep --version").succeed())
        .isEqualTo("lockstep 2.0.0\n");
  }

  @Test
  void aWrongJavaGetsOneLine() throws Exception {
    Path jdk = folder.resolve("old-jdk");
    Files.createDirectories(jdk.resolve("bin"));
    Files.writeString(jdk.resolve("release"), "JAVA_VERSION=\"1.8.0_402\"\n");
    assertThat(Files.createFile(jdk.resolve("bin/java")).toFile().setExecutable(true)).isTrue();

    assertThat(run(Map.of("JAVA_HOME", jdk.toString()), "my*/bin/lockstep --version").output())
        .hasLineCount(1)
        .contains("is Java 8; install 17 or later");
  }

  private static Programs.Exit run(Map<String, String> environment, String script) {
    return Programs.run(folder, environment, List.of("sh", "-c", script));
  }
}
