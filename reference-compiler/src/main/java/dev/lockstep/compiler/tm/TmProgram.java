package dev.lockstep.compiler.tm;

import dev.lockstep.compiler.run.Console;
import dev.lockstep.compiler.run.Ending;
import dev.lockstep.compiler.run.Executable;
import dev.lockstep.compiler.run.Limits;
import dev.lockstep.compiler.run.Trap;
import dev.lockstep.compiler.run.Watchable;
import dev.lockstep.compiler.run.Watcher;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** A loaded instruction memory. */
public final class TmProgram implements Watchable {
  private final TmInstruction[] cells;
  private final FastLoop fastLoop;

  TmProgram(TmInstruction[] cells) {
    this.cells = cells;
    this.fastLoop = new FastLoop(cells);
  }

  @Override
  public Ending run(Console console, Limits limits) {
    Machine machine = new Machine(this, console, limits);
    try {
      do {
        fastLoop.run(machine, limits.steps());
      } while (machine.step());
      return Ending.halted(machine.steps);
    } catch (Trap trap) {
      return Ending.faulted(trap.at(machine.line()), machine.steps);
    } finally {
      SpareMemory.giveBack(machine.data);
    }
  }

  @Override
  public Ending run(Console console, Limits limits, Watcher watcher) {
    Machine machine = new Machine(this, console, limits);
    watcher.startsDefined(1);
    return toEnd(machine, new WatchedMachine(this, machine, console, watcher)::step);
  }

  private static Ending toEnd(Machine machine, BooleanSupplier step) {
    try {
      while (step.getAsBoolean()) {
        // Each step does its own work.
      }
      return Ending.halted(machine.steps);
    } catch (Trap trap) {
      return Ending.faulted(trap.at(machine.line()), machine.steps);
    }
  }

  /** This program, but handing each instruction to {@code trace} before it runs. */
  public Executable traced(Consumer<String> trace) {
    return (console, limits) -> {
      Machine machine = new Machine(this, console, limits);
      return toEnd(
          machine,
          () -> {
            if (holds(machine.pc())) {
              console.flush();
              trace.accept(listing(machine.pc()));
            }
            return machine.step();
          });
    };
  }

  int size() {
    return cells.length;
  }

  boolean holds(int location) {
    return location >= 0 && location < cells.length;
  }

  TmInstruction at(int location) {
    return cells[location];
  }

  /** An instruction in the layout of Louden's simulator. */
  String listing(int location) {
    TmInstruction cell = cells[location];
    String operands =
        cell.opcode().takesAddress()
            ? String.format(Locale.ROOT, "%3d(%d)", cell.d(), cell.s())
            : cell.s() + "," + cell.t();
    return String.format(
        Locale.ROOT, "%5d: %6s%3d,%s", location, cell.opcode(), cell.r(), operands);
  }
}
