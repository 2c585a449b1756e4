package dev.lockstep.harness.feature;

import static dev.lockstep.harness.feature.Construct.BLOCK;
import static dev.lockstep.harness.feature.Construct.BUILT_IN;
import static dev.lockstep.harness.feature.Construct.CALL;
import static dev.lockstep.harness.feature.Construct.ELEMENT;
import static dev.lockstep.harness.feature.Construct.FUNCTION;
import static dev.lockstep.harness.feature.Construct.GLOBAL;
import static dev.lockstep.harness.feature.Construct.LITERAL;
import static dev.lockstep.harness.feature.Construct.LOCAL;
import static dev.lockstep.harness.feature.Construct.PARAMETER;
import static dev.lockstep.harness.feature.Construct.PROGRAM;
import static dev.lockstep.harness.feature.Construct.RETURN;

import dev.lockstep.compiler.syntax.Decl;
import dev.lockstep.compiler.typed.Type;
import java.util.List;
import java.util.Set;

/** Finds the features of variables, arrays, parameters and scopes. */
final class DeclarationFeatures {
  /** More locals than the JVM has short instructions for, or the TM has spare registers. */
  private static final int MANY = 5;

  /** Words that mean something in three-address code or in Jasmin. */
  private static final Set<String> TARGET_WORDS =
      Set.of(
          "call",
          "param",
          "goto",
          "label",
          "end",
          "local",
          "global",
          "function",
          "swap",
          "pop",
          "dup",
          "new",
          "nop",
          "ret",
          "static",
          "final",
          "public",
          "from",
          "to",
          "is",
          "method",
          "using",
          "default",
          "private",
          "native",
          "interface",
          "abstract",
          "enum",
          "signature",
          "inner",
          "outer",
          "visible");

  private DeclarationFeatures() {}

  static void find(Site site, FoundFeatures found) {
    for (int i = 1; i < site.variables.size(); i++) {
      neighbours(site.variables.get(i - 1), site.variables.get(i), found);
    }
    found.when(!site.is(PROGRAM) && site.variables.size() >= MANY, "variable.several.many");
    if (site.is(PROGRAM)) {
      order(site, found);
    } else if (site.is(FUNCTION)) {
      function(site, found);
    } else if (site.is(GLOBAL, LOCAL, PARAMETER)) {
      variable(site, found);
      hiding(site, found);
    }
    found.when(
        site.is(FUNCTION, GLOBAL, LOCAL, PARAMETER) && TARGET_WORDS.contains(site.word),
        "name.target-word");
  }

  private static void order(Site program, FoundFeatures found) {
    boolean afterFunction = false;
    boolean afterMain = false;
    for (Site declaration : program.children) {
      found.when(afterFunction && declaration.is(GLOBAL), "global.after-function");
      found.when(afterMain, "main.not-last");
      afterFunction |= declaration.is(FUNCTION);
      afterMain |= declaration.is(FUNCTION) && declaration.word.equals("main");
    }
  }

  private static void neighbours(Site first, Site second, FoundFeatures found) {
    found.when(second.is(LOCAL) && first.is(LOCAL), "variable.several");
    found.when(second.is(GLOBAL), "global.several");
    found.when(second.is(LOCAL) && first.is(PARAMETER), "parameter.beside-local");
    found.when(first.node.span().equals(second.node.span()), "declaration-list");
    if (second.is(PARAMETER)) {
      found.add("parameter.two");
      found.when(first.type.isArray() || second.type.isArray(), "array-parameter.beside-another");
      found.when(
          first.type != second.type && !first.type.isArray() && !second.type.isArray(),
          "parameter.two.mixed");
    } else if (second.is(GLOBAL) && (first.type.isArray() || second.type.isArray())) {
      found.add("array.neighbour");
    }
  }

  /** Looks at the variables of all its blocks together, since they share one frame. */
  private static void frame(Site function, FoundFeatures found) {
    List<Site> all = function.frame;
    found.when(
        all.stream().map(variable -> variable.word).distinct().count() < all.size(), "reused-name");
    found.when(
        all.stream().anyMatch(variable -> variable.is(LOCAL) && variable.type.isArray())
            && (all.size() > 1 || !function.word.equals("main")),
        "array.neighbour");
  }

  private static void function(Site function, FoundFeatures found) {
    frame(function, found);
    if (function.word.equals("main")) {
      found.when(function.type != Type.VOID && !function.last().is(RETURN), "main.no-return");
      found.when(function.children.isEmpty(), "main.empty");
      return;
    }
    found.when(function.parameters.isEmpty(), "function.no-arguments");
    found.when(function.type != Type.VOID, "function.result");
    found.when(function.type == Type.FLOAT, "float.result");
    found.when(function.type == Type.BOOLEAN, "boolean.result");
    found.when(function.children.size() == function.parameters.size(), "function.empty");
    found.when(function.parameters.size() >= 3, "parameter.two.three");
    found.when(function.parameters.size() >= MANY, "parameter.two.three.many");
  }

