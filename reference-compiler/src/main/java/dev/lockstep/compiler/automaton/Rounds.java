package dev.lockstep.compiler.automaton;

import static java.util.stream.Collectors.joining;

import dev.lockstep.compiler.source.RejectedException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Minimisation as it is done by hand, by Moore's algorithm. Each round splits every group whose
 * states lead to different groups of the round before. {@link Minimisation} is far faster.
 */
public final class Rounds {
  private static final int MAX_STATES = 500;

  private final Dfa dfa;
  private final int trap;
  private final StringBuilder text = new StringBuilder();

  private Rounds(Dfa dfa) {
    this.dfa = dfa;
    this.trap = dfa.stateCount();
  }

  /** A line with the groups of each round, and before it a line for each split. */
  public static String of(Dfa dfa) {
    if (dfa.stateCount() > MAX_STATES) {
      throw RejectedException.tooLarge(
          "rounds are shown for a DFA of up to " + MAX_STATES + " states");
    }
    return new Rounds(dfa).run();
  }

  private String run() {
    List<Integer> all = IntStream.rangeClosed(0, trap).boxed().toList();
    List<List<Integer>> groups =
        partition(all, state -> state != trap && dfa.isAccepting(state) ? 1 : 0);
    for (int round = 0; ; round++) {
      text.append("round ").append(round).append(": ").append(spell(groups)).append('\n');
      int[] groupOf = new int[trap + 1];
      for (int number = 0; number < groups.size(); number++) {
        for (int state : groups.get(number)) {
          groupOf[state] = number;
        }
      }
      List<List<Integer>> finer = groups;
      for (int charClass = 0; charClass < dfa.alphabet().size(); charClass++) {
        finer = splitOn(charClass, finer, groupOf);
      }
      if (finer.size() == groups.size()) {
        return text.toString();
      }
      groups = finer;
    }
  }

  private List<List<Integer>> splitOn(int charClass, List<List<Integer>> groups, int[] groupOf) {
    List<List<Integer>> finer = new ArrayList<>();
    for (List<Integer> group : groups) {
      List<List<Integer>> parts =
          partition(
              group,
              state -> {
                int next = state == trap ? Dfa.NO_STATE : dfa.nextByClass(state, charClass);
                return groupOf[next == Dfa.NO_STATE ? trap : next];
              });
      if (parts.size() > 1) {
        text.append(
            "  "
                + dfa.alphabet().members(charClass)
                + " splits "
                + spell(List.of(group))
                + " into "
                + spell(parts)
                + "\n");
      }
      finer.addAll(parts);
    }
    return finer;
  }

  private static List<List<Integer>> partition(List<Integer> states, IntUnaryOperator key) {
    return List.copyOf(
        states.stream()
            .collect(
                Collectors.groupingBy(key::applyAsInt, LinkedHashMap::new, Collectors.toList()))
            .values());
  }

  private String spell(List<List<Integer>> groups) {
    return groups.stream()
        .map(
            group ->
                group.stream()
                    .map(state -> state == trap ? "trap" : state.toString())
                    .collect(joining(" ", "{", "}")))
        .collect(joining(" "));
  }
}
