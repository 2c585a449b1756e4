package dev.lockstep.compiler.transform;

import dev.lockstep.compiler.grammar.Grammar;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Rewrites a grammar so that no two alternatives of a nonterminal begin with the same symbol. */
public final class LeftFactoring {
  private LeftFactoring() {}

  /** A -> α β1 | α β2 becomes A -> α A' and A' -> β1 | β2, and A' is then factored too. */
  public static Grammar of(Grammar grammar) {
    var draft = new Draft(grammar);
    for (String original : draft.originals()) {
      Deque<String> pending = new ArrayDeque<>(List.of(original));
      while (!pending.isEmpty()) {
        String left = pending.remove();
        for (List<List<String>> group : byFirstSymbol(draft.takeRightSides(left))) {
          if (group.size() == 1) {
            draft.add(left, group.get(0));
            continue;
          }
          List<String> prefix = commonPrefix(group);
          String helper = draft.newHelperOf(original);
          draft.add(left, Draft.concat(prefix, List.of(helper)));
          group.forEach(right -> draft.add(helper, right.subList(prefix.size(), right.size())));
          pending.add(helper);
        }
      }
    }
    return draft.toGrammar();
  }

  private static Collection<List<List<String>>> byFirstSymbol(List<List<String>> rightSides) {
    Map<String, List<List<String>>> groups = new LinkedHashMap<>();
    for (List<String> right : rightSides) {
      groups
          .computeIfAbsent(right.isEmpty() ? "" : right.get(0), k -> new ArrayList<>())
          .add(right);
    }
    return groups.values();
  }

  private static List<String> commonPrefix(List<List<String>> group) {
    List<String> prefix = group.get(0);
    for (List<String> right : group) {
      int mismatch = Arrays.mismatch(prefix.toArray(), right.toArray());
      prefix = mismatch < 0 ? prefix : prefix.subList(0, mismatch);
    }
    return prefix;
  }
}
