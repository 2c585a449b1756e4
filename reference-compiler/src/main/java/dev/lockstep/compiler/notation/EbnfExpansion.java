package dev.lockstep.compiler.notation;

import dev.lockstep.compiler.grammar.Grammar;
import dev.lockstep.compiler.grammar.GrammarBuilder;
import dev.lockstep.compiler.grammar.Rule;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * EBNF to BNF. Each option, repetition and inner choice of a rule A becomes a helper {@code A_1},
 * {@code A_2} and so on. Repetitions recurse on the right, which suits LL and LR parsers alike.
 */
final class EbnfExpansion {
  private final GrammarBuilder builder = new GrammarBuilder();
  private final Set<String> nonterminals = new HashSet<>();
  private final Set<String> taken = new HashSet<>();
  private final Map<String, Integer> helperCounts = new HashMap<>();
  private final List<Rule> helpers = new ArrayList<>();

  private EbnfExpansion() {}

  static Grammar toBnf(List<Ebnf.Definition> rules, List<Word> words) {
    var expansion = new EbnfExpansion();
    rules.forEach(rule -> expansion.nonterminals.add(rule.name()));
    words.forEach(word -> expansion.taken.add(word.text().replaceAll("^['\"]|['\"]$", "")));
    rules.forEach(expansion::add);
    return expansion.builder.build();
  }

  private void add(Ebnf.Definition rule) {
    for (Ebnf option : optionsOf(rule.body())) {
      builder.add(new Rule(rule.name(), symbols(option, rule.name())), null, rule.offset());
    }
    helpers.forEach(helper -> builder.add(helper, null, rule.offset()));
    helpers.clear();
  }

  private List<String> symbols(Ebnf expression, String owner) {
    if (expression instanceof Ebnf.Name name) {
      return List.of(name.quoted() ? terminalName(name.text()) : name.text());
    }
    if (expression instanceof Ebnf.Sequence sequence) {
      return sequence.parts().stream().flatMap(part -> symbols(part, owner).stream()).toList();
    }
    String helper = helperName(owner);
    if (expression instanceof Ebnf.Loop loop) {
      return loop(loop, helper, owner);
    }
    if (expression instanceof Ebnf.Maybe maybe) {
      define(helper, maybe.body(), List.of(), owner);
      helpers.add(new Rule(helper, List.of()));
    } else {
      define(helper, expression, List.of(), owner);
    }
    return List.of(helper);
  }

  /** α* is H, with H -> α H | ε. α+ is α H. */
  private List<String> loop(Ebnf.Loop loop, String helper, String owner) {
    List<String> result = new ArrayList<>();
    if (loop.atLeastOnce()) {
      result.addAll(symbols(loop.body(), owner));
    }
    result.add(helper);
    if (loop.atLeastOnce()) {
      helpers.add(new Rule(helper, result));
    } else {
      define(helper, loop.body(), result, owner);
    }
    helpers.add(new Rule(helper, List.of()));
    return result;
  }

  private void define(String helper, Ebnf body, List<String> tail, String owner) {
    for (Ebnf option : optionsOf(body)) {
      List<String> right = new ArrayList<>(symbols(option, owner));
      right.addAll(tail);
      helpers.add(new Rule(helper, right));
    }
  }

  private static List<Ebnf> optionsOf(Ebnf expression) {
    return expression instanceof Ebnf.Choice choice ? choice.options() : List.of(expression);
  }

  private String helperName(String owner) {
    String name;
    do {
      name = owner + "_" + helperCounts.merge(owner, 1, Integer::sum);
    } while (!taken.add(name));
    return name;
  }

  /** A terminal loses its quotes, unless BNF would then read it as something else. */
  private String terminalName(String text) {
    String name = text.replace(" ", "\\x20").replace("\t", "\\t");
    boolean reserved =
        nonterminals.contains(name)
            || Spellings.isEmptyString(name)
            || Spellings.isArrow(name)
            || name.matches("[|$#]|(//|/\\*|\\{:).*");
    return reserved ? "'" + name + "'" : name;
  }
}
