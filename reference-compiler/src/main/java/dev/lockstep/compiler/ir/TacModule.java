package dev.lockstep.compiler.ir;

import java.util.List;

/**
 * A whole program in three-address code.
 *
 * @param main the number of the procedure at which it starts
 */
public record TacModule(
    List<Operand.Slot> globals, List<Procedure> procedures, int main, List<TacClass> classes) {
  public TacModule(List<Operand.Slot> globals, List<Procedure> procedures, int main) {
    this(globals, procedures, main, List.of());
  }

  /** The same module with each procedure replaced by the one of its number. */
  public TacModule withProcedures(List<Procedure> others) {
    return new TacModule(globals, others, main, classes);
  }

  /** Whether the program calls its own {@code main}, as C-Minus allows. */
  public boolean callsMain() {
    for (Procedure procedure : procedures) {
      for (Instruction instruction : procedure.code()) {
        if (instruction instanceof Instruction.Call call && call.procedure() == main) {
          return true;
        }
      }
    }
    return classes.stream().anyMatch(type -> type.methods().contains(main));
  }
}
