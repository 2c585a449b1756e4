package dev.lockstep.harness.grade;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.harness.Fixtures;
import dev.lockstep.harness.assignment.Assignment;
import dev.lockstep.harness.assignment.Group;
import dev.lockstep.harness.bug.Bug;
import dev.lockstep.harness.builtin.BuiltIns;
import dev.lockstep.harness.compare.Question;
import dev.lockstep.harness.draft.FolderDraft;
import dev.lockstep.harness.files.FileTree;
import dev.lockstep.harness.report.CaseResult;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A .java test is MiniJava where the built-in reference answers it, and nowhere else. */
class JavaFilesTest {
  private static final String MINI_JAVA =
      "class Main { public static void main(String[] a) { System.out.println(1 < 2); } }\n";
  private static final String FULL_JAVA = "enum Colour { RED } // expect: 1\n";

  @Test
  void itIsAnsweredMeasuredAndGeneratedAsMiniJava() throws Exception {
    String settings =
        """
        title: T
        dialect: [print-boolean]
        groups:
          - {name: g, phase: tm, tests: t, points: 1, generate: {count: 1, seed: 1, language: java}}
        """;
    Assignment assignment =
        Assignment.of(Fixtures.tree("assignment.yml", settings, "t/Less.java", MINI_JAVA));
    Suite suite = Suite.of(assignment);
    List<Group.Test> tests = assignment.groups().get(0).tests();
    var strength = new Strength(suite);

    assertThat(tests)
        .extracting(test -> test.question().fileName())
        .containsExactly("input.java", "input.java");
    assertThat(suite.key(tests.get(0)).expected().answer().out()).isEqualTo("true\n");
    assertThat(assignment.notes()).isEmpty();
    assertThat(strength.applicable()).extracting(Bug::name).contains("static-dispatch");
    assertThat(strength.coverage()).singleElement().matches(coverage -> coverage.pairs() > 100);
  }

  @Test
  void aCoursesOwnPipelineTakesAnyJava() throws Exception {
    String settings =
        """
        title: T
        pipelines:
          count: [{run: 'grep -c enum "$TEST"'}]
        groups:
          - name: g
            pipeline: count
            tests: t
            points: 1
            expect: {comments: [{match: '// expect: (.*)', stdout: '$1'}]}
        """;
    FileTree files = Fixtures.tree("assignment.yml", settings, "t/Colour.java", FULL_JAVA);
    Question question = Assignment.of(files).groups().get(0).tests().get(0).question();

    assertThat(BuiltIns.request(question)).isEmpty();
    assertThat(
            Fixtures.cases(Fixtures.grade(Fixtures.sandbox(), files, Fixtures.tree("notes", "")))
                .values())
        .singleElement()
        .matches(CaseResult::passed);
  }

  @Test
  void aDraftDoesNotGuessThatItIsMiniJava() throws Exception {
    assertThat(FolderDraft.of("T", Fixtures.tree("Colour.java", "enum Colour { RED }")))
        .contains("reference: model");
  }
}
