package dev.lockstep.compiler.lr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.compiler.grammar.Grammar;
import dev.lockstep.compiler.grammar.Rule;
import dev.lockstep.compiler.grammar.Symbol;
import dev.lockstep.compiler.grammar.SymbolFacts;
import dev.lockstep.compiler.testing.Grammars;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LrRoutesTest {
  /** The table with its states numbered in the order in which its cells first lead to them. */
  private static List<String> canonical(LrAutomaton automaton) {
    List<Integer> order = new ArrayList<>(List.of(0));
    List<String> lines = new ArrayList<>();
    for (int next = 0; next < order.size(); next++) {
      for (LrTable.Cell cell : LrTable.of(automaton).row(order.get(next))) {
        int target = automaton.states().get(cell.state()).target(cell.symbol().id());
        if (target >= 0 && !order.contains(target)) {
          order.add(target);
        }
        String actions =
            cell.actions()
                .toString()
                .replaceAll("(shift|goto) \\d+", "$1 " + order.indexOf(target));
        lines.add(next + " " + cell.symbol() + " " + actions);
      }
    }
    assertThat(order).hasSameSizeAs(automaton.states());
    return lines;
  }

  @Test
  void everyRouteGivesOneTableEvenWithUselessSymbols() {
    var random = new Random(1);
    for (int round = 0; round < 1000; round++) {
      Grammar grammar = Grammars.wild(random);
      for (LrMethod method : LrMethod.values()) {
        assertThat(canonical(new ItemNfa(grammar).automaton(method)))
            .as("%s", grammar)
            .isEqualTo(canonical(LrAutomaton.of(grammar, method)));
      }
      List<String> direct = canonical(LrAutomaton.of(grammar, LrMethod.LALR));
      assertThat(canonical(LalrByMerging.of(grammar))).as("%s", grammar).isEqualTo(direct);
      if (!SymbolFacts.useful(grammar).isEmpty()) {
        assertThat(canonical(new LalrBySlr(grammar).automaton()))
            .as("%s", grammar)
            .isEqualTo(direct);
      }
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"LALR", "LR1"})
  void theItemsThatAreShownHaveTheLookaheadsOfTheTable(LrMethod method) {
    for (Grammar grammar : Grammars.reduced(200)) {
      LrAutomaton automaton = LrAutomaton.of(grammar, method);
      var shown = new ItemSets(automaton);
      for (int state = 0; state < automaton.states().size(); state++) {
        int[] finished = automaton.states().get(state).finished;
        for (int i = 0; i < finished.length; i++) {
          String lookaheads = Symbol.spell(grammar.symbolsIn(automaton.lookaheads(state)[i]));
          assertThat(shown.of(state))
              .contains(automaton.items().spell(finished[i]) + "  [" + lookaheads + "]");
        }
      }
    }
  }

  @Test
  void theTextbookGrammarsHaveTheTextbookSizes() {
    Grammar pairs = Grammars.of("S -> C C\nC -> c C | d");
    assertThat(LrTable.of(pairs, LrMethod.LR1).summary()).isEqualTo(new LrTable.Summary(10, 0, 0));
    assertThat(LrTable.of(pairs, LrMethod.LALR).summary()).isEqualTo(new LrTable.Summary(7, 0, 0));
    assertThat(LrTable.of(Grammars.of(Grammars.EXPRESSIONS), LrMethod.LR0).summary())
        .isEqualTo(new LrTable.Summary(12, 2, 0));
    assertThat(LrTable.of(Grammars.of(Grammars.NOT_SLR), LrMethod.SLR).summary())
        .isEqualTo(new LrTable.Summary(10, 1, 0));
    assertThat(LrTable.of(Grammars.of(Grammars.NOT_LALR), LrMethod.LALR).summary())
        .isEqualTo(new LrTable.Summary(13, 0, 2));
  }

  /** Its states must remember which of the letters have been seen. */
  @Test
  void anExponentialAutomatonStopsAndSaysWhere() {
    List<Rule> rules = new ArrayList<>();
    for (int i = 0; i < 18; i++) {
      rules.add(new Rule("S", List.of("A" + i)));
      for (int j = 0; j < 18; j++) {
        rules.add(new Rule("A" + i, i == j ? List.of("b" + i) : List.of("a" + j, "A" + i)));
      }
    }
    assertThatThrownBy(() -> LrTable.of(Grammar.of(rules), LrMethod.LR0))
        .hasMessage("the LR(0) automaton has more than 100000 states");
  }
}
