package dev.lockstep.compiler.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.lockstep.compiler.check.Checked;
import dev.lockstep.compiler.interpret.Audit;
import dev.lockstep.compiler.interpret.Interpreter;
import dev.lockstep.compiler.interpret.Scoping;
import dev.lockstep.compiler.problem.Code;
import dev.lockstep.compiler.problem.Result;
import dev.lockstep.compiler.run.Execution;
import dev.lockstep.compiler.run.Limits;
import dev.lockstep.compiler.source.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/**
 * Runs the programs in the test resources. Each says in comments what to expect of it:
 *
 * <ul>
 *   <li>{@code error: CODE} or {@code warning: CODE}, on the line concerned;
 *   <li>{@code prints: TEXT} and {@code input: TEXT}, with {@code |} for a line end;
 *   <li>{@code fault: KIND} or {@code unfair: KIND}, on the line concerned;
 *   <li>{@code dialect: NAME}.
 * </ul>
 */
class ExamplesTest {
  private static final Path FOLDER =
      Path.of(
          System.getProperty("lockstep.root"), "reference-compiler/src/test/resources/programs");
  private static final Pattern NOTE =
      Pattern.compile(
          "(?:/\\*|\\{|//) (error|warning|prints|input|fault|unfair|dialect): (.*?)(?: \\*/| }|$)",
          Pattern.MULTILINE);

  static List<Source> examples() throws IOException {
    List<Source> sources = new ArrayList<>();
    try (Stream<Path> files = Files.list(FOLDER)) {
      for (Path file : files.sorted().toList()) {
        sources.add(Source.decode(file.getFileName().toString(), Files.readAllBytes(file)));
      }
    }
    return sources;
  }

  static String text(Source source, String key) {
    return notes(source, key).stream()
        .map(note -> note.split(" ", 2)[1].replace('|', '\n') + "\n")
        .collect(Collectors.joining());
  }

  /** Each as "LINE TEXT". */
  private static List<String> notes(Source source, String key) {
    return NOTE.matcher(source.text())
        .results()
        .filter(note -> note.group(1).equals(key))
        .map(note -> source.lineOf(note.start()) + " " + note.group(2))
        .toList();
  }

  @TestFactory
  Stream<DynamicTest> eachDoesWhatItsCommentsSay() throws IOException {
    return examples().stream().map(source -> dynamicTest(source.name(), () -> verify(source)));
  }

  private static void verify(Source source) {
    Result<Checked> checked = Programs.check(source);
    for (String severity : List.of("error", "warning")) {
      assertThat(
              checked.problems().stream()
                  .filter(problem -> problem.isError() == severity.equals("error"))
                  .map(
                      problem ->
                          source.lineOf(problem.diagnostic().offset())
                              + " "
                              + problem.diagnostic().code()))
          .as("%ss of %s", severity, source.name())
          .containsExactlyElementsOf(notes(source, severity));
    }
    if (checked.value().isEmpty()) {
      return;
    }
    String input = text(source, "input");
    Execution run = Programs.runEverywhere(source, input);
    assertThat(run.output()).as(source.name()).isEqualTo(text(source, "prints"));
    assertThat(run.fault().stream().map(fault -> fault.line() + " " + fault.kind()))
        .as("fault of %s", source.name())
        .containsExactlyElementsOf(notes(source, "fault"));
    Audit audit =
        new Interpreter(checked.orElseThrow().program(), Scoping.STATIC)
            .audit(input, Limits.DEFAULT);
    assertThat(audit.unfair().stream().map(unfair -> unfair.line() + " " + unfair.kind()))
        .as("unfairness of %s", source.name())
        .containsExactlyInAnyOrderElementsOf(notes(source, "unfair"));
  }

  @Test
  void everyDiagnosticHasAnExample() throws IOException {
    Set<String> shown = new HashSet<>(List.of("too-deep", "too-large")); // See BadInputTest.
    for (Source source : examples()) {
      shown.addAll((text(source, "error") + text(source, "warning")).lines().toList());
    }
    assertThat(Arrays.stream(Code.values()).map(Code::id))
        .containsExactlyInAnyOrderElementsOf(shown);
  }
}
