package dev.lockstep.compiler.interpret;

import dev.lockstep.compiler.run.Console;
import dev.lockstep.compiler.run.DeepStack;
import dev.lockstep.compiler.run.Ending;
import dev.lockstep.compiler.run.Executable;
import dev.lockstep.compiler.run.Execution;
import dev.lockstep.compiler.run.Limits;
import dev.lockstep.compiler.typed.Program;
import java.util.ArrayList;
import java.util.List;

/** Runs a typed tree. */
public final class Interpreter implements Executable {
  private final Program program;
  private final Scoping scoping;

  public Interpreter(Program program, Scoping scoping) {
    this.program = program;
    this.scoping = scoping;
  }

  @Override
  public Ending run(Console console, Limits limits) {
    return run(console, limits, new Observer() {});
  }

  /** Runs the program while watching for whatever makes it unfair as a test. */
  public Audit audit(String input, Limits limits) {
    FairnessObserver observer = new FairnessObserver(program.orderIsOpen());
    Executable watched = (console, runLimits) -> run(console, runLimits, observer);
    Execution execution = watched.run(input, limits);
    List<Unfair> unfair = new ArrayList<>(observer.findings());
    DeepStack.call(() -> Verifiability.firstHazard(program)).ifPresent(unfair::add);
    return new Audit(execution, List.copyOf(unfair));
  }

  private Ending run(Console console, Limits limits, Observer observer) {
    return DeepStack.call(() -> new Evaluator(program, scoping, console, limits, observer).run());
  }
}
