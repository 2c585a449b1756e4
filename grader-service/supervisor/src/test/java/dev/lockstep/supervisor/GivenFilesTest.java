package dev.lockstep.supervisor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.supervisor.wire.Handover;
import dev.lockstep.supervisor.wire.Request;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GivenFilesTest {
  private Path folder;

  @BeforeEach
  void leaveSomeFiles(@TempDir Path temporary) throws IOException {
    folder = temporary.toRealPath();
    Files.writeString(folder.resolve("b.s"), "second");
    assertThat(Files.writeString(folder.resolve("a.s"), "first").toFile().setExecutable(true))
        .isTrue();
    Files.writeString(folder.resolve("a;b"), "");
    Files.createDirectory(folder.resolve("sub"));
    Files.createSymbolicLink(folder.resolve("link"), folder.resolve("a.s"));
    Files.createSymbolicLink(folder.resolve("here"), folder);
    try (var large = new RandomAccessFile(folder.resolve("large").toFile(), "rw")) {
      large.setLength((long) Handover.MAX_MB << 20);
    }
  }

  @Test
  void aPatternGivesItsFilesInOrderWithTheirExecuteBits() {
    List<Request.File> given = collect("*.s").given();

    assertThat(given).extracting(Request.File::path).containsExactly("a.s", "b.s");
    assertThat(given).extracting(Request.File::executable).containsExactly(true, false);
    assertThat(given.get(0).bytes()).asString(UTF_8).isEqualTo("first");
  }

  @ParameterizedTest
  @CsvSource({
    "link, links are not followed",
    "here/a.s, links are not followed",
    "sub, not an ordinary file",
    "a;b, unusual characters",
    "*.o, did not write",
    "[ab].s*, did not write",
    "large, 32 MB"
  })
  void oneBadFileMeansThatNoneIsGiven(String name, String reason) {
    Handover handover = collect("a.s", name);

    assertThat(handover.given()).isEmpty();
    assertThat(handover.problem()).contains(reason);
  }

  private Handover collect(String... names) {
    return GivenFiles.collect(
        Stream.of(names).map(name -> folder + "/" + name).toList(), List.of());
  }
}
