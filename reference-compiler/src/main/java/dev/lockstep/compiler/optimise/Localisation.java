package dev.lockstep.compiler.optimise;

import dev.lockstep.compiler.ir.Instruction;
import dev.lockstep.compiler.ir.Operand;
import dev.lockstep.compiler.ir.Operand.Slot;
import dev.lockstep.compiler.ir.Procedure;
import dev.lockstep.compiler.ir.TacModule;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Makes a local of each global scalar that only {@code main} mentions, so that it can live in a
 * register. That is every variable of a TINY program.
 */
final class Localisation {
  private final List<Slot> replacements = new ArrayList<>();

  private Localisation() {}

  static TacModule run(TacModule module) {
    return module.globals().isEmpty() || module.callsMain()
        ? module
        : new Localisation().rewrite(module);
  }

  private TacModule rewrite(TacModule module) {
    Procedure main = module.procedures().get(module.main());
    BitSet shared = mentionedOutsideMain(module);
    List<Slot> globals = new ArrayList<>();
    List<Slot> slots = new ArrayList<>(main.slots());
    List<Instruction> code = new ArrayList<>();
    for (Slot global : module.globals()) {
      boolean stays = global.isArray() || shared.get(global.number());
      List<Slot> home = stays ? globals : slots;
      Slot replacement = new Slot(global.name(), stays, home.size(), global.length());
      home.add(replacement);
      replacements.add(replacement);
      if (!stays) {
        code.add(new Instruction.Copy(replacement, Operand.ZERO, main.code().get(0).line()));
      }
    }
    code.addAll(replaced(main.code()));
    List<Procedure> procedures = new ArrayList<>();
    for (Procedure procedure : module.procedures()) {
      procedures.add(
          procedures.size() == module.main()
              ? new Procedure(main.name(), 0, slots, code, main.labelCount())
              : procedure.withCode(replaced(procedure.code())));
    }
    return new TacModule(globals, procedures, module.main(), module.classes());
  }

  private static BitSet mentionedOutsideMain(TacModule module) {
    BitSet mentioned = new BitSet();
    for (int i = 0; i < module.procedures().size(); i++) {
      for (Instruction instruction : module.procedures().get(i).code()) {
        if (instruction instanceof Instruction.AddressOf address) {
          // A pointer to it can reach any procedure.
          mark(address.slot(), mentioned);
        }
        if (i != module.main()) {
          mark(instruction.target(), mentioned);
          for (int k = 0; k < instruction.readCount(); k++) {
            mark(instruction.operandAt(k), mentioned);
          }
        }
      }
    }
    return mentioned;
  }

  private static void mark(@Nullable Operand operand, BitSet mentioned) {
    if (operand instanceof Slot slot && slot.isGlobal()) {
      mentioned.set(slot.number());
    }
  }

  private List<Instruction> replaced(List<Instruction> code) {
    List<Instruction> result = new ArrayList<>(code);
    result.replaceAll(
        instruction ->
            instruction.map(
                this::replaced,
                operand -> operand instanceof Slot slot ? replaced(slot) : operand));
    return result;
  }

  private Slot replaced(Slot slot) {
    return slot.isGlobal() ? replacements.get(slot.number()) : slot;
  }
}
