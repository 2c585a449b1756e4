package dev.lockstep.compiler.tm;

import dev.lockstep.compiler.run.Console;
import dev.lockstep.compiler.run.Fault;
import dev.lockstep.compiler.run.Limits;
import dev.lockstep.compiler.run.Trap;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;

/** The interactive simulator, with the commands and the dialogue of Louden's. */
public final class Debugger {
  private static final String HELP =
      """
      Commands (only the first letter counts):
        g          go: run until a halt or a fault
        s [n]      step: run n instructions, or one
        r          show the registers
        i [b [n]]  list n instructions from location b
        d [b [n]]  list n data words from address b
        t          turn tracing on or off
        p          turn the instruction count after 'g' on or off
        c          clear: reset the registers and the data memory
        h          show this help
        q          quit
      """;

  private final TmProgram program;
  private final Console console;
  private final Limits limits;
  private Machine machine;
  private boolean tracing;
  private boolean counting;
  private int nextLocation;
  private int nextAddress;

  private Debugger(TmProgram program, Console console, Limits limits) {
    this.program = program;
    this.console = console;
    this.limits = limits;
    this.machine = new Machine(program, console, limits);
  }

  /** Obeys commands from the console until {@code q} or the end of the input. */
  public static void converse(TmProgram program, Console console, Limits limits) {
    Debugger debugger = new Debugger(program, console, limits);
    debugger.say("TM  simulation (enter h for help)...");
    while (true) {
      console.print("Enter command: ");
      String[] words = console.readLine().orElse("q").trim().split("\\s+", -1);
      if (words[0].startsWith("q")) {
        break;
      }
      if (!words[0].isEmpty()) {
        debugger.obey(words[0].charAt(0), Arrays.asList(words).subList(1, words.length));
      }
    }
    debugger.say("Simulation done.");
  }

  private void obey(char command, List<String> arguments) {
    switch (command) {
      case 'g' -> go();
      case 's' -> withNumbers(arguments, 1, "Step count?", this::step);
      case 'i' -> withNumbers(arguments, 2, "Instruction locations?", this::listInstructions);
      case 'd' -> withNumbers(arguments, 2, "Data locations?", this::listData);
      case 'r' -> listRegisters();
      case 't' -> {
        tracing = !tracing;
        say("Tracing now " + (tracing ? "on." : "off."));
      }
      case 'p' -> {
        counting = !counting;
        say("Printing instruction count now " + (counting ? "on." : "off."));
      }
      case 'c' -> {
        machine = new Machine(program, console, limits);
        nextLocation = 0;
        nextAddress = 0;
      }
      case 'h' -> console.print(HELP);
      default -> say("Command " + command + " unknown.");
    }
  }

  private void withNumbers(List<String> words, int most, String complaint, Consumer<int[]> action) {
    if (words.size() > most || !words.stream().allMatch(word -> word.matches("[-+]?\\d{1,9}"))) {
      say(complaint);
    } else {
      action.accept(words.stream().mapToInt(Integer::parseInt).toArray());
    }
  }

  private void go() {
    long before = machine.steps;
    String result = advance(Long.MAX_VALUE);
    if (counting) {
      say("Number of instructions executed = " + (machine.steps - before));
    }
    say(result);
  }

  private void step(int[] count) {
    say(advance(count.length == 0 ? 1 : Math.abs(count[0])));
  }

  /** Runs up to {@code count} instructions and names the result. */
  private String advance(long count) {
    for (long done = 0; done < count; done++) {
      nextLocation = machine.pc();
      boolean fetchable = program.holds(nextLocation);
      try {
        if (!(fetchable ? stepWithDialogue(program.at(nextLocation)) : machine.step())) {
          return "Halted";
        }
      } catch (Trap trap) {
        Fault fault = trap.at(machine.line());
        return switch (fault.kind()) {
          case BAD_ADDRESS -> fetchable ? "Data Memory Fault" : "Instruction Memory Fault";
          case DIVISION_BY_ZERO -> "Division by 0";
          default -> "Stopped: " + fault.message();
        };
      }
    }
    return "OK";
  }

  private boolean stepWithDialogue(TmInstruction instruction) {
    if (tracing) {
      say(program.listing(machine.pc()));
    }
    switch (instruction.opcode()) {
      case IN -> {
        int value = askForValue();
        machine.steps++;
        machine.registers[TmInstruction.PC]++;
        machine.registers[instruction.r()] = value;
        return true;
      }
      case OUT -> console.print("OUT instruction prints: ");
      case HALT -> say("HALT: " + instruction.r() + "," + instruction.s() + "," + instruction.t());
      default -> {}
    }
    return machine.step();
  }

  private int askForValue() {
    while (true) {
      console.print("Enter value for IN instruction: ");
      String line =
          console.readLine().orElseThrow(() -> new Trap(Fault.Kind.BAD_INPUT, "no more input"));
      try {
        return Integer.parseInt(line.trim().split("\\s", -1)[0]);
      } catch (NumberFormatException e) {
        say("Illegal value");
      }
    }
  }

  private void listRegisters() {
    for (int r = 0; r < TmInstruction.REGISTERS; r++) {
      console.print(String.format(Locale.ROOT, "%d: %4d    ", r, machine.registers[r]));
      if (r % 4 == 3) {
        say("");
      }
    }
  }

  private void listInstructions(int[] range) {
    nextLocation = range.length > 0 ? range[0] : nextLocation;
    for (int left = length(range); left > 0 && program.holds(nextLocation); left--) {
      say(program.listing(nextLocation++));
    }
  }

  private void listData(int[] range) {
    nextAddress = range.length > 0 ? range[0] : nextAddress;
    int[] data = machine.data;
    for (int left = length(range);
        left > 0 && nextAddress >= 0 && nextAddress < data.length;
        left--) {
      say(String.format(Locale.ROOT, "%5d: %5d", nextAddress, data[nextAddress]));
      nextAddress++;
    }
  }

  private static int length(int[] range) {
    return range.length > 1 ? range[1] : 1;
  }

  private void say(String line) {
    console.print(line + "\n");
  }
}
