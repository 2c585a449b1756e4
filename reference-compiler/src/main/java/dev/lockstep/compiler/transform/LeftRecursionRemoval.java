package dev.lockstep.compiler.transform;

import dev.lockstep.compiler.grammar.Grammar;
import dev.lockstep.compiler.grammar.Recursion;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;

/**
 * Paull's algorithm. Unlike the textbook, it substitutes only among nonterminals that are left
 * recursive through one another, so the rest of the grammar stays as it was written.
 */
public final class LeftRecursionRemoval {
  private LeftRecursionRemoval() {}

  /**
   * The algorithm is only sure to work without ε-rules and cycles, so those are removed first if
   * necessary.
   */
  public static Grammar of(Grammar grammar) {
    if (!isLeftRecursive(grammar)) {
      return grammar;
    }
    Grammar direct = substitute(Simplification.withoutUselessSymbols(grammar));
    return isLeftRecursive(direct)
        ? substitute(Simplification.withoutCycles(Simplification.withoutEpsilonRules(grammar)))
        : direct;
  }

  private static boolean isLeftRecursive(Grammar grammar) {
    return !Recursion.onTheLeft(grammar).example().isEmpty();
  }

  private static Grammar substitute(Grammar grammar) {
    Recursion recursion = Recursion.onTheLeft(grammar);
    var draft = new Draft(grammar);
    Map<Integer, Map<String, Integer>> doneByGroup = new HashMap<>();
    for (String left : draft.originals()) {
      int group = recursion.groupOf(grammar.symbol(left).orElseThrow());
      Map<String, Integer> ranks = doneByGroup.computeIfAbsent(group, key -> new HashMap<>());
      inlineEarlier(ranks, left, draft);
      removeImmediate(left, draft);
      ranks.put(left, ranks.size());
    }
    return Simplification.withoutUselessSymbols(draft.toGrammar());
  }

  /**
   * Takes the earlier nonterminals in their order, but visits only those that start a right side.
   */
  private static void inlineEarlier(Map<String, Integer> ranks, String left, Draft draft) {
    ToIntFunction<String> rankOf = name -> ranks.getOrDefault(name, -1);
    int passed = -1;
    while (true) {
      int after = passed;
      Optional<String> next =
          draft.rightSides(left).stream()
              .flatMap(right -> right.stream().limit(1))
              .filter(name -> rankOf.applyAsInt(name) > after)
              .min(Comparator.comparingInt(rankOf));
      if (next.isEmpty()) {
        return;
      }
      inline(next.get(), left, draft);
      passed = rankOf.applyAsInt(next.get());
    }
  }

  /** With B -> δ1 | δ2, the production A -> B γ becomes A -> δ1 γ | δ2 γ. */
  private static void inline(String earlier, String left, Draft draft) {

    for (List<String> right : draft.takeRightSides(left)) {
      if (startsWith(right, earlier)) {
        for (List<String> expansion : draft.rightSides(earlier)) {
          draft.add(left, Draft.concat(expansion, Draft.tail(right)));
        }
      } else {
        draft.add(left, right);
      }
    }
  }

  /** A -> A α | β becomes A -> β A' and A' -> α A' | ε. A -> A says nothing, and is dropped. */
  private static void removeImmediate(String left, Draft draft) {
    List<List<String>> alphas = new ArrayList<>();
    List<List<String>> betas = new ArrayList<>();
    for (List<String> right : draft.takeRightSides(left)) {
      if (!startsWith(right, left)) {
        betas.add(right);
      } else if (right.size() > 1) {
        alphas.add(Draft.tail(right));
      }
    }
    if (alphas.isEmpty()) {
      betas.forEach(beta -> draft.add(left, beta));
      return;
    }
    String helper = draft.newHelperOf(left);
    betas.forEach(beta -> draft.add(left, Draft.concat(beta, List.of(helper))));
    alphas.forEach(alpha -> draft.add(helper, Draft.concat(alpha, List.of(helper))));
    draft.add(helper, List.of());
  }

  private static boolean startsWith(List<String> right, String symbol) {
    return !right.isEmpty() && right.get(0).equals(symbol);
  }
}
