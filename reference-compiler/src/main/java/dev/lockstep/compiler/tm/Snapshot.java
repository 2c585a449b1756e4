package dev.lockstep.compiler.tm;

import dev.lockstep.compiler.run.Console;
import dev.lockstep.compiler.run.Limits;
import dev.lockstep.compiler.run.Trap;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.BitSet;
import java.util.Optional;
import java.util.Set;

/** A copy of a TM that has been stopped just as it came to a chosen kind of place. */
public final class Snapshot {
  private final int arrivals;
  private final int[] registers;
  private final int[] data;

  private Snapshot(int arrivals, Machine machine) {
    this.arrivals = arrivals;
    this.registers = machine.registers;
    this.data = machine.data;
  }

  /**
   * Runs a program that reads nothing, until its nth arrival at one of the locations. If it ends
   * before that, it is stopped at its last arrival instead. Empty if there is none.
   */
  public static Optional<Snapshot> at(
      TmProgram program, Set<Integer> locations, int nth, Limits limits) {
    var machine =
        new Machine(
            program,
            new Console(InputStream.nullInputStream(), OutputStream.nullOutputStream(), limits),
            limits);
    BitSet stops = new BitSet();
    locations.forEach(stops::set);
    int arrivals = 0;
    while (advances(machine)) {
      if (machine.pc() >= 0 && stops.get(machine.pc()) && ++arrivals == nth) {
        return Optional.of(new Snapshot(arrivals, machine));
      }
    }
    return arrivals == 0 ? Optional.empty() : at(program, locations, arrivals, limits);
  }

  private static boolean advances(Machine machine) {
    try {
      return machine.step();
    } catch (Trap fault) {
      return false;
    }
  }

  public int arrivals() {
    return arrivals;
  }

  public int register(int number) {
    return registers[number];
  }

  public int word(int address) {
    return data[address];
  }
}
