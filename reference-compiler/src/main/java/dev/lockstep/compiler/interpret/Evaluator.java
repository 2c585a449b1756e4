package dev.lockstep.compiler.interpret;

import dev.lockstep.compiler.run.Console;
import dev.lockstep.compiler.run.Ending;
import dev.lockstep.compiler.run.Fault;
import dev.lockstep.compiler.run.Limits;
import dev.lockstep.compiler.run.Trap;
import dev.lockstep.compiler.typed.BinaryOp;
import dev.lockstep.compiler.typed.Builtin;
import dev.lockstep.compiler.typed.Callee;
import dev.lockstep.compiler.typed.Expression;
import dev.lockstep.compiler.typed.Function;
import dev.lockstep.compiler.typed.ObjectExpression;
import dev.lockstep.compiler.typed.Program;
import dev.lockstep.compiler.typed.Statement;
import dev.lockstep.compiler.typed.Type;
import dev.lockstep.compiler.typed.UnaryOp;
import dev.lockstep.compiler.typed.Variable;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * One run of a typed tree.
 *
 * <p>Each variable has one cell: globals at the bottom of the store, locals in their call's frame.
 * An array's cell holds the address of its elements, and its length is stored just before them.
 */
final class Evaluator implements Statement.Visitor, Expression.Visitor<Integer> {
  /** Calls nest on the Java stack here, so they have a limit besides the memory's. */
  private static final int MAX_CALL_DEPTH = 250_000;

  /** How the statement just run ended. */
  private enum Flow {
    NEXT,
    BREAK,
    CONTINUE,
    RETURN
  }

  private final Program program;
  private final boolean dynamic;
  private final Console console;
  private final Limits limits;
  private final Observer observer;
  private final Store store;
  private final ObjectEvaluator objects;
  private final DynamicBindings bindings = new DynamicBindings();
  private Flow flow = Flow.NEXT;
  private OptionalInt returned = OptionalInt.empty();
  private int frame;
  private int depth;
  private int line;
  private long steps;

  Evaluator(Program program, Scoping scoping, Console console, Limits limits, Observer observer) {
    this.program = program;
    this.dynamic = scoping == Scoping.DYNAMIC;
    this.console = console;
    this.limits = limits;
    this.observer = observer;
    this.store = new Store(limits);
    this.objects = new ObjectEvaluator(this, program, store, limits);
  }

  Ending run() {
    try {
      store.push(program.globals().size(), true);
      for (Variable global : program.globals()) {
        if (global.type().isArray()) {
          store.set(global.index(), newArray(global, true));
        }
      }
      invoke(program.main(), new int[0]);
      return Ending.halted(steps);
    } catch (Trap trap) {
      observer.faulted();
      return Ending.faulted(trap.at(line), steps);
    } catch (StackOverflowError e) {
      return Ending.faulted(tooDeep().at(line), steps);
    }
  }

  @Override
  public void block(Statement.Block block) {
    int cells = store.size();
    int bound = bindings.count();
    List<Statement> statements = block.statements();
    for (int i = 0; i < statements.size() && flow == Flow.NEXT; i++) {
      countStep();
      statements.get(i).accept(this);
    }
    bindings.unbindTo(bound);
    store.popTo(cells);
  }

  @Override
  public void declare(Statement.Declare declare) {
    line = declare.line();
    Variable variable = declare.variable();
    int cell = frame + variable.index();
    if (variable.type().isArray()) {
      store.set(cell, newArray(variable, declare.zeroed()));
    } else {
      store.unset(cell);
    }
    if (dynamic) {
      bindings.bind(variable, cell);
    }
  }

  @Override
  public void evaluate(Statement.Evaluate evaluate) {
    line = evaluate.line();
    if (evaluate.expression() instanceof Expression.Call call) {
      resultOf(call); // A call that returns nothing is harmless here.
    } else {
      valueOf(evaluate.expression());
    }
  }

  @Override
  public void branch(Statement.If branch) {
    line = branch.line();
    (valueOf(branch.condition()) != 0 ? branch.then() : branch.otherwise()).accept(this);
  }

  @Override
  public void loop(Statement.Loop loop) {
    for (boolean going = !loop.testsFirst() || holds(loop); going; going = holds(loop)) {
      loop.body().accept(this);
      if (flow == Flow.RETURN) {
        return;
      }
      boolean broken = flow == Flow.BREAK;
      flow = Flow.NEXT;
      if (broken) {
        return;
      }
      loop.step().accept(this);
    }
  }

  private boolean holds(Statement.Loop loop) {
    line = loop.line();
    return valueOf(loop.condition()) != 0;
  }

  @Override
  public void jump(Statement.Jump jump) {
    flow = jump.isBreak() ? Flow.BREAK : Flow.CONTINUE;
  }

  @Override
  public void leave(Statement.Return leave) {
    line = leave.line();
    Optional<Expression> value = leave.value();
    returned = value.isPresent() ? OptionalInt.of(valueOf(value.get())) : OptionalInt.empty();
    flow = Flow.RETURN;
  }

  @Override
  public ObjectExpression.ObjectVisitor<Integer> objects() {
    return objects;
  }

  /** Sets the line at which a fault is reported. */
  void at(int sourceLine) {
    line = sourceLine;
  }

  void charge(int moreSteps) {
    steps += moreSteps;
  }

  int valueOf(Expression expression) {
    countStep();
    return expression.accept(this);
  }

  @Override
  public Integer constant(Expression.Constant constant) {
    return constant.word();
  }

  /** Only a built-in can use a string, and it takes the text straight from the tree. */
  @Override
  public Integer text(Expression.Text text) {
    return 0;
  }

