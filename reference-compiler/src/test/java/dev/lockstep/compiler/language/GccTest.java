package dev.lockstep.compiler.language;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.lockstep.compiler.source.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** C-Minus is a subset of C, so gcc is an independent judge of the programs that C defines too. */
class GccTest {
  private static final String PRELUDE =
      """
      #include <stdio.h>
      int input(void) { int n = 0; return scanf("%d", &n) == 1 ? n : 0; }
      void output(int n) { printf("%d\\n", n); }
      """;

  @TestFactory
  Stream<DynamicTest> algorithmsPrintWhatGccMakesThemPrint(@TempDir Path scratch)
      throws IOException {
    assumeTrue(
        Stream.of(System.getenv("PATH").split(":"))
            .anyMatch(folder -> Files.isExecutable(Path.of(folder, "gcc"))),
        "needs gcc");
    try (Stream<Path> files =
        Files.list(Path.of(System.getProperty("lockstep.root"), "bench/algorithms"))) {
      List<Path> programs = files.filter(file -> file.toString().endsWith(".cm")).sorted().toList();
      assertThat(programs).isNotEmpty();
      return programs.stream()
          .map(file -> dynamicTest(file.getFileName().toString(), () -> compare(file, scratch)));
    }
  }

  private static void compare(Path file, Path scratch) throws Exception {
    Source source = Source.decode(file.toString(), Files.readAllBytes(file));
    Path c = Files.writeString(scratch.resolve("a.c"), PRELUDE + source.text());
    Path binary = scratch.resolve("a.out");
    Process gcc =
        new ProcessBuilder("gcc", "-w", "-o", binary.toString(), c.toString())
            .redirectErrorStream(true)
            .start();
    assertThat(gcc.getInputStream()).isEmpty();
    assertThat(gcc.waitFor()).isZero();
    String input = ExamplesTest.text(source, "input");
    Process run =
        new ProcessBuilder(binary.toString())
            .redirectInput(Files.writeString(scratch.resolve("in"), input).toFile())
            .start();
    String expected = new String(run.getInputStream().readAllBytes(), UTF_8);
    assertThat(Programs.runEverywhere(source, input).output()).isNotEmpty().isEqualTo(expected);
  }
}
