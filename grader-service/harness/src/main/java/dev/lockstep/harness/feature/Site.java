package dev.lockstep.harness.feature;

import static dev.lockstep.harness.feature.Construct.ASSIGNMENT;
import static dev.lockstep.harness.feature.Construct.BLOCK;
import static dev.lockstep.harness.feature.Construct.CALL;
import static dev.lockstep.harness.feature.Construct.FOR;
import static dev.lockstep.harness.feature.Construct.FUNCTION;
import static dev.lockstep.harness.feature.Construct.INPUT;
import static dev.lockstep.harness.feature.Construct.PRINT;
import static dev.lockstep.harness.feature.Construct.REPEAT;
import static dev.lockstep.harness.feature.Construct.WHILE;

import dev.lockstep.compiler.syntax.Node;
import dev.lockstep.compiler.typed.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A node of a syntax tree, with what {@link Sites} found out about its surroundings. */
final class Site {
  final Construct construct;
  final Slot slot;
  final Node node;

  /** The program is its own parent. A function is the parent of its outermost block's contents. */
  final Site parent;

  /** The function around it, or else the program. */
  final Site function;

  /** The innermost block, function or program around it. */
  final Site scope;

  /** The innermost loop around it. */
  final @Nullable Site loop;

  final List<Site> children = new ArrayList<>();

  /** The constructs in it at any depth, its own included. */
  final Set<Construct> holds;

  /** The operator, the name or the literal, as it is spelt. */
  String word = "";

  /** {@code ERROR} where the type is unknown. A function has the type of its result. */
  Type type = Type.ERROR;

  /** The type that its place requires, where that is known. */
  Type wanted = Type.ERROR;

  boolean inParentheses;

  /** For a loop, how many break and continue statements belong to it. */
  int jumps;

  /** How many values wait on a stack while the deepest operand in it is evaluated. */
  int waitingValues;

  /** For a use of a name, its declaration. For a declaration, the one that it hides or repeats. */
  @Nullable Site declaration;

  /** For a declaration, where its name is used. */
  final List<Site> uses = new ArrayList<>();

  /** For a function, its parameters' types. */
  final List<Type> parameters = new ArrayList<>();

  /** For a program, a function or a block, the variables that it declares. */
  final List<Site> variables = new ArrayList<>();

  /** For a function, the variables of all its blocks. */
  final List<Site> frame = new ArrayList<>();

  Site(Construct construct, Slot slot, Node node, @Nullable Site parent) {
    this.construct = construct;
    this.slot = slot;
    this.node = node;
    this.parent = parent == null ? this : parent;
    this.function = parent == null ? this : parent.is(FUNCTION) ? parent : parent.function;
    this.scope = parent == null ? this : parent.is(BLOCK, FUNCTION) ? parent : parent.scope;
    this.loop = parent == null ? null : parent.is(WHILE, FOR, REPEAT) ? parent : parent.loop;
    this.holds = EnumSet.of(construct);
  }

  boolean is(Construct... any) {
    return Arrays.asList(any).contains(construct);
  }

  boolean holdsAny(Construct... any) {
    return Arrays.stream(any).anyMatch(holds::contains);
  }

  boolean hasEffects() {
    return holdsAny(CALL, INPUT, PRINT, ASSIGNMENT);
  }

  /** Whether evaluating it clearly does input or output, or assigns. */
  boolean isNoticed() {
    return holdsAny(INPUT, ASSIGNMENT)
        || (is(CALL) && declaration != null && declaration.holdsAny(INPUT, PRINT));
  }

  boolean refersTo(Construct kind) {
    return declaration != null && declaration.is(kind);
  }

  /** Whether it is in a function other than main. */
  boolean inHelper() {
    return function.is(FUNCTION) && !function.word.equals("main");
  }

  Site last() {
    return children.isEmpty() ? this : children.get(children.size() - 1);
  }

  Optional<Site> child(Slot place) {
    return children.stream().filter(child -> child.slot == place).findFirst();
  }
}
