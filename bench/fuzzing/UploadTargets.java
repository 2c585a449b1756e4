import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockstep.harness.assignment.Assignment;
import dev.lockstep.harness.assignment.InvalidAssignmentException;
import dev.lockstep.harness.files.Archives;
import dev.lockstep.harness.files.FileTree;
import dev.lockstep.harness.files.RefusedException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** What staff and students upload. */
final class UploadTargets {

  private UploadTargets() {}

  static FuzzReader settings() {
    FileTree.File test = FileTree.File.of("write 1");
    String seed =
        "title: T\nlimits: {seconds: 2, memoryMb: 256}\ngroups:\n  - {name: a, phase: tm, tests: tests, points: 4.5, hidden: true}\n";
    return new FuzzReader(
        () ->
            Stream.concat(
                    Stream.of(seed),
                    Seeds.shipped("yml", 20).stream()
                        .map(
                            file ->
                                new String(file, UTF_8)
                                    .replaceAll("tests/[\\w/-]+", "tests")
                                    .replaceAll("count: \\d+", "count: 1")))
                .map(text -> text.getBytes(UTF_8))
                .toList(),
        input -> {
          try {
            Assignment.of(
                new FileTree(
                    Map.of(
                        Assignment.SETTINGS,
                        new FileTree.File(input, false),
                        "tests/a.tny",
                        test)));
          } catch (InvalidAssignmentException refused) {
            FuzzReader.require(!refused.getMessage().isBlank(), "a refusal with no reason");
          }
        });
  }

  static FuzzReader archives() throws IOException {
    ByteArrayOutputStream zip = new ByteArrayOutputStream();
    try (ZipOutputStream entries = new ZipOutputStream(zip)) {
      entries.putNextEntry(new ZipEntry("top/run"));
      entries.write("echo".getBytes(UTF_8));
    }
    byte[] tar =
        new FileTree(
                Map.of("top/run", FileTree.File.of("echo"), "x".repeat(120), FileTree.File.of("")))
            .pack();
    ByteArrayOutputStream tgz = new ByteArrayOutputStream();
    try (GZIPOutputStream packed = new GZIPOutputStream(tgz)) {
      packed.write(tar);
    }
    return new FuzzReader(
        () -> List.of(zip.toByteArray(), tgz.toByteArray(), tar),
        input -> {
          try {
            Archives.unpack(input)
                .paths()
                .forEach(
                    path ->
                        FuzzReader.require(
                            !("/" + path + "/").matches("(?s).*/\\.{0,2}/.*"), "an unsafe path"));
          } catch (RefusedException refused) {
            FuzzReader.require(!refused.getMessage().isBlank(), "a refusal with no reason");
          }
        });
  }
}
