package dev.lockstep.compiler.codegen;

import static dev.lockstep.compiler.codegen.Operation.ABSOLUTE;
import static dev.lockstep.compiler.codegen.Operation.FRAME;
import static dev.lockstep.compiler.flow.Step.NONE;
import static java.util.Objects.requireNonNull;

import dev.lockstep.compiler.ir.Instruction;
import dev.lockstep.compiler.ir.ObjectInstruction;
import dev.lockstep.compiler.ir.Operand;
import dev.lockstep.compiler.ir.Operand.Constant;
import dev.lockstep.compiler.ir.Operand.Slot;
import dev.lockstep.compiler.ir.Procedure;
import dev.lockstep.compiler.tm.Opcode;
import dev.lockstep.compiler.typed.BinaryOp;
import dev.lockstep.compiler.typed.Builtin;
import dev.lockstep.compiler.typed.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Instruction selection. Most instructions have one translation; the gain is in using the TM's
 * {@code d(s)} for constants, for the addresses of arrays, and for the sum before a load or store.
 */
final class Selector implements Instruction.Visitor {
  /** The line of the loads that fetch the parameters, which come from no statement. */
  static final int ENTRY = 0;

  private final Routine routine;
  private final int[] globalAddresses;
  private final int[] arrayOffsets;
  private final int[] reads;
  private final int[] writes;

  /** For a slot that is never computed: the address that replaces it wherever it is read. */
  private final @Nullable Address[] standsFor;

  private @Nullable Instruction following;
  private @Nullable ObjectSelector objects;
  private int line = ENTRY;

  /** {@code d(s)}. It describes any value: a constant, a register, or the sum of the two. */
  record Address(int displacement, int base) {}

  private Selector(Procedure procedure, int[] globalAddresses) {
    this.routine = new Routine(procedure);
    this.globalAddresses = globalAddresses;
    this.reads = procedure.readCounts();
    this.writes = procedure.writeCounts();
    this.standsFor = new Address[reads.length];
    this.arrayOffsets = new int[reads.length];
    for (Slot slot : procedure.slots()) {
      if (slot.isArray()) {
        arrayOffsets[slot.number()] = routine.frame.allocate(slot.words(), slot.name());
      }
    }
  }

  static Routine select(Procedure procedure, int[] globalAddresses) {
    return select(procedure, new Selector(procedure, globalAddresses));
  }

  /** For a procedure of a program with objects. */
  static Routine select(Procedure procedure, StaticData data) {
    Selector selector = new Selector(procedure, data.globalAddresses());
    selector.objects = new ObjectSelector(selector, data);
    selector.objects.checkStack();
    return select(procedure, selector);
  }

  private static Routine select(Procedure procedure, Selector selector) {
    for (int parameter = 0; parameter < procedure.parameterCount(); parameter++) {
      if (selector.reads[parameter] > 0) {
        selector.load(Opcode.LD, parameter, new Address(Frame.argument(parameter), FRAME));
      }
    }
    List<Instruction> code = procedure.code();
    for (int i = 0; i < code.size(); i++) {
      selector.following = i + 1 < code.size() ? code.get(i + 1) : null;
      selector.line = code.get(i).line();
      code.get(i).accept(selector);
    }
    return selector.routine;
  }

  @Override
  public void copy(Instruction.Copy copy) {
    if (copy.target().isGlobal()) {
      store(register(copy.source()), location(copy.target()));
    } else if (copy.source() instanceof Slot source && source.isGlobal()) {
      load(Opcode.LD, copy.written(), location(source));
    } else {
      load(Opcode.LDA, copy.written(), value(copy.source()));
    }
  }

  @Override
  public void unary(Instruction.Unary unary) {
    Slot target = unary.target();
    Operand operand = unary.operand();
    switch (unary.operator()) {
      case NEGATE -> compute(Opcode.SUB, target, register(Operand.ZERO), register(operand));
      case FLOAT_NEGATE -> {
        Constant minusOne = new Constant(Float.floatToIntBits(-1), true);
        compute(Opcode.FMUL, target, register(operand), register(minusOne));
      }
      case NOT -> truthValue(target, BinaryOp.EQUAL, operand, Operand.ZERO);
      case TO_FLOAT -> compute(Opcode.ITOF, target, register(operand), NONE);
    }
  }

  @Override
  public void binary(Instruction.Binary binary) {
    BinaryOp operator = binary.operator();
    if (operator.isComparison()) {
      truthValue(binary.target(), operator, binary.left(), binary.right());
    } else if (operator == BinaryOp.ADD) {
      sum(binary.target(), value(binary.left()), value(binary.right()));
    } else if (operator == BinaryOp.SUBTRACT && binary.right() instanceof Constant constant) {
      sum(binary.target(), value(binary.left()), new Address(-constant.word(), ABSOLUTE));
    } else {
      compute(
          opcodeFor(operator), binary.target(), register(binary.left()), register(binary.right()));
    }
  }

