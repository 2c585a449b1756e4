package dev.lockstep.harness.grade;

import static dev.lockstep.harness.Fixtures.sandbox;
import static dev.lockstep.harness.Fixtures.tree;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.harness.assignment.Assignment;
import dev.lockstep.harness.compare.Answer;
import dev.lockstep.harness.run.PrintedAnswers;
import java.math.BigDecimal;
import org.junit.jupiter.api.Test;

/** Efficiency is scored in one way, whichever reference gave the cost. */
class OwnReferenceCostTest {
  private static Suite suite(String phase, String test, String answer) throws Exception {
    String settings =
        """
        title: T
        reference: model
        groups: [{name: g, phase: %s, tests: t, points: 1, efficiency: {share: 1}}]
        """;
    return Suite.of(
        Assignment.of(
            tree(
                "assignment.yml",
                settings.formatted(phase),
                "t/a.tac",
                test,
                "model/run",
                "#!/bin/sh\ncat answer\n",
                "model/answer",
                answer)),
        sandbox());
  }

  private static BigDecimal credit(Suite suite, String output) throws Exception {
    CaseKey key = suite.key(suite.assignment().groups().get(0).tests().get(0));
    return key.mark(new PrintedAnswers(null, suite.assignment()).finish(key, Answer.done(output)))
        .credit();
  }

  @Test
  void anOptimiserEarnsOnlyForTheStepsThatItSaves() throws Exception {
    String code = "proc main()\n%sparam 7\ncall output, 1\nend\n";
    String wasteful = code.formatted("a := 1\n".repeat(4));
    Suite suite = suite("optimise", wasteful, code.formatted(""));

    assertThat(credit(suite, wasteful)).isEqualByComparingTo("0");
    assertThat(credit(suite, code.formatted("a := 1\n"))).isEqualByComparingTo("0.75");
  }

  @Test
  void anAllocationIsScoredAgainstTheSpillsOfTheCoursesReference() throws Exception {
    String model = "proc main:\na spill\nb r0\n";
    Suite suite = suite("allocate", "proc main()\na := 1\nb := a\nreturn b\nend\n", model);

    assertThat(credit(suite, model)).isEqualByComparingTo("1");
    assertThat(credit(suite, model.replace("r0", "spill"))).isEqualByComparingTo("0.5");
  }
}
