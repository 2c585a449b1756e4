package dev.lockstep.harness.feature;

import dev.lockstep.compiler.syntax.Decl;
import dev.lockstep.compiler.syntax.Expr;
import dev.lockstep.compiler.syntax.ObjectExpr;
import dev.lockstep.compiler.syntax.Stmt;
import dev.lockstep.compiler.syntax.Unit;
import java.util.HashSet;
import java.util.Set;

/** Finds which construct stands in which slot, in a program of classes. Needs a deep stack. */
final class ObjectSites {
  private final Set<Feature> pairs = new HashSet<>();

  private ObjectSites() {}

  static Set<Feature> pairsIn(Unit unit) {
    var sites = new ObjectSites();
    for (Decl type : unit.declarations()) {
      for (Decl.Function method : ((Decl.ClassDecl) type).methods()) {
        method.body().statements().forEach(each -> sites.statement(each, Slot.BODY));
      }
    }
    return sites.pairs;
  }

  private void statement(Stmt statement, Slot slot) {
    if (statement instanceof Stmt.Block block) {
      pairs.add(Construct.BLOCK.in(slot));
      block.statements().forEach(each -> statement(each, Slot.BLOCK));
    } else if (statement instanceof Stmt.If branch) {
      pairs.add(Construct.IF_ELSE.in(slot));
      expression(branch.condition(), Slot.IF_CONDITION);
      body(branch.then(), Slot.THEN);
      body(branch.otherwise().orElseThrow(), Slot.ELSE);
    } else if (statement instanceof Stmt.While loop) {
      pairs.add(Construct.WHILE.in(slot));
      expression(loop.condition(), Slot.WHILE_CONDITION);
      body(loop.body(), Slot.WHILE_BODY);
    } else if (statement instanceof Stmt.Write print) {
      pairs.add(Construct.PRINT_STATEMENT.in(slot));
      expression(print.value(), Slot.PRINTED);
    } else if (statement instanceof Stmt.Return leave) {
      expression(leave.value().orElseThrow(), Slot.RETURNED);
    } else {
      var assign = (Expr.Assign) ((Stmt.Evaluate) statement).expression().orElseThrow();
      pairs.add(Construct.SET.in(slot));
      expression(assign.target(), Slot.TARGET);
      expression(assign.value(), Slot.ASSIGNED);
    }
  }

  /** What is in the braces of a loop or a branch counts as being in that loop or branch. */
  private void body(Stmt body, Slot slot) {
    if (body instanceof Stmt.Block block) {
      pairs.add(Construct.BLOCK.in(slot));
      block.statements().forEach(each -> statement(each, slot));
    } else {
      statement(body, slot);
    }
  }

  private void expression(Expr written, Slot slot) {
    pairs.add(visit(written.ungrouped(), slot).in(slot));
  }

  /** Records the pairs inside an expression, and says what the expression itself is. */
  private Construct visit(Expr expression, Slot slot) {
    if (expression instanceof Expr.Unary not) {
      expression(not.operand(), Slot.AFTER_NOT);
      return Construct.NOT;
    }
    if (expression instanceof Expr.Binary binary) {
      Construct kind = Construct.ofOperator(binary.operator().text());
      expression(binary.left(), kind.operandSlots().get(0));
      expression(binary.right(), kind.operandSlots().get(1));
      return kind;
    }
    if (expression instanceof ObjectExpr onObjects) {
      return visitOnObjects(onObjects, slot);
    }
    return expression instanceof Expr.Literal ? Construct.LITERAL : Construct.VARIABLE;
  }

  private Construct visitOnObjects(ObjectExpr expression, Slot slot) {
    if (expression instanceof ObjectExpr.Subscript element) {
      if (slot == Slot.TARGET) {
        expression(element.index(), Slot.TARGET_SUBSCRIPT);
      } else {
        expression(element.array(), Slot.SUBSCRIPTED);
        expression(element.index(), Slot.SUBSCRIPT);
      }
      return Construct.ELEMENT;
    }
    if (expression instanceof ObjectExpr.Send call) {
      expression(call.receiver(), Slot.RECEIVER);
      for (int i = 0; i < call.arguments().size(); i++) {
        expression(call.arguments().get(i), i == 0 ? Slot.FIRST_ARGUMENT : Slot.LATER_ARGUMENT);
      }
      return Construct.CALL;
    }
    if (expression instanceof ObjectExpr.Select length) {
      expression(length.owner(), Slot.BEFORE_LENGTH);
      return Construct.LENGTH;
    }
    if (expression instanceof ObjectExpr.NewArray array) {
      expression(array.length(), Slot.NEW_LENGTH);
      return Construct.NEW_ARRAY;
    }
    return expression instanceof ObjectExpr.This ? Construct.THIS : Construct.NEW_OBJECT;
  }
}
