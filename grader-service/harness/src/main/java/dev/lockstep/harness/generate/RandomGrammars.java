package dev.lockstep.harness.generate;

import dev.lockstep.compiler.grammar.Grammar;
import dev.lockstep.compiler.grammar.Recursion;
import dev.lockstep.compiler.grammar.Rule;
import dev.lockstep.compiler.grammar.ShortestYields;
import dev.lockstep.compiler.grammar.Symbol;
import dev.lockstep.compiler.grammar.SymbolFacts;
import dev.lockstep.compiler.ll.Ll1Table;
import dev.lockstep.compiler.lr.LrMethod;
import dev.lockstep.compiler.lr.LrTable;
import dev.lockstep.compiler.notation.GrammarFiles;
import dev.lockstep.compiler.source.Source;
import dev.lockstep.compiler.transform.LeftFactoring;
import dev.lockstep.harness.text.Line;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Small random grammars without useless symbols, over the terminals a to d. */
final class RandomGrammars {
  private static final List<String> NONTERMINALS = List.of("S", "A", "B", "C", "D");
  private static final List<String> TERMINALS = List.of("a", "b", "c", "d");

  /** The classes that a generator can be asked to fall between. */
  enum Gap {
    /** LL(1). */
    LL1(grammar -> new Ll1Table(grammar).conflicts().isEmpty()),

    /** SLR(1), but neither LL(1) nor LR(0). */
    SLR(
        grammar ->
            separates(grammar, LrMethod.LR0, LrMethod.SLR)
                && !new Ll1Table(grammar).conflicts().isEmpty()),

    /** LALR(1) but not SLR(1). Each gadget has one kind of string in two contexts. */
    LALR(
        grammar -> separates(grammar, LrMethod.SLR, LrMethod.LALR),
        "G -> X p | r X q | x q | r x p\nX -> x",
        "G -> X p Y | Y\nX -> r Y | x\nY -> X",
        "G -> X p X q | Y q Y p\nX -> ε\nY -> ε"),

    /** LR(1) but not LALR(1). */
    LR1(
        grammar -> separates(grammar, LrMethod.LALR, LrMethod.LR1),
        "G -> r X p | r Y q | s X q | s Y p\nX -> x\nY -> x",
        "G -> X p | Y q | r X q | r Y p\nX -> x\nY -> x",
        "G -> r X p | r Y q | s X q | s Y p\nX -> Z\nY -> Z\nZ -> x Z | ε");

    // Functions without state, and lists that cannot be changed.
    @SuppressWarnings("ImmutableEnumChecker")
    private final Predicate<Grammar> holds;

    @SuppressWarnings("ImmutableEnumChecker")
    private final List<String> gadgets;

    Gap(Predicate<Grammar> holds, String... gadgets) {
      this.holds = holds;
      this.gadgets = List.of(gadgets);
    }
  }

  private final Random random;

  RandomGrammars(Random random) {
    this.random = random;
  }

  Grammar any() {
    return draw(() -> rules(0, 0), grammar -> true);
  }

  /** Chance seldom separates the stronger classes, so a gadget that does is added. */
  Grammar in(Gap gap) {
    return draw(() -> gap.gadgets.isEmpty() ? rules(0, 0) : graft(pick(gap.gadgets)), gap.holds);
  }

  Grammar withoutConflicts(LrMethod method) {
    return draw(() -> rules(0, 0), grammar -> !hasConflicts(grammar, method));
  }

  /** Direct, indirect or hidden. A language with many short sentences could not be marked. */
  Grammar leftRecursive() {
    return draw(
        () -> rules(40, 0),
        grammar ->
            !Recursion.onTheLeft(grammar).example().isEmpty()
                && Recursion.inCycles(grammar).example().isEmpty()
                && grammar.productions().size() <= 8);
  }

  Grammar withCommonPrefixes() {
    return draw(
        () -> rules(0, 60),
        grammar -> LeftFactoring.of(grammar).nonterminals().size() > grammar.nonterminals().size());
  }

