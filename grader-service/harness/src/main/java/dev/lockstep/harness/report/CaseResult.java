package dev.lockstep.harness.report;

import java.math.BigDecimal;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The result of one case. Every text in it is capped, and has its invisible characters spelt out.
 *
 * @param name the test's file name without its extension
 * @param message one or two plain sentences; empty for an ordinary pass
 * @param credit the part of the case's points that it earned, from 0 to 1
 * @param evidence for a failure, the input and the output
 * @param shrunk the smallest input found that fails in the same way; visible cases only
 * @param cost for a pass that is scored for efficiency
 */
public record CaseResult(
    String name,
    Verdict verdict,
    String message,
    BigDecimal credit,
    @Nullable Evidence evidence,
    @Nullable Shrunk shrunk,
    @Nullable Cost cost) {

  /**
   * What a program cost to run, such as a count of instructions.
   *
   * @param own negative if it could not be measured
   */
  public record Cost(long own, long reference) {}

  public CaseResult(
      String name,
      Verdict verdict,
      String message,
      BigDecimal credit,
      @Nullable Evidence evidence,
      @Nullable Shrunk shrunk) {
    this(name, verdict, message, credit, evidence, shrunk, null);
  }

  /** Whether the verdict is {@code passed}. */
  public boolean passed() {
    return verdict == Verdict.PASSED;
  }

  public CaseResult withShrunk(Shrunk smallest) {
    return new CaseResult(name, verdict, message, credit, evidence, smallest, cost);
  }

  /**
   * What a student needs to reproduce a failure.
   *
   * @param input the file that the compiler was given
   * @param stdin the standard input of the compiler or of the program that it emitted
   * @param stdout what the step that failed printed in place of a result
   * @param stderr what the compiler, or a later step, wrote on standard error
   * @param symptom the manner of failing, by which the diagnosis distinguishes bugs; never shown
   */
  public record Evidence(
      String input,
      String stdin,
      String stdout,
      String stderr,
      @Nullable Difference difference,
      String symptom) {
    /** Results that are stored without standard output or a symptom read as having none. */
    public Evidence(
        String input,
        String stdin,
        @Nullable String stdout,
        String stderr,
        @Nullable Difference difference,
        @Nullable String symptom) {
      this.input = input;
      this.stdin = stdin;
      this.stdout = Objects.toString(stdout, "");
      this.stderr = stderr;
      this.difference = difference;
      this.symptom = Objects.toString(symptom, "");
    }
  }

  /**
   * A failure on a smaller input.
   *
   * @param cause equal for two students whose failures differ only in names and constants
   */
  public record Shrunk(String message, Evidence evidence, String cause) {}
}
