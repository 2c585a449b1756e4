package dev.lockstep.compiler.ir;

import VC.lang.Floats;
import dev.lockstep.compiler.ir.Operand.Slot;
import dev.lockstep.compiler.typed.BinaryOp;
import dev.lockstep.compiler.typed.Escapes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Writes three-address code as text that {@link TacParser} reads back. */
public final class TacPrinter {
  private final StringBuilder out = new StringBuilder();
  private final Names topLevel = new Names(Set.of());
  private final List<String> globalNames = new ArrayList<>();
  private final List<String> procedureNames = new ArrayList<>();
  private final List<String> classNames = new ArrayList<>();

  /** Hands out names that differ from each other, from outer ones, and from the reserved ones. */
  private static final class Names {
    final Set<String> taken = new HashSet<>();
    private final Set<String> outer;
    private final Map<String, Integer> suffixes = new HashMap<>();

    Names(Set<String> outer) {
      this.outer = outer;
    }

    String fresh(String wanted) {
      boolean temporary = wanted.equals(ProcedureBuilder.TEMPORARY);
      String name = wanted;
      while (name.isEmpty()
          || TacParser.isReserved(name)
          || outer.contains(name)
          || !taken.add(name)) {
        name = (temporary ? "t" : wanted + "_") + suffixes.merge(wanted, 1, Integer::sum);
      }
      return name;
    }
  }

  private TacPrinter() {}

  public static String print(TacModule module) {
    TacPrinter printer = new TacPrinter();
    for (Procedure procedure : module.procedures()) {
      printer.procedureNames.add(printer.topLevel.fresh(procedure.name()));
    }
    for (Slot global : module.globals()) {
      String name = printer.topLevel.fresh(global.name());
      printer.globalNames.add(name);
      printer.out.append("global ").append(declaration(name, global)).append('\n');
    }
    module.classes().forEach(printer::declare);
    for (int i = 0; i < module.procedures().size(); i++) {
      printer.new Body(module.procedures().get(i)).print(printer.procedureNames.get(i));
    }
    return printer.out.toString();
  }

  private void declare(TacClass type) {
    classNames.add(type.name());
    out.append(
        "class " + type.name() + ", " + type.fieldWords() + ", " + type.methods().size() + "\n");
    for (TacClass.Field field : type.fields()) {
      out.append("  field " + field.name() + ", " + field.offset() + "\n");
    }
    for (int index = 0; index < type.methods().size(); index++) {
      int procedure = type.methods().get(index);
      if (procedure != ClassReader.NO_METHOD) {
        out.append("  method " + procedureNames.get(procedure) + ", " + index + "\n");
      }
    }
  }

  private static String declaration(String name, Slot slot) {
    return slot.isArray() ? name + "[" + slot.length() + "]" : name;
  }

  private final class Body implements Instruction.Visitor, ObjectInstruction.ObjectVisitor {
    private final Procedure procedure;
    private final Names names = new Names(topLevel.taken);
    private final Map<Integer, String> slotNames = new LinkedHashMap<>();
    private final Map<Integer, String> labelNames = new HashMap<>();
    private final StringBuilder text = new StringBuilder();

    Body(Procedure procedure) {
      this.procedure = procedure;
    }

    /** The code is written first, so that only the slots that it mentions are declared. */
    void print(String name) {
      StringJoiner parameters = new StringJoiner(", ", "(", ")");
      for (Slot parameter : procedure.slots().subList(0, procedure.parameterCount())) {
        parameters.add(show(parameter));
      }
      procedure.code().forEach(instruction -> instruction.accept(this));
      out.append(out.isEmpty() ? "" : "\n")
          .append("proc ")
          .append(name)
          .append(parameters)
          .append('\n');
      slotNames.forEach(
          (number, slotName) -> {
            if (number >= procedure.parameterCount()) {
              out.append("  local ")
                  .append(declaration(slotName, procedure.slots().get(number)))
                  .append('\n');
            }
          });
      out.append(text).append("end\n");
    }

    @Override
    public void copy(Instruction.Copy copy) {
      assign(copy.target(), show(copy.source()));
    }

    @Override
    public void unary(Instruction.Unary unary) {
      assign(unary.target(), unary.operator().symbol() + " " + show(unary.operand()));
    }

    @Override
    public void binary(Instruction.Binary binary) {
      assign(binary.target(), infix(binary.left(), binary.operator(), binary.right()));
    }

