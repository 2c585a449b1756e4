package dev.lockstep.compiler.ir;

import dev.lockstep.compiler.ir.Operand.Slot;
import dev.lockstep.compiler.typed.Function;
import dev.lockstep.compiler.typed.Type;
import dev.lockstep.compiler.typed.Variable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A procedure while it is being lowered. */
final class ProcedureBuilder {
  /** Temporaries are told apart by their numbers, and named when printed. */
  static final String TEMPORARY = "";

  private final Function function;
  private final List<Slot> globals;
  private final List<Slot> slots = new ArrayList<>();
  private final List<Instruction> code = new ArrayList<>();
  private final Map<Integer, Deque<Instruction>> inserted = new TreeMap<>();
  private int labelCount;

  ProcedureBuilder(Function function, List<Slot> globals) {
    this.function = function;
    this.globals = globals;
    int parameters = function.parameters().size();
    for (Variable variable : function.variables()) {
      slots.add(slotFor(variable, variable.type().isArray() && variable.index() >= parameters));
    }
  }

  static Slot slotFor(Variable variable, boolean holdsElements) {
    int length = holdsElements ? Math.max(1, variable.length()) : 0;
    return new Slot(
        variable.name(),
        variable.isGlobal(),
        variable.index(),
        length,
        variable.type() == Type.REFERENCE);
  }

  Slot slot(Variable variable) {
    return (variable.isGlobal() ? globals : slots).get(variable.index());
  }

  Slot temporary() {
    return temporary(Type.INT);
  }

  Slot temporary(Type type) {
    Slot slot = new Slot(TEMPORARY, false, slots.size(), 0, type == Type.REFERENCE);
    slots.add(slot);
    return slot;
  }

  /** Whether the source program can assign to the operand. */
  boolean isVariable(Operand operand) {
    return operand instanceof Slot slot && !slot.name().equals(TEMPORARY);
  }

  int newLabel() {
    return labelCount++;
  }

  void add(Instruction instruction) {
    code.add(instruction);
  }

  void place(int label) {
    add(new Instruction.Label(label, lastLine()));
  }

  void jump(int label) {
    add(new Instruction.Jump(label, lastLine()));
  }

  int position() {
    return code.size();
  }

  /** Goes before all else at this position. Moving the later code each time would be quadratic. */
  void insert(int position, Instruction instruction) {
    inserted.computeIfAbsent(position, key -> new ArrayDeque<>(1)).addFirst(instruction);
  }

  Procedure finish() {
    if (code.isEmpty() || !(code.get(code.size() - 1) instanceof Instruction.Return)) {
      add(new Instruction.Return(List.of(), function.lastLine()));
    }
    List<Instruction> merged = new ArrayList<>(code.size() + inserted.size());
    int from = 0;
    for (Map.Entry<Integer, Deque<Instruction>> insertion : inserted.entrySet()) {
      merged.addAll(code.subList(from, insertion.getKey()));
      merged.addAll(insertion.getValue());
      from = insertion.getKey();
    }
    merged.addAll(code.subList(from, code.size()));
    Procedure procedure =
        new Procedure(function.name(), function.parameters().size(), slots, merged, labelCount);
    return procedure.withoutUnusedLabels();
  }

  private int lastLine() {
    return code.isEmpty() ? function.line() : code.get(code.size() - 1).line();
  }
}
