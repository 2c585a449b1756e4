package dev.lockstep.compiler.ir;

import static dev.lockstep.compiler.run.Watcher.NOWHERE;

import dev.lockstep.compiler.ir.Operand.Slot;
import dev.lockstep.compiler.run.Console;
import dev.lockstep.compiler.run.Watcher;
import dev.lockstep.compiler.run.Watcher.Action;
import dev.lockstep.compiler.run.Watcher.Floats;
import dev.lockstep.compiler.typed.Type;
import dev.lockstep.compiler.typed.UnaryOp;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Passes each instruction to a run, and tells a watcher what it has read and written. */
record WatchedRun(TacInterpreter.Run run, Console console, Watcher watcher)
    implements Instruction.Visitor, ObjectInstruction.ObjectVisitor {
  @Override
  public void copy(Instruction.Copy copy) {
    run.copy(copy);
    tellOfCopy(copy, place(copy.target()), copy.source(), place(copy.source()), NOWHERE);
  }

  @Override
  public void unary(Instruction.Unary unary) {
    run.unary(unary);
    UnaryOp operator = unary.operator();
    tellOfResult(
        unary, Floats.of(operator == UnaryOp.FLOAT_NEGATE, operator.result() == Type.FLOAT));
  }

  @Override
  public void binary(Instruction.Binary binary) {
    run.binary(binary);
    tellOfResult(
        binary,
        Floats.of(binary.operator().takesFloats(), binary.operator().result() == Type.FLOAT));
  }

  @Override
  public void addressOf(Instruction.AddressOf addressOf) {
    run.addressOf(addressOf);
    tellOfResult(addressOf, Floats.NONE);
  }

  @Override
  public void load(Instruction.Load load) {
    int address = run.get(load.address());
    run.load(load);
    int target = place(load.target());
    watcher.step(
        load.line(),
        Action.LOAD,
        Floats.NONE,
        target,
        run.wordAt(target),
        address,
        place(load.address()));
  }

  @Override
  public void store(Instruction.Store store) {
    int address = run.get(store.address());
    run.store(store);
    tellOfCopy(store, address, store.value(), place(store.value()), place(store.address()));
  }

  @Override
  public void checkSubscript(Instruction.CheckSubscript check) {
    run.checkSubscript(check);
  }

  @Override
  public void label(Instruction.Label label) {
    run.label(label);
  }

  @Override
  public void jump(Instruction.Jump jump) {
    run.jump(jump);
  }

  @Override
  public void branch(Instruction.Branch branch) {
    run.branch(branch);
    watcher.step(
        branch.line(),
        Action.DECIDE,
        Floats.of(branch.relation().takesFloats(), false),
        NOWHERE,
        branch.relation().apply(run.get(branch.left()), run.get(branch.right())),
        place(branch.left()),
        place(branch.right()));
  }

  @Override
  public void call(Instruction.Call call) {
    List<Operand> arguments = call.operands();
    int[] places = arguments.stream().mapToInt(this::place).toArray();
    int frame = run.top();
    run.call(call);
    watcher.forget(frame, run.top());
    for (int i = 0; i < places.length; i++) {
      tellOfCopy(call, frame + i, arguments.get(i), places[i], NOWHERE);
    }
  }

  @Override
  public void callBuiltin(Instruction.CallBuiltin call) {
    int argument = call.operands().isEmpty() ? NOWHERE : place(call.operands().get(0));
    Floats floats = Floats.of(call.builtin().parameters().contains(Type.FLOAT), false);
    // Even one that reads may print a prompt.
    watcher.step(call.line(), Action.PRINT, floats, NOWHERE, 0, argument, NOWHERE);
    run.callBuiltin(call);
    console.flush();
    int target = place(call.target());
    if (target != NOWHERE) {
      Floats result = Floats.of(false, call.builtin().result() == Type.FLOAT);
      watcher.step(
          call.line(), Action.COMPUTE, result, target, run.wordAt(target), NOWHERE, NOWHERE);
    }
  }

  @Override
  public void leave(Instruction.Return leave) {
    Operand result = leave.operands().isEmpty() ? Operand.ZERO : leave.operands().get(0);
    int source = place(result);
    run.leave(leave);
    int target = place(run.targetOfLastCall());
    if (target != NOWHERE) {
      tellOfCopy(leave, target, result, source, NOWHERE);
    }
  }

  @Override
  public ObjectInstruction.ObjectVisitor objects() {
    return this;
  }

  @Override
  public void newObject(ObjectInstruction.NewObject creation) {
    create(creation, creation.target());
  }

  @Override
  public void newArray(ObjectInstruction.NewArray creation) {
    create(creation, creation.target());
  }

  @Override
  public void length(ObjectInstruction.Length length) {
    compute(length);
  }

  @Override
  public void field(ObjectInstruction.FieldAddress field) {
    compute(field);
  }

  @Override
  public void element(ObjectInstruction.ElementAddress element) {
    compute(element);
  }

  @Override
  public void method(ObjectInstruction.MethodAddress method) {
    compute(method);
  }

  @Override
  public void callThrough(ObjectInstruction.CallThrough call) {
    call(run.objects().direct(call));
  }

  private void create(ObjectInstruction creation, Slot target) {
    compute(creation);
    watcher.forget(run.get(target), run.objects().heap.end(run.get(target)));
  }

  private void compute(ObjectInstruction instruction) {
    instruction.accept(run.objects());
    tellOfResult(instruction, Floats.NONE);
  }

  private void tellOfCopy(Instruction copy, int target, Operand value, int source, int pointer) {
    Floats floats = Floats.of(false, value instanceof Operand.Constant word && word.isFloat());
    Action action = copy instanceof Instruction.Store ? Action.STORE : Action.COPY;
    watcher.step(copy.line(), action, floats, target, run.wordAt(target), source, pointer);
  }

  private void tellOfResult(Instruction instruction, Floats floats) {
    int target = place(instruction.target());
    watcher.step(
        instruction.line(),
        Action.COMPUTE,
        floats,
        target,
        run.wordAt(target),
        place(instruction.operandAt(0)),
        place(instruction.operandAt(1)));
  }

  private int place(@Nullable Operand operand) {
    return operand instanceof Slot slot ? run.address(slot) : NOWHERE;
  }
}
