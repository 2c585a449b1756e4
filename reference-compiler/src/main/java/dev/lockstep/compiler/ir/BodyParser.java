package dev.lockstep.compiler.ir;

import dev.lockstep.compiler.ir.Operand.Slot;
import dev.lockstep.compiler.ir.TacParser.Heading;
import dev.lockstep.compiler.typed.BinaryOp;
import dev.lockstep.compiler.typed.Builtin;
import dev.lockstep.compiler.typed.Type;
import dev.lockstep.compiler.typed.UnaryOp;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the lines between {@code proc} and {@code end}. */
final class BodyParser {
  private final Heading heading;
  private final Map<String, Slot> globals;
  private final Map<String, Heading> procedures;
  private final ClassReader classes;
  private final Map<String, Slot> locals = new HashMap<>();
  private final List<Slot> slots = new ArrayList<>();
  private final List<Instruction> code = new ArrayList<>();
  private @Nullable List<WrittenStep> steps;
  private final Map<String, Integer> labels = new HashMap<>();
  private final Set<String> placedLabels = new HashSet<>();
  private final Set<String> declared = new HashSet<>();
  private final Set<String> assigned = new HashSet<>();

  /** For names and labels that may yet turn out to be undeclared: the line of the first use. */
  private final Map<String, TacLine> firstUses = new LinkedHashMap<>();

  private final Map<String, TacLine> firstJumps = new LinkedHashMap<>();

  /** The params that no call has taken yet. The first {@code frozen} are safe from change. */
  private final List<Operand> params = new ArrayList<>();

  private int frozen;
  private TacLine line;
  private TacLine oldestParam;

  BodyParser(
      Heading heading,
      Map<String, Slot> globals,
      Map<String, Heading> procedures,
      ClassReader classes) {
    this.heading = heading;
    this.classes = classes;
    this.globals = globals;
    this.procedures = procedures;
    this.line = heading.line();
    this.oldestParam = line;
  }

  /** The procedure with a step for each line, which running it does not need. */
  WrittenProcedure withSteps() {
    List<WrittenStep> written = new ArrayList<>();
    steps = written;
    return new WrittenProcedure(procedure(), heading.line().number, written);
  }

  Procedure procedure() {
    for (String parameter : heading.parameters()) {
      declare(new Slot(parameter, false, slots.size(), 0));
    }
    for (TacLine next : heading.body()) {
      line = next;
      statement();
      line.expectEnd();
    }
    if (!params.isEmpty()) {
      throw oldestParam.refusal("no call takes this param");
    }
    firstUses.forEach(
        (name, use) -> {
          if (!declared.contains(name) && !assigned.contains(name)) {
            throw use.refusal("'" + name + "' is neither declared nor assigned");
          }
        });
    firstJumps.forEach(
        (name, use) -> {
          if (!placedLabels.contains(name)) {
            throw use.refusal("there is no 'label " + name + "' in this procedure");
          }
        });
    if (code.isEmpty() || code.get(code.size() - 1).fallsThrough()) {
      code.add(new Instruction.Return(List.of(), line.number));
    }
    return new Procedure(heading.name(), heading.parameters().size(), slots, code, labels.size());
  }

  private void statement() {
    if (line.acceptKeyword("local")) {
      do {
        declare(TacParser.slot(line, false, slots.size()));
      } while (line.accept(","));
    } else if (line.acceptKeyword("param")) {
      oldestParam = params.isEmpty() ? line : oldestParam;
      Optional<Operand.Text> text = line.string();
      params.add(text.isPresent() ? text.get() : operand());
      if (steps != null) {
        steps.add(WrittenStep.ofParam(params.get(params.size() - 1), line.number));
      }
    } else {
      Instruction instruction = instruction();
      freezeParams();
      code.add(instruction);
      if (steps != null) {
        steps.add(WrittenStep.of(instruction));
      }
    }
  }

  /** A param passes the value that it has on its own line, whatever runs before the call. */
  private void freezeParams() {
    for (; frozen < params.size(); frozen++) {
      if (params.get(frozen) instanceof Slot slot) {
        Slot copy = new Slot(ProcedureBuilder.TEMPORARY, false, slots.size(), 0);
        slots.add(copy);
        code.add(new Instruction.Copy(copy, slot, line.number));
        params.set(frozen, copy);
      }
    }
  }

