package dev.lockstep.harness.assignment;

import static java.util.Objects.requireNonNullElse;

import dev.lockstep.harness.compare.Question;
import dev.lockstep.harness.phase.Phase;
import dev.lockstep.harness.pipeline.Pipeline;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * Cases that are called and judged alike, and share some points.
 *
 * @param answers where the answers come from for the tests that have none written
 * @param published settings that a kit repeats; they reveal nothing about another group's tests
 */
public record Group(
    String name,
    Phase phase,
    Pipeline pipeline,
    Judging judging,
    Origin answers,
    BigDecimal points,
    boolean hidden,
    boolean allOrNothing,
    @Nullable Efficiency efficiency,
    List<Test> tests,
    Map<String, Object> published) {

  /** Where right answers come from. */
  public enum Origin {
    /** Lockstep's reference compiler. */
    BUILT_IN,
    /** The course's own compiler. */
    REFERENCE,
    /** A kit's {@code expected} folder. */
    RECORDED,
    /** The author, in files or comments. */
    WRITTEN
  }

  /**
   * One input.
   *
   * @param path where it lies in the assignment; null if it has no file
   * @param input which of its file's several inputs it has; empty if there is just one
   * @param written the answer that the author wrote for it
   * @param corrected whether that answer is there because the usual one is wrong
   */
  public record Test(
      String name,
      @Nullable String path,
      String input,
      Question question,
      @Nullable Expected written,
      boolean corrected) {
    public Test(String name, @Nullable String path, Question question) {
      this(name, path, "", question, null, false);
    }
  }

  /**
   * A part of each case's points that depends on a cost, such as the instructions executed.
   *
   * @param share that part, from 0 to 1
   * @param within how many times the reference's cost earns all of it
   */
  public record Efficiency(BigDecimal share, BigDecimal within) {}

  /** The file that a message about a test names. */
  public String fileOf(Test test) {
    return requireNonNullElse(test.path(), name + "/" + test.name());
  }

  Group withTests(List<Test> others) {
    return new Group(
        name,
        phase,
        pipeline,
        judging,
        answers,
        points,
        hidden,
        allOrNothing,
        efficiency,
        others,
        published);
  }

  /** The cost of an output that has one of its own, as an allocation has in its spills. */
  public OptionalLong costOf(Question question, String output) {
    return phase.comparison().cost(question, judging.withoutIgnoredLines(output));
  }
}
