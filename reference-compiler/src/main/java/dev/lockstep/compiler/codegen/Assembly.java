package dev.lockstep.compiler.codegen;

import dev.lockstep.compiler.collect.IntList;
import dev.lockstep.compiler.flow.Step;
import dev.lockstep.compiler.tm.Opcode;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** TM instructions in order, with labels that are resolved when the text is written. */
final class Assembly {
  static final int FRAME_POINTER = 6;
  static final int PC = 7;

  /** Louden's loader cannot read a line of more than 118 characters. */
  private static final int LONGEST_COMMENT = 100;

  private static final int USUAL_LINE_LENGTH = 22;

  private static final Opcode[] OPCODES = Opcode.values();

  /** Five numbers an instruction: opcode, three operands in their written order, and a label. */
  private final IntList fields = new IntList();

  private final IntList labelLocations = new IntList();
  private final StringBuilder commentText = new StringBuilder();

  /** Two numbers a comment: the location that it precedes, and where its text ends. */
  private final IntList comments = new IntList();

  private int location;

  /** The last load or store, while its register is sure to equal its word of the frame. */
  private @Nullable FrameWord inRegister;

  private record FrameWord(int register, int offset) {}

  int location() {
    return location;
  }

  /** Makes labels with consecutive numbers, and returns the first. */
  int newLabels(int count) {
    for (int i = 0; i < count; i++) {
      labelLocations.add(0);
    }
    return labelLocations.size() - count;
  }

  void place(int label) {
    labelLocations.set(label, location);
    inRegister = null;
  }

  /** Adds {@code r,s,t} or {@code r,d(s)}. As a peephole optimisation, it drops a needless load. */
  void add(Opcode opcode, int r, int second, int third) {
    boolean transfers = (opcode == Opcode.LD || opcode == Opcode.ST) && third == FRAME_POINTER;
    FrameWord word = transfers ? new FrameWord(r, second) : null;
    if (word == null || opcode == Opcode.ST || !word.equals(inRegister)) {
      append(opcode, r, second, third, Step.NONE);
    }
    inRegister = word;
  }

  void addJump(Opcode opcode, int r, int label) {
    append(opcode, r, 0, PC, label);
  }

  void comment(String text) {
    commentText.append(text.isEmpty() ? "*" : "* ");
    for (int i = 0; i < Math.min(text.length(), LONGEST_COMMENT); i++) {
      char next = text.charAt(i);
      commentText.append(next < ' ' ? ' ' : next > '~' ? '?' : next);
    }
    commentText.append(text.length() > LONGEST_COMMENT ? "...\n" : "\n");
    comments.add(location);
    comments.add(commentText.length());
  }

  private void append(Opcode opcode, int r, int second, int third, int label) {
    fields.add(Arrays.binarySearch(OPCODES, opcode));
    fields.add(r);
    fields.add(second);
    fields.add(third);
    fields.add(label);
    location++;
  }

  String text() {
    StringBuilder text = new StringBuilder(commentText.length() + USUAL_LINE_LENGTH * location);
    int comment = 0;
    for (int at = 0; at < location; at++) {
      for (; comment < comments.size() && comments.get(comment) == at; comment += 2) {
        text.append(
            commentText, comment == 0 ? 0 : comments.get(comment - 1), comments.get(comment + 1));
      }
      Opcode opcode = OPCODES[fields.get(5 * at)];
      int label = fields.get(5 * at + 4);
      int second =
          label == Step.NONE ? fields.get(5 * at + 2) : labelLocations.get(label) - (at + 1);
      text.append(at < 10 ? "  " : at < 100 ? " " : "").append(at).append(": ");
      text.append(opcode.name()).append("     ", opcode.name().length(), 5);
      text.append(fields.get(5 * at + 1)).append(',').append(second);
      text.append(opcode.takesAddress() ? '(' : ',').append(fields.get(5 * at + 3));
      text.append(opcode.takesAddress() ? ")\n" : "\n");
    }
    return text.toString();
  }
}
