package dev.lockstep.harness.compare.automaton;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.harness.compare.Marker;
import dev.lockstep.harness.compare.UnfitTestException;
import dev.lockstep.harness.report.Difference;
import dev.lockstep.harness.report.Verdict;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RoundsComparisonTest {
  private static final String DFA = "start A\naccept D E\nA a B\nB b C\nC a D\nC b E\n";
  private static final String FIRST = "round 0: {E, D}, {A, B, C}\n";
  private static final String SECOND =
      "b splits {A B C} into {C} {A B}\nround 1: {C} {B A} {D E}\n";
  private static final String THIRD = "b splits {A B} into {A} {B}\nround 2: {A} {B} {C} {D E}\n";

  private final Marker marker = new Marker("rounds re", "ab[ab]");

  RoundsComparisonTest() throws UnfitTestException {}

  @Test
  void theRoundsOfAnyRightDfaPass() {
    marker.accepts(DFA + FIRST + SECOND + THIRD);
    marker.accepts(DFA + FIRST + SECOND + THIRD + "round 3: {trap} {A} {B} {C} {D E}");
  }

  @Test
  void aWrongRoundNamesTwoStatesAndTheCharacter() {
    assertThat(marker.fault(DFA + "round 0: {A} {B C} {D E}")).contains("and splits nothing else");
    String lazy = DFA + FIRST + "round 1: {A B C} {D E}";
    assertThat(marker.fault(lazy))
        .isEqualTo(
            "In round 1, states A and C should be in different groups: a takes them to B and D, which are in different groups of round 0.");
    assertThat(((Difference.Lines) marker.judge(lazy).difference()).rows())
        .containsExactly(
            new Difference.Row("round 1: {A B} {D E} {C}", "round 1: {A B C} {D E}", true));
    assertThat(marker.fault(DFA + FIRST + "round 1: {A} {B} {C} {D E}"))
        .contains("states A and B should be in one group: no character");
    assertThat(marker.fault(DFA + FIRST + SECOND)).startsWith("You stop after round 1");
    assertThat(marker.fault(DFA.replace("C b E", "") + FIRST)).contains("rejects \"abb\"");
  }

  @Test
  void eachSplitNeedsItsCharacter() {
    assertThat(marker.fault(DFA + FIRST + SECOND + THIRD.replace("b splits", "a splits")))
        .isEqualTo("Line 10 is wrong: a takes states A and B to the same group of round 1.");
    assertThat(marker.fault(DFA + FIRST + "round 1: {C} {A B} {D E}"))
        .contains("no split before it separates states A and C");
    assertThat(marker.fault(DFA + FIRST + "a splits {C D} into {C} {D}"))
        .contains("not all in one group");
  }

  @Test
  void whatCannotBeReadIsNamed() {
    Map.of(
            "",
            "and then a line such as 'round 0",
            "round 1: {A B C} {D E}",
            "Expected round 0",
            "round 0: {A B} {D E}",
            "State C is in no group",
            "round 0: {A B C} {C D E}",
            "'C' twice",
            "round 0: {A B C \u0007} {D E}",
            "no state '\\x07'",
            "round 0: {A B C} {D E",
            "Expected a round",
            FIRST + " splits {A B C} into {A B} {C}",
            "a character before 'splits'",
            FIRST + "a splits {A B C} into {A} {B}",
            "parts that together have exactly its states")
        .forEach(
            (rounds, advice) -> {
              assertThat(marker.judge(DFA + rounds).verdict()).isEqualTo(Verdict.MALFORMED);
              assertThat(marker.judge(DFA + rounds).message()).contains(advice);
            });
  }

  @Test
  void hugeAnswersAreRefused() {
    String spare = IntStream.range(0, 2_000).mapToObj(i -> i + " a A\n").collect(joining());
    assertThat(marker.fault(DFA + spare + FIRST)).contains("over 1000 states");
    String endless =
        IntStream.range(3, 2_000)
            .mapToObj(i -> "round " + i + ": {A} {B} {C} {D E}\n")
            .collect(joining());
    assertThat(marker.judge(DFA + FIRST + SECOND + THIRD + endless).message())
        .contains("never needs this many rounds");
  }

  @Test
  void theReferencesRoundsPassButNotWithoutTheLast() throws UnfitTestException {
    for (int seed = 0; seed < 40; seed++) {
      var generated = new Marker(Marker.generated("regexes", "rounds re", seed));
      generated.accepts(generated.model());
      String model = generated.model();
      if (model.contains("round 1")) {
        assertThat(generated.fault(model.substring(0, model.lastIndexOf("round "))))
            .startsWith("You stop after round");
      }
    }
  }

  @Test
  void aWrongMatchShowsItsLine() throws UnfitTestException {
    var match = new Marker("match re", "a+", "aa\nb\n");
    match.accepts("yes\r\nno thanks");
    assertThat(((Difference.Lines) match.judge("yes\nyes").difference()).rows())
        .containsExactly(new Difference.Row("no 'b'", "yes 'b'", true));
  }
}