  @Override
  public Integer name(Expression.Name name) {
    int cell = cellOf(name);
    if (!store.isSet(cell)) {
      throw undefined("'" + name.variable().name() + "' is read before it is set");
    }
    observer.read(cell);
    return store.get(cell);
  }

  @Override
  public Integer element(Expression.Element element) {
    int cell = cellOf(element);
    if (!store.isSet(cell)) {
      int subscript = cell - store.get(cellOf(element.array()));
      throw undefined(
          "'" + element.array().name() + "[" + subscript + "]' is read before it is set");
    }
    observer.read(cell);
    return store.get(cell);
  }

  @Override
  public Integer assign(Expression.Assign assign) {
    int cell;
    try {
      cell = cellOf(assign.target());
    } catch (Trap trap) {
      observer.targetFaulted(assign, line);
      throw trap;
    }
    int value = valueOf(assign.value());
    observer.wrote(cell);
    store.set(cell, value);
    return value;
  }

  @Override
  public Integer unary(Expression.Unary unary) {
    int operand = valueOf(unary.operand());
    if (unary.operator() == UnaryOp.NEGATE) {
      observer.applying(BinaryOp.SUBTRACT, 0, operand, unary.line());
    }
    return unary.operator().apply(operand);
  }

  @Override
  public Integer binary(Expression.Binary binary) {
    int[] operands = valuesOf(List.of(binary.left(), binary.right()), binary.line());
    observer.applying(binary.operator(), operands[0], operands[1], line);
    return binary.operator().apply(operands[0], operands[1]);
  }

  @Override
  public Integer logical(Expression.Logical logical) {
    int left = valueOf(logical.left());
    return (left != 0) == logical.decisive() ? left : valueOf(logical.right());
  }

  @Override
  public Integer convert(Expression.Convert convert) {
    int operand = valueOf(convert.operand());
    return convert.type() == Type.FLOAT ? UnaryOp.TO_FLOAT.apply(operand) : operand != 0 ? 1 : 0;
  }

  @Override
  public Integer call(Expression.Call call) {
    OptionalInt result = resultOf(call);
    if (result.isEmpty()) {
      line = call.line();
      throw undefined(
          "'" + call.callee().identifier() + "' returned no value, but its result is used");
    }
    return result.getAsInt();
  }

  private int[] valuesOf(List<Expression> operands, int operatorLine) {
    int[] values = new int[operands.size()];
    observer.operandsBegin(operands, store.size(), operatorLine);
    for (int i = 0; i < values.length; i++) {
      values[i] = valueOf(operands.get(i));
      observer.operandDone();
    }
    observer.operandsEnd();
    line = operatorLine;
    return values;
  }

  private OptionalInt resultOf(Expression.Call call) {
    int[] arguments = valuesOf(call.arguments(), call.line());
    if (call.callee() instanceof Callee.Declared declared) {
      return invoke(program.functions().get(declared.index()), arguments);
    }
    Builtin builtin = (Builtin) call.callee();
    observer.wrote(builtin.result() == Type.VOID ? Observer.OUTPUT : Observer.INPUT);
    if (arguments.length == 0) {
      return OptionalInt.of(builtin.call(console, 0, ""));
    }
    String text = call.arguments().get(0) instanceof Expression.Text literal ? literal.value() : "";
    return OptionalInt.of(builtin.call(console, arguments[0], text));
  }

  OptionalInt invoke(Function function, int[] arguments) {
    if (++depth > MAX_CALL_DEPTH) {
      throw tooDeep();
    }
    int callerFrame = frame;
    int bound = bindings.count();
    frame = store.push(function.variables().size(), false);
    for (int i = 0; i < arguments.length; i++) {
      store.set(frame + i, arguments[i]);
      if (dynamic) {
        bindings.bind(function.variables().get(i), frame + i);
      }
    }
    function.body().accept(this);
    OptionalInt result = flow == Flow.RETURN ? returned : OptionalInt.empty();
    flow = Flow.NEXT;
    bindings.unbindTo(bound);
    store.popTo(frame);
    frame = callerFrame;
    depth--;
    return result;
  }

  private int cellOf(Expression.Place place) {
    if (place instanceof Expression.Name name) {
      line = name.line();
      return cellOf(name.variable());
    }
    Expression.Element element = (Expression.Element) place;
    int subscript = valueOf(element.subscript());
    line = element.line();
    int first = store.get(cellOf(element.array()));
    int length = store.get(first - 1);
    if (subscript < 0) {
      throw Trap.negativeSubscript(subscript);
    }
    if (subscript >= length) {
      throw undefined(
          "subscript %s is past the end of '%s', whose length is %s"
              .formatted(subscript, element.array().name(), length));
    }
    return first + subscript;
  }

  private int cellOf(Variable variable) {
    if (!variable.isGlobal()) {
      return frame + variable.index();
    }
    return dynamic ? bindings.cellOf(variable) : variable.index();
  }

  private int newArray(Variable array, boolean zeroed) {
    int header = store.push(array.length() + 1L, zeroed);
    store.set(header, array.length());
    steps += array.length() / 64; // Clearing is work too, and the step limit must bound the time.
    return header + 1;
  }

  private void countStep() {
    if (steps >= limits.steps()) {
      throw Trap.outOfSteps(limits);
    }
    steps++;
  }

  private Trap tooDeep() {
    return new Trap(Fault.Kind.MEMORY_LIMIT, "out of stack, " + (depth - 1) + " calls deep");
  }

  private static Trap undefined(String what) {
    return new Trap(Fault.Kind.UNDEFINED, "undefined behaviour: " + what);
  }
}
