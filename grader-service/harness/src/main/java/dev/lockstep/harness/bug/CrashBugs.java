package dev.lockstep.harness.bug;

import static dev.lockstep.harness.bug.ProgramBugs.BRACES;
import static dev.lockstep.harness.bug.ProgramBugs.C_MINUS;
import static dev.lockstep.harness.bug.ProgramBugs.EVERY;
import static dev.lockstep.harness.bug.ProgramBugs.RUNNING;
import static dev.lockstep.harness.bug.ProgramBugs.VC;
import static java.util.stream.Collectors.toSet;

import dev.lockstep.harness.builtin.BuiltIns;
import dev.lockstep.harness.compare.Answer;
import dev.lockstep.harness.compare.Question;
import dev.lockstep.harness.text.Printable;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Compilers that are right, but crash, hang or emit code that cannot run when they meet one
 * feature.
 */
final class CrashBugs {
  private static final Set<String> READING = Set.of("tokens", "ast", "symbols", "check");
  private static final Set<String> ALL_PHASES =
      Stream.concat(READING.stream(), RUNNING.stream()).collect(toSet());
  private static final Answer BROKEN = new Answer(Answer.Status.FAULTED, "", "");

  private CrashBugs() {}

  static List<Bug> all() {
    return List.of(
        on(
            "for.no-condition",
            "for-needs-condition",
            "the compiler crashes on for (;;)",
            RUNNING,
            VC),
        on(
            "literal-zero-divisor",
            "folds-division-by-zero",
            "the compiler crashes when it folds 1 / 0, even in code that never runs",
            RUNNING,
            EVERY),
        on(
            "comment.star",
            "star-in-comment-refused",
            "a comment that contains * or / is refused",
            ALL_PHASES,
            BRACES),
        on(
            "array-parameter.boolean",
            "boolean-array-descriptor",
            "a boolean[] parameter gets the descriptor [I, and the JVM refuses the class",
            Set.of("jvm"),
            VC),
        on(
            "assignment-value.elsewhere",
            "assignment-leaves-no-value",
            "an assignment has no value as a condition or an argument",
            RUNNING,
            BRACES),
        // A test for the JVM must return on every path.
        on(
            "function.result.missing",
            "runs-off-the-end",
            "an int function gets no return at its end, and continues into the next function",
            Set.of("ir", "tm", "run"),
            C_MINUS),
        on(
            "main.no-return",
            "main-runs-off-the-end",
            "main gets no return at its end",
            RUNNING,
            VC),
        on(
            "error.unclosed-string.cut-off",
            "hangs-in-cut-off-string",
            "the scanner never stops in a string that the end of the file cuts off",
            Set.of("tokens", "ast", "check"),
            VC),
        on(
            "no-last-line-end",
            "needs-last-line-end",
            "the scanner fails on a last line with no line end",
            ALL_PHASES,
            EVERY));
  }

  private static Bug on(
      String feature, String name, String description, Set<String> phases, Set<String> extensions) {
    return new Bug(
        name,
        description,
        phases,
        extensions,
        question -> uses(question, feature) ? BROKEN : right(question));
  }

  private static boolean uses(Question question, String id) {
    return BuiltIns.vocabulary(question.extension(), question.marking().dialect(), question.phase())
        .orElseThrow()
        .featuresOf(question.file(), Printable.decode(question.stdin()))
        .stream()
        .anyMatch(feature -> feature.id().equals(id));
  }

  private static Answer right(Question question) {
    if (READING.contains(question.phase())) {
      return Reference.answer(question);
    }
    return ProgramBugs.answer(
        question.source(),
        ProgramBugs.frontEnd(question).check(question.source()),
        checked -> ProgramBugs.run(checked.program(), question));
  }
}