    @Override
    public void addressOf(Instruction.AddressOf addressOf) {
      assign(addressOf.target(), "&" + show(addressOf.slot()));
    }

    @Override
    public void load(Instruction.Load load) {
      assign(load.target(), "*" + show(load.address()));
    }

    @Override
    public void store(Instruction.Store store) {
      line("*" + show(store.address()) + " := " + show(store.value()));
    }

    @Override
    public void checkSubscript(Instruction.CheckSubscript check) {
      callTo(Instruction.CheckSubscript.NAME, List.of(check.subscript()), null);
    }

    @Override
    public void label(Instruction.Label label) {
      text.append("label ").append(labelName(label.placesLabel())).append('\n');
    }

    @Override
    public void jump(Instruction.Jump jump) {
      line("goto " + labelName(jump.jumpsTo()));
    }

    @Override
    public void branch(Instruction.Branch branch) {
      boolean withZero = branch.right().equals(Operand.ZERO);
      String condition;
      if (withZero && branch.relation() == BinaryOp.UNEQUAL) {
        condition = show(branch.left());
      } else if (withZero && branch.relation() == BinaryOp.EQUAL) {
        condition = "!" + show(branch.left());
      } else {
        condition = infix(branch.left(), branch.relation(), branch.right());
      }
      line("if " + condition + " then goto " + labelName(branch.jumpsTo()));
    }

    @Override
    public void call(Instruction.Call call) {
      callTo(procedureNames.get(call.procedure()), call.operands(), call.target());
    }

    @Override
    public void callBuiltin(Instruction.CallBuiltin call) {
      callTo(call.builtin().identifier(), call.operands(), call.target());
    }

    @Override
    public void leave(Instruction.Return leave) {
      line(leave.operands().isEmpty() ? "return" : "return " + show(leave.operands().get(0)));
    }

    @Override
    public ObjectInstruction.ObjectVisitor objects() {
      return this;
    }

    @Override
    public void newObject(ObjectInstruction.NewObject creation) {
      assign(creation.target(), "new " + classNames.get(creation.classNumber()));
    }

    @Override
    public void newArray(ObjectInstruction.NewArray creation) {
      assign(creation.target(), "new [" + show(creation.length()) + "]");
    }

    @Override
    public void length(ObjectInstruction.Length length) {
      assign(length.target(), show(length.array()) + " length");
    }

    @Override
    public void field(ObjectInstruction.FieldAddress field) {
      assign(field.target(), show(field.object()) + " field " + field.field().name());
    }

    @Override
    public void element(ObjectInstruction.ElementAddress element) {
      assign(element.target(), show(element.array()) + " element " + show(element.subscript()));
    }

    @Override
    public void method(ObjectInstruction.MethodAddress method) {
      assign(method.target(), show(method.object()) + " method " + method.index());
    }

    @Override
    public void callThrough(ObjectInstruction.CallThrough call) {
      callTo("*" + show(call.pointer()), call.arguments(), call.target());
    }

    private void callTo(String callee, List<Operand> arguments, @Nullable Slot target) {
      arguments.forEach(argument -> line("param " + show(argument)));
      assign(target, "call " + callee + ", " + arguments.size());
    }

    private String infix(Operand left, BinaryOp operator, Operand right) {
      return show(left) + " " + operator.symbol() + " " + show(right);
    }

    private void assign(@Nullable Slot target, String value) {
      line(target == null ? value : show(target) + " := " + value);
    }

    private void line(String instruction) {
      text.append("  ").append(instruction).append('\n');
    }

    private String labelName(int label) {
      int next = labelNames.size() + 1;
      return labelNames.computeIfAbsent(label, unnamed -> "L" + next);
    }

    private String show(Operand operand) {
      if (operand instanceof Slot slot) {
        return slot.isGlobal()
            ? globalNames.get(slot.number())
            : slotNames.computeIfAbsent(slot.number(), unnamed -> names.fresh(slot.name()));
      }
      if (operand instanceof Operand.Constant constant) {
        // Infinity and NaN have no literal, but words have no types, so their bits are printed as
        // an integer.
        float real = Float.intBitsToFloat(constant.word());
        boolean asFloat = constant.isFloat() && Float.isFinite(real);
        return asFloat ? Floats.format(real) : Integer.toString(constant.word());
      }
      return Escapes.quote(((Operand.Text) operand).value());
    }
  }
}
