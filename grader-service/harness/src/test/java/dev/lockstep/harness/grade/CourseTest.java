package dev.lockstep.harness.grade;

import static dev.lockstep.harness.Fixtures.failures;
import static dev.lockstep.harness.Fixtures.grade;
import static dev.lockstep.harness.Fixtures.having;
import static dev.lockstep.harness.Fixtures.sandbox;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.compiler.cli.ExitStatus;
import dev.lockstep.compiler.cli.Refc;
import dev.lockstep.harness.Fixtures;
import dev.lockstep.harness.assignment.Assignment;
import dev.lockstep.harness.assignment.Group;
import dev.lockstep.harness.compare.Answer;
import dev.lockstep.harness.files.Archives;
import dev.lockstep.harness.files.FileTree;
import dev.lockstep.harness.pipeline.Step;
import dev.lockstep.harness.report.Outcome;
import dev.lockstep.harness.report.Report;
import dev.lockstep.harness.run.PrintedAnswers;
import dev.lockstep.harness.sandbox.Payload;
import dev.lockstep.harness.text.Printable;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The assignments that Lockstep ships. */
class CourseTest {
  static List<String> assignments() throws Exception {
    try (var folders = Files.list(Fixtures.ROOT.resolve("assignments"))) {
      return folders
          .filter(Files::isDirectory)
          .map(folder -> folder.getFileName().toString())
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("assignments")
  void eachIsComplete(String name) throws Exception {
    Assignment assignment = Fixtures.shipped(name).assignment();

    assertThat(
            assignment.groups().stream()
                .flatMap(group -> group.tests().stream())
                .filter(test -> test.path() != null))
        .hasSizeGreaterThanOrEqualTo(30);
    assertThat(assignment.groups()).extracting(Group::hidden).contains(true, false);
    assertThat(assignment.starter().paths()).contains("c/run", "java/run", "python/run");
    assertThat(assignment.handout()).contains("## Writing a submission");
    assertThat(assignment.diagnosing().hunt()).isTrue();
  }

  /** Otherwise a kit, or the release of one assignment's hidden tests, would reveal it. */
  @Test
  void noHiddenTestIsAlsoAVisibleTestOrOneOfAnotherAssignment() throws Exception {
    Map<List<String>, Set<String>> owners = new HashMap<>();
    for (String name : assignments()) {
      for (Group group : Fixtures.shipped(name).assignment().groups()) {
        for (Group.Test test : group.tests()) {
          owners
              .computeIfAbsent(
                  List.of(
                      Printable.decode(test.question().file()),
                      Printable.decode(test.question().stdin())),
                  input -> new TreeSet<>())
              .add(group.hidden() ? name : "visible");
        }
      }
    }

    assertThat(owners.entrySet()).filteredOn(input -> input.getValue().size() > 1).isEmpty();
  }

  /**
   * The compiler runs in this process, which saves a JVM a case; the code it emits runs as usual.
   */
  @ParameterizedTest
  @MethodSource("assignments")
  void theReferenceEarnsFullMarks(String name) throws Exception {
    Suite suite = Fixtures.shipped(name);
    try (var machines = new PrintedAnswers(sandbox(), suite.assignment())) {
      for (Group group : suite.assignment().groups()) {
        for (Group.Test test : group.tests()) {
          CaseKey key = suite.key(test);
          Refc.Result result =
              Refc.capture(
                  key.question().arguments(""),
                  key.question().file(),
                  group.pipeline().first().stdin() == Step.Input.INPUT
                      ? key.question().stdin()
                      : new byte[0]);
          var status =
              result.status() == ExitStatus.DONE ? Answer.Status.DONE : Answer.Status.REJECTED;

          CaseKey.Mark mark =
              key.mark(machines.finish(key, new Answer(status, result.out(), result.err())));

          assertThat(mark.credit())
              .as(test.name() + ": " + mark.judgement())
              .isEqualByComparingTo("1");
        }
      }
    }
  }

  @Test
  void refcItselfIsASubmission() throws Exception {
    var refc =
        new FileTree(
            Map.of(
                "refc.jar",
                new FileTree.File(Payload.jarOf(Refc.class), false),
                "run",
                FileTree.File.of("exec java -cp refc.jar " + Refc.class.getName() + " \"$@\"")));

    assertThat(failures(grade(sandbox(), Fixtures.shipped("jvm-codegen"), refc))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "scanner, cminus/c",
    "parser, cminus/c",
    "checker, cminus/c",
    "ir, cminus/java",
    "tm-codegen, cminus/java",
    "vc-front-end, vc/python",
    "jvm-codegen, vc/python",
    "data-flow, data-flow/python"
  })
  void theExampleCompilersEarnFullMarks(String assignment, String example) throws Exception {
    Outcome outcome =
        grade(
            having(sandbox(), "gcc", "make", "flex", "bison", "python3"),
            Fixtures.shipped(assignment),
            Archives.read(Fixtures.ROOT.resolve("examples").resolve(example)));

    assertThat(failures(outcome)).isEmpty();
    assertThat(Report.of(outcome).score()).isEqualByComparingTo("100");
  }

  @ParameterizedTest
  @ValueSource(strings = {"c", "java", "python"})
  void eachStarterBuildsAndReadsItsFile(String language) throws Exception {
    FileTree starter = Fixtures.shipped("scanner").assignment().starter().under(language);
    FileTree assignment =
        Fixtures.tree(
            "assignment.yml",
            "title: T\nshrinkSeconds: 0\ngroups: [{name: g, phase: tokens, tests: t, points: 1}]",
            "t/a.cm",
            "int");

    var result =
        Fixtures.cases(grade(having(sandbox(), "gcc", "make", "python3"), assignment, starter))
            .get("g/a");

    assertThat(result.evidence().stderr()).startsWith("tokens: read 3 ");
  }
}
