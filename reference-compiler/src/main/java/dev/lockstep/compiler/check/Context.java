package dev.lockstep.compiler.check;

import dev.lockstep.compiler.problem.Code;
import dev.lockstep.compiler.problem.Problem;
import dev.lockstep.compiler.source.Source;
import dev.lockstep.compiler.source.Span;
import dev.lockstep.compiler.syntax.Expr;
import dev.lockstep.compiler.syntax.Node;
import dev.lockstep.compiler.syntax.Token;
import dev.lockstep.compiler.syntax.Tree;
import dev.lockstep.compiler.typed.Type;
import dev.lockstep.compiler.typed.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the parts of the checker share: the scopes, the variables made so far, and the log. */
final class Context {
  /**
   * Suggesting a similar name reads every name in scope, so only the first errors get a suggestion.
   */
  private static final int MAX_SUGGESTIONS = 20;

  final Source source;
  final Scopes scopes = new Scopes();
  final List<Variable> globals = new ArrayList<>();
  final List<Problem> problems = new ArrayList<>();

  /** The parameters and locals of the function being checked. */
  List<Variable> locals = new ArrayList<>();

  /**
   * The statement, heading or declaration being checked. An error may be reported on any of its
   * lines.
   */
  Span construct = new Span(0, 0);

  private final Rules rules;

  Context(Source source, Rules rules) {
    this.source = source;
    this.rules = rules;
  }

  boolean has(Rules.Trait trait) {
    return rules.has(trait);
  }

  int line(Node node) {
    return source.lineOf(node.span().start());
  }

  void report(Code code, Span place, Object... details) {
    problems.add(Problem.within(source, construct, code.at(place, details)));
  }

  /** Where the caret goes when an expression as a whole is wrong. */
  Span focus(Expr expression) {
    Expr top = expression.ungrouped();
    return has(Rules.Trait.BLAMES_OPERATOR) && top instanceof Expr.Binary binary
        ? binary.operator().span()
        : top.span();
  }

  Variable declareVariable(Token name, Type type, int length) {
    boolean isGlobal = scopes.level() == 0;
    List<Variable> home = isGlobal ? globals : locals;
    Variable variable = new Variable(name.text(), type, isGlobal, home.size(), length);
    home.add(variable);
    declare(name, new Meaning.OfVariable(variable));
    return variable;
  }

  void declare(Token name, Meaning meaning) {
    Optional<Scopes.Entry> earlier = scopes.declare(name.text(), meaning, line(name));
    if (earlier.isPresent()) {
      int line = earlier.get().line();
      report(
          Code.REDECLARED,
          name.span(),
          name.text(),
          line == 0 ? "as a built-in" : "on line " + line);
    }
  }

  /** What a name means here, or null once it has been reported as undeclared. */
  @Nullable Meaning resolve(Token name) {
    Meaning meaning = scopes.lookUp(name.text());
    if (meaning == null && has(Rules.Trait.IMPLICIT_VARIABLES)) {
      scopes.list(Tree.list("var", name.span(), Tree.atom("int", name.span()), Tree.atom(name)));
      return new Meaning.OfVariable(declareVariable(name, Type.INT, 0));
    }
    if (meaning == null) {
      Optional<String> nearMiss =
          problems.size() < MAX_SUGGESTIONS ? scopes.nearMiss(name.text()) : Optional.empty();
      report(
          Code.UNDECLARED,
          name.span(),
          name.text(),
          nearMiss.map(other -> "; did you mean '" + other + "'?").orElse(""));
    }
    return meaning;
  }
}
