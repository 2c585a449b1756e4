package dev.lockstep.harness.run;

import dev.lockstep.harness.compare.Question;
import dev.lockstep.harness.sandbox.SandboxException;

/** Runs the code that a submission emits, each kind on its machine. */
public final class Machines {
  /** Simulated steps are charged at a fixed rate, so that load never moves a grade. */
  private static final long STEPS_PER_MILLI = 100_000;

  private final Workbench bench;
  private final Jvm jvm;

  public Machines(Workbench bench) {
    this.bench = bench;
    this.jvm = new Jvm(bench);
  }

  public ProgramRun run(Question question, String printed) throws SandboxException {
    String code = printed.startsWith("\uFEFF") ? printed.substring(1) : printed;
    if (question.phase().equals("jvm")) {
      return jvm.run(code, question.stdin());
    }
    return Simulators.run(
        question, code, bench.limits(), steps -> bench.charge(steps / STEPS_PER_MILLI));
  }
}
