package dev.lockstep.harness.bug;

import static java.util.stream.Collectors.joining;

import dev.lockstep.compiler.grammar.Grammar;
import dev.lockstep.compiler.grammar.Production;
import dev.lockstep.compiler.grammar.Symbol;
import dev.lockstep.compiler.notation.GrammarFiles;
import dev.lockstep.harness.compare.Answer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;

/** FIRST, FOLLOW and the LL(1) table by the textbook's iteration, with one mistake in it. */
final class SetBugs {
  private static final String EPSILON = Grammar.EPSILON;

  /** Each shows in the phase that it names, and in those that come after. */
  private enum Slip {
    FIRST_SYMBOL_ONLY(
        "first", "first-stops-at-nullable", "FIRST does not look past a nullable symbol"),
    EPSILON_LEAKS(
        "first", "epsilon-leaks-into-first", "a right side is nullable if its first symbol is"),
    DIRECT_EPSILON("first", "only-direct-epsilon", "only a nonterminal with an ε-rule is nullable"),
    ONE_PASS("first", "one-pass-for-sets", "the rules are applied once, not until nothing changes"),
    NO_NULLABLE_TAIL(
        "follow", "follow-ignores-nullable-tail", "only the last symbol of a rule inherits FOLLOW"),
    NEXT_SYMBOL_ONLY(
        "follow", "follow-sees-one-symbol", "FOLLOW takes FIRST of the next symbol alone"),
    NO_END("follow", "follow-lacks-end", "$ is not put into FOLLOW of the start symbol"),
    FOLLOW_FOR_EMPTY_ONLY(
        "ll1",
        "ll1-follow-only-for-epsilon",
        "a nullable right side that is not empty misses its FOLLOW cells"),
    OVERWRITES("ll1", "ll1-hides-conflicts", "a cell keeps only the last production put into it");

    private final String firstPhase;
    private final String title;
    private final String description;

    Slip(String firstPhase, String title, String description) {
      this.firstPhase = firstPhase;
      this.title = title;
      this.description = description;
    }
  }

  private final Grammar grammar;
  private final Slip slip;
  private final Map<Symbol, Set<String>> first = new HashMap<>();
  private final Map<Symbol, Set<String>> follow = new HashMap<>();

  private SetBugs(Grammar grammar, Slip slip) {
    this.grammar = grammar;
    this.slip = slip;
    grammar.terminals().forEach(terminal -> first(terminal).add(terminal.name()));
    if (slip != Slip.NO_END) {
      follow(grammar.start()).add(Grammar.END);
    }
    repeat(production -> first(production.left()).addAll(contribution(production)));
    repeat(this::extendFollow);
  }

  static List<Bug> all() {
    List<String> phases = List.of("first", "follow", "ll1");
    return Arrays.stream(Slip.values())
        .map(
            slip ->
                new Bug(
                    slip.title,
                    slip.description,
                    Set.copyOf(phases.subList(phases.indexOf(slip.firstPhase), phases.size())),
                    Set.of("bnf", "y"),
                    question ->
                        Answer.done(
                            new SetBugs(GrammarFiles.read(question.source()), slip)
                                .print(question.phase()))))
        .toList();
  }

  private void repeat(Predicate<Production> grows) {
    boolean changed;
    do {
      changed = false;
      for (Production production : grammar.productions()) {
        changed |= grows.test(production);
      }
    } while (changed && slip != Slip.ONE_PASS);
  }

  private Set<String> contribution(Production production) {
    Set<String> members = first(production.right());
    if (slip == Slip.DIRECT_EPSILON && production.length() > 0) {
      members.remove(EPSILON);
    }
    return members;
  }

  private Set<String> first(List<Symbol> symbols) {
    Set<String> members = new TreeSet<>(Set.of(EPSILON));
    for (Symbol symbol :
        slip == Slip.FIRST_SYMBOL_ONLY ? symbols.stream().limit(1).toList() : symbols) {
      if (members.remove(EPSILON)) {
        members.addAll(first(symbol));
      }
    }
    if (slip == Slip.EPSILON_LEAKS
        && !symbols.isEmpty()
        && first(symbols.get(0)).contains(EPSILON)) {
      members.add(EPSILON);
    }
    return members;
  }

  private boolean extendFollow(Production production) {
    boolean changed = false;
    for (int i = 0; i < production.length(); i++) {
      List<Symbol> rest = production.right().subList(i + 1, production.length());
      Set<String> members =
          first(slip == Slip.NEXT_SYMBOL_ONLY ? rest.stream().limit(1).toList() : rest);
      if (members.remove(EPSILON) && (rest.isEmpty() || slip != Slip.NO_NULLABLE_TAIL)) {
        members.addAll(follow(production.left()));
      }
      changed |= follow(production.right().get(i)).addAll(members);
    }
    return changed;
  }

  private String print(String phase) {
    if (phase.equals("ll1")) {
      return table();
    }
    return grammar.nonterminals().stream()
        .map(
            symbol ->
                symbol
                    + " : "
                    + String.join(" ", phase.equals("first") ? first(symbol) : follow(symbol)))
        .collect(joining("\n"));
  }

  private String table() {
    Map<String, String> cells = new LinkedHashMap<>();
    for (Production production : grammar.productions()) {
      Set<String> lookaheads = first(production.right());
      if (lookaheads.remove(EPSILON)
          && (production.length() == 0 || slip != Slip.FOLLOW_FOR_EMPTY_ONLY)) {
        lookaheads.addAll(follow(production.left()));
      }
      for (String lookahead : lookaheads) {
        String cell = production.left() + " " + lookahead;
        cells.merge(
            cell,
            cell + " -> " + Symbol.spell(production.right()) + "\n",
            (old, line) -> slip == Slip.OVERWRITES ? line : old + line);
      }
    }
    return String.join("", cells.values());
  }

  private Set<String> first(Symbol symbol) {
    return first.computeIfAbsent(symbol, key -> new TreeSet<>());
  }

  private Set<String> follow(Symbol symbol) {
    return follow.computeIfAbsent(symbol, key -> new TreeSet<>());
  }
}
