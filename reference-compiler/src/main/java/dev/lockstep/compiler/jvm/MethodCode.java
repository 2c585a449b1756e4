package dev.lockstep.compiler.jvm;

import VC.lang.Floats;
import dev.lockstep.compiler.collect.IntList;
import dev.lockstep.compiler.source.Source;
import dev.lockstep.compiler.typed.Escapes;
import dev.lockstep.compiler.typed.Type;
import java.util.ArrayList;
import java.util.List;

/**
 * One method's instructions. Each says what it does to the depth of the operand stack, which gives
 * {@code .limit stack}, and how long it is, which shows whether the method fits.
 */
final class MethodCode {
  private static final int MAX_BYTES = 65_535;
  private static final int LONGEST_JUMP = Short.MAX_VALUE;
  private static final int LONGEST_COMMENT = 100;

  private final ConstantPool pool;
  private final Source source;
  private final StringBuilder text = new StringBuilder();
  private final IntList labelOffsets = new IntList();
  private final List<Jump> jumps = new ArrayList<>();
  private int bytes;
  private int depth;
  private int deepest;
  private int line;

  private record Jump(int offset, int label) {}

  MethodCode(ConstantPool pool, Source source) {
    this.pool = pool;
    this.source = source;
  }

  /** An instruction with no operand. */
  void add(String instruction, int stackChange) {
    append(instruction, 1, stackChange);
  }

  void pushInt(int value) {
    if (value >= -1 && value <= 5) {
      add(value < 0 ? "iconst_m1" : "iconst_" + value, 1);
    } else if (value == (byte) value) {
      append("bipush " + value, 2, 1);
    } else if (value == (short) value) {
      append("sipush " + value, 3, 1);
    } else {
      pushNumber(Integer.toString(value));
    }
  }

  void pushFloat(float value) {
    String digits = Floats.format(value);
    // An assembler may read the digits as a double first, and rounding twice can give a different
    // float.
    boolean survives = (float) Double.parseDouble(digits) == value;
    pushNumber(survives ? digits : Double.toString(value));
  }

  private void pushNumber(String literal) {
    pool.number(literal);
    append("ldc " + literal, 3, 1);
  }

  void pushString(String value) {
    pool.string(value);
    append("ldc " + Assembler.inAscii(Escapes.quote(value)), 3, 1);
  }

  void local(String opcode, int slot, int stackChange) {
    append(opcode + (slot < 4 ? "_" : " ") + slot, slot < 4 ? 1 : slot < 256 ? 2 : 4, stackChange);
  }

  void newArray(Type element) {
    append("newarray " + element, 2, 0);
  }

  void member(String opcode, String owner, String member, int stackChange) {
    pool.member(owner.equals(Descriptors.CLASS) ? member : owner + "/" + member);
    append(opcode + " " + owner + "/" + member, 3, stackChange);
  }

  /** An instruction whose operand is a class. */
  void onClass(String opcode, String className, int stackChange) {
    pool.member(className);
    append(opcode + " " + Descriptors.className(className), 3, stackChange);
  }

  int newLabel() {
    labelOffsets.add(0);
    return labelOffsets.size() - 1;
  }

  void jump(String opcode, int label, int stackChange) {
    jumps.add(new Jump(bytes, label));
    append(opcode + " L" + label, 3, stackChange);
  }

  void place(int label) {
    labelOffsets.set(label, bytes);
    text.append('L').append(label).append(":\n");
  }

  /** Quotes the source line in a comment, unless that has just been done. */
  void at(int sourceLine) {
    if (sourceLine != line) {
      line = sourceLine;
      int start = source.lineStart(line);
      String quoted =
          source.text().substring(start, Math.min(source.lineEnd(line), start + LONGEST_COMMENT));
      text.append("  ; line ")
          .append(line)
          .append(": ")
          .append(Assembler.inAscii(quoted.strip()))
          .append('\n');
    }
  }

  void write(StringBuilder out, String heading, int locals) {
    for (Jump jump : jumps) {
      if (Math.abs(labelOffsets.get(jump.label()) - jump.offset()) > LONGEST_JUMP) {
        throw new TooLarge("a branch or a loop spans more than " + LONGEST_JUMP + " bytes of code");
      }
    }
    out.append("\n.method ").append(heading).append('\n');
    out.append("  .limit stack ")
        .append(deepest)
        .append("\n  .limit locals ")
        .append(locals)
        .append('\n');
    out.append(text).append(".end method\n");
  }

  private void append(String instruction, int length, int stackChange) {
    text.append("  ").append(instruction).append('\n');
    depth += stackChange;
    deepest = Math.max(deepest, depth);
    bytes += length;
    if (bytes > MAX_BYTES) {
      throw new TooLarge("its code takes more than " + MAX_BYTES + " bytes");
    }
  }
}
