package dev.lockstep.harness.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ScoreTest {
  @Test
  void onlyTheTotalIsRounded() {
    GroupResult third = group("1", false, 1, 3);

    assertThat(Score.of(List.of(third))).hasToString("0.33 / 1");
    assertThat(Score.of(List.of(third, third, third))).hasToString("1 / 3");
  }

  @Test
  void anExactHalfRoundsUp() {
    assertThat(Score.of(List.of(group("0.01", false, 1, 3), group("0.01", false, 1, 6))))
        .hasToString("0.01 / 0.02");
  }

  @Test
  void oneFailureLosesAnAllOrNothingGroup() {
    assertThat(Score.of(List.of(group("10", true, 9, 10), group("5", true, 2, 2))))
        .hasToString("5 / 15");
  }

  private static GroupResult group(String points, boolean allOrNothing, int passed, int cases) {
    var pass = new CaseResult("a", Verdict.PASSED, "", BigDecimal.ONE, null, null);
    var fail = new CaseResult("b", Verdict.WRONG, "", BigDecimal.ZERO, null, null);
    List<CaseResult> results =
        IntStream.range(0, cases).mapToObj(i -> i < passed ? pass : fail).toList();
    return new GroupResult("g", "tokens", false, new BigDecimal(points), allOrNothing, results);
  }
}