  private Instruction instruction() {
    if (line.acceptKeyword("label")) {
      return place(line.name("a label"));
    }
    if (line.acceptKeyword("goto")) {
      return new Instruction.Jump(destination(), line.number);
    }
    if (line.acceptKeyword("if")) {
      return branch();
    }
    if (line.acceptKeyword("call")) {
      return call(null);
    }
    if (line.acceptKeyword("return")) {
      return new Instruction.Return(line.atEnd() ? List.of() : List.of(operand()), line.number);
    }
    if (line.accept("*")) {
      Operand address = operand();
      line.expect(":=");
      return new Instruction.Store(address, operand(), line.number);
    }
    String name = line.name("an instruction");
    if (line.accept(":=")) {
      assigned.add(name);
      return assignment(scalar(name));
    }
    if (line.accept(":")) {
      return place(name);
    }
    throw line.expected("':=' after '" + name + "'");
  }

  /**
   * Value = Call | New | "&" NAME | "*" Operand | UNARY Operand | Operand [ Part | BINARY Operand ]
   */
  private Instruction assignment(Slot target) {
    if (line.acceptKeyword("call")) {
      return call(target);
    }
    if (line.acceptKeyword("float")) {
      return new Instruction.Unary(target, UnaryOp.TO_FLOAT, operand(), line.number);
    }
    Instruction creation = creation(target);
    if (creation != null) {
      return creation;
    }
    if (line.accept("&")) {
      return new Instruction.AddressOf(target, slot(line.name("a name")), line.number);
    }
    if (line.accept("*")) {
      return new Instruction.Load(target, operand(), line.number);
    }
    Optional<Operand.Constant> constant = line.constant();
    if (constant.isEmpty()) {
      for (UnaryOp operator : List.of(UnaryOp.FLOAT_NEGATE, UnaryOp.NEGATE, UnaryOp.NOT)) {
        if (line.accept(operator.symbol())) {
          return new Instruction.Unary(target, operator, operand(), line.number);
        }
      }
    }
    Operand left = constant.isPresent() ? constant.get() : operand();
    if (line.atEnd()) {
      return new Instruction.Copy(target, left, line.number);
    }
    Instruction part = part(target, left);
    if (part != null) {
      return part;
    }
    BinaryOp operator =
        BinaryOp.spelt(line.operator()).orElseThrow(() -> line.expected("an operator"));
    return new Instruction.Binary(target, operator, left, operand(), line.number);
  }

  /** New = "new" ( NAME | "[" Operand "]" ) */
  private @Nullable Instruction creation(Slot target) {
    int start = line.mark();
    if (line.acceptKeyword("new") && line.accept("[")) {
      Operand length = operand();
      line.expect("]");
      return new ObjectInstruction.NewArray(target, length, line.number);
    }
    line.backTo(start);
    return line.acceptBeforeName("new")
        ? new ObjectInstruction.NewObject(target, classes.classNumber(line), line.number)
        : null;
  }

  /** Part = "field" NAME | "method" NUMBER | "element" Operand | "length" */
  private @Nullable Instruction part(Slot target, Operand whole) {
    if (line.acceptKeyword("field")) {
      return new ObjectInstruction.FieldAddress(target, whole, classes.field(line), line.number);
    }
    if (line.acceptKeyword("method")) {
      return new ObjectInstruction.MethodAddress(
          target, whole, line.count("the method's index"), line.number);
    }
    if (line.acceptKeyword("element")) {
      return new ObjectInstruction.ElementAddress(target, whole, operand(), line.number);
    }
    return line.acceptKeyword("length")
        ? new ObjectInstruction.Length(target, whole, line.number)
        : null;
  }

  /** Branch = "if" ( "!" Operand | Operand [ RELATION Operand ] ) [ "then" ] "goto" NAME */
  private Instruction branch() {
    boolean negated = line.accept("!");
    Operand left = operand();
    String symbol = negated ? "" : line.operator();
    BinaryOp relation = negated ? BinaryOp.EQUAL : BinaryOp.UNEQUAL;
    Operand right = Operand.ZERO;
    if (!symbol.isEmpty()) {
      relation =
          BinaryOp.spelt(symbol)
              .filter(BinaryOp::isComparison)
              .orElseThrow(() -> line.refusal("'" + symbol + "' is not a comparison"));
      right = operand();
    }
    line.acceptKeyword("then");
    if (!line.acceptKeyword("goto")) {
      throw line.expected("'then goto'");
    }
    return new Instruction.Branch(relation, left, right, destination(), line.number);
  }

