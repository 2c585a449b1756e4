package dev.lockstep.harness.tournament;

import static dev.lockstep.harness.Fixtures.having;
import static dev.lockstep.harness.Fixtures.sandbox;
import static dev.lockstep.harness.Fixtures.tree;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.harness.assignment.Assignment;
import dev.lockstep.harness.grade.Suite;
import dev.lockstep.harness.sandbox.Sandbox;
import org.junit.jupiter.api.Test;

class RefereeTest {
  /** A probe would find the script for a warm Python first on its path. */
  @Test
  void theAnswerToAStudentsTestComesFromAFreshProcess() throws Exception {
    Sandbox sandbox = having(sandbox(), "python3");
    Assignment assignment =
        Assignment.of(
            tree(
                "assignment.yml",
                """
                title: T
                reference: model
                pipelines: {p: [{run: 'sh "$TEST"'}]}
                groups: [{name: g, pipeline: p, tests: "t/*.sh", points: 1}]
                """,
                "model/main.py",
                "print(1)\n",
                "t/one.sh",
                "python3 main.py\n"));
    var entry = new Referee.Entry("command -v python3".getBytes(UTF_8), new byte[0]);

    Referee.Ruling ruling = new Referee(Suite.of(assignment, sandbox), "g").check(entry, sandbox);

    assertThat(((Referee.Valid) ruling).answer().answer().out()).endsWith("/bin/python3\n");
  }
}
