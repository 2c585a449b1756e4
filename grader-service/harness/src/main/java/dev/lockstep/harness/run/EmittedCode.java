package dev.lockstep.harness.run;

import dev.lockstep.compiler.source.Source;
import dev.lockstep.harness.compare.Excerpts;
import dev.lockstep.harness.compare.Judgement;
import dev.lockstep.harness.report.Difference;
import dev.lockstep.harness.report.Verdict;
import dev.lockstep.harness.text.Printable;

/** Verdicts that point at a line of the code that a compiler emitted. */
public final class EmittedCode {
  private EmittedCode() {}

  /**
   * A sentence on the code, with the line shown beneath it.
   *
   * @param what such as "The emitted code does not load"; it is also the way of failing
   */
  public static Judgement blame(
      Verdict verdict, String what, String reason, String code, int line) {
    var excerpt = Excerpts.of(Source.of("", code), line, 1, Integer.MAX_VALUE);
    String because = Printable.line(reason).replaceAll("\\.$", "") + ".";
    return excerpt == null
        ? new Judgement(verdict, what + ": " + because, null, what)
        : new Judgement(
            verdict,
            what + ", at its line " + line + ": " + because,
            new Difference.Place("The emitted code", excerpt),
            what);
  }
}
