package dev.lockstep.harness.bug;

import static java.util.stream.Collectors.joining;

import dev.lockstep.compiler.cli.ExitStatus;
import dev.lockstep.compiler.cli.Refc;
import dev.lockstep.harness.compare.Answer;
import dev.lockstep.harness.compare.FrontEnds;
import dev.lockstep.harness.compare.Question;
import dev.lockstep.harness.compare.grammar.StrictGrammars;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The reference compiler's answers, from which a bug's can be made. */
final class Reference {
  private Reference() {}

  static Answer answer(Question question) {
    return answer(question.phase(), question);
  }

  /** The answer of another phase for the input, with the same options. */
  static Answer answer(String phase, Question question) {
    List<String> arguments = new ArrayList<>(StrictGrammars.call(question.arguments("")));
    arguments.set(0, phase);
    arguments.addAll(FrontEnds.dialectOption(question));
    Refc.Result result = Refc.capture(arguments, question.file(), question.stdin());
    return result.status() == ExitStatus.DONE
        ? Answer.done(result.out())
        : new Answer(Answer.Status.REJECTED, result.out(), result.err());
  }

  /** Its answer with the lines of the output edited. */
  static Answer edited(Question question, UnaryOperator<Stream<String>> edit) {
    Answer answer = answer(question);
    return new Answer(
        answer.status(), edit.apply(answer.out().lines()).collect(joining("\n")), answer.err());
  }
}
