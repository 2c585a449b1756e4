package dev.lockstep.harness.compare;

import dev.lockstep.harness.report.Difference;
import dev.lockstep.harness.report.Verdict;
import dev.lockstep.harness.text.Line;
import dev.lockstep.harness.text.Printable;

/** Output that cannot be read in its phase's format. */
public final class MalformedException extends Exception {
  private static final long serialVersionUID = 1;

  private final transient Judgement judgement;

  /** A line that is not of the expected form, such as {@code LINE:COL KIND LEXEME}. */
  public MalformedException(Line line, String expectedForm) {
    this(line, 1, line.text().length(), "Expected " + expectedForm + ".");
  }

  /** A part of a line, and a sentence on what is wrong with it. */
  public MalformedException(Line line, int column, int length, String complaint) {
    super(complaint, null, false, false);
    String found = line.text().isBlank() ? "" : " (" + Printable.quote(line.text()) + ")";
    judgement =
        new Judgement(
            Verdict.MALFORMED,
            "Line %d of your output%s cannot be read. %s"
                .formatted(line.number(), found, complaint),
            new Difference.Place("Your output", Excerpts.of(line, column, length)),
            "");
  }

  public Judgement judgement() {
    return judgement;
  }
}
