package dev.lockstep.compiler.ir;

import dev.lockstep.compiler.run.Fault;
import dev.lockstep.compiler.run.Heap;
import dev.lockstep.compiler.run.Limits;
import dev.lockstep.compiler.run.Trap;

/** The part of a run of three-address code that makes and uses objects. */
final class ObjectRun implements ObjectInstruction.ObjectVisitor, Heap.Owner {
  /** A method pointer is this plus a procedure's number, and so is no address of any data. */
  private static final int FIRST_PROCEDURE = Integer.MIN_VALUE / 2;

  final Heap heap;
  private final TacInterpreter.Run run;
  private final TacModule module;

  ObjectRun(TacInterpreter.Run run, TacModule module, Limits limits) {
    this.run = run;
    this.module = module;
    this.heap = new Heap(limits, this);
  }

  @Override
  public void newObject(ObjectInstruction.NewObject creation) {
    int number = creation.classNumber();
    run.set(creation.target(), heap.newObject(number, module.classes().get(number).fieldWords()));
  }

  @Override
  public void newArray(ObjectInstruction.NewArray creation) {
    run.set(creation.target(), heap.newArray(run.get(creation.length())));
  }

  @Override
  public void length(ObjectInstruction.Length length) {
    run.set(length.target(), heap.length(run.get(length.array())));
  }

  @Override
  public void field(ObjectInstruction.FieldAddress field) {
    run.set(field.target(), heap.fieldAddress(run.get(field.object()), field.field().offset()));
  }

  @Override
  public void element(ObjectInstruction.ElementAddress element) {
    run.set(
        element.target(),
        heap.elementAddress(run.get(element.array()), run.get(element.subscript())));
  }

  @Override
  public void method(ObjectInstruction.MethodAddress method) {
    TacClass type = module.classes().get(heap.classOf(run.get(method.object())));
    int index = method.index();
    if (index >= type.methods().size() || type.methods().get(index) == ClassReader.NO_METHOD) {
      throw new Trap(
          Fault.Kind.BAD_ADDRESS,
          "the class '" + type.name() + "' has no method at index " + index);
    }
    run.set(method.target(), FIRST_PROCEDURE + type.methods().get(index));
  }

  @Override
  public void callThrough(ObjectInstruction.CallThrough call) {
    run.call(direct(call));
  }

  /** The ordinary call that this call is equal to, with the pointer as it is now. */
  Instruction.Call direct(ObjectInstruction.CallThrough call) {
    int pointer = run.get(call.pointer());
    int number = pointer - FIRST_PROCEDURE;
    if (number < 0 || number >= module.procedures().size()) {
      throw new Trap(Fault.Kind.BAD_ADDRESS, pointer + " is not a method pointer");
    }
    Procedure callee = module.procedures().get(number);
    if (callee.parameterCount() != call.arguments().size()) {
      throw new Trap(
          Fault.Kind.BAD_ADDRESS,
          "the params do not fit '%s': it takes %s, but gets %s"
              .formatted(callee.name(), callee.parameterCount(), call.arguments().size()));
    }
    return new Instruction.Call(call.target(), number, call.arguments(), call.line());
  }

  @Override
  public int stackSize() {
    return run.top();
  }

  @Override
  public int stackWord(int address) {
    return run.wordAt(address);
  }

  @Override
  public void charge(int steps) {
    run.charge(steps);
  }
}
