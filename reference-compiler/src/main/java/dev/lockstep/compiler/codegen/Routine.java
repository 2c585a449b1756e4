package dev.lockstep.compiler.codegen;

import dev.lockstep.compiler.ir.Procedure;
import java.util.ArrayList;
import java.util.List;

/** A procedure as TM operations on virtual registers, of which its slots are the first. */
final class Routine {
  final Procedure procedure;
  final Frame frame;
  List<Operation> code = new ArrayList<>();

  /**
   * For each call in order, the offsets of the frame's live references. The last list also serves
   * any later calls. Empty where the collector never reads the frame.
   */
  final List<List<Integer>> roots = new ArrayList<>();

  private int registerCount;
  private int labelCount;

  Routine(Procedure procedure) {
    this.procedure = procedure;
    this.frame = new Frame(procedure.slots().subList(0, procedure.parameterCount()));
    this.registerCount = procedure.slots().size();
    this.labelCount = procedure.labelCount();
  }

  int newRegister() {
    return registerCount++;
  }

  int registerCount() {
    return registerCount;
  }

  int newLabel() {
    return labelCount++;
  }

  int labelCount() {
    return labelCount;
  }

  String nameOf(int register) {
    String name = register < procedure.slots().size() ? procedure.slots().get(register).name() : "";
    return name.isEmpty() ? "a temporary" : name;
  }
}
