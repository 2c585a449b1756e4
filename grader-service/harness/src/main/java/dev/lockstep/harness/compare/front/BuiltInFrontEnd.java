package dev.lockstep.harness.compare.front;

import dev.lockstep.compiler.language.FrontEnd;
import dev.lockstep.compiler.problem.Problem;
import dev.lockstep.compiler.source.Diagnostic;
import dev.lockstep.compiler.source.Position;
import dev.lockstep.compiler.source.Source;
import dev.lockstep.compiler.syntax.Tree;
import dev.lockstep.harness.compare.Excerpts;
import dev.lockstep.harness.compare.FrontEnds;
import dev.lockstep.harness.compare.Question;
import dev.lockstep.harness.report.Difference;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the built-in reference knows of a program beyond what it prints. */
final class BuiltInFrontEnd {
  private BuiltInFrontEnd() {}

  /** Every kind and line under which a rejected program's error may be reported. */
  static Predicate<Complaint> admitted(
      Question question, FrontEnd frontEnd, Set<DiagnosticForm.Part> marks) {
    Source source = question.source();
    List<Problem> errors =
        switch (question.phase()) {
          case "tokens" -> frontEnd.tokens(source).error().stream().toList();
          case "ast" -> frontEnd.tree(source).nameableErrors();
          default -> frontEnd.check(source).nameableErrors();
        };
    return given -> {
      List<Diagnostic.Kind> kinds =
          Stream.of(Diagnostic.Kind.values())
              .filter(
                  kind ->
                      !marks.contains(DiagnosticForm.Part.KIND)
                          || kind.name().equalsIgnoreCase(given.kind()))
              .toList();
      for (Problem error : errors) {
        int line =
            marks.contains(DiagnosticForm.Part.LINE)
                ? given.line()
                : source.lineOf(error.diagnostic().offset());
        if (kinds.stream().anyMatch(kind -> error.admits(kind, line))) {
          return true;
        }
      }
      return marks.isEmpty();
    };
  }

  /** The text of the node that a path of child numbers leads to, or of the last one on the way. */
  static Difference.@Nullable Excerpt sourceOfNode(Question question, List<Integer> path) {
    Source source = question.source();
    Optional<Tree> root =
        FrontEnds.of(question)
            .flatMap(
                frontEnd ->
                    question.phase().equals("ast")
                        ? frontEnd.tree(source).value()
                        : frontEnd.check(source).value().map(checked -> checked.symbols()));
    if (root.isEmpty()) {
      return null;
    }
    Tree node = root.get();
    for (int child : path) {
      if (child >= node.children().size()) {
        break;
      }
      node = node.children().get(child);
    }
    Position start = source.position(node.span().start());
    return Excerpts.of(source, start.line(), start.column(), node.span().length());
  }
}
