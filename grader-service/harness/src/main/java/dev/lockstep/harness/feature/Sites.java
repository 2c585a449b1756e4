package dev.lockstep.harness.feature;

import static dev.lockstep.harness.feature.Construct.ASSIGNMENT;
import static dev.lockstep.harness.feature.Construct.BLOCK;
import static dev.lockstep.harness.feature.Construct.BREAK;
import static dev.lockstep.harness.feature.Construct.BUILT_IN;
import static dev.lockstep.harness.feature.Construct.CALL;
import static dev.lockstep.harness.feature.Construct.CONTINUE;
import static dev.lockstep.harness.feature.Construct.ELEMENT;
import static dev.lockstep.harness.feature.Construct.EMPTY;
import static dev.lockstep.harness.feature.Construct.EXPRESSION_STATEMENT;
import static dev.lockstep.harness.feature.Construct.FOR;
import static dev.lockstep.harness.feature.Construct.FUNCTION;
import static dev.lockstep.harness.feature.Construct.GLOBAL;
import static dev.lockstep.harness.feature.Construct.IF;
import static dev.lockstep.harness.feature.Construct.IF_ELSE;
import static dev.lockstep.harness.feature.Construct.INPUT;
import static dev.lockstep.harness.feature.Construct.LITERAL;
import static dev.lockstep.harness.feature.Construct.LOCAL;
import static dev.lockstep.harness.feature.Construct.NOT;
import static dev.lockstep.harness.feature.Construct.PARAMETER;
import static dev.lockstep.harness.feature.Construct.PRINT;
import static dev.lockstep.harness.feature.Construct.PRODUCT;
import static dev.lockstep.harness.feature.Construct.PROGRAM;
import static dev.lockstep.harness.feature.Construct.READ;
import static dev.lockstep.harness.feature.Construct.REPEAT;
import static dev.lockstep.harness.feature.Construct.RETURN;
import static dev.lockstep.harness.feature.Construct.SET;
import static dev.lockstep.harness.feature.Construct.SIGN;
import static dev.lockstep.harness.feature.Construct.STRING;
import static dev.lockstep.harness.feature.Construct.SUM;
import static dev.lockstep.harness.feature.Construct.VARIABLE;
import static dev.lockstep.harness.feature.Construct.WHILE;
import static dev.lockstep.harness.feature.Construct.WHOLE_ARRAY;
import static dev.lockstep.harness.feature.Construct.WRITE;

import dev.lockstep.compiler.check.Rules;
import dev.lockstep.compiler.syntax.Decl;
import dev.lockstep.compiler.syntax.Expr;
import dev.lockstep.compiler.syntax.Node;
import dev.lockstep.compiler.syntax.Stmt;
import dev.lockstep.compiler.syntax.Token;
import dev.lockstep.compiler.syntax.Unit;
import dev.lockstep.compiler.typed.Builtin;
import dev.lockstep.compiler.typed.Type;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Makes the sites of a syntax tree. It works out names and types as far as it can, since a test of
 * a parser or a checker need not be a valid program. Needs a deep stack.
 */
final class Sites {
  private final List<Site> all = new ArrayList<>();
  private final Deque<Map<String, Site>> scopes = new ArrayDeque<>();
  private final Map<String, Site> globals = new HashMap<>();
  private final Site program;
  private final Rules rules;

  private Sites(Unit unit, Rules rules) {
    this.rules = rules;
    program = new Site(PROGRAM, Slot.DECLARATIONS, unit, null);
    all.add(program);
    scopes.push(globals);
    for (Builtin builtin : rules.builtins()) {
      Site site = new Site(BUILT_IN, Slot.DECLARATIONS, unit, program);
      site.type = builtin.result();
      site.parameters.addAll(builtin.parameters());
      globals.put(builtin.identifier(), site);
    }
  }

  /** In the order of the text, each before its children. The first is the program. */
  static List<Site> of(Unit unit, Rules rules) {
    Sites sites = new Sites(unit, rules);
    for (Decl declaration : unit.declarations()) {
      if (declaration instanceof Decl.Function function) {
        sites.function(function);
      } else {
        sites.variable((Decl.Var) declaration, GLOBAL, sites.program);
      }
    }
    unit.statements().forEach(statement -> sites.statement(statement, Slot.BODY, sites.program));
    for (int i = sites.all.size() - 1; i > 0; i--) {
      Site site = sites.all.get(i);
      site.parent.holds.addAll(site.holds);
      int waiting = site.waitingValues + (site.slot.isRightOperand() ? 1 : 0);
      site.parent.waitingValues = Math.max(site.parent.waitingValues, waiting);
    }
    return sites.all;
  }

  private Site add(Construct construct, Slot slot, Node node, Site parent) {
    Site site = new Site(construct, slot, node, parent);
    parent.children.add(site);
    all.add(site);
    return site;
  }

