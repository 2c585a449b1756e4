package dev.lockstep.harness.grade;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toSet;

import dev.lockstep.compiler.source.Source;
import dev.lockstep.harness.assignment.Group;
import dev.lockstep.harness.compare.Answer;
import dev.lockstep.harness.compare.grammar.StrictGrammars;
import dev.lockstep.harness.coverage.Fairness;
import dev.lockstep.harness.coverage.LuckyFaults;
import dev.lockstep.harness.pipeline.Rejects;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** What is allowed in an assignment's tests, but is more often a mistake than a choice. */
public final class TestWarnings {
  /** A test that an author wrote, and did not have generated. */
  private record Written(Group group, String path, CaseKey key) {
    byte[] file() {
      return key.question().file();
    }

    List<ByteBuffer> input() {
      return List.of(ByteBuffer.wrap(file()), ByteBuffer.wrap(key.question().stdin()));
    }

    boolean runs() {
      return group.phase().runsTheProgram();
    }

    boolean ends(Answer.Status status) {
      return key.expected().answer().status() == status;
    }
  }

  private final List<Written> tests = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  private TestWarnings(Suite suite) {
    for (Group group : suite.assignment().groups()) {
      for (Group.Test test : group.tests()) {
        if (test.path() != null) {
          tests.add(new Written(group, test.path(), suite.key(test)));
        }
      }
    }
  }

  /** A sentence for each kind that there is, which names its first test. */
  public static List<String> about(Suite suite) {
    var found = new TestWarnings(suite);
    found.warnings.addAll(suite.assignment().notes());
    suite
        .disagreements()
        .forEach(
            each ->
                found.warnings.add("The reference disagrees with the written answer of " + each));
    found.noteWeakTests();
    found.noteHiddenTestsThatStudentsSee();
    found.noteUnusedFiles(suite.assignment().files().paths());
    found.noteOddBytes();
    found.noteGrammarSlips();
    found.warnings.addAll(Fairness.notes(Samples.forFairness(suite.assignment())));
    found.warnings.addAll(LuckyFaults.notes(Samples.scored(suite.assignment())));
    return found.warnings;
  }

  private void noteWeakTests() {
    note(
        "the reference's program is killed by a signal, so that is the right answer.",
        test ->
            test.group().answers() == Group.Origin.REFERENCE
                && test.key().expected().answer().exit()
                    == Rejects.SIGNAL_BASE + Rejects.SEGMENTATION_FAULT);
    note(
        "the test should run this program, but it has an error, "
            + "so rejecting it is the right answer.",
        test -> test.runs() && test.ends(Answer.Status.REJECTED));
    note(
        "the program stops on a fault and has no .in file. Is one missing?",
        test ->
            test.ends(Answer.Status.FAULTED)
                && test.key().question().stdin().length == 0
                && test.key().expected().answer().err().contains("input"));
    note(
        "the program prints nothing, so code that just halts passes.",
        test ->
            test.runs()
                && !test.ends(Answer.Status.REJECTED)
                && test.key().expected().answer().out().isBlank());
  }

  private void noteHiddenTestsThatStudentsSee() {
    Set<List<ByteBuffer>> visible =
        tests.stream().filter(test -> !test.group().hidden()).map(Written::input).collect(toSet());
    note(
        "it is hidden, but a visible test has the same input.",
        test -> test.group().hidden() && visible.contains(test.input()));
  }

  private void noteUnusedFiles(List<String> paths) {
    Set<String> used = tests.stream().map(Written::path).collect(toSet());
    Set<String> extensions = used.stream().map(Source::extensionOf).collect(toSet());
    Set<String> folders =
        tests.stream()
            .filter(test -> !test.group().published().containsKey("tests"))
            .map(Written::path)
            .map(path -> path.substring(0, path.lastIndexOf('/') + 1))
            .collect(toSet());
    note(
        "it is in a subfolder that no group names, so it is not run.",
        paths.stream()
            .filter(path -> !used.contains(path) && extensions.contains(Source.extensionOf(path)))
            .filter(
                path -> folders.stream().anyMatch(top -> !top.isEmpty() && path.startsWith(top)))
            .filter(path -> !path.contains("/.")));
  }

  /**
   * The languages allow each of these, but an editor may put one into every test without being
   * asked.
   */
  private void noteOddBytes() {
    note(
        "students' compilers will get its byte-order mark.",
        test -> new String(test.file(), UTF_8).startsWith("\uFEFF"));
    note(
        "students' compilers will get its carriage returns.",
        test -> new String(test.file(), ISO_8859_1).contains("\r"));
    note(
        "students' compilers will get bytes that are not UTF-8.",
        test -> !Arrays.equals(test.file(), new String(test.file(), UTF_8).getBytes(UTF_8)));
  }

  private void noteGrammarSlips() {
    tests.stream()
        .flatMap(
            test ->
                StrictGrammars.warning(test.key().question())
                    .map(w -> test.path() + ": " + w)
                    .stream())
        .distinct()
        .forEach(warnings::add);
  }

  private void note(String warning, Predicate<Written> applies) {
    note(warning, tests.stream().filter(applies).map(Written::path));
  }

  private void note(String warning, Stream<String> paths) {
    List<String> all = paths.distinct().toList();
    if (!all.isEmpty()) {
      String others = all.size() == 1 ? "" : " (and " + (all.size() - 1) + " more)";
      warnings.add(all.get(0) + others + ": " + warning);
    }
  }
}
