package dev.lockstep.harness.phase;

import static dev.lockstep.harness.phase.Phase.Use.EMITS_CODE;
import static dev.lockstep.harness.phase.Phase.Use.READS_FILE;
import static dev.lockstep.harness.phase.Phase.Use.READS_STDIN;

import dev.lockstep.harness.compare.Judgement;
import dev.lockstep.harness.compare.Question;
import dev.lockstep.harness.compare.front.TokenComparison;
import dev.lockstep.harness.compare.front.TreeComparison;
import dev.lockstep.harness.compare.output.OutputComparison;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Every phase that can be graded. */
public final class Phases {
  /** The languages of the built-in reference. */
  public static final Set<String> PROGRAMS = Set.of("tny", "cm", "vc");

  private static final Set<String> RUNNABLE = Set.of("tny", "cm", "vc", "tac", "tm");

  private static final List<Phase> ALL =
      List.of(
          new Phase("tokens", PROGRAMS, READS_FILE, new TokenComparison(Question::source)),
          new Phase("ast", PROGRAMS, READS_FILE, new TreeComparison()),
          new Phase("symbols", PROGRAMS, READS_FILE, new TreeComparison()),
          // Accepting or rejecting is all that 'check' is marked on.
          new Phase(
              "check", PROGRAMS, READS_FILE, (question, reference) -> output -> Judgement.PASSED),
          new Phase("ir", PROGRAMS, EMITS_CODE, new OutputComparison()),
          new Phase("tm", PROGRAMS, EMITS_CODE, new OutputComparison()),
          new Phase("jvm", PROGRAMS, EMITS_CODE, new OutputComparison()),
          new Phase("run", RUNNABLE, READS_STDIN, new OutputComparison()));

  private Phases() {}

  public static Optional<Phase> named(String name) {
    return ALL.stream().filter(phase -> phase.name().equals(name)).findAny();
  }

  public static List<String> names() {
    return ALL.stream().map(Phase::name).toList();
  }
}
