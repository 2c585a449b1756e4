package dev.lockstep.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.harness.Fixtures;
import dev.lockstep.harness.files.Archives;
import dev.lockstep.harness.files.FileTree;
import dev.lockstep.harness.files.RefusedException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class SimilarCommandTest {
  @TempDir Path folder;
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  private int similar(Object... arguments) {
    return Lockstep.commandLine()
        .setOut(new PrintWriter(out))
        .setErr(new PrintWriter(err))
        .execute(
            Stream.concat(Stream.of("similar"), Stream.of(arguments).map(Object::toString))
                .toArray(String[]::new));
  }

  private static FileTree example(String path) throws RefusedException {
    return Archives.read(Fixtures.ROOT.resolve("examples").resolve(path));
  }

  @Test
  void copiesComeFirstAndFormACluster() throws Exception {
    example("vc/python").writeTo(folder.resolve("student01"));
    example("automata/python").writeTo(folder.resolve("student02"));
    example("vc/python").writeTo(folder.resolve("student03/src"));
    Files.write(folder.resolve("student04.zip"), example("vc/python").pack());
    Files.writeString(folder.resolve("student05.zip"), "damaged or incomplete");
    Files.writeString(folder.resolve("marks.csv"), "");

    assertThat(similar(folder, "--json")).as(err.toString()).isZero();

    JsonNode found = JsonMapper.shared().readTree(out.toString());
    assertThat(found.at("/pairs/0").toString())
        .isEqualTo("{\"a\":\"student01\",\"b\":\"student03\",\"similarity\":1.0,\"unusual\":true}");
    assertThat(found.path("pairs")).hasSize(6);
    assertThat(found.at("/pairs/3/similarity").asDouble()).isLessThan(0.1);
    assertThat(found.path("clusters").toString())
        .isEqualTo("[[\"student01\",\"student03\",\"student04.zip\"]]");
    assertThat(found.at("/notes/0").asString()).startsWith("student05.zip is left out.");
  }

  @Test
  void theBaseIsIgnoredAndOtherWorkIsComparedWithTheClass() throws Exception {
    for (String name : List.of("class/a", "class/b", "class/starter")) {
      example("tiny/python").writeTo(folder.resolve(name));
    }
    example("cminus/c").writeTo(folder.resolve("class/b/more"));
    example("cminus/c").writeTo(folder.resolve("earlier/c"));

    similar(
        folder.resolve("class"),
        "--base",
        folder.resolve("class/starter"),
        "--against",
        folder.resolve("earlier"),
        "--top",
        2);

    assertThat(out.toString().lines().limit(3))
        .containsExactly(
            "100% * b and " + folder.resolve("earlier/c"),
            "  0%   a and " + folder.resolve("earlier/c"),
            "The median similarity is 0%. A * marks an unusually similar pair. Read its code before you decide.");
  }

  @Test
  void aWrongFolderIsExplained() {
    assertThat(similar(folder)).isOne();
    assertThat(similar(folder.resolve("missing"))).isOne();
    assertThat(similar(folder, "--top", 0)).isEqualTo(2);
    assertThat(err.toString())
        .contains("too few submissions to compare: 0", "Cannot read", "--top must be");
  }
}
