package dev.lockstep.harness.bug;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.lockstep.compiler.grammar.Grammar;
import dev.lockstep.compiler.grammar.Rule;
import dev.lockstep.compiler.notation.GrammarFiles;
import dev.lockstep.compiler.transform.LeftRecursionRemoval;
import dev.lockstep.harness.compare.Answer;
import dev.lockstep.harness.compare.Question;
import dev.lockstep.harness.text.Line;
import dev.lockstep.harness.text.Printable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Typical bugs in LR tables, classification, rewriting and parser drivers. */
final class GrammarBugs {
  private static final Set<String> LR = Set.of("lr0", "slr", "lalr", "lr1");

  private GrammarBugs() {}

  static List<Bug> all() {
    return List.of(
        mixUp("lr0", "slr", "reductions ignore FOLLOW"),
        mixUp("slr", "lalr", "the SLR table is printed as the LALR table"),
        mixUp("lr1", "lalr", "LR(1) states with one core are not merged"),
        mixUp("lalr", "lr1", "LR(1) states are compared without their lookaheads"),
        bug(
            "lr-hides-conflicts",
            "a cell keeps only its first action",
            LR,
            GrammarBugs::withoutConflicts),
        bug(
            "lr-misses-epsilon-reductions",
            "only kernel items reduce, so ε-rules never do",
            LR,
            question ->
                Reference.edited(question, lines -> lines.filter(line -> !line.endsWith("-> ε")))),
        bug(
            "lalr-classed-as-lr1",
            "LALR(1) is answered from the LR(1) table",
            Set.of("classify"),
            GrammarBugs::lalrFromLr1),
        bug(
            "only-immediate-left-recursion",
            "left recursion through another nonterminal is left in",
            Set.of("remove-left-recursion"),
            question -> eachRuleAlone(question, LeftRecursionRemoval::of)),
        bug(
            "helper-lacks-epsilon",
            "a new nonterminal loses its ε-alternative",
            Set.of("remove-left-recursion", "left-factor"),
            question ->
                Reference.edited(question, lines -> lines.map(GrammarBugs::withoutHelpersEpsilon))),
        bug(
            "factors-one-symbol-once",
            "the new nonterminals are not factored themselves",
            Set.of("left-factor"),
            GrammarBugs::factoredOnce),
        bug(
            "parser-ignores-the-rest",
            "the parser accepts once it has seen a sentence, whatever follows",
            Set.of("parse"),
            GrammarBugs::longestPrefix));
  }

  private static Bug bug(
      String name, String description, Set<String> phases, Function<Question, Answer> compiler) {
    return new Bug(name, description, phases, Set.of("bnf"), compiler);
  }

  private static Bug mixUp(String given, String asked, String description) {
    return bug(
        given + "-as-" + asked,
        description,
        Set.of(asked),
        question -> Reference.answer(given, question));
  }

  private static Answer withoutConflicts(Question question) {
    Set<List<String>> cells = new HashSet<>();
    return Reference.edited(
        question,
        lines -> lines.filter(line -> cells.add(new Line(1, line).words().subList(0, 2))));
  }

  private static Answer lalrFromLr1(Question question) {
    String lr1 = Reference.answer(question).out().contains("\nLR(1): yes") ? "yes" : "no";
    return Reference.edited(
        question, lines -> lines.map(line -> line.startsWith("LALR") ? "LALR(1): " + lr1 : line));
  }

  /** Rewrites each nonterminal's productions as if all other symbols were terminals. */
  private static Answer eachRuleAlone(Question question, UnaryOperator<Grammar> rewrite) {
    Grammar grammar = GrammarFiles.read(question.source());
    return Answer.done(
        grammar.nonterminals().stream()
            .map(
                left ->
                    rewrite
                        .apply(
                            Grammar.of(grammar.productionsOf(left).stream().map(Rule::of).toList()))
                        .toString())
            .collect(joining()));
  }

  private static String withoutHelpersEpsilon(String line) {
    return line.matches("\\S+' -> .*") ? line.replace(" | ε", "").replace("-> ε |", "->") : line;
  }

  private static Answer factoredOnce(Question question) {
    Map<List<String>, List<Rule>> groups = new LinkedHashMap<>();
    for (Rule rule : GrammarFiles.read(question.source()).rules()) {
      List<String> opening =
          Stream.concat(Stream.of(rule.left()), rule.right().stream().limit(1)).toList();
      groups.computeIfAbsent(opening, key -> new ArrayList<>()).add(rule);
    }
    List<Rule> rules = new ArrayList<>();
    groups.forEach(
        (opening, group) -> {
          String helper = "Rest" + rules.size();
          rules.add(
              group.size() == 1
                  ? group.get(0)
                  : new Rule(opening.get(0), List.of(opening.get(1), helper)));
          if (group.size() > 1) {
            group.forEach(
                rule -> rules.add(new Rule(helper, rule.right().subList(1, rule.right().size()))));
          }
        });
    return Answer.done(Grammar.of(rules).toString());
  }

  private static Answer longestPrefix(Question question) {
    List<String> words = new Line(1, Printable.decode(question.stdin()).replace('\n', ' ')).words();
    return IntStream.iterate(words.size(), length -> length > 0, length -> length - 1)
        .mapToObj(length -> String.join(" ", words.subList(0, length)).getBytes(UTF_8))
        .map(prefix -> Reference.answer(question.withInput(question.file(), prefix)))
        .filter(answer -> answer.status() == Answer.Status.DONE)
        .findFirst()
        .orElseGet(() -> Reference.answer(question));
  }
}