  private Site declare(Construct construct, Decl declaration, Site parent) {
    Site site = add(construct, Slot.DECLARATIONS, declaration, parent);
    site.word = declaration.name().text();
    site.type = Type.valueOf(declaration.type().text().toUpperCase(Locale.ROOT));
    site.declaration = lookUp(site.word);
    scopes.element().put(site.word, site);
    return site;
  }

  private @Nullable Site lookUp(String name) {
    for (Map<String, Site> scope : scopes) {
      if (scope.containsKey(name)) {
        return scope.get(name);
      }
    }
    return null;
  }

  private void function(Decl.Function function) {
    Site site = declare(FUNCTION, function, program);
    scopes.push(new HashMap<>());
    function.parameters().forEach(each -> site.parameters.add(variable(each, PARAMETER, site)));
    contents(function.body(), Slot.BODY, site);
    scopes.pop();
  }

  private Type variable(Decl.Var variable, Construct kind, Site parent) {
    Site site = declare(kind, variable, parent);
    parent.variables.add(site);
    site.function.frame.add(site);
    Type scalar = site.type;
    site.type = variable.declarator().isArray() ? scalar.array() : scalar;
    for (Decl.Initialiser start : variable.declarator().initialiser().stream().toList()) {
      for (Expr value : start.values()) {
        expression(value, start.isList() ? Slot.LIST_ELEMENT : Slot.INITIALISER, site).wanted =
            scalar;
      }
    }
    return site.type;
  }

  private void contents(Stmt.Block block, Slot slot, Site owner) {
    block.variables().forEach(variable -> variable(variable, LOCAL, owner));
    block.statements().forEach(statement -> statement(statement, slot, owner));
  }

  private void statement(Stmt statement, Slot slot, Site parent) {
    if (statement instanceof Stmt.Sequence sequence) {
      sequence.statements().forEach(each -> statement(each, slot, parent));
    } else if (statement instanceof Stmt.Block block) {
      // What is in the braces of a loop or a branch counts as being in that loop or branch.
      boolean isBody = parent.is(IF, IF_ELSE, WHILE, FOR);
      scopes.push(new HashMap<>());
      contents(block, isBody ? slot : Slot.BLOCK, add(BLOCK, slot, block, parent));
      scopes.pop();
    } else if (statement instanceof Stmt.If branch) {
      Site site = add(branch.otherwise().isPresent() ? IF_ELSE : IF, slot, branch, parent);
      expression(branch.condition(), Slot.IF_CONDITION, site);
      statement(branch.then(), Slot.THEN, site);
      branch.otherwise().ifPresent(otherwise -> statement(otherwise, Slot.ELSE, site));
    } else if (statement instanceof Stmt.While loop) {
      Site site = add(WHILE, slot, loop, parent);
      expression(loop.condition(), Slot.WHILE_CONDITION, site);
      statement(loop.body(), Slot.WHILE_BODY, site);
    } else if (statement instanceof Stmt.For loop) {
      Site site = add(FOR, slot, loop, parent);
      loop.start().ifPresent(start -> expression(start, Slot.FOR_START, site));
      loop.condition().ifPresent(condition -> expression(condition, Slot.FOR_CONDITION, site));
      loop.step().ifPresent(step -> expression(step, Slot.FOR_STEP, site));
      statement(loop.body(), Slot.FOR_BODY, site);
    } else if (statement instanceof Stmt.Repeat loop) {
      Site site = add(REPEAT, slot, loop, parent);
      statement(loop.body(), Slot.REPEAT_BODY, site);
      expression(loop.condition(), Slot.UNTIL_CONDITION, site);
    } else {
      simpleStatement(statement, slot, parent);
    }
  }

  private void simpleStatement(Stmt statement, Slot slot, Site parent) {
    if (statement instanceof Stmt.Evaluate evaluate) {
      Optional<Expr> value = evaluate.expression();
      Site site = add(value.isPresent() ? EXPRESSION_STATEMENT : EMPTY, slot, evaluate, parent);
      value.ifPresent(dropped -> expression(dropped, Slot.STATEMENT, site));
    } else if (statement instanceof Stmt.Jump jump) {
      Site loop = add(jump.keyword().is("break") ? BREAK : CONTINUE, slot, jump, parent).loop;
      if (loop != null) {
        loop.jumps++;
      }
    } else if (statement instanceof Stmt.Return leave) {
      Site site = add(RETURN, slot, leave, parent);
      leave
          .value()
          .ifPresent(value -> expression(value, Slot.RETURNED, site).wanted = site.function.type);
    } else if (statement instanceof Stmt.Set set) {
      Site site = add(SET, slot, set, parent);
      expression(set.value(), Slot.ASSIGNED, site);
      expression(new Expr.Name(set.name()), Slot.TARGET, site);
    } else if (statement instanceof Stmt.Read read) {
      expression(new Expr.Name(read.name()), Slot.TARGET, add(READ, slot, read, parent));
    } else {
      expression(
          ((Stmt.Write) statement).value(), Slot.PRINTED, add(WRITE, slot, statement, parent));
    }
  }

