package dev.lockstep.compiler.interpret;

import dev.lockstep.compiler.run.Heap;
import dev.lockstep.compiler.run.Limits;
import dev.lockstep.compiler.typed.ClassLayout;
import dev.lockstep.compiler.typed.Expression;
import dev.lockstep.compiler.typed.ObjectExpression;
import dev.lockstep.compiler.typed.Program;
import java.util.List;

/** The part of a run that makes and uses objects. */
final class ObjectEvaluator implements ObjectExpression.ObjectVisitor<Integer>, Heap.Owner {
  private final Evaluator run;
  private final Program program;
  private final Store store;
  private final Heap heap;

  ObjectEvaluator(Evaluator run, Program program, Store store, Limits limits) {
    this.run = run;
    this.program = program;
    this.store = store;
    this.heap = new Heap(limits, this);
  }

  @Override
  public Integer newObject(ObjectExpression.NewObject creation) {
    run.at(creation.line());
    int number = creation.classNumber();
    return heap.newObject(number, program.classes().get(number).fields().size());
  }

  @Override
  public Integer newArray(ObjectExpression.NewArray creation) {
    return heap.newArray(operandsOf(creation)[0]);
  }

  @Override
  public Integer length(ObjectExpression.Length length) {
    return heap.length(operandsOf(length)[0]);
  }

  @Override
  public Integer getField(ObjectExpression.GetField get) {
    return heap.load(heap.fieldAddress(operandsOf(get)[0], get.field().offset()));
  }

  @Override
  public Integer setField(ObjectExpression.SetField set) {
    int[] operands = operandsOf(set);
    heap.store(heap.fieldAddress(operands[0], set.field().offset()), operands[1]);
    return 0;
  }

  @Override
  public Integer getElement(ObjectExpression.GetElement get) {
    int[] operands = operandsOf(get);
    return heap.load(heap.elementAddress(operands[0], operands[1]));
  }

  @Override
  public Integer setElement(ObjectExpression.SetElement set) {
    int[] operands = operandsOf(set);
    heap.store(heap.elementAddress(operands[0], operands[1]), operands[2]);
    return 0;
  }

  /** The object's own class picks the method, and not the type that the checker saw. */
  @Override
  public Integer send(ObjectExpression.Send send) {
    int[] operands = operandsOf(send);
    ClassLayout actual = program.classes().get(heap.classOf(operands[0]));
    int function = actual.methods().get(send.method().index()).function();
    return run.invoke(program.functions().get(function), operands).orElseThrow();
  }

  /** Each value waits in the store while the later ones are computed, so the collector sees it. */
  private int[] operandsOf(ObjectExpression expression) {
    List<Expression> operands = expression.operands();
    int[] values = new int[operands.size()];
    int waiting = store.push(values.length - 1, true);
    for (int i = 0; i < values.length; i++) {
      values[i] = run.valueOf(operands.get(i));
      if (i < values.length - 1) {
        store.set(waiting + i, values[i]);
      }
    }
    store.popTo(waiting);
    run.at(expression.line());
    return values;
  }

  @Override
  public int stackSize() {
    return store.size();
  }

  @Override
  public int stackWord(int address) {
    return store.get(address);
  }

  @Override
  public void charge(int steps) {
    run.charge(steps);
  }
}
