package dev.lockstep.harness.compare;

import static dev.lockstep.harness.Fixtures.tree;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.harness.assignment.Assignment;
import dev.lockstep.harness.assignment.Group;
import dev.lockstep.harness.compare.output.JUnitComparison;
import dev.lockstep.harness.report.Difference;
import dev.lockstep.harness.report.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The comparisons that a course can choose for its own formats. */
class CourseComparisonsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '§',
      textBlock =
          """
          exact                           | a~       | §a ~§      | WRONG
          exact                           | a~       | a          | WRONG
          exact                           | a~b      | a~b        | PASSED
          ignore-blanks                   | a b~c    | ~ab~~c     | PASSED
          {as: numbers, tolerance: 0.01}  | x=200 .5 | x = 201 0.509 | PASSED
          {as: numbers, tolerance: 0.01}  | x=200    | x=203      | WRONG
          {as: numbers, tolerance: 9}     | r1 1e999 | r2 1e999   | WRONG
          numbers                         | 1        | 1 2        | WRONG
          numbers                         | 1        | nan        | WRONG
          unordered                       | a~b~a    | a~a~b      | PASSED
          unordered                       | a~b~a    | a~b~b      | WRONG
          {as: sexp, ignore: [at]}        | (+ (at 1) a) | (+ a (at 2 3)) | PASSED
          sexp                            | (+ a b)  | (+ b a)    | WRONG
          {as: indented, ignore: ['#.*']} | §#1~plus~  a~  b§ | §plus~ #7~ a~ b§ | PASSED
          indented                        | §plus~  a~  b§ | §plus~  a~    b§ | WRONG
          json                            | {"a":[1,{}],"b":null} | {"b":null,"a":[1,{}]} | PASSED
          json                            | [12345678,0.5] | [12345678.0,5e-1] | PASSED
          json                            | [1e400]  | [2e400]    | WRONG
          ignore-blanks                   | a b      | a b c      | WRONG
          ignore-blanks                   | a b c    | a b        | WRONG
          json                            | [1,2]    | [2,1]      | WRONG
          json                            | {"a":1}  | {"a":1     | MALFORMED
          json                            | {"a":1}  | {"a":1} 2  | MALFORMED
          json                            | {"a":1}  | §§         | MALFORMED
          {as: tokens, pattern: '(?P<kind>\\w+) +\\d+'} | LET 43 | LET  44 | PASSED
          {as: tokens, pattern: '(?P<kind>\\w+) +\\d+'} | LET 43 | LET | MALFORMED
          """)
  void anOutputIsJudgedByItsMeaning(
      String compare, String expected, String printed, Verdict verdict) throws Exception {
    assertThat(judge(compare, expected.replace('~', '\n'), printed.replace('~', '\n')).verdict())
        .isEqualTo(verdict);
  }

  @Test
  void aTreeOfAnyDepthIsJudgedWithoutRecursion() throws Exception {
    assertThat(judge("json", "[[1]]", "[".repeat(15_000) + "]".repeat(15_000)).difference())
        .isInstanceOf(Difference.Trees.class);
    assertThat(judge("json", "[[1]]", "[".repeat(500_000)).verdict()).isEqualTo(Verdict.MALFORMED);
  }

  @Test
  void aCaseThatTheStaffsOwnRunSkippedIsNotScored() throws Exception {
    String report =
        """
        <testsuite><testcase name='a'/><testcase name='b' status='notrun'/>
        <testcase name='c'><skipped/></testcase><testcase name='d'><failure/></testcase></testsuite>
        """;
    assertThat(JUnitComparison.casesIn(report)).containsExactly("a", "d");
  }

  @Test
  void aJUnitCaseThatDidNotRunHasFailed() throws Exception {
    var question = new Question("p", "", new byte[0], new byte[0], Marking.DEFAULT);
    OutputKey key = new JUnitComparison().key(question, Answer.done("A.b"));
    String report = "<testsuite><testcase classname='A' name='b' status='%s'/></testsuite>";
    assertThat(key.judge(report.formatted("run")).passed()).isTrue();
    assertThat(key.judge(report.formatted("notrun")).message()).endsWith("skipped");
  }

  private static Judgement judge(String compare, String expected, String printed) throws Exception {
    String settings =
        "title: T\npipelines: {p: [{run: x}]}\ngroups: [{name: g, pipeline: p, points: 1, tests: t, expect: {files: {stdout: .out}}, compare: %s}]";
    Group group =
        Assignment.of(
                tree(
                    "assignment.yml",
                    settings.formatted(compare),
                    "t/a.x",
                    "x",
                    "t/a.out",
                    expected))
            .groups()
            .get(0);
    Group.Test test = group.tests().get(0);
    try {
      return group
          .phase()
          .comparison()
          .key(test.question(), test.written().answer())
          .judge(printed);
    } catch (MalformedException e) {
      return e.judgement();
    }
  }
}
