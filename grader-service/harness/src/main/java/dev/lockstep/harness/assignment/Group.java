package dev.lockstep.harness.assignment;

import dev.lockstep.harness.compare.Question;
import dev.lockstep.harness.phase.Phase;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Cases of one phase that share some points. */
public record Group(
    String name,
    Phase phase,
    BigDecimal points,
    boolean hidden,
    boolean allOrNothing,
    @Nullable Efficiency efficiency,
    List<Test> tests) {

  /**
   * One input.
   *
   * @param path where it lies in the assignment; null if it was generated
   */
  public record Test(String name, @Nullable String path, Question question) {}

  /**
   * A part of each case's points that depends on how many instructions the TM code executes.
   *
   * @param share that part, from 0 to 1
   * @param within how many times the reference's count earns all of it
   */
  public record Efficiency(BigDecimal share, BigDecimal within) {}
}