  private static Opcode opcodeFor(BinaryOp operator) {
    return switch (operator) {
      case SUBTRACT -> Opcode.SUB;
      case MULTIPLY -> Opcode.MUL;
      case DIVIDE -> Opcode.DIV;
      case FLOAT_ADD -> Opcode.FADD;
      case FLOAT_SUBTRACT -> Opcode.FSUB;
      case FLOAT_MULTIPLY -> Opcode.FMUL;
      case FLOAT_DIVIDE -> Opcode.FDIV;
      default -> throw new IllegalArgumentException(operator + " has a translation of its own");
    };
  }

  /** d(s) + e(t) is (d+e)(s+t), and needs an {@code ADD} only if both have a register. */
  void sum(Slot target, Address left, Address right) {
    int displacement = left.displacement() + right.displacement();
    int base = left.base() == ABSOLUTE ? right.base() : left.base();
    if (left.base() != ABSOLUTE && right.base() != ABSOLUTE) {
      if (displacement == 0) {
        compute(Opcode.ADD, target, left.base(), right.base());
        return;
      }
      base = routine.newRegister();
      add(new Operation.Compute(Opcode.ADD, base, left.base(), right.base(), line));
    }
    Address sum = new Address(displacement, base);
    if (isOnlyNextAddress(target)) {
      standsFor[target.number()] = sum;
    } else {
      int result = destination(target);
      load(Opcode.LDA, result, sum);
      deliver(target, result);
    }
  }

  private boolean isOnlyNextAddress(Slot slot) {
    Operand address =
        following instanceof Instruction.Load load
            ? load.address()
            : following instanceof Instruction.Store store ? store.address() : null;
    return slot.equals(address)
        && !slot.isGlobal()
        && reads[slot.number()] == 1
        && writes[slot.number()] == 1;
  }

  /** Lowering gives each address a temporary of its own, ahead of all its uses. */
  @Override
  public void addressOf(Instruction.AddressOf addressOf) {
    standsFor[addressOf.written()] = location(addressOf.slot());
  }

  @Override
  public void load(Instruction.Load load) {
    int result = destination(load.target());
    load(Opcode.LD, result, value(load.address()));
    deliver(load.target(), result);
  }

  void load(Opcode opcode, int register, Address address) {
    add(new Operation.Load(opcode, register, address.displacement(), address.base(), line));
  }

  @Override
  public void store(Instruction.Store store) {
    store(register(store.value()), value(store.address()));
  }

  private void store(int register, Address address) {
    add(new Operation.Store(register, address.displacement(), address.base(), line));
  }

  @Override
  public void checkSubscript(Instruction.CheckSubscript check) {
    add(new Operation.CheckSubscript(register(check.subscript()), line));
  }

  @Override
  public void label(Instruction.Label label) {
    add(new Operation.Label(label.placesLabel(), line));
  }

  @Override
  public void jump(Instruction.Jump jump) {
    add(new Operation.Jump(jump.jumpsTo(), line));
  }

  @Override
  public void branch(Instruction.Branch branch) {
    jumpIf(branch.relation(), branch.left(), branch.right(), branch.jumpsTo());
  }

  private void jumpIf(BinaryOp relation, Operand left, Operand right, int label) {
    if (relation.takesFloats()) {
      jumpIfFloats(relation, left, right, label);
    } else if (right instanceof Constant constant) {
      jumpIfConstant(relation, register(left), constant.word(), label);
    } else if (left instanceof Constant constant) {
      jumpIfConstant(relation.mirrored(), register(right), constant.word(), label);
    } else if (relation == BinaryOp.EQUAL || relation == BinaryOp.UNEQUAL) {
      // A difference that wraps is still zero only for equal operands.
      testResult(Opcode.SUB, relation, left, right, label);
    } else {
      add(
          new Operation.Compare(
              relation, routine.newRegister(), register(left), register(right), label, line));
    }
  }

  /** x - c can overflow only if the signs differ, and then the sign of x decides. */
  private void jumpIfConstant(BinaryOp relation, int value, int constant, int label) {
    if (constant == 0) {
      add(new Operation.Test(relation, value, label, line));
      return;
    }
    int skip = routine.newLabel();
    if (relation != BinaryOp.EQUAL && relation != BinaryOp.UNEQUAL) {
      BinaryOp otherSign = constant > 0 ? BinaryOp.LESS : BinaryOp.AT_LEAST;
      boolean holdsThen = relation.apply(constant > 0 ? -1 : 0, constant) != 0;
      add(new Operation.Test(otherSign, value, holdsThen ? label : skip, line));
    }
    int difference = routine.newRegister();
    load(Opcode.LDA, difference, new Address(-constant, value));
    add(new Operation.Test(relation, difference, label, line));
    add(new Operation.Label(skip, line));
  }

