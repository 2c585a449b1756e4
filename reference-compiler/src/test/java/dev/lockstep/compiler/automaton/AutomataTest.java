package dev.lockstep.compiler.automaton;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.compiler.collect.IntList;
import dev.lockstep.compiler.regex.CharSyntax;
import dev.lockstep.compiler.regex.RegexParser;
import dev.lockstep.compiler.regex.Thompson;
import dev.lockstep.compiler.source.Cursor;
import dev.lockstep.compiler.source.Source;
import dev.lockstep.compiler.testing.RandomPatterns;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AutomataTest {
  private static final List<String> STRINGS = RandomPatterns.allStrings("abc\n😀", 4);

  private static Nfa nfa(String pattern) {
    return Thompson.nfaOf(RegexParser.read(Source.of("test.re", pattern), warning -> {}));
  }

  private static Dfa dfa(String pattern) {
    return SubsetConstruction.of(nfa(pattern));
  }

  @Test
  void theTextbookExampleHasTheTextbookSizes() {
    assertThat(nfa("(a|b)*abb").stateCount()).isEqualTo(11);
    assertThat(dfa("(a|b)*abb").stateCount()).isEqualTo(5);
    assertThat(Minimisation.of(dfa("(a|b)*abb")).stateCount()).isEqualTo(4);
    assertThat(nfa("(a|b)*abb").epsilonClosure(IntList.of(0))).hasToString("{0, 1, 2, 4, 7}");
  }

  @Test
  void everyStageAcceptsWhatJavaRegexAccepts() {
    var random = new Random(1);
    for (int round = 0; round < 300; round++) {
      String pattern = RandomPatterns.pattern(random, 4);
      List<String> accepted =
          STRINGS.stream().filter(Pattern.compile(pattern).asMatchPredicate()).toList();
      for (Automaton stage : List.of(nfa(pattern), dfa(pattern), Minimisation.of(dfa(pattern)))) {
        assertThat(STRINGS.stream().filter(stage::accepts).toList())
            .as(pattern)
            .isEqualTo(accepted);
      }
    }
  }

  /** Brzozowski: determinising the reverse of a reachable DFA gives a minimal one. */
  @Test
  void minimisationAgreesWithReversingTwice() {
    var random = new Random(2);
    for (int round = 0; round < 500; round++) {
      String pattern = RandomPatterns.pattern(random, 4);
      Dfa minimal = Minimisation.of(dfa(pattern));
      assertThat(minimal.stateCount())
          .as(pattern)
          .isEqualTo(subsetsOfReverse(SubsetConstruction.of(reverse(dfa(pattern)))));
      assertThat(Equivalence.shortestDifference(minimal, dfa(pattern))).isEmpty();
    }
  }

  private static int subsetsOfReverse(Dfa dfa) {
    var construction = new SubsetConstruction(reverse(dfa));
    Set<BitSet> subsets = new HashSet<>();
    for (int state = construction.from(0).stateCount() - 1; state >= 0; state--) {
      subsets.add(construction.subset(state).get(1, dfa.stateCount() + 1));
    }
    return subsets.size();
  }

  private static Nfa reverse(Dfa dfa) {
    var reverse = new Nfa();
    IntStream.rangeClosed(0, dfa.stateCount()).forEach(state -> reverse.addState());
    reverse.accept(dfa.start() + 1, 0);
    for (int state = 0; state < dfa.stateCount(); state++) {
      if (dfa.isAccepting(state)) {
        reverse.addEpsilon(0, state + 1);
      }
      for (Edge edge : dfa.edges(state)) {
        reverse.addEdge(edge.target() + 1, edge.label(), state + 1);
      }
    }
    return reverse;
  }

  @Test
  void theDifferenceFoundIsAShortestOne() {
    var random = new Random(3);
    for (int round = 0; round < 1000; round++) {
      String shared = RandomPatterns.pattern(random, 2);
      Dfa left = dfa(shared + RandomPatterns.pattern(random, 2));
      Dfa right = dfa(shared + RandomPatterns.pattern(random, 2));
      Predicate<String> differ = text -> left.accepts(text) != right.accepts(text);
      Optional<String> found = Equivalence.shortestDifference(left, right);
      found.ifPresent(text -> assertThat(text).matches(differ));
      assertThat(found.map(String::length).filter(length -> length <= 4))
          .isEqualTo(
              STRINGS.stream().filter(differ).findFirst().map(s -> (int) s.codePoints().count()));
    }
  }

  @Test
  void everySetOfCharactersReadsBackAsItIsPrinted() {
    var random = new Random(4);
    int[] points = "\0\t\n -.[\\]^aε\u00a0\u2003😀\uDBFF\uDFFF".codePoints().sorted().toArray();
    for (int round = 0; round < 2000; round++) {
      CharSet set = CharSet.EMPTY;
      for (int ranges = random.nextInt(4); ranges > 0; ranges--) {
        int first = random.nextInt(points.length);
        int last = random.nextBoolean() ? first : random.nextInt(first, points.length);
        set = set.plus(CharSet.range(points[first], points[last]));
      }
      var in = new Cursor(set.toString());
      assertThat(
              in.sees("[") ? CharSyntax.charClass(in, false) : CharSet.of(CharSyntax.character(in)))
          .isEqualTo(set);
      assertThat(in.atEnd()).isTrue();
      assertThat(set.toString()).doesNotContainAnyWhitespaces().isNotIn("ε", ".");
    }
  }

  @Test
  void anExplodingSubsetConstructionStopsAndSaysWhere() {
    assertThat(dfa("(a|b)*a(a|b){10}").stateCount()).isEqualTo(2049);
    assertThatThrownBy(() -> dfa("(a|b)*a(a|b){40}"))
        .hasMessageContaining("more than 100000 states");
    assertThatThrownBy(() -> nfa("((a{999}){999}){999}")).hasMessageContaining("1000000 states");
  }
}
