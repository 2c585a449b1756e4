package dev.lockstep.compiler.ir;

import dev.lockstep.compiler.ir.Operand.Slot;
import dev.lockstep.compiler.typed.BinaryOp;
import dev.lockstep.compiler.typed.Function;
import dev.lockstep.compiler.typed.Program;
import dev.lockstep.compiler.typed.Statement;
import dev.lockstep.compiler.typed.Variable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Translates a typed tree into three-address code. This class does the statements. */
public final class Lowering implements Statement.Visitor {
  private final ProcedureBuilder code;
  private final ExpressionLowering expressions;
  private final Deque<LoopLabels> loops = new ArrayDeque<>();

  private record LoopLabels(int step, int exit) {}

  private Lowering(ProcedureBuilder code) {
    this.code = code;
    this.expressions = new ExpressionLowering(code);
  }

  public static TacModule lower(Program program) {
    List<Slot> globals = new ArrayList<>();
    for (Variable global : program.globals()) {
      globals.add(ProcedureBuilder.slotFor(global, global.type().isArray()));
    }
    List<Procedure> procedures = new ArrayList<>();
    for (Function function : program.functions()) {
      ProcedureBuilder code = new ProcedureBuilder(function, globals);
      function.body().accept(new Lowering(code));
      procedures.add(code.finish());
    }
    List<TacClass> classes = program.classes().stream().map(TacClass::of).toList();
    return new TacModule(globals, procedures, program.main().signature().index(), classes);
  }

  @Override
  public void block(Statement.Block block) {
    for (Statement statement : block.statements()) {
      statement.accept(this);
    }
  }

  @Override
  public void declare(Statement.Declare declare) {
    if (!declare.zeroed()) {
      return;
    }
    int line = declare.line();
    Slot array = code.slot(declare.variable());
    Slot first = code.temporary();
    Slot left = code.temporary();
    Slot address = code.temporary();
    int again = code.newLabel();
    code.add(new Instruction.AddressOf(first, array, line));
    code.add(new Instruction.Copy(left, new Operand.Constant(array.words(), false), line));
    code.add(new Instruction.Label(again, line));
    code.add(new Instruction.Binary(left, BinaryOp.SUBTRACT, left, Operand.ONE, line));
    code.add(new Instruction.Binary(address, BinaryOp.ADD, first, left, line));
    code.add(new Instruction.Store(address, Operand.ZERO, line));
    code.add(new Instruction.Branch(BinaryOp.GREATER, left, Operand.ZERO, again, line));
  }

  @Override
  public void evaluate(Statement.Evaluate evaluate) {
    expressions.at(evaluate.line()).effect(evaluate.expression());
  }

  @Override
  public void branch(Statement.If branch) {
    int otherwise = code.newLabel();
    expressions.at(branch.line()).jumpIf(false, branch.condition(), otherwise);
    branch.then().accept(this);
    if (Statement.NOTHING.equals(branch.otherwise())) {
      code.place(otherwise);
      return;
    }
    int end = code.newLabel();
    code.jump(end);
    code.place(otherwise);
    branch.otherwise().accept(this);
    code.place(end);
  }

  /** The test goes at the bottom, so that each iteration of the loop takes one jump and not two. */
  @Override
  public void loop(Statement.Loop loop) {
    int body = code.newLabel();
    int test = code.newLabel();
    LoopLabels labels = new LoopLabels(code.newLabel(), code.newLabel());
    if (loop.testsFirst()) {
      code.add(new Instruction.Jump(test, loop.line()));
    }
    code.place(body);
    loops.push(labels);
    loop.body().accept(this);
    loops.pop();
    code.place(labels.step());
    loop.step().accept(this);
    code.place(test);
    expressions.at(loop.line()).jumpIf(true, loop.condition(), body);
    code.place(labels.exit());
  }

  @Override
  public void jump(Statement.Jump jump) {
    LoopLabels labels = loops.element();
    code.add(new Instruction.Jump(jump.isBreak() ? labels.exit() : labels.step(), jump.line()));
  }

  @Override
  public void leave(Statement.Return leave) {
    List<Operand> result = new ArrayList<>();
    leave.value().ifPresent(value -> result.add(value.accept(expressions.at(leave.line()))));
    code.add(new Instruction.Return(result, leave.line()));
  }
}
