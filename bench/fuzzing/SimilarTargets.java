import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockstep.harness.files.FileTree;
import dev.lockstep.harness.similar.Ignored;
import dev.lockstep.harness.similar.ReferenceCopies;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** The source code and compiled code that the search for similar work reads. */
final class SimilarTargets {
  private static final int SEED_BYTES = 1_500;
  private static final String ANY_LANGUAGE =
      "let f x = (* a *) {- b -} #| c |# 'd' \"e\\\"\" -- f\n; g\n=begin\n=end\nif (0) { y = 1; } /* h */";

  private SimilarTargets() {}

  static List<FuzzReader> sources() {
    return Stream.of("java", "c", "l", "y", "py", "ml", "hs", "scm", "rb", "rs")
        .map(
            extension ->
                new FuzzReader(
                    () ->
                        Stream.concat(
                                Stream.of(ANY_LANGUAGE.getBytes(UTF_8)),
                                Seeds.shipped(extension, 5).stream())
                            .map(file -> Arrays.copyOf(file, Math.min(file.length, SEED_BYTES)))
                            .toList(),
                    input -> Ignored.NOTHING.and(file("a." + extension, input))))
        .toList();
  }

  static FuzzReader compiled() throws IOException {
    byte[] compiled;
    try (InputStream in = Fuzz.class.getResourceAsStream("Seeds.class")) {
      compiled = in.readAllBytes();
    }
    var jar = new ByteArrayOutputStream();
    try (var entries = new ZipOutputStream(jar)) {
      entries.putNextEntry(new ZipEntry("Seeds.class"));
      entries.write(compiled);
    }
    var copies = new ReferenceCopies(() -> FileTree.EMPTY);
    return new FuzzReader(
        () -> List.of(compiled, jar.toByteArray()),
        input -> FuzzReader.require(copies.in(file("a.jar", input)).isEmpty(), "a false copy"));
  }

  private static FileTree file(String name, byte[] content) {
    return new FileTree(Map.of(name, new FileTree.File(content, false)));
  }
}
