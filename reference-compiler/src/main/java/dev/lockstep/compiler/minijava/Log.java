package dev.lockstep.compiler.minijava;

import dev.lockstep.compiler.problem.Code;
import dev.lockstep.compiler.problem.Problem;
import dev.lockstep.compiler.source.Source;
import dev.lockstep.compiler.source.Span;
import dev.lockstep.compiler.syntax.Decl;
import dev.lockstep.compiler.syntax.Node;
import dev.lockstep.compiler.syntax.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The errors that the checker has found. */
final class Log {
  final Source source;
  final List<Problem> problems = new ArrayList<>();

  /**
   * The statement, heading or declaration being checked. An error may be reported on any of its
   * lines.
   */
  Span construct = new Span(0, 0);

  Log(Source source) {
    this.source = source;
  }

  int line(Node node) {
    return source.lineOf(node.span().start());
  }

  void report(Code code, Node place, Object... details) {
    problems.add(Problem.within(source, construct, code.at(place.span(), details)));
  }

  /** Records a declaration, and returns whether it is the first of its name in the scope. */
  boolean declare(Map<String, Token> scope, Token name) {
    Token earlier = scope.putIfAbsent(name.text(), name);
    if (earlier != null) {
      report(Code.REDECLARED, name, name.text(), "on line " + line(earlier));
    }
    return earlier == null;
  }

  /** A method without its body. */
  static Span heading(Decl.Function method) {
    return new Span(method.span().start(), method.body().span().start() + 1);
  }
}
