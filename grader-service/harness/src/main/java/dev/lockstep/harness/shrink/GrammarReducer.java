package dev.lockstep.harness.shrink;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockstep.compiler.grammar.Grammar;
import dev.lockstep.compiler.grammar.Recursion;
import dev.lockstep.compiler.grammar.Rule;
import dev.lockstep.compiler.grammar.Symbol;
import dev.lockstep.compiler.grammar.SymbolFacts;
import dev.lockstep.compiler.notation.GrammarFiles;
import dev.lockstep.compiler.transform.Simplification;
import dev.lockstep.harness.compare.Question;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Shrinks a BNF grammar by its rules. Each proposal has no useless symbols and is in the plainest
 * notation, so that it cannot fail for a reason of its own.
 */
final class GrammarReducer implements Reducer {
  @Override
  public List<Supplier<Question>> proposals(Question question) {
    Grammar grammar = GrammarFiles.read(question.source());
    List<Rule> rules = grammar.rules();
    List<Supplier<List<Rule>>> edits = new ArrayList<>();
    for (Symbol symbol : grammar.nonterminals()) {
      edits.add(() -> startingAt(symbol.name(), rules));
    }
    for (int size = Math.max(1, rules.size() / 2); size > 0; size /= 2) {
      for (int from = 0; from + size <= rules.size(); from += size) {
        List<Rule> dropped = rules.subList(from, from + size);
        edits.add(() -> rules.stream().filter(rule -> !dropped.contains(rule)).toList());
      }
    }
    for (Symbol symbol : grammar.symbols().subList(1, grammar.symbols().size())) {
      for (List<String> standIn : standIns(symbol, grammar)) {
        edits.add(
            () -> rules.stream().map(rule -> replacing(rule, symbol.name(), standIn)).toList());
      }
    }
    for (Rule rule : rules) {
      for (int i = 0; i < rule.right().size(); i++) {
        List<String> shorter = new ArrayList<>(rule.right());
        shorter.remove(i);
        edits.add(
            () ->
                rules.stream()
                    .map(each -> each.equals(rule) ? new Rule(rule.left(), shorter) : each)
                    .toList());
      }
    }
    boolean mayCycle = hasCycle(grammar);
    return edits.stream()
        .<Supplier<Question>>map(edit -> () -> withRules(question, edit.get(), mayCycle))
        .toList();
  }

  /** Handouts often promise that there is none, so shrinking must not bring one in. */
  private static boolean hasCycle(Grammar grammar) {
    return !Recursion.inCycles(grammar).example().isEmpty();
  }

  /** What might replace a symbol everywhere: nothing, one of its right sides, or a terminal. */
  private static List<List<String>> standIns(Symbol symbol, Grammar grammar) {
    List<List<String>> standIns = new ArrayList<>();
    standIns.add(List.of());
    grammar.productionsOf(symbol).forEach(production -> standIns.add(Rule.of(production).right()));
    grammar.terminals().stream()
        .skip(1)
        .limit(3)
        .forEach(terminal -> standIns.add(List.of(terminal.name())));
    return standIns;
  }

  private static Rule replacing(Rule rule, String symbol, List<String> standIn) {
    return new Rule(
        rule.left(),
        rule.right().stream()
            .flatMap(name -> name.equals(symbol) ? standIn.stream() : Stream.of(name))
            .toList());
  }

  private static List<Rule> startingAt(String start, List<Rule> rules) {
    return rules.stream().sorted(Comparator.comparing(rule -> !rule.left().equals(start))).toList();
  }

  /** The question itself, which is no smaller and so is skipped, if the rules are not usable. */
  private static Question withRules(Question question, List<Rule> rules, boolean mayCycle) {
    if (rules.isEmpty()) {
      return question;
    }
    Grammar grammar = Grammar.of(new LinkedHashSet<>(rules));
    return SymbolFacts.useful(grammar).isEmpty() || (!mayCycle && hasCycle(grammar))
        ? question
        : question.withInput(
            Simplification.withoutUselessSymbols(grammar).toString().getBytes(UTF_8),
            question.stdin());
  }
}
