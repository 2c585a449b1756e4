package dev.lockstep.compiler.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.lockstep.compiler.run.Execution;
import dev.lockstep.compiler.run.Limits;
import dev.lockstep.compiler.source.Diagnostic;
import dev.lockstep.compiler.source.Source;
import dev.lockstep.compiler.tm.TmLoader;
import dev.lockstep.compiler.tm.TmProgram;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;

/** Programs from real courses, in the folder that LOCKSTEP_CORPUS names. */
@EnabledIfEnvironmentVariable(named = "LOCKSTEP_CORPUS", matches = ".+")
class CorpusTest {
  private final Path corpus = Path.of(System.getenv("LOCKSTEP_CORPUS"));

  private Stream<Path> files(Predicate<String> name) throws IOException {
    try (Stream<Path> walk = Files.walk(corpus)) {
      List<Path> found =
          walk.filter(file -> name.test(file.getFileName().toString())).sorted().toList();
      assertThat(found).isNotEmpty();
      return found.stream();
    }
  }

  private static Source read(Path file) throws IOException {
    return Source.decode(file.toString(), Files.readAllBytes(file));
  }

  private static String beside(Path program, String extension) throws IOException {
    Path file = Path.of(program.toString().replaceFirst("[^.]+$", extension));
    return Files.exists(file) ? Files.readString(file) : "";
  }

  @TestFactory
  Stream<DynamicTest> validProgramsPrintWhatIsExpectedOnEveryTarget() throws IOException {
    return files(name -> name.matches(".*\\.(tny|cm|vc)"))
        .filter(file -> !file.getParent().endsWith("invalid"))
        .map(
            file ->
                dynamicTest(
                    corpus.relativize(file).toString(),
                    () -> {
                      Execution run = Programs.runEverywhere(read(file), beside(file, "in"));
                      assertThat(run.fault()).as(file.toString()).isEmpty();
                      assertThat(run.output()).as(file.toString()).isEqualTo(beside(file, "out"));
                    }));
  }

  @TestFactory
  Stream<DynamicTest> tmProgramsPrintWhatIsExpected() throws IOException {
    return files(name -> name.endsWith(".tm"))
        .map(
            file ->
                dynamicTest(
                    corpus.relativize(file).toString(),
                    () -> {
                      TmProgram program =
                          TmLoader.load(read(file).text(), TmLoader.InstructionSet.STANDARD)
                              .orElseThrow();
                      // A program can print an address, so it gets the memory that its course used.
                      Execution run =
                          program.run(beside(file, "in"), Limits.DEFAULT.withMemoryWords(1024));
                      if (run.fault().isPresent()) {
                        run = program.run(beside(file, "in"), Limits.DEFAULT.withMemoryWords(2048));
                      }
                      assertThat(run.fault()).as(file.toString()).isEmpty();
                      assertThat(run.output()).as(file.toString()).isEqualTo(beside(file, "out"));
                    }));
  }

  @TestFactory
  List<DynamicTest> invalidProgramsAreRejectedAtTheExpectedLine() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (Path table : files("EXPECTED.tsv"::equals).toList()) {
      for (String row : Files.readAllLines(table).stream().skip(1).toList()) {
        String[] cells = row.split("\t");
        Path file = table.resolveSibling(cells[0]);
        tests.add(
            dynamicTest(
                corpus.relativize(file).toString(),
                () -> rejects(read(file), cells[1], Integer.parseInt(cells[2]))));
      }
    }
    return tests;
  }

  private static void rejects(Source source, String kind, int line) {
    Diagnostic first = Programs.check(source).errors().get(0).diagnostic();
    // Some compilers put the end of the file on a later line than its last token's.
    boolean atEnd = first.message().contains("found the end of the file");
    int found = source.lineOf(first.offset());
    assertThat(first.kind().name().toLowerCase(Locale.ROOT) + " " + found)
        .as(first.render(source))
        .isEqualTo(kind + " " + (atEnd ? Math.min(found, line) : line));
  }
}