  /**
   * {@code FCMP} gives 1 for NaN, so "greater" has to be asked as "less" with the operands swapped.
   */
  private void jumpIfFloats(BinaryOp relation, Operand left, Operand right, int label) {
    switch (relation) {
      case FLOAT_LESS -> testResult(Opcode.FCMP, BinaryOp.LESS, left, right, label);
      case FLOAT_AT_MOST -> testResult(Opcode.FCMP, BinaryOp.AT_MOST, left, right, label);
      case FLOAT_EQUAL -> testResult(Opcode.FCMP, BinaryOp.EQUAL, left, right, label);
      case FLOAT_UNEQUAL -> testResult(Opcode.FCMP, BinaryOp.UNEQUAL, left, right, label);
      default -> jumpIfFloats(relation.mirrored(), right, left, label);
    }
  }

  private void testResult(
      Opcode opcode, BinaryOp relation, Operand left, Operand right, int label) {
    int result = routine.newRegister();
    add(new Operation.Compute(opcode, result, register(left), register(right), line));
    add(new Operation.Test(relation, result, label, line));
  }

  private void truthValue(Slot target, BinaryOp relation, Operand left, Operand right) {
    int result = routine.newRegister();
    int end = routine.newLabel();
    load(Opcode.LDA, result, value(Operand.ONE));
    jumpIf(relation, left, right, end);
    load(Opcode.LDA, result, value(Operand.ZERO));
    add(new Operation.Label(end, line));
    deliver(target, result);
  }

  @Override
  public void call(Instruction.Call call) {
    List<Operand> arguments = call.operands();
    for (int i = 0; i < arguments.size(); i++) {
      pass(register(arguments.get(i)), Frame.argument(i));
    }
    int result = call.target() == null ? NONE : destination(call.target());
    add(new Operation.Call(result, call.procedure(), line));
    deliver(call.target(), result);
  }

  @Override
  public void callBuiltin(Instruction.CallBuiltin call) {
    Builtin builtin = call.builtin();
    BuiltinCode code = new BuiltinCode(routine, line);
    Operand argument = call.operands().isEmpty() ? new Operand.Text("") : call.operands().get(0);
    if (builtin.result() != Type.VOID) {
      int result = destination(call.target());
      code.read(builtin, result);
      deliver(call.target(), result);
    } else if (argument instanceof Operand.Text text) {
      code.print(text.value() + builtin.ending());
    } else {
      code.print(builtin, register(argument));
    }
  }

  @Override
  public void leave(Instruction.Return leave) {
    add(
        new Operation.Return(
            leave.operands().isEmpty() ? NONE : register(leave.operands().get(0)), line));
  }

  private void compute(Opcode opcode, Slot target, int left, int right) {
    int result = destination(target);
    add(new Operation.Compute(opcode, result, left, right, line));
    deliver(target, result);
  }

  /** The register in which to compute a result, before {@link #deliver}. */
  private int destination(@Nullable Slot target) {
    return target == null || target.isGlobal() ? routine.newRegister() : target.number();
  }

  private void deliver(@Nullable Slot target, int register) {
    if (target != null && target.isGlobal()) {
      store(register, location(target));
    } else if (target != null && target.number() != register) {
      load(Opcode.LDA, target.number(), new Address(0, register));
    }
  }

  int register(Operand operand) {
    Address value = value(operand);
    if (value.displacement() == 0 && value.base() >= 0) {
      return value.base();
    }
    int register = routine.newRegister();
    load(Opcode.LDA, register, value);
    return register;
  }

  private Address value(Operand operand) {
    if (!(operand instanceof Slot slot)) {
      return new Address(((Constant) operand).word(), ABSOLUTE);
    }
    if (slot.isGlobal()) {
      int register = routine.newRegister();
      load(Opcode.LD, register, location(slot));
      return new Address(0, register);
    }
    Address known = standsFor[slot.number()];
    return known != null ? known : new Address(0, slot.number());
  }

  /** Where a global or a local array lies in memory. */
  private Address location(Slot slot) {
    return slot.isGlobal()
        ? new Address(globalAddresses[slot.number()], ABSOLUTE)
        : new Address(arrayOffsets[slot.number()], FRAME);
  }

  @Override
  public ObjectInstruction.ObjectVisitor objects() {
    return requireNonNull(objects, "code with objects needs the run-time support");
  }

  /** Stores a register in the frame of the procedure that is about to be called. */
  void pass(int register, int offset) {
    store(register, new Address(offset, Operation.NEXT_FRAME));
  }

  int newRegister() {
    return routine.newRegister();
  }

  int newLabel() {
    return routine.newLabel();
  }

  int line() {
    return line;
  }

  void add(Operation operation) {
    routine.code.add(operation);
  }
}
