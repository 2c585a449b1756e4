package dev.lockstep.compiler.attribute;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.lockstep.compiler.attribute.Expression.Reference;
import dev.lockstep.compiler.parse.ParseTree;
import dev.lockstep.compiler.parse.Sentence;
import dev.lockstep.compiler.source.RejectedException;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The attributes of one parse tree, evaluated in a topological order of its dependency graph. */
public final class Evaluation {
  private static final int MAX_INSTANCES = 500_000;

  /** One attribute at one node. */
  private static final class Instance {
    /** The node whose production has the equation. */
    final ParseTree home;

    final Equation equation;
    final List<Instance> dependents = new ArrayList<>();
    int unknownUses;
    @Nullable Value value;

    Instance(ParseTree home, Equation equation) {
      this.home = home;
      this.equation = equation;
    }

    @Override
    public String toString() {
      return equation.target().spelling() + " in " + home.production();
    }
  }

  private final IdentityHashMap<ParseTree, Map<String, Instance>> instances =
      new IdentityHashMap<>();
  private final IdentityHashMap<ParseTree, String> words = new IdentityHashMap<>();
  private final List<Instance> all = new ArrayList<>();
  private final List<Instance> order = new ArrayList<>();

  /**
   * Evaluates the tree of a sentence.
   *
   * @throws RejectedException about the grammar's file, at an equation that fails or is on a cycle
   */
  public Evaluation(AttributeGrammar grammar, ParseTree tree, Sentence sentence) {
    for (ParseTree node : tree.preorder()) {
      if (node.production() == null) {
        words.put(node, sentence.valueAt(words.size()));
        continue;
      }
      for (Equation equation : grammar.equationsOf(node.production())) {
        if (all.size() == MAX_INSTANCES) {
          throw RejectedException.tooLarge(
              "the parse tree has more than " + MAX_INSTANCES + " attributes");
        }
        var instance = new Instance(node, equation);
        instances
            .computeIfAbsent(nodeOf(node, equation.target()), key -> new LinkedHashMap<>())
            .put(equation.target().attribute(), instance);
        all.add(instance);
      }
    }
    for (Instance instance : all) {
      for (Instance needed : needsOf(instance)) {
        needed.dependents.add(instance);
        instance.unknownUses++;
      }
    }
    evaluateInOrder();
  }

  /** By attribute name. A terminal has its word, as {@code text}. */
  public Map<String, Value> valuesAt(ParseTree node) {
    Map<String, Value> values = new LinkedHashMap<>();
    instances
        .getOrDefault(node, Map.of())
        .forEach((name, at) -> values.put(name, requireNonNull(at.value)));
    String word = words.get(node);
    if (word != null && !word.equals(node.symbol().name())) {
      values.put("text", new Value.Text(word));
    }
    return values;
  }

  /** {@code type = "int", val = 3} */
  public String spellAt(ParseTree node) {
    return valuesAt(node).entrySet().stream()
        .map(e -> e.getKey() + " = " + e.getValue())
        .collect(joining(", "));
  }

  /** {@code E.val in E -> T = 3}, in the order of evaluation. */
  public Stream<String> steps() {
    return order.stream().map(instance -> instance + " = " + instance.value);
  }

  /** Kahn's algorithm: an instance is ready once all that it uses are known. */
  private void evaluateInOrder() {
    var arithmetic = new Arithmetic(new CodeBuilder(words.values()));
    all.stream().filter(instance -> instance.unknownUses == 0).forEach(order::add);
    for (int next = 0; next < order.size(); next++) {
      Instance ready = order.get(next);
      ready.value = arithmetic.evaluate(ready.equation.value(), use -> valueOf(ready.home, use));
      for (Instance dependent : ready.dependents) {
        if (--dependent.unknownUses == 0) {
          order.add(dependent);
        }
      }
    }
    if (order.size() < all.size()) {
      throw cycle();
    }
  }

  /** Each instance that is left needs another that is left, so following them finds a cycle. */
  private RejectedException cycle() {
    Set<Instance> walk = new LinkedHashSet<>();
    Instance at = firstUnknown(all);
    while (walk.add(at)) {
      at = firstUnknown(needsOf(at));
    }
    List<Instance> path = new ArrayList<>(walk);
    path.add(at);
    String needs =
        path.stream()
            .skip(path.indexOf(at))
            .limit(20)
            .map(Instance::toString)
            .collect(joining(", which needs "));
    return at.equation.target().error("the attributes depend on each other in a cycle: " + needs);
  }

  private static Instance firstUnknown(List<Instance> instances) {
    return instances.stream().filter(instance -> instance.value == null).findFirst().orElseThrow();
  }

  private List<Instance> needsOf(Instance instance) {
    return instance.equation.uses().stream()
        .filter(use -> !nodeOf(instance.home, use).symbol().isTerminal())
        .map(use -> instanceOf(instance.home, use))
        .toList();
  }

  private Value valueOf(ParseTree home, Reference use) {
    String word = words.get(nodeOf(home, use));
    if (word == null) {
      return requireNonNull(instanceOf(home, use).value);
    }
    return use.attribute().endsWith("val") ? Value.of(word) : new Value.Text(word);
  }

  private Instance instanceOf(ParseTree home, Reference use) {
    return requireNonNull(requireNonNull(instances.get(nodeOf(home, use))).get(use.attribute()));
  }

  private static ParseTree nodeOf(ParseTree home, Reference reference) {
    return reference.occurrence() == 0 ? home : home.children().get(reference.occurrence() - 1);
  }
}
