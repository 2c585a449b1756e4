import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockstep.harness.assignment.Assignment;
import dev.lockstep.harness.assignment.InvalidAssignmentException;
import dev.lockstep.harness.files.Archives;
import dev.lockstep.harness.files.FileTree;
import dev.lockstep.harness.files.RefusedException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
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
        () -> List.of(zip.toByteArray(), tgz.toByteArray(), tar), UploadTargets::unpack);
  }

  /**
   * The input is the names in a zip, one on each line, in a code page that the zip does not name.
   */
  static FuzzReader zipNames() {
    return new FuzzReader(
        () ->
            Stream.of("GBK", "windows-31j", "x-windows-950", "x-windows-949", "IBM866", "IBM437")
                .map(page -> "作業/表.c\n한국어/задача.c\ncafé\\run".getBytes(Charset.forName(page)))
                .toList(),
        input -> {
          ByteArrayOutputStream zip = new ByteArrayOutputStream();
          try (ZipOutputStream entries = new ZipOutputStream(zip, ISO_8859_1)) {
            for (String name : new TreeSet<>(List.of(new String(input, ISO_8859_1).split("\n")))) {
              entries.putNextEntry(new ZipEntry(name));
            }
          }
          unpack(zip.toByteArray());
        });
  }

  private static void unpack(byte[] archive) {
    try {
      for (String path : Archives.unpack(archive).paths()) {
        FuzzReader.require(!("/" + path + "/").matches("(?s).*/\\.{0,2}/.*"), "an unsafe path");
      }
    } catch (RefusedException refused) {
      FuzzReader.requireReadable(refused.getMessage());
    }
  }
}
