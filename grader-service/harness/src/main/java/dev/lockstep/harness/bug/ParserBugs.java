package dev.lockstep.harness.bug;

import static dev.lockstep.harness.bug.ProgramBugs.BRACES;
import static dev.lockstep.harness.bug.ProgramBugs.EVERY;
import static dev.lockstep.harness.bug.ProgramBugs.LOUDEN;
import static dev.lockstep.harness.bug.ProgramBugs.TINY;
import static dev.lockstep.harness.bug.ProgramBugs.VC;

import dev.lockstep.compiler.language.FrontEnd;
import dev.lockstep.compiler.problem.Problem;
import dev.lockstep.compiler.problem.Result;
import dev.lockstep.compiler.source.Diagnostic;
import dev.lockstep.compiler.source.Source;
import dev.lockstep.compiler.syntax.Tree;
import dev.lockstep.harness.compare.Answer;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.Function;

/** Bugs of parsers. One that groups wrongly is the reference, given brackets that say so. */
final class ParserBugs {
  private static final Set<String> GROUPING_PHASES = Set.of("ast", "ir", "tm", "jvm", "run");
  private static final Set<String> COMPARISONS = Set.of("<", "<=", ">", ">=", "==", "!=", "=");

  /** Brackets to put around a range of the source. */
  private record Wrap(String opening, int start, int end, String closing) {
    static Optional<Wrap> parentheses(Tree first, Tree last) {
      return Optional.of(new Wrap("(", first.span().start(), last.span().end(), ")"));
    }
  }

  private ParserBugs() {}

  static List<Bug> all() {
    return List.of(
        regrouping(
            "right-associative-minus",
            "a - b - c is parsed as a - (b - c)",
            EVERY,
            node -> leansRight(node, Set.of("-"), Set.of("+", "-"))),
        regrouping(
            "right-associative-division",
            "a / b * c is parsed as a / (b * c)",
            EVERY,
            node -> leansRight(node, Set.of("/"), Set.of("*", "/"))),
        regrouping(
            "no-precedence",
            "a + b * c is parsed as (a + b) * c",
            EVERY,
            node -> leansLeft(node, Set.of("+", "-"), Set.of("*", "/"))),
        regrouping(
            "and-as-loose-as-or",
            "a || b && c is parsed as (a || b) && c",
            VC,
            node -> leansLeft(node, Set.of("||"), Set.of("&&"))),
        regrouping("loose-unary-minus", "-a + b is parsed as -(a + b)", VC, ParserBugs::looseMinus),
        regrouping(
            "else-to-outer-if", "an else goes to the outer if", BRACES, ParserBugs::outerElse),
        tolerating(
            "trailing-semicolon-accepted",
            "a ';' may follow the last statement",
            TINY,
            (error, found) -> error.message().contains("not after the last one")),
        tolerating(
            "comparisons-chain",
            "a < b < c is accepted",
            LOUDEN,
            (error, found) ->
                COMPARISONS.contains(found) && error.message().contains("an arithmetic operator")),
        tolerating(
            "late-declaration-accepted",
            "a declaration may follow a statement",
            BRACES,
            (error, found) -> error.message().contains("declarations come before")),
        tolerating(
            "trailing-text-ignored",
            "parsing stops without looking for the end of the file",
            EVERY,
            (error, found) -> error.message().contains("the end of the file") && !found.isEmpty()));
  }

  private static boolean isBinary(Tree node, Set<String> operators) {
    return node.children().size() == 2 && operators.contains(node.label());
  }

  /** A node's span includes its operands' parentheses, and an operand's own span does not. */
  private static Optional<Wrap> leansRight(Tree node, Set<String> inner, Set<String> outer) {
    if (isBinary(node, outer)) {
      Tree left = node.children().get(0);
      if (isBinary(left, inner) && left.span().start() == node.span().start()) {
        return Wrap.parentheses(left.children().get(1), node);
      }
    }
    return Optional.empty();
  }

  private static Optional<Wrap> leansLeft(Tree node, Set<String> outer, Set<String> inner) {
    if (isBinary(node, outer)) {
      Tree right = node.children().get(1);
      if (isBinary(right, inner) && right.span().end() == node.span().end()) {
        return Wrap.parentheses(node, right.children().get(0));
      }
    }
    return Optional.empty();
  }

  private static Optional<Wrap> looseMinus(Tree node) {
    if (isBinary(node, Set.of("+", "-"))) {
      Tree left = node.children().get(0);
      if (left.label().equals("-")
          && left.children().size() == 1
          && left.span().start() == node.span().start()) {
        return Wrap.parentheses(left.children().get(0), node);
      }
    }
    return Optional.empty();
  }

  private static Optional<Wrap> outerElse(Tree node) {
    if (isBinary(node, Set.of("if"))) {
      Tree inner = node.children().get(1);
      if (inner.label().equals("if") && inner.children().size() == 3) {
        return Optional.of(
            new Wrap("{", inner.span().start(), inner.children().get(1).span().end(), "}"));
      }
    }
    return Optional.empty();
  }

  private static Bug regrouping(
      String name,
      String description,
      Set<String> extensions,
      Function<Tree, Optional<Wrap>> rule) {
    return new Bug(
        name,
        description,
        GROUPING_PHASES,
        extensions,
        question -> {
          FrontEnd frontEnd = ProgramBugs.frontEnd(question);
          Source source =
              frontEnd
                  .tree(question.source())
                  .value()
                  .map(tree -> wrapped(question.source(), tree, rule))
                  .orElse(question.source());
          return question.phase().equals("ast")
              ? ProgramBugs.answer(
                  source, frontEnd.tree(source), tree -> Answer.done(tree.toString()))
              : ProgramBugs.answer(
                  source,
                  frontEnd.check(source),
                  checked -> ProgramBugs.run(checked.program(), question));
        });
  }

  private static Source wrapped(Source source, Tree tree, Function<Tree, Optional<Wrap>> rule) {
    TreeMap<Integer, String> insertions = new TreeMap<>();
    for (Tree node : ProgramBugs.nodes(tree)) {
      rule.apply(node)
          .ifPresent(
              wrap -> {
                insertions.merge(wrap.start(), wrap.opening(), String::concat);
                insertions.merge(wrap.end(), wrap.closing(), (others, closing) -> closing + others);
              });
    }
    StringBuilder text = new StringBuilder(source.text());
    insertions.descendingMap().forEach((offset, brackets) -> text.insert(offset, brackets));
    return Source.of(source.name(), text.toString());
  }

  /** A parser that lets one kind of syntax error through. It is told the error and the token. */
  private static Bug tolerating(
      String name,
      String description,
      Set<String> extensions,
      BiPredicate<Diagnostic, String> tolerated) {
    return new Bug(
        name,
        description,
        Set.of("ast"),
        extensions,
        question -> {
          Source source = question.source();
          Result<Tree> parsed = ProgramBugs.frontEnd(question).tree(source);
          boolean letThrough =
              parsed.errors().stream()
                  .limit(1)
                  .map(Problem::diagnostic)
                  .anyMatch(
                      error ->
                          tolerated.test(
                              error,
                              source
                                  .text()
                                  .substring(error.offset(), error.offset() + error.length())));
          return letThrough
              ? Answer.done("(program)")
              : ProgramBugs.answer(source, parsed, tree -> Answer.done(tree.toString()));
        });
  }
}
