package dev.lockstep.harness.compare.automaton;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.harness.compare.Judgement;
import dev.lockstep.harness.compare.Marker;
import dev.lockstep.harness.compare.UnfitTestException;
import dev.lockstep.harness.report.Difference;
import dev.lockstep.harness.report.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class AutomatonComparisonTest {
  private static final String ENDS_IN_B = "start p\naccept q\np a p\np b q\nq a p\nq b q\n";

  private static Marker marker(String phase, long seed) throws UnfitTestException {
    return new Marker(Marker.generated("regexes", phase + " re", seed));
  }

  @Property(tries = 150, seed = "1")
  void anyAutomatonOfTheRightKindPassesUnderAnyNames(@ForAll long seed) throws UnfitTestException {
    List<String> phases = List.of("nfa", "dfa", "min-dfa");
    for (int given = 0; given < phases.size(); given++) {
      String renamed =
          marker(phases.get(given), seed).model().replaceAll("(?m)(?<=^| )(\\d+)(?= |$)", "{$1,x}");
      for (String asked : phases.subList(0, given + 1)) {
        marker(asked, seed).accepts(Marker.shuffled(renamed.lines().toList(), new Random(seed)));
      }
    }
  }

  /** Every transition of a minimal DFA without a trap is on the way to some accepted string. */
  @Property(tries = 200, seed = "2")
  void losingATransitionIsWrongOnAStringThatJavaRegexConfirms(@ForAll long seed)
      throws UnfitTestException {
    List<String> lines = new ArrayList<>(marker("min-dfa", seed).model().lines().toList());
    lines.remove(1 + new Random(seed).nextInt(lines.size() - 1));
    Marker marker = marker("nfa", seed);
    Judgement judgement = marker.judge(String.join("\n", lines));
    assertThat(judgement.message()).startsWith("Your automaton rejects");
    String pattern =
        marker.question().source().text().strip().replace("ε", "").replace("\"ab\"", "(ab)");
    assertThat(((Difference.Automata) judgement.difference()).witness().replace("\\n", "\n"))
        .matches(pattern);
  }

  @Test
  void aWrongLanguageGetsAShortestString() throws UnfitTestException {
    var marker = new Marker("dfa re", "(a|b)*b");
    assertThat(marker.fault(ENDS_IN_B.replace("q a p", "q a q")))
        .isEqualTo("Your automaton accepts \"ba\", but should reject it.");
    assertThat(marker.fault(ENDS_IN_B + "accept p")).contains("accepts the empty string");
    assertThat(new Marker("dfa re", "[^a]").fault("start 0\naccept 1\n0 [\\x00-`b-\\xff] 1"))
        .contains("rejects \"Ā\"");
  }

  @Test
  void aDfaMustBeDeterministic() throws UnfitTestException {
    var marker = new Marker("dfa re", "(a|b)*b");
    marker.accepts(ENDS_IN_B + "p [a] p\np c dead");
    assertThat(marker.fault("start 0\naccept 1\n0 [a-b] 0\n0 b 1"))
        .isEqualTo("This is not a DFA: state 0 has two transitions on b: to 0 and to 1.");
    assertThat(marker.fault(ENDS_IN_B + "p ε p")).endsWith("state p has an ε-transition.");
  }

  @Test
  void aMinimalDfaMayHaveOneTrapAndNothingElseToSpare() throws UnfitTestException {
    var marker = new Marker("min-dfa re", "(a|b)*b");
    String trapped = ENDS_IN_B + "p [^ab] t\nq [^ab] t\nt [^a] t\nt a t\n";
    marker.accepts(trapped);
    marker.accepts(ENDS_IN_B + "t [ab] t");
    marker.accepts(ENDS_IN_B + "p [^ab] t\nq [^ab] t\nt [^] t\nt [] p\n");
    assertThat(marker.fault(trapped.replace("q [^ab] t", "q [^ab] u")))
        .contains("states t and u should be merged");
    assertThat(marker.fault(ENDS_IN_B.replace("q a p", "q a r") + "r a p\nr b q"))
        .contains("states p and r should be merged");
    assertThat(marker.fault(ENDS_IN_B + "r a p")).contains("no string reaches state r");
  }

  @Test
  void everyWayToWriteASymbol() throws UnfitTestException {
    new Marker("nfa re", "\" \"{3}\\ε\\[\\\\\\.é")
        .accepts(
            "start 0\n0 \\x20 1\n1 [ ] 2\n2 \\  3\n3 \\ε 4\n4 [ 5\n5 \\ 6\n6 . 7\n7 é 8\n8 eps 9\naccept 9");
    new Marker("dfa re", ".").accepts("start 0\naccept 1\n0 . 1");
    assertThat(new Marker("dfa re", "a").judge("start 0\n0 ab 1").verdict())
        .isEqualTo(Verdict.MALFORMED);
    assertThat(new Marker("dfa re", "a").judge("0 a 1").verdict()).isEqualTo(Verdict.MALFORMED);
  }

  @Test
  void anNfaThatExplodesIsRefusedNotRun() throws UnfitTestException {
    String chain =
        IntStream.range(1, 40).mapToObj(i -> i + " [ab] " + (i + 1)).collect(joining("\n"));
    assertThat(new Marker("nfa re", "a").fault("start 0\naccept 40\n0 [ab] 0\n0 a 1\n" + chain))
        .contains("too large to check");
  }

  @Test
  void theNfaOfItemsIsMarkedByItsViablePrefixes() throws UnfitTestException {
    var marker = new Marker("item-nfa bnf", "S -> id S | ε");
    String stations = "start s\naccept s t u\ns S t\ns id u\nu ε s\n";
    marker.accepts(stations);
    assertThat(marker.fault(stations.replace("u ε s", ""))).contains("rejects 'id id'");
  }

  @Test
  void aScannersTokensAreComparedAndItsFileMustBeFollowable() throws UnfitTestException {
    var marker = new Marker("scan l", "%%\n[a-z]+ return WORD;\n.|\\n ;", "ab\n c");
    marker.accepts("1:1 WORD ab\n2:2 WORD c");
    assertThat(marker.fault("1:1 WORD ab")).contains("is missing");
    assertThatThrownBy(() -> new Marker("scan l", "%%\na REJECT;", "b"))
        .hasMessageContaining("REJECT");
    assertThatThrownBy(() -> new Marker("scan l", "a", "b")).isInstanceOf(UnfitTestException.class);
    assertThatThrownBy(() -> new Marker("nfa re", "a | b")).hasMessageContaining("blanks");
  }
}
