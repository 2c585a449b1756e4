package dev.lockstep.harness.compare.front;

import dev.lockstep.compiler.source.Source;
import dev.lockstep.harness.compare.Answer;
import dev.lockstep.harness.compare.Excerpts;
import dev.lockstep.harness.compare.Judgement;
import dev.lockstep.harness.compare.Question;
import dev.lockstep.harness.compare.UnfitTestException;
import dev.lockstep.harness.report.Difference;
import dev.lockstep.harness.text.Printable;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Marks whether an input was accepted or rejected, and if rejected, for the right error. */
public final class ErrorKey {
  private final Source source;
  private final @Nullable Complaint expected;
  private final Predicate<Complaint> admitted;

  /** Whether diagnostics point into the file, and not into a text on standard input. */
  private final boolean aboutFile;

  private ErrorKey(
      Source source,
      @Nullable Complaint expected,
      Predicate<Complaint> admitted,
      boolean aboutFile) {
    this.source = source;
    this.expected = expected;
    this.admitted = admitted;
    this.aboutFile = aboutFile;
  }

  /**
   * The key for a question.
   *
   * @param mayRejectStdin whether the phase can reject its standard input, as a parser's driver can
   */
  public static ErrorKey of(Question question, Answer reference, boolean mayRejectStdin)
      throws UnfitTestException {
    boolean ownLanguage = question.marking().ownReference();
    boolean isProgram = ownLanguage || question.frontEnd().isPresent();
    Source source = question.source();
    if (reference.status() != Answer.Status.REJECTED) {
      return new ErrorKey(source, null, complaint -> false, isProgram);
    }
    List<Complaint> errors = Complaint.all(reference.err());
    if (errors.isEmpty() || !(isProgram || mayRejectStdin)) {
      throw errors.isEmpty()
          ? new UnfitTestException(
              0, "the reference rejects it: " + Printable.line(reference.err().strip()))
          : new UnfitTestException(errors.get(0).line(), Printable.line(errors.get(0).message()));
    }
    Predicate<Complaint> admitted =
        ownLanguage
            ? sameAsOneOf(errors)
            : question
                .frontEnd()
                .map(frontEnd -> BuiltInFrontEnd.admitted(question, frontEnd))
                .orElse(complaint -> true);
    return new ErrorKey(source, errors.get(0), admitted, isProgram);
  }

  /**
   * The first error, or where that is semantic, any of them: checkers visit in different orders.
   */
  private static Predicate<Complaint> sameAsOneOf(List<Complaint> errors) {
    List<Complaint> real = errors.get(0).kind().equals("semantic") ? errors : errors.subList(0, 1);
    return given ->
        real.stream()
            .anyMatch(error -> error.kind().equals(given.kind()) && error.line() == given.line());
  }

  /** Only a student's first diagnostic counts. */
  public Judgement judge(Answer answer) {
    Complaint given =
        answer.status() == Answer.Status.REJECTED
            ? Complaint.first(answer.err()).orElseThrow()
            : null;
    if (expected == null) {
      return given == null
          ? Judgement.PASSED
          : wrong("This input is valid, but you reported " + describe(given), given, "refused");
    }
    if (given == null) {
      return wrong("You accepted this input, but it has " + describe(expected), expected, "missed");
    }
    return admitted.test(given)
        ? Judgement.PASSED
        : wrong(
            "You reported a %s error on line %d, but the input has %s"
                .formatted(given.kind(), given.line(), describe(expected)),
            expected,
            given.kind().equals(expected.kind()) ? "line" : "kind");
  }

  private static String describe(Complaint error) {
    return "a %s error on line %d: %s"
        .formatted(error.kind(), error.line(), Printable.line(error.message()));
  }

  private Judgement wrong(String message, Complaint place, String way) {
    var excerpt = aboutFile ? Excerpts.of(source, place.line(), place.column(), 1) : null;
    return Judgement.wrong(
            message, excerpt == null ? null : new Difference.Place("The input", excerpt))
        .by(way);
  }
}
