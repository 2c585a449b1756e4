package dev.lockstep.compiler.codegen;

import dev.lockstep.compiler.collect.IntList;
import dev.lockstep.compiler.flow.Step;
import dev.lockstep.compiler.tm.Opcode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/** TM instructions in order, with labels that are resolved when the text is written. */
final class Assembly {
  static final int PC = 7;

  /** Louden's loader cannot read a line of more than 118 characters. */
  private static final int LONGEST_COMMENT = 100;

  private static final Opcode[] OPCODES = Opcode.values();

  /** Five numbers an instruction: opcode, three operands in their written order, and a label. */
  private final IntList fields = new IntList();

  private final IntList labelLocations = new IntList();
  private final List<Comment> comments = new ArrayList<>();
  private int location;

  private record Comment(int location, String text) {}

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
  }

  /** Adds {@code r,s,t} or {@code r,d(s)}. */
  void add(Opcode opcode, int r, int second, int third) {
    append(opcode, r, second, third, Step.NONE);
  }

  void addJump(Opcode opcode, int r, int label) {
    append(opcode, r, 0, PC, label);
  }

  void comment(String text) {
    comments.add(new Comment(location, text));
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
    StringBuilder text = new StringBuilder();
    Deque<Comment> waiting = new ArrayDeque<>(comments);
    for (int at = 0; at < location; at++) {
      while (!waiting.isEmpty() && waiting.peek().location() == at) {
        appendComment(text, waiting.remove().text());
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

  private static void appendComment(StringBuilder text, String comment) {
    text.append(comment.isEmpty() ? "*" : "* ");
    for (int i = 0; i < Math.min(comment.length(), LONGEST_COMMENT); i++) {
      char next = comment.charAt(i);
      text.append(next < ' ' ? ' ' : next > '~' ? '?' : next);
    }
    text.append(comment.length() > LONGEST_COMMENT ? "...\n" : "\n");
  }
}