  /** Call = "call" ( NAME [ "," NUMBER [ "," NAME ] ] | "*" Operand "," NUMBER [ "," NAME ] ) */
  private Instruction call(@Nullable Slot target) {
    if (line.accept("*")) {
      List<Operand> operands = new ArrayList<>(List.of(operand()));
      line.expect(",");
      operands.addAll(takeParams("this call", line.count("the number of params"), false));
      return new ObjectInstruction.CallThrough(
          resultOr(target), List.copyOf(operands), line.number);
    }
    String name = line.name("a procedure's name");
    Heading procedure = procedures.get(name);
    if (procedure != null) {
      List<Operand> arguments = arguments(name, procedure.parameters().size(), false);
      return new Instruction.Call(resultOr(target), procedure.number(), arguments, line.number);
    }
    if (name.equals(Instruction.CheckSubscript.NAME)) {
      return new Instruction.CheckSubscript(arguments(name, 1, false).get(0), line.number);
    }
    Builtin builtin = TacParser.builtin(name);
    if (builtin == null) {
      throw line.refusal("there is no procedure or built-in called '" + name + "'");
    }
    List<Type> types = builtin.parameters();
    List<Operand> arguments = arguments(name, types.size(), types.contains(Type.STRING));
    return new Instruction.CallBuiltin(resultOr(target), builtin, arguments, line.number);
  }

  /** {@code call p, n, x} is another spelling of {@code x := call p, n}. */
  private @Nullable Slot resultOr(@Nullable Slot target) {
    if (target != null || !line.accept(",")) {
      return target;
    }
    String name = line.name("a name for the result");
    assigned.add(name);
    return scalar(name);
  }

  private List<Operand> arguments(String name, int count, boolean takesText) {
    String callee = "'" + name + "'";
    if ((line.accept(",") || !line.atEnd()) && line.count("the number of params") != count) {
      throw line.refusal(takes(callee, count));
    }
    return takeParams(callee, count, takesText);
  }

  private static String takes(String callee, int count) {
    return callee + " takes " + count + (count == 1 ? " param" : " params");
  }

  private List<Operand> takeParams(String callee, int count, boolean takesText) {
    if (params.size() < count) {
      throw line.refusal(takes(callee, count) + ", but gets " + params.size());
    }
    List<Operand> taken = params.subList(params.size() - count, params.size());
    List<Operand> arguments = List.copyOf(taken);
    taken.clear();
    frozen = Math.min(frozen, params.size());
    if (arguments.stream().anyMatch(argument -> argument instanceof Operand.Text != takesText)) {
      throw line.refusal(callee + (takesText ? " takes a string" : " takes no string"));
    }
    return arguments;
  }

  private Operand operand() {
    Optional<Operand.Constant> constant = line.constant();
    return constant.isPresent() ? constant.get() : scalar(line.name("a name or a number"));
  }

  private Slot scalar(String name) {
    Slot slot = slot(name);
    if (slot.isArray()) {
      throw line.refusal("'" + name + "' is an array: take its address with '&" + name + "'");
    }
    return slot;
  }

  /** A name that is declared nowhere is a temporary. */
  private Slot slot(String name) {
    Slot slot = locals.getOrDefault(name, globals.get(name));
    if (slot == null) {
      slot = new Slot(name, false, slots.size(), 0);
      slots.add(slot);
      locals.put(name, slot);
      firstUses.put(name, line);
    }
    return slot;
  }

  private void declare(Slot slot) {
    if (!declared.add(slot.name())) {
      throw line.refusal("'" + slot.name() + "' is declared twice in this procedure");
    }
    if (locals.putIfAbsent(slot.name(), slot) == null) {
      slots.add(slot);
    } else if (slot.isArray()) {
      throw line.refusal("the array '" + slot.name() + "' is declared after its first use");
    }
  }

  private Instruction place(String name) {
    if (!placedLabels.add(name)) {
      throw line.refusal("the label '" + name + "' stands twice in this procedure");
    }
    return new Instruction.Label(label(name), line.number);
  }

  private int destination() {
    String name = line.name("a label");
    firstJumps.putIfAbsent(name, line);
    return label(name);
  }

  private int label(String name) {
    int next = labels.size();
    return labels.computeIfAbsent(name, unnumbered -> next);
  }
}
