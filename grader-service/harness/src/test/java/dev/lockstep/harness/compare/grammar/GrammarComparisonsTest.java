package dev.lockstep.harness.compare.grammar;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.harness.compare.Marker;
import dev.lockstep.harness.compare.UnfitTestException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class GrammarComparisonsTest {
  private static final String SUMS = "E -> E + n | n";
  private static final String LISTS = "S -> ( L ) | x\nL -> S L | ε";

  @Property(tries = 40, seed = "1")
  void aRewrittenGrammarMayHaveAnyNamesButNoOtherSentence(@ForAll long seed)
      throws UnfitTestException {
    var marker =
        new Marker(
            Marker.generated(
                "grammars", seed % 2 == 0 ? "left-factor bnf" : "remove-left-recursion bnf", seed));
    String renamed =
        marker.model().replaceAll("([A-Z])", "N$1").replace("'", "_more").replace(" | ", "\n  | ");
    marker.accepts("Top ::= NS" + (marker.model().startsWith("S'") ? "_more\n" : "\n") + renamed);
    assertThat(marker.fault(renamed.replaceFirst("\n", " | zz\n"))).contains("derives 'zz'");
    assertThat(marker.fault(marker.question().source().text()))
        .containsPattern("still left recursive|both begin with");
  }

  @Test
  void anotherRightRewritePassesAndAWrongOneGetsAShortestSentence() throws UnfitTestException {
    var marker = new Marker("remove-left-recursion bnf", SUMS);
    assertThat(marker.judge("E -> n + E | n").message())
        .isEqualTo("The languages agree on all sentences up to length 13.");
    assertThat(marker.fault("E -> n R\nR -> + n | ε"))
        .isEqualTo("Your grammar does not derive 'n + n + n', but the original does.");
    assertThat(marker.fault("E -> n R | ε\nR -> + n R | ε")).contains("derives the empty sentence");
    assertThat(marker.fault("E -> N E + n | n\nN -> ε"))
        .startsWith("E is still left recursive: E -> N E + n");
    assertThat(marker.fault("E -> n E | + E | x E | y E | z E | n")).contains("derives '+ n'");
  }

  @Test
  void epsilonRulesAndCyclesMustBeGone() throws UnfitTestException {
    var epsilon = new Marker("remove-epsilon bnf", "S -> a S | ε");
    epsilon.accepts("Z -> S | ε\nS -> a | a S");
    assertThat(epsilon.fault("S -> a S | ε")).startsWith("S -> ε is still there");
    var cycles = new Marker("remove-cycles bnf", "S -> A | a\nA -> S | b");
    cycles.accepts("S -> a | b");
    assertThat(cycles.fault("S -> a | b | S N\nN -> ε"))
        .startsWith("S can still derive itself alone");
  }

  @Property(tries = 100, seed = "2")
  void aParseIsItsActionsWhateverTheStacksAndEveryOneCounts(@ForAll long seed)
      throws UnfitTestException {
    String method = List.of("ll1", "lr0", "slr", "lalr", "lr1").get(Math.floorMod(seed, 5));
    var marker = new Marker(Marker.generated("grammars", "parse bnf --method " + method, seed));
    List<String> actions =
        new ArrayList<>(
            marker
                .model()
                .lines()
                .map(line -> line.replaceAll(".* \\| ", "").replaceAll("\\d+", "77"))
                .takeWhile(action -> !action.equals("error"))
                .toList());
    marker.accepts(String.join("\n", actions));
    marker.accepts(
        actions.stream().map(action -> "any stack | | " + action + "\n").collect(joining())
            + "error: whatever\nrecovery");
    int at = new Random(seed).nextInt(actions.size() + 1);
    actions.add(at, "reduce Z -> z");
    assertThat(marker.fault(String.join("\n", actions)))
        .startsWith("Step " + (at + 1) + " should be");
  }

  @Test
  void derivationsAndTreesAreMarkedToo() throws UnfitTestException {
    var leftmost = new Marker("parse bnf --method leftmost-dfs", LISTS, "( x )");
    leftmost.accepts("S\n( L )\n( S L )\n( x L )\n( x )\nforms tried: 1000");
    assertThat(leftmost.fault(new Marker("parse bnf --show rightmost", LISTS, "( x )").model()))
        .isEqualTo("Sentential form 4 should be '( x L )', but is '( S )'.");
    var tree = new Marker("parse bnf --show tree", LISTS, "( x )");
    tree.accepts("(S \"(\"\n  (L (S x) (L))\n  \")\")");
    assertThat(tree.fault("(S \"(\" (L (S x)) \")\")")).contains("is missing");
  }

  @Test
  void classesAreMarkedByYesOrNo() throws UnfitTestException {
    var marker = new Marker("classify bnf", SUMS);
    String five = "LR(1): yes\nLALR(1): Yes\nSLR(1): yes, surely\nLR(0): yes\nLL(1): no\n";
    marker.accepts(five);
    assertThat(marker.fault(five.replace("no", "yes")))
        .isEqualTo(
            "For LL(1) you gave 'yes', but the answer is 'no', it is left recursive: E -> E + n.");
    assertThat(marker.fault(five + "left-linear: no")).contains("left-linear");
    assertThat(marker.fault(five + "LL(1): yes")).contains("LL(1)");
    assertThat(marker.fault(five.replace("LR(0): yes\n", "")))
        .isEqualTo("There is no line for LR(0).");
  }

  @Test
  void anyShortestAmbiguousSentenceWillDo() throws UnfitTestException {
    var marker = new Marker("ambiguity bnf", "E -> E + E | a | b");
    marker.accepts("ambiguous: b + a + b");
    assertThat(marker.fault("ambiguous: a + b"))
        .contains("is not a shortest sentence with two parse trees");
    assertThat(marker.fault("no ambiguity")).startsWith("You found no");
    var unambiguous = new Marker("ambiguity bnf --length 7", SUMS);
    unambiguous.accepts("no ambiguity");
    assertThat(unambiguous.fault("ambiguous: n + n + n")).endsWith("there is none up to length 7.");
  }

  @Test
  void attributesAndTheirValues() throws UnfitTestException {
    String grammar = "S -> n {: S.third = n.val / 3.0; S.whole = n.val :}";
    var values = new Marker("evaluate bnf", grammar, "n=1");
    values.accepts("S.whole=1\nS.third = 0.3333333333333333");
    assertThat(values.fault("S.whole = 1.0\nS.third = 0.3333333333333333")).contains("S.whole");
    assertThat(values.fault("S.whole = 1\nS.third = 0.33")).contains("S.third");
    var kinds = new Marker("attributes bnf", grammar);
    kinds.accepts(kinds.model().replace("ised", "ized"));
    assertThat(kinds.fault(kinds.model() + "S.other: inherited")).contains("no line for 'S.other'");
  }
}
