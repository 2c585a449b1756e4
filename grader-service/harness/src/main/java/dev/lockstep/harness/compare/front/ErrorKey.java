package dev.lockstep.harness.compare.front;

import static java.util.Objects.requireNonNullElse;

import dev.lockstep.compiler.language.FrontEnd;
import dev.lockstep.compiler.source.Source;
import dev.lockstep.harness.compare.Answer;
import dev.lockstep.harness.compare.Excerpts;
import dev.lockstep.harness.compare.FrontEnds;
import dev.lockstep.harness.compare.Judgement;
import dev.lockstep.harness.compare.Question;
import dev.lockstep.harness.compare.UnfitTestException;
import dev.lockstep.harness.compare.front.DiagnosticForm.Part;
import dev.lockstep.harness.report.Difference;
import dev.lockstep.harness.text.Printable;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Marks whether an input was accepted or rejected, and if rejected, for the right error. */
public final class ErrorKey {
  private static final Complaint UNDESCRIBED = new Complaint(0, 1, "", "");

  private final Source source;
  private final DiagnosticForm form;
  private final @Nullable Complaint expected;
  private final Predicate<Complaint> admitted;

  /** Whether diagnostics point into the file, and not into a text on standard input. */
  private final boolean aboutFile;

  private ErrorKey(
      Question question,
      DiagnosticForm form,
      @Nullable Complaint expected,
      Predicate<Complaint> admitted) {
    this.source = question.source();
    this.form = form;
    this.expected = expected;
    this.admitted = admitted;
    this.aboutFile = question.marking().ownReference() || FrontEnds.of(question).isPresent();
  }

  /** For an input that must be accepted. */
  public static ErrorKey accepting(Question question, DiagnosticForm form) {
    return new ErrorKey(question, form, null, complaint -> false);
  }

  /**
   * For an input that must be rejected.
   *
   * @param errors the reference's diagnostics, in its order
   * @param mayRejectStdin whether the phase can reject its standard input, as a parser's driver can
   */
  public static ErrorKey rejecting(
      Question question, DiagnosticForm form, List<Complaint> errors, boolean mayRejectStdin)
      throws UnfitTestException {
    Complaint first = errors.isEmpty() ? UNDESCRIBED : errors.get(0);
    if (question.marking().ownReference()) {
      // Checkers visit in different orders, so after parsing any real error may come first.
      boolean stopsAtFirst = first.kind().equals("lexical") || first.kind().equals("syntax");
      List<Complaint> real = stopsAtFirst || errors.isEmpty() ? List.of(first) : errors;
      return new ErrorKey(
          question,
          form,
          first,
          given -> real.stream().anyMatch(error -> differingPart(form, error, given) == null));
    }
    Optional<FrontEnd> frontEnd = FrontEnds.of(question);
    if (errors.isEmpty() || !(frontEnd.isPresent() || mayRejectStdin)) {
      throw new UnfitTestException(
          first.line(),
          errors.isEmpty() ? "the reference rejects it" : Printable.line(first.message()));
    }
    return new ErrorKey(
        question,
        form,
        first,
        frontEnd
            .map(language -> BuiltInFrontEnd.admitted(question, language, form.marks()))
            .orElse(complaint -> true));
  }

  /** The first marked part that the right diagnostic has and the given one gets wrong. */
  private static @Nullable Part differingPart(
      DiagnosticForm form, Complaint right, Complaint given) {
    for (Part part : Part.values()) {
      boolean differs =
          switch (part) {
            case KIND -> !right.kind().isEmpty() && !right.kind().equalsIgnoreCase(given.kind());
            case LINE -> right.line() != 0 && right.line() != given.line();
            case MESSAGE -> !right.message().isEmpty() && !right.message().equals(given.message());
          };
      if (differs && form.marks().contains(part)) {
        return part;
      }
    }
    return null;
  }

  /** Only a student's first diagnostic counts. */
  public Judgement judge(Answer answer) {
    Complaint given =
        answer.status() == Answer.Status.REJECTED
            ? form.read(answer).stream().findFirst().orElse(UNDESCRIBED)
            : null;
    if (expected == null) {
      return given == null
          ? Judgement.PASSED
          : wrong(
              "This input is valid, but you "
                  + (given.equals(UNDESCRIBED) ? "rejected it." : "reported " + describe(given)),
              given,
              "refused");
    }
    if (given == null) {
      return wrong(
          "You accepted this input, but it "
              + (expected.equals(UNDESCRIBED) ? "must be rejected." : "has " + describe(expected)),
          expected,
          "missed");
    }
    if (admitted.test(given)) {
      return Judgement.PASSED;
    }
    Part part = requireNonNullElse(differingPart(form, expected, given), Part.LINE);
    String said = part == Part.MESSAGE ? ": " + Printable.quote(given.message()) : "";
    return wrong(
        "You reported " + place(given) + said + ", but the input has " + describe(expected),
        expected,
        part.label());
  }

  private static String place(Complaint error) {
    String kind = Printable.line(error.kind());
    return (kind.isEmpty()
            ? "an error"
            : kind.matches("\\p{Lower}+") ? "a " + kind + " error" : "error " + kind)
        + (error.line() == 0 ? "" : " on line " + error.line());
  }

  private static String describe(Complaint error) {
    return place(error)
        + (error.message().isEmpty() ? "." : ": " + Printable.line(error.message()));
  }

  private Judgement wrong(String message, Complaint place, String way) {
    var excerpt = aboutFile ? Excerpts.of(source, place.line(), place.column(), 1) : null;
    return Judgement.wrong(
            message, excerpt == null ? null : new Difference.Place("The input", excerpt))
        .by(way);
  }
}
