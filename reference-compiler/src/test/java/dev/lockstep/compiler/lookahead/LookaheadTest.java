package dev.lockstep.compiler.lookahead;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.compiler.display.LlView;
import dev.lockstep.compiler.grammar.FirstFollow;
import dev.lockstep.compiler.grammar.Grammar;
import dev.lockstep.compiler.grammar.Symbol;
import dev.lockstep.compiler.ll.Ll1Table;
import dev.lockstep.compiler.lr.LrAction;
import dev.lockstep.compiler.lr.LrMethod;
import dev.lockstep.compiler.lr.LrTable;
import dev.lockstep.compiler.testing.Calls;
import dev.lockstep.compiler.testing.Grammars;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LookaheadTest {
  /** Two implementations that share no code: the graph closure, and the textbook's iteration. */
  @ParameterizedTest
  @ValueSource(strings = {"ll", "slr", "sets"})
  void withOneTerminalItAgreesWithTheUsualConstructions(String what) {
    for (Grammar grammar : Grammars.reduced(300)) {
      var sets = new LookaheadSets(grammar, 1);
      var usual = new FirstFollow(grammar);
      LrTable slr = LrTable.of(grammar, LrMethod.SLR);
      for (Symbol symbol : grammar.nonterminals()) {
        if (what.equals("ll")) {
          assertThat(LlView.of(sets).rows().apply(symbol))
              .isEqualTo(LlView.of(new Ll1Table(grammar)).rows().apply(symbol));
        } else if (what.equals("sets")) {
          assertThat(sets.first(symbol).stream().flatMap(List::stream))
              .isEqualTo(grammar.symbolsIn(usual.first(symbol)));
          assertThat(sets.first(symbol).contains(List.<Symbol>of()))
              .isEqualTo(usual.isNullable(symbol));
          assertThat(sets.follow(symbol).stream().flatMap(List::stream))
              .isEqualTo(grammar.symbolsIn(usual.follow(symbol)));
        }
      }
      for (int state = 0; what.equals("slr") && state < slr.stateCount(); state++) {
        Map<List<Symbol>, Set<LrAction>> row = new HashMap<>();
        slr.row(state).forEach(cell -> row.put(List.of(cell.symbol()), Set.copyOf(cell.actions())));
        assertThat(LookaheadTables.slrRow(sets, slr.automaton(), state)).isEqualTo(row);
      }
    }
  }

  /**
   * Some derived string of up to 7 terminals begins with each member, in all but a few grammars.
   */
  @Test
  void firstOfTwoHoldsTheBeginningsOfWhatASymbolDerives() {
    int exact = 0;
    for (Grammar grammar : Grammars.reduced(100)) {
      List<String> first =
          new LookaheadSets(grammar, 2)
              .first(grammar.start()).stream().map(Grammars::text).toList();
      Set<String> beginnings =
          Grammars.sentences(grammar, 7).stream()
              .map(s -> s.substring(0, Math.min(2, s.length())))
              .collect(Collectors.toSet());
      assertThat(first).containsAll(beginnings);
      exact += beginnings.containsAll(first) ? 1 : 0;
    }
    assertThat(exact).isGreaterThan(85);
  }

  @Test
  void theTextbookGrammarThatIsLl2ButNotStrongLl2() {
    String grammar = "S -> a A a a | b A b a\nA -> b | ε";
    assertThat(Calls.output("first g.bnf -k 2", grammar))
        .isEqualTo("S : a a | a b | b b\nA : ε | b\n");
    assertThat(Calls.output("follow g.bnf -k 2", grammar)).isEqualTo("S : $\nA : a a | b a\n");
    assertThat(Calls.output("ll1 g.bnf -k 2", grammar).lines())
        .contains("A b a -> b", "A b a -> ε", "A a a -> ε");
    assertThat(Calls.output("classify g.bnf -k 2", grammar))
        .contains("strong LL(2): no, conflict for A on b a");
    assertThat(Calls.output("classify g.bnf -k 3", grammar)).contains("strong LL(3): yes");
  }

  @Test
  void aSecondTerminalTellsWhereARuleWithoutASemicolonEnds() {
    String grammar = "Rules -> Rules Rule | Rule\nRule -> id : Body\nBody -> Body id | ε";
    assertThat(Calls.output("lr1 g.bnf --summary", grammar)).contains("shift/reduce: 1");
    assertThat(Calls.output("slr g.bnf -k 2 --summary", grammar)).contains("shift/reduce: 0");
    assertThat(Calls.output("slr g.bnf -k 2", grammar))
        .contains("6 id : reduce Rule -> id : Body", "6 id id shift 7", "6 id $ shift 7");
  }

  @Test
  void setsThatExplodeAreRefused() {
    String grammar = "S -> T S | ε\nT -> a | b | c | d | e | f | g | h | i | j";
    assertThat(Calls.rejection("first g.bnf -k 8", grammar)).contains("more than 500000 strings");
  }
}
