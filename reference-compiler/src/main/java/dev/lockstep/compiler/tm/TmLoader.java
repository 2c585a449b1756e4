package dev.lockstep.compiler.tm;

import dev.lockstep.compiler.run.Loaded;
import dev.lockstep.compiler.run.Refusal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Reads TM text. It takes whatever Louden's loader takes, and tabs, CRLF and lower case too. */
public final class TmLoader {
  /** The instruction memory grows to fit the program, up to this many cells. */
  public static final int MAX_LOCATIONS = 1 << 22;

  private static final int MIN_LOCATIONS = 1024;
  private static final Map<String, Opcode> OPCODES = new HashMap<>();

  static {
    for (Opcode opcode : Opcode.values()) {
      OPCODES.put(opcode.name(), opcode);
    }
  }

  /** Which opcodes a program may use. */
  public enum InstructionSet {
    STANDARD,
    EXTENDED
  }

  private final String text;
  private final InstructionSet instructionSet;
  private final List<TmInstruction> cells = new ArrayList<>();
  private int line;
  private int lineStart;
  private int lineEnd;
  private int position;

  private TmLoader(String text, InstructionSet instructionSet) {
    this.text = text;
    this.instructionSet = instructionSet;
  }

  public static Loaded<TmProgram> load(String text, InstructionSet instructionSet) {
    String unmarked = text.startsWith("\ufeff") ? text.substring(1) : text;
    TmLoader loader = new TmLoader(withUnixLineEnds(unmarked), instructionSet);
    try {
      return new Loaded.Ready<>(loader.program());
    } catch (Refusal refusal) {
      return refusal.asValue();
    }
  }

  /** Louden's loader allows a lone CR in a comment, so a CR ends a line only if no LF does. */
  public static String withUnixLineEnds(String text) {
    return text.replace("\r\n", "\n").replace('\r', text.indexOf('\n') >= 0 ? ' ' : '\n');
  }

  /** Program = { [ "*" comment | Instruction ] end-of-line } */
  private TmProgram program() {

    for (; lineStart < text.length(); lineStart = lineEnd + 1) {
      line++;
      int found = text.indexOf('\n', lineStart);
      lineEnd = found < 0 ? text.length() : found;
      position = lineStart;
      skipBlanks();
      if (position < lineEnd && peek() != '*') {
        instruction();
      }
    }
    // One spare cell, so that running off the end halts however long the program is.
    growTo(Math.max(MIN_LOCATIONS, cells.size() + 1));
    return new TmProgram(cells.toArray(new TmInstruction[0]));
  }

  /** Instruction = Number ":" OPCODE Number "," Number ( "," | "(" ) Number comment */
  private void instruction() {
    int location = numberBelow(MAX_LOCATIONS, "location");
    expect(':', "after the location");
    Opcode opcode = opcode();
    int r = register();
    expect(',', "after the first operand of " + form(opcode));
    TmInstruction instruction;
    if (opcode.takesAddress()) {
      int d = number("displacement");
      if (!accept(',')) {
        expect('(', "after the displacement of " + form(opcode));
      }
      instruction = new TmInstruction(opcode, r, register(), 0, d, line);
    } else {
      int s = register();
      expect(',', "after the second operand of " + form(opcode));
      instruction = new TmInstruction(opcode, r, s, register(), 0, line);
    }
    growTo(location + 1);
    cells.set(location, instruction);
  }

  private Opcode opcode() {
    skipBlanks();
    int start = position;
    while (Character.isLetterOrDigit(peek())) {
      position++;
    }
    // Only four characters count, so HALTED is HALT.
    String name = text.substring(start, Math.min(position, start + 4));
    Opcode opcode = OPCODES.get(name.toUpperCase(Locale.ROOT));
    if (opcode == null) {
      String word = text.substring(start, Math.min(position, start + 20));
      throw refusal(start, word.isEmpty() ? "expected an opcode" : "unknown opcode '" + word + "'");
    }
    if (opcode.isExtension() && instructionSet == InstructionSet.STANDARD) {
      throw refusal(start, opcode + " is not one of the 17 standard opcodes");
    }
    return opcode;
  }

  private int register() {
    return numberBelow(TmInstruction.REGISTERS, "register");
  }

  private int numberBelow(int bound, String what) {
    skipBlanks();
    int start = position;
    int value = number(what);
    if (value < 0 || value >= bound) {
      throw refusal(start, what + " " + value + " is outside 0 to " + (bound - 1));
    }
    return value;
  }

  /** Number = { sign } DIGITS { sign { sign } DIGITS } */
  private int number(String what) {
    int sum = 0;
    do {
      int sign = 1;
      for (skipBlanks(); peek() == '+' || peek() == '-'; skipBlanks()) {
        sign = text.charAt(position++) == '-' ? -sign : sign;
      }
      if (!atDigit()) {
        throw refusal(position, "expected a " + what + ", as a number");
      }
      int term = 0;
      while (atDigit()) {
        term = term * 10 + (text.charAt(position++) - '0');
      }
      sum += sign * term;
      // Only spaces: for Louden's loader a tab ends the sum, and what follows is a comment.
      while (peek() == ' ') {
        position++;
      }
    } while (peek() == '+' || peek() == '-');
    return sum;
  }

  private static String form(Opcode opcode) {
    return opcode.takesAddress() ? "the form r,d(s)" : "the form r,s,t";
  }

  private void growTo(int size) {
    while (cells.size() < size) {
      cells.add(TmInstruction.UNFILLED);
    }
  }

  private void expect(char mark, String where) {
    if (!accept(mark)) {
      throw refusal(position, "expected '" + mark + "' " + where);
    }
  }

  private boolean accept(char mark) {
    skipBlanks();
    if (peek() != mark) {
      return false;
    }
    position++;
    return true;
  }

  private void skipBlanks() {
    while (position < lineEnd && peek() <= ' ') {
      position++;
    }
  }

  private boolean atDigit() {
    return peek() >= '0' && peek() <= '9';
  }

  private char peek() {
    return position < lineEnd ? text.charAt(position) : '\n';
  }

  private Refusal refusal(int offset, String message) {
    return new Refusal(line, offset - lineStart + 1, message);
  }
}
