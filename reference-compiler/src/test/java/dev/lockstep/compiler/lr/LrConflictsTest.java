package dev.lockstep.compiler.lr;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.compiler.grammar.Conflict;
import dev.lockstep.compiler.grammar.Grammar;
import dev.lockstep.compiler.grammar.SymbolFacts;
import dev.lockstep.compiler.testing.Grammars;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LrConflictsTest {
  private static final int MAX_DEPTH = 9;

  @Test
  void theDanglingElseIsExplainedByItsItemsAndAnInput() {
    assertThat(LrConflicts.of(LrTable.of(Grammars.of(Grammars.DANGLING_ELSE), LrMethod.LALR)))
        .singleElement()
        .hasToString(
            "shift/reduce conflict in state 6 on else: reduce by S -> if c then S •;"
                + " shift by S -> if c then S • else S; shortest input that reaches it: if c then x • else");
  }

  @Test
  void aMergedStateIsReachedByAWayThatAllowsTheLookahead() {
    Grammar grammar = Grammars.of("S -> A x | B y | p p A z | p p B z\nA -> C\nB -> C\nC -> c");
    assertThat(LrConflicts.of(LrTable.of(grammar, LrMethod.LALR)).map(Conflict::input))
        .containsExactly("p p c • z");
  }

  /** Runs the table on every shorter input, taking every action of every conflict. */
  @ParameterizedTest
  @EnumSource
  void theInputReachesTheConflictAndNoShorterOneDoes(LrMethod method) {
    int checked = 0;
    for (Grammar grammar : Grammars.reduced(150)) {
      LrTable table = LrTable.of(grammar, method);
      boolean hasEpsilon = !SymbolFacts.nullable(grammar).isEmpty();
      for (Conflict conflict : hasEpsilon ? List.<Conflict>of() : LrConflicts.of(table).toList()) {
        int state = Integer.parseInt(conflict.headline().split(" ")[4]);
        String[] parts = conflict.input().replace(" ", "").split("•");
        if (parts[0].length() < 6) {
          checked++;
          assertThat(reaches(table, parts[0] + parts[1], state))
              .as("%s%s", grammar, conflict)
              .isTrue();
          if (method != LrMethod.LALR || conflict.headline().startsWith("shift")) {
            assertThat(Grammars.inputs(grammar, parts[0].length() - 1))
                .as("%s%s", grammar, conflict)
                .noneMatch(
                    shorter ->
                        shorter.length() < parts[0].length()
                            && reaches(table, shorter + parts[1], state));
          }
        }
      }
    }
    assertThat(checked).isGreaterThan(20);
  }

  /** Whether the parser can be in the state with the last character as its lookahead. */
  private static boolean reaches(LrTable table, String input, int goal) {
    Set<List<Integer>> shifted = Set.of(List.of(0));
    Set<List<Integer>> stacks = Set.of();
    for (String lookahead : input.split("")) {
      Deque<List<Integer>> pending = new ArrayDeque<>(shifted);
      stacks = new HashSet<>();
      shifted = new HashSet<>();
      while (!pending.isEmpty()) {
        List<Integer> stack = pending.pop();
        for (LrTable.Cell cell :
            stack.size() < MAX_DEPTH && stacks.add(stack)
                ? table.row(top(stack))
                : List.<LrTable.Cell>of()) {
          for (LrAction action :
              cell.symbol().name().equals(lookahead) ? cell.actions() : List.<LrAction>of()) {
            if (action instanceof LrAction.Shift shift) {
              shifted.add(push(stack, shift.target()));
            } else if (action instanceof LrAction.Reduce reduce) {
              List<Integer> rest = stack.subList(0, stack.size() - reduce.production().length());
              pending.add(
                  push(rest, table.packedAction(top(rest), reduce.production().left().id())));
            }
          }
        }
      }
    }
    return stacks.stream().anyMatch(stack -> top(stack) == goal);
  }

  private static int top(List<Integer> stack) {
    return stack.get(stack.size() - 1);
  }

  private static List<Integer> push(List<Integer> stack, int state) {
    return Stream.concat(stack.stream(), Stream.of(state)).toList();
  }
}
