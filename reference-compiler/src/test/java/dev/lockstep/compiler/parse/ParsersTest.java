package dev.lockstep.compiler.parse;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.compiler.grammar.Grammar;
import dev.lockstep.compiler.grammar.Production;
import dev.lockstep.compiler.grammar.Symbol;
import dev.lockstep.compiler.ll.Ll1Parser;
import dev.lockstep.compiler.ll.Ll1Table;
import dev.lockstep.compiler.lr.LrMethod;
import dev.lockstep.compiler.lr.LrParser;
import dev.lockstep.compiler.lr.LrTable;
import dev.lockstep.compiler.testing.Grammars;
import dev.lockstep.compiler.topdown.BacktrackingParser;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ParsersTest {
  private static final int LENGTH = 5;

  /** Recovers from every error, and remembers where they were. */
  private static final class Recoverer implements ParseListener {
    final List<Integer> errors = new ArrayList<>();
    int steps;

    @Override
    public void shift(int position) {}

    @Override
    public void reduce(Production production) {
      assertThat(++steps).isLessThan(100_000);
    }

    @Override
    public boolean error(int position, BitSet expected) {
      return errors.add(position);
    }
  }

  private static List<Function<int[], TableParser>> parsers(
      Grammar grammar, boolean evenWithConflicts) {
    List<Function<int[], TableParser>> parsers = new ArrayList<>();
    var ll = new Ll1Table(grammar);
    if (evenWithConflicts || ll.conflicts().isEmpty()) {
      parsers.add(ids -> new Ll1Parser(ll, ids));
    }
    for (LrMethod method : LrMethod.values()) {
      LrTable lr = LrTable.of(grammar, method);
      if (evenWithConflicts || !lr.summary().hasConflicts()) {
        parsers.add(ids -> new LrParser(lr, ids));
      }
    }
    return parsers;
  }

  @Test
  void withoutConflictsAllAcceptJustTheLanguageWithOneTreeAndStopAtOneToken() {
    int parses = 0;
    for (Grammar grammar : Grammars.reduced(200)) {
      Set<String> language = Grammars.sentences(grammar, LENGTH);
      List<Function<int[], TableParser>> parsers = parsers(grammar, false);
      for (String input :
          parsers.isEmpty() ? List.<String>of() : Grammars.inputs(grammar, LENGTH)) {
        Sentence sentence = Grammars.sentence(grammar, input);
        Set<Object> results = new HashSet<>();
        for (Function<int[], TableParser> parser : parsers) {
          if (language.contains(input)) {
            ParseTree tree = ParseTreeBuilder.treeOf(sentence, parser.apply(sentence.ids()));
            assertThat(Grammars.text(tree.frontier())).isEqualTo(input);
            assertThat(tree).matches(Grammars::isWellFormed);
            results.add(tree);
            parses++;
          } else {
            var recoverer = new Recoverer();
            assertThat(parser.apply(sentence.ids()).parse(recoverer))
                .isIn(TableParser.Outcome.RECOVERED, TableParser.Outcome.REJECTED);
            results.add(recoverer.errors.get(0));
          }
        }
        assertThat(results).as("%s%s", grammar, input).hasSize(1);
      }
    }
    assertThat(parses).isGreaterThan(500);
  }

  @Test
  void withConflictsTheyStillStopAndAcceptNothingOutsideTheLanguage() {
    var random = new Random(1);
    Set<TableParser.Outcome> outcomes = new HashSet<>();
    for (int round = 0; round < 300; round++) {
      Grammar grammar = Grammars.wild(random);
      Set<String> language = Grammars.sentences(grammar, 3);
      for (Function<int[], TableParser> parser : parsers(grammar, true)) {
        for (String input : Grammars.inputs(grammar, 3)) {
          TableParser.Outcome outcome =
              parser.apply(Grammars.sentence(grammar, input).ids()).parse(new Recoverer());
          assertThat(outcome != TableParser.Outcome.ACCEPTED || language.contains(input)).isTrue();
          outcomes.add(outcome);
        }
      }
    }
    assertThat(outcomes).containsExactlyInAnyOrder(TableParser.Outcome.values());
  }

  @ParameterizedTest
  @EnumSource
  void aSearchFindsOnlyTrueDerivationsAndGivesUpOnlyOnOthers(BacktrackingParser.Strategy strategy) {
    int found = 0;
    int refuted = 0;
    for (Grammar grammar : Grammars.reduced(60)) {
      Set<String> language = Grammars.sentences(grammar, 3);
      for (String input : Grammars.inputs(grammar, 3)) {
        var result =
            new BacktrackingParser(grammar, Grammars.sentence(grammar, input).ids(), strategy)
                .search(200);
        if (result.tree().isPresent()) {
          found++;
          assertThat(result.tree().get()).matches(Grammars::isWellFormed);
          assertThat(Grammars.text(result.tree().get().frontier())).isEqualTo(input).isIn(language);
          List<List<Symbol>> leftmost = new ArrayList<>();
          result.tree().get().derive(true, leftmost::add);
          assertThat(
                  strategy == BacktrackingParser.Strategy.BFS
                      || leftmost.equals(result.derivation()))
              .isTrue();
        } else if (result.exhausted()) {
          refuted++;
          assertThat(language).doesNotContain(input);
        }
      }
    }
    assertThat(List.of(found, refuted)).allMatch(count -> count > 100);
  }

  @Test
  void aLongRunOfReductionsIsNoLoop() {
    Grammar grammar = Grammars.of("L -> a E L | ε\nE -> ε");
    var sentence = new Sentence(grammar, "a ".repeat(50_000));
    for (Function<int[], TableParser> parser : parsers(grammar, false)) {
      assertThat(ParseTreeBuilder.treeOf(sentence, parser.apply(sentence.ids())).frontier())
          .hasSize(50_000);
    }
  }
}
