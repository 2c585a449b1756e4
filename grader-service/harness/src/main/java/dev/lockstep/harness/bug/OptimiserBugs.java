package dev.lockstep.harness.bug;

import static java.util.Objects.requireNonNull;

import dev.lockstep.compiler.flow.Step;
import dev.lockstep.compiler.ir.Instruction;
import dev.lockstep.compiler.ir.Operand;
import dev.lockstep.compiler.ir.Operand.Slot;
import dev.lockstep.compiler.ir.Procedure;
import dev.lockstep.compiler.ir.TacModule;
import dev.lockstep.compiler.ir.TacParser;
import dev.lockstep.compiler.ir.TacPrinter;
import dev.lockstep.compiler.run.Execution;
import dev.lockstep.compiler.run.Limits;
import dev.lockstep.harness.compare.Answer;
import dev.lockstep.harness.text.Printable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Optimisations that are not always safe. */
final class OptimiserBugs {
  private static final Limits LIMITS = new Limits(2_000_000, 1 << 20, 1 << 20);

  private OptimiserBugs() {}

  static List<Bug> all() {
    return List.of(
        bug(
            "dead-call-removed",
            "a call is removed if nothing reads its result",
            procedure -> withoutUnread(procedure, Instruction.Transfer.class::isInstance)),
        bug(
            "dead-division-removed",
            "a division is removed if nothing reads its result, though it may fault",
            procedure -> withoutUnread(procedure, Instruction.Binary.class::isInstance)),
        bug(
            "constants-cross-labels",
            "a constant is propagated past a label",
            procedure ->
                propagated(
                    procedure,
                    instruction ->
                        instruction instanceof Instruction.Call
                            || instruction instanceof Instruction.Store)),
        bug(
            "constants-cross-calls",
            "a global keeps its constant across a call",
            procedure ->
                propagated(
                    procedure,
                    instruction ->
                        instruction instanceof Instruction.Label
                            || instruction instanceof Instruction.Store)),
        bug(
            "constants-cross-stores",
            "a store through a pointer changes no variable",
            procedure ->
                propagated(
                    procedure,
                    instruction ->
                        instruction instanceof Instruction.Label
                            || instruction instanceof Instruction.Call)),
        bug(
            "stale-subexpression",
            "an earlier result is used again, though an operand has changed",
            OptimiserBugs::reusingStaleResults));
  }

  private static Bug bug(String name, String description, UnaryOperator<Procedure> pass) {
    return new Bug(
        name,
        description,
        Set.of("optimise"),
        Set.of("tac"),
        question -> {
          TacModule module = TacParser.read(question.source().text()).orElseThrow();
          String code =
              TacPrinter.print(
                  module.withProcedures(module.procedures().stream().map(pass).toList()));
          Execution run =
              TacParser.load(code).orElseThrow().run(Printable.decode(question.stdin()), LIMITS);
          return new Answer(
              run.fault().isEmpty() ? Answer.Status.DONE : Answer.Status.FAULTED, run.output(), "");
        });
  }

  private static Procedure withoutUnread(Procedure procedure, Predicate<Instruction> removable) {
    int[] reads = procedure.readCounts();
    return procedure.withCode(
        procedure.code().stream()
            .filter(
                each ->
                    !(removable.test(each)
                        && each.written() != Step.NONE
                        && reads[each.written()] == 0))
            .toList());
  }

  /** Constant propagation that forgets what it knows only at some instructions. */
  private static Procedure propagated(Procedure procedure, Predicate<Instruction> forgets) {
    Map<Operand, Operand> known = new HashMap<>();
    List<Instruction> code = new ArrayList<>();
    for (Instruction original : procedure.code()) {
      Instruction instruction =
          original.map(UnaryOperator.identity(), operand -> known.getOrDefault(operand, operand));
      code.add(instruction);
      known.remove(instruction.target());
      if (forgets.test(instruction)) {
        known.clear();
      } else if (instruction instanceof Instruction.Copy copy
          && copy.source() instanceof Operand.Constant) {
        known.put(copy.target(), copy.source());
      }
    }
    return procedure.withCode(code);
  }

  private static Procedure reusingStaleResults(Procedure procedure) {
    Map<List<Object>, Slot> holders = new HashMap<>();
    List<Instruction> code = new ArrayList<>();
    for (Instruction instruction : procedure.code()) {
      if (instruction instanceof Instruction.Label) {
        holders.clear();
      }
      holders.values().removeIf(holder -> holder.equals(instruction.target()));
      Slot holder =
          instruction instanceof Instruction.Binary binary
              ? holders.putIfAbsent(
                  List.of(binary.operator(), binary.left(), binary.right()), binary.target())
              : null;
      code.add(
          holder == null
              ? instruction
              : new Instruction.Copy(
                  requireNonNull(instruction.target()), holder, instruction.line()));
    }
    return procedure.withCode(code);
  }
}
