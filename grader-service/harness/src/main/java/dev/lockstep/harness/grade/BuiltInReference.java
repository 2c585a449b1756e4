package dev.lockstep.harness.grade;

import dev.lockstep.compiler.cli.Refc;
import dev.lockstep.harness.assignment.Group;
import dev.lockstep.harness.assignment.Limits;
import dev.lockstep.harness.compare.Answer;
import dev.lockstep.harness.compare.Question;
import dev.lockstep.harness.compare.UnfitTestException;
import dev.lockstep.harness.text.Printable;
import java.util.List;

/** Gets answers from the reference compiler, in this process. */
final class BuiltInReference {
  private BuiltInReference() {}

  static Answers.Model answer(Group group, Question question, Limits limits)
      throws UnfitTestException {
    return new Answers.Model(ask(question, limits), 0);
  }

  private static Answer ask(Question question, Limits limits) throws UnfitTestException {
    List<String> arguments = question.arguments("");
    if (question.extension().equals("cm") && !question.marking().dialect().isEmpty()) {
      arguments.addAll(List.of("--dialect", String.join(",", question.marking().dialect())));
    }
    Refc.Result result = Refc.capture(arguments, question.file(), question.stdin());
    if (result.out().length() > limits.outputKb() << 9) {
      throw new UnfitTestException(
          0, "the answer takes over half of the output limit; raise limits.outputKb");
    }
    return switch (result.status()) {
      case DONE -> new Answer(Answer.Status.DONE, result.out(), "");
      case REJECTED -> new Answer(Answer.Status.REJECTED, result.out(), result.err());
      case WRONG_CALL ->
          throw new UnfitTestException(
              0, Printable.line(result.err().lines().findFirst().orElse("")));
      default -> throw new IllegalStateException("the reference compiler failed: " + result.err());
    };
  }
}
