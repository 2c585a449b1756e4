package dev.lockstep.compiler.check;

import dev.lockstep.compiler.source.Span;
import dev.lockstep.compiler.syntax.Tree;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The symbol table. One hash table holds each name's innermost declaration, which links to the one
 * that it hides, so a look-up takes the same time at any depth.
 */
final class Scopes {
  private final Map<String, Entry> innermost = new HashMap<>();
  private final Deque<Scope> open = new ArrayDeque<>();

  /** A declaration. Its line is 0 for a built-in. */
  record Entry(Meaning meaning, int level, int line, @Nullable Entry hidden) {}

  private record Scope(Span span, List<String> names, List<Tree> listing) {}

  /** The level of the current scope: 0 for the globals, and one more for each block. */
  int level() {
    return open.size() - 1;
  }

  void enter(Span span) {
    open.push(new Scope(span, new ArrayList<>(), new ArrayList<>()));
    list(Tree.atom(Integer.toString(level()), span));
  }

  /** Closes the current scope, and returns its listing. */
  Tree exit() {
    Scope scope = open.pop();
    for (String name : scope.names()) {
      innermost.computeIfPresent(name, (same, entry) -> entry.hidden());
    }
    Tree listing = Tree.list("scope", scope.span(), scope.listing());
    if (!open.isEmpty()) {
      list(listing);
    }
    return listing;
  }

  /** Declares a name. Returns the declaration in the same scope that it replaces, if any. */
  Optional<Entry> declare(String name, Meaning meaning, int line) {
    Entry outer = innermost.get(name);
    innermost.put(name, new Entry(meaning, level(), line, outer));
    open.element().names().add(name);
    return outer != null && outer.level() == level() ? Optional.of(outer) : Optional.empty();
  }

  /** Adds a line to what {@code symbols} prints for the current scope. */
  void list(Tree line) {
    open.element().listing().add(line);
  }

  @Nullable Meaning lookUp(String name) {
    Entry entry = innermost.get(name);
    return entry == null ? null : entry.meaning();
  }

  /** A visible name that differs from this one by case, or by one typing mistake. */
  Optional<String> nearMiss(String name) {
    return innermost.keySet().stream()
        .filter(
            other ->
                other.equalsIgnoreCase(name) || (name.length() > 3 && differByOneSlip(name, other)))
        .min(Comparator.naturalOrder());
  }

  private static boolean differByOneSlip(String one, String other) {
    int start = 0;
    int oneEnd = one.length();
    int otherEnd = other.length();
    while (start < Math.min(oneEnd, otherEnd) && one.charAt(start) == other.charAt(start)) {
      start++;
    }
    while (start < Math.min(oneEnd, otherEnd)
        && one.charAt(oneEnd - 1) == other.charAt(otherEnd - 1)) {
      oneEnd--;
      otherEnd--;
    }
    boolean swapped =
        oneEnd - start == 2
            && otherEnd - start == 2
            && one.charAt(start) == other.charAt(start + 1)
            && one.charAt(start + 1) == other.charAt(start);
    return swapped || Math.max(oneEnd, otherEnd) - start <= 1;
  }
}
