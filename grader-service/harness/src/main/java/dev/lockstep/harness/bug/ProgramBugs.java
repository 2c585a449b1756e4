package dev.lockstep.harness.bug;

import dev.lockstep.compiler.interpret.Interpreter;
import dev.lockstep.compiler.interpret.Scoping;
import dev.lockstep.compiler.language.FrontEnd;
import dev.lockstep.compiler.problem.Result;
import dev.lockstep.compiler.run.Execution;
import dev.lockstep.compiler.run.Limits;
import dev.lockstep.compiler.source.Diagnostic;
import dev.lockstep.compiler.source.Source;
import dev.lockstep.compiler.syntax.Tree;
import dev.lockstep.compiler.typed.Program;
import dev.lockstep.harness.compare.Answer;
import dev.lockstep.harness.compare.FrontEnds;
import dev.lockstep.harness.compare.Question;
import dev.lockstep.harness.text.Printable;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** The bugs of compilers for the built-in languages, and what their catalogues share. */
final class ProgramBugs {
  static final Set<String> EVERY = Set.of("tny", "cm", "vc");
  static final Set<String> BRACES = Set.of("cm", "vc");
  static final Set<String> LOUDEN = Set.of("tny", "cm");
  static final Set<String> TINY = Set.of("tny");
  static final Set<String> C_MINUS = Set.of("cm");
  static final Set<String> VC = Set.of("vc");
  static final Set<String> MINI_JAVA = Set.of("mj");
  static final Set<String> RUNNING = Set.of("ir", "tm", "jvm", "run");

  private static final Limits LIMITS = new Limits(5_000_000, 1 << 20, 1 << 20);

  private ProgramBugs() {}

  static List<Bug> all() {
    return Stream.of(
            TokenBugs.all(),
            ParserBugs.all(),
            CheckerBugs.all(),
            CodeBugs.all(),
            CrashBugs.all(),
            ClassCheckerBugs.all(),
            ObjectCodeBugs.all())
        .flatMap(List::stream)
        .toList();
  }

  static FrontEnd frontEnd(Question question) {
    return FrontEnds.of(question).orElseThrow();
  }

  static Answer rejected(Source source, String out, Diagnostic diagnostic) {
    return new Answer(Answer.Status.REJECTED, out, diagnostic.render(source));
  }

  /** What {@code answer} makes of a phase's value, or else the phase's first error. */
  static <T> Answer answer(Source source, Result<T> result, Function<T, Answer> answer) {
    return result
        .value()
        .map(answer)
        .orElseGet(() -> rejected(source, "", result.errors().get(0).diagnostic()));
  }

  static Answer run(Program program, Question question) {
    Execution run =
        new Interpreter(program, Scoping.STATIC).run(Printable.decode(question.stdin()), LIMITS);
    return new Answer(
        run.fault().isEmpty() ? Answer.Status.DONE : Answer.Status.FAULTED, run.output(), "");
  }

  /** A tree's nodes, each before its children. */
  static List<Tree> nodes(Tree root) {
    List<Tree> nodes = new ArrayList<>(List.of(root));
    for (int i = 0; i < nodes.size(); i++) {
      nodes.addAll(nodes.get(i).children());
    }
    return nodes;
  }
}