  /** A random derivation, which after a while takes the shortest way to finish. */
  List<String> sentence(Grammar grammar) {
    var yields = new ShortestYields(grammar);
    List<String> words = new ArrayList<>();
    Deque<Symbol> pending = new ArrayDeque<>(List.of(grammar.start()));
    for (int steps = 5 + random.nextInt(25); steps > 0 && !pending.isEmpty(); steps--) {
      Symbol next = pending.pop();
      if (next.isTerminal()) {
        words.add(next.name());
      } else {
        List<Symbol> right = pick(grammar.productionsOf(next)).right();
        IntStream.range(0, right.size())
            .forEach(i -> pending.push(right.get(right.size() - 1 - i)));
      }
    }
    pending.forEach(symbol -> words.addAll(new Line(1, yields.spell(List.of(symbol))).words()));
    return words;
  }

  /** With a terminal dropped, added or changed. It may by luck still be a sentence. */
  List<String> damaged(List<String> sentence, Grammar grammar) {
    List<String> words = new ArrayList<>(sentence);
    int at = random.nextBoolean() ? words.size() : random.nextInt(words.size() + 1);
    boolean drops = at < words.size() && random.nextBoolean();
    if (drops) {
      words.remove(at);
    }
    if (!drops || random.nextBoolean()) {
      words.add(at, pick(grammar.terminals().subList(1, grammar.terminalCount())).name());
    }
    return words;
  }

  private Grammar draw(Supplier<List<Rule>> rules, Predicate<Grammar> wanted) {
    while (true) {
      Grammar grammar = Grammar.of(new LinkedHashSet<>(rules.get()));
      if (grammar.terminalCount() > 2
          && grammar.productions().size() > 3
          && SymbolFacts.uselessSymbolWarnings(grammar).isEmpty()
          && wanted.test(grammar)) {
        return grammar;
      }
    }
  }

  /**
   * The arguments are the chances, in 100, of starting with a nonterminal or like an earlier
   * alternative.
   */
  private List<Rule> rules(int leftCorner, int sharedPrefix) {
    List<String> lefts = NONTERMINALS.subList(0, 2 + random.nextInt(NONTERMINALS.size() - 1));
    List<Rule> rules = new ArrayList<>();
    for (String left : lefts) {
      List<String> previous = List.of();
      for (int count = 1 + random.nextInt(sharedPrefix > 0 ? 4 : 3); count > 0; count--) {
        List<String> right = new ArrayList<>();
        if (random.nextInt(100) < sharedPrefix && !previous.isEmpty()) {
          right.addAll(previous.subList(0, 1 + random.nextInt(previous.size())));
        } else if (random.nextInt(100) < leftCorner) {
          right.add(pick(lefts));
        }
        for (int more = random.nextInt(5) == 0 ? 0 : 1 + random.nextInt(3);
            more > 0 && right.size() < 4;
            more--) {
          right.add(pick(random.nextInt(9) < 4 ? lefts : TERMINALS));
        }
        rules.add(new Rule(left, right));
        previous = right;
      }
    }
    return rules;
  }

  /** Puts the gadget's start in the place of one terminal, and shuffles its alternatives. */
  private List<Rule> graft(String gadget) {
    String replaced = pick(TERMINALS);
    List<Rule> rules = new ArrayList<>();
    for (Rule rule : rules(0, 0)) {
      rules.add(
          new Rule(
              rule.left(),
              rule.right().stream().map(name -> name.equals(replaced) ? "G" : name).toList()));
    }
    List<Rule> grafted =
        new ArrayList<>(GrammarFiles.read(Source.of("gadget.bnf", gadget)).rules());
    Collections.shuffle(grafted, random);
    rules.addAll(grafted);
    return rules;
  }

  private static boolean separates(Grammar grammar, LrMethod weaker, LrMethod stronger) {
    return hasConflicts(grammar, weaker) && !hasConflicts(grammar, stronger);
  }

  private static boolean hasConflicts(Grammar grammar, LrMethod method) {
    return LrTable.of(grammar, method).summary().hasConflicts();
  }

  <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
