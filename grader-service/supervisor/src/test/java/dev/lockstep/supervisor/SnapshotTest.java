package dev.lockstep.supervisor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@EnabledOnOs(OS.LINUX)
class SnapshotTest {
  private static final String DESCRIBE =
      "find . -printf '%p %y %m %l\\n' -type f -printf '%p %T@\\n' | sort; cat run sub/data";

  @TempDir Path top;
  private Path folder;

  @BeforeEach
  void build() throws Exception {
    folder = Files.createDirectory(top.resolve("submission"));
    shell(
        "mkdir sub ../outside && echo keep >../outside/data && echo one >run && echo two >sub/data"
            + " && chmod 755 run && ln -s run link && touch -d 2001-01-01 run sub/data");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "echo new >note",
        "echo ONE >run && touch -d 2001-01-01 run",
        "touch run",
        "chmod 0 run sub",
        "rm -r sub link",
        "rm run && mkdir -p run/a/b",
        "ln -sf sub link",
        "mkdir -p a/b && chmod 0 a/b a",
        "rm -r sub && ln -s ../outside sub",
        "ln -sf ../outside/data run"
      })
  void nothingThatACaseDidIsLeftForTheNext(String change) throws Exception {
    String before = shell(DESCRIBE);
    Snapshot snapshot = Snapshot.of(folder);

    for (int round = 0; round < 2; round++) {
      shell(change);
      snapshot.restore();
      assertThat(shell(DESCRIBE)).isEqualTo(before);
    }
    assertThat(top.resolve("outside/data")).hasContent("keep");
  }

  @Test
  void aFileThatWasNotTouchedIsNotWrittenAgain() throws Exception {
    String stamp = "stat -c '%i %z' sub/data";
    String before = shell(stamp);
    Snapshot snapshot = Snapshot.of(folder);
    shell("echo x >>run; echo new >note");

    assertThat(snapshot.additions()).containsExactly(folder.resolve("note"));
    snapshot.restore();
    assertThat(shell(stamp)).isEqualTo(before);
  }

  private String shell(String script) throws Exception {
    Process process = new ProcessBuilder("sh", "-c", script).directory(folder.toFile()).start();
    String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(script).isZero();
    return printed;
  }
}