  private static void variable(Site variable, FoundFeatures found) {
    found.add("variable");
    found.when(variable.is(GLOBAL), "global");
    found.when(variable.is(LOCAL) && variable.inHelper(), "function.local");
    found.when(variable.is(LOCAL) && variable.parent.is(BLOCK), "block.variable");
    found.when(variable.is(LOCAL) && variable.loop != null, "block.variable.in-loop");
    for (Site use : variable.uses) {
      found.when(variable.is(GLOBAL) && use.inHelper(), "function.global");
      found.when(!variable.is(GLOBAL) && use.scope != variable.scope, "block.outer-variable");
    }
    if (variable.node instanceof Decl.Var declared) {
      declared.declarator().initialiser().ifPresent(start -> initialiser(variable, found));
    }
    if (variable.type.isArray()) {
      array(variable, ((Decl.Var) variable.node).declarator(), found);
      return;
    }
    String place =
        variable.is(PARAMETER) ? "parameter" : variable.is(GLOBAL) ? "global" : "variable";
    found.when(variable.type == Type.FLOAT, "float." + place);
    found.when(variable.type == Type.BOOLEAN, "boolean." + place);
    found.when(variable.is(PARAMETER), "parameter");
    found.when(variable.is(PARAMETER) && isAssigned(variable), "parameter.assigned");
  }

  private static boolean isAssigned(Site variable) {
    return variable.uses.stream().anyMatch(use -> use.slot == Slot.TARGET);
  }

  private static boolean isReadFirst(Site array) {
    return array.uses.stream().limit(1).anyMatch(use -> use.is(ELEMENT) && use.slot != Slot.TARGET);
  }

  private static void array(Site array, Decl.Declarator declarator, FoundFeatures found) {
    String family = array.is(PARAMETER) ? "array-parameter" : "array";
    found.add(family);
    found.when(array.type == Type.FLOAT_ARRAY, family + ".float");
    found.when(array.type == Type.BOOLEAN_ARRAY, family + ".boolean");
    if (array.is(PARAMETER)) {
      found.when(declarator.size().isPresent(), "array-parameter.sized");
      found.when(isAssigned(array), "array-parameter.store");
      return;
    }
    found.when(array.is(GLOBAL), "array.global");
    found.when(array.is(GLOBAL) && array.type == Type.FLOAT_ARRAY, "array.global.float");
    found.when(array.is(GLOBAL) && array.type == Type.BOOLEAN_ARRAY, "array.global.boolean");
    found.when(array.inHelper(), "array.in-function");
    found.when(array.parent.is(BLOCK), "array.in-block");
    found.when(array.is(LOCAL) && array.children.isEmpty() && isReadFirst(array), "array.zero");
    double length = declarator.size().map(size -> Double.parseDouble(size.text())).orElse(-1.0);
    found.when(length == 0, "array.empty");
    found.when(length > Byte.MAX_VALUE, "array.large");
    if (!array.children.isEmpty()) {
      found.when(length < 0, "list.gives-size");
      found.when(length > array.children.size(), "list.short");
    }
  }

  private static void initialiser(Site variable, FoundFeatures found) {
    String family = variable.children.get(0).slot == Slot.LIST_ELEMENT ? "list" : "initialiser";
    found.add(family);
    found.when(variable.is(GLOBAL), family + ".global");
    found.when(variable.loop != null, "initialiser.in-loop");
    for (Site value : variable.children) {
      found.when(!value.is(LITERAL), family + ".expression");
      found.when(variable.is(GLOBAL) && !value.is(LITERAL), "initialiser.global.expression");
      found.when(variable.is(GLOBAL) && value.holdsAny(CALL), "initialiser.global.call");
      found.when(family.equals("list") && value.wanted == Type.FLOAT, "list.float");
      found.when(family.equals("list") && value.wanted == Type.BOOLEAN, "list.boolean");
    }
  }

  private static void hiding(Site variable, FoundFeatures found) {
    Site hidden = variable.declaration;
    if (hidden == null || hidden.parent == variable.parent) {
      return;
    }
    found.add(
        switch (hidden.construct) {
          case GLOBAL -> variable.parent.is(BLOCK) ? "reused-name" : "hide-global";
          case LOCAL -> "reused-name";
          case PARAMETER -> "reused-name.parameter";
          case FUNCTION -> "hide-function";
          default -> "hide-function.built-in";
        });
    if (hidden.is(GLOBAL) && variable.parent.is(FUNCTION) && variable.inHelper()) {
      found.add(variable.is(PARAMETER) ? "hide-global.by-parameter" : "hide-global.in-function");
    }
    found.when(!hidden.is(FUNCTION, BUILT_IN) && hidden.type != variable.type, "hide-other-type");
  }
}
