import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockstep.harness.phase.Phases;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A fuzzer's first inputs. */
final class Seeds {

  private Seeds() {}

  /**
   * Files of this checkout with their input, and the manual's examples, that have the extension.
   */
  static List<byte[]> shipped(String extension, int most) {
    List<byte[]> fromManual = new ArrayList<>();
    List<byte[]> files = new ArrayList<>();
    Pattern example = Pattern.compile("(?s)```(?:" + extension + "|text)?\n(.*?)```");
    try (Stream<Path> walk = Files.walk(Path.of(""))) {
      for (Path file :
          walk.filter(path -> !path.toString().matches("(.*/)?(target|\\.git)/.*"))
              .sorted()
              .toList()) {
        Path input = Path.of(file.toString().replaceFirst("[^.]*$", "in"));
        if (file.toString().endsWith("." + extension)) {
          files.add(
              (new String(Files.readAllBytes(file), UTF_8)
                      + (Files.exists(input) && !Phases.PROGRAMS.contains(extension)
                          ? "\0" + Files.readString(input)
                          : ""))
                  .getBytes(UTF_8));
        } else if (file.startsWith("docs") && file.toString().endsWith(".md")) {
          example
              .matcher(Files.readString(file))
              .results()
              .filter(
                  block ->
                      block.group().startsWith("```" + extension) || block.group(1).contains("->"))
              .forEach(block -> fromManual.add(block.group(1).getBytes(UTF_8)));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Collections.shuffle(files, new Random(1));
    return Stream.concat(fromManual.stream(), files.stream().limit(most)).toList();
  }
}