  private Site expression(Expr written, Slot slot, Site parent) {
    Expr expression = written.ungrouped();
    Site site;
    if (expression instanceof Expr.Literal literal) {
      site = literal(literal, slot, parent);
    } else if (expression instanceof Expr.Name name) {
      site = name(name, slot, parent);
    } else if (expression instanceof Expr.Index index) {
      site = use(add(ELEMENT, slot, index, parent), index.array());
      site.type = site.type.element();
      expression(
          index.subscript(), slot == Slot.TARGET ? Slot.TARGET_SUBSCRIPT : Slot.SUBSCRIPT, site);
    } else if (expression instanceof Expr.Call call) {
      site = call(call, slot, parent);
    } else if (expression instanceof Expr.Unary unary) {
      boolean not = unary.operator().is("!");
      site = add(not ? NOT : SIGN, slot, unary, parent);
      site.word = unary.operator().text();
      site.type = expression(unary.operand(), not ? Slot.AFTER_NOT : Slot.AFTER_SIGN, site).type;
    } else if (expression instanceof Expr.Binary binary) {
      site = binary(binary, slot, parent);
    } else {
      Expr.Assign assign = (Expr.Assign) expression;
      site = add(ASSIGNMENT, slot, assign, parent);
      site.type = expression(assign.target(), Slot.TARGET, site).type;
      expression(assign.value(), Slot.ASSIGNED, site).wanted = site.type;
    }
    site.inParentheses = written instanceof Expr.Group;
    return site;
  }

  private Site literal(Expr.Literal literal, Slot slot, Site parent) {
    Type type =
        switch (literal.token().kind()) {
          case INTEGER -> Type.INT;
          case FLOAT -> Type.FLOAT;
          case BOOLEAN -> Type.BOOLEAN;
          default -> Type.STRING;
        };
    Site site = add(type == Type.STRING ? STRING : LITERAL, slot, literal, parent);
    site.word = literal.token().text();
    site.type = type;
    return site;
  }

  private Site name(Expr.Name name, Slot slot, Site parent) {
    Site declared = lookUp(name.token().text());
    if (declared == null && rules.has(Rules.Trait.IMPLICIT_VARIABLES)) {
      declared = new Site(GLOBAL, Slot.DECLARATIONS, name, program);
      declared.word = name.token().text();
      declared.type = Type.INT;
      all.add(declared);
      program.variables.add(declared);
      globals.put(declared.word, declared);
    }
    boolean isArray = declared != null && declared.type.isArray();
    return use(add(isArray ? WHOLE_ARRAY : VARIABLE, slot, name, parent), name.token());
  }

  private Site use(Site site, Token name) {
    site.word = name.text();
    Site declared = lookUp(site.word);
    if (declared != null) {
      site.declaration = declared;
      site.type = declared.type;
      declared.uses.add(site);
    }
    return site;
  }

  private Site call(Expr.Call call, Slot slot, Site parent) {
    Site callee = lookUp(call.function().text());
    Construct kind =
        callee == null || !callee.is(BUILT_IN) ? CALL : callee.type == Type.VOID ? PRINT : INPUT;
    Site site = use(add(kind, slot, call, parent), call.function());
    for (int i = 0; i < call.arguments().size(); i++) {
      Slot place =
          kind == PRINT ? Slot.PRINTED : i == 0 ? Slot.FIRST_ARGUMENT : Slot.LATER_ARGUMENT;
      Site argument = expression(call.arguments().get(i), place, site);
      if (callee != null && i < callee.parameters.size()) {
        argument.wanted = callee.parameters.get(i);
      }
    }
    return site;
  }

  private Site binary(Expr.Binary binary, Slot slot, Site parent) {
    Construct kind = Construct.ofOperator(binary.operator().text());
    List<Slot> sides = kind.operandSlots();
    Site site = add(kind, slot, binary, parent);
    site.word = binary.operator().text();
    Site left = expression(binary.left(), sides.get(0), site);
    Site right = expression(binary.right(), sides.get(1), site);
    Type common = right.type == Type.FLOAT ? Type.FLOAT : left.type;
    left.wanted = common;
    right.wanted = common;
    Type truth = rules.has(Rules.Trait.ONLY_INTS) ? Type.INT : Type.BOOLEAN;
    site.type = site.is(SUM, PRODUCT) ? common : truth;
    return site;
  }
}
