package dev.lockstep.compiler.lr;

import dev.lockstep.compiler.collect.IntList;
import dev.lockstep.compiler.grammar.Conflict;
import dev.lockstep.compiler.grammar.Grammar;
import dev.lockstep.compiler.grammar.ShortestPaths;
import dev.lockstep.compiler.grammar.ShortestPaths.Step;
import dev.lockstep.compiler.grammar.ShortestYields;
import dev.lockstep.compiler.grammar.Symbol;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Explains the conflicts of an LR table. */
public final class LrConflicts {
  /** An item in a state. */
  private record Place(int state, int item) {}

  /** Where the backward search ends: the lookahead is accounted for. */
  private static final Place SATISFIED = new Place(-1, -1);

  private final LrTable table;
  private final Items items;
  private final Grammar grammar;
  private final List<LrState> states;
  private final ShortestYields yields;
  private final ShortestPaths<Integer> fromStart;
  private final Tails tails;
  private final List<IntList> predecessors = new ArrayList<>();

  private LrConflicts(LrTable table) {
    this.table = table;
    this.items = table.automaton().items();
    this.grammar = table.grammar();
    this.states = table.automaton().states();
    this.yields = new ShortestYields(grammar);
    this.fromStart = new ShortestPaths<>(yields, 0, this::transitions);
    this.tails = new Tails(items);
  }

  /** One explanation for each state and set of conflicting actions, made as the stream is read. */
  public static Stream<Conflict> of(LrTable table) {
    int[] conflicted = IntStream.range(0, table.stateCount()).filter(table::hasConflict).toArray();
    return conflicted.length == 0
        ? Stream.empty()
        : Arrays.stream(conflicted).boxed().flatMap(new LrConflicts(table)::inState);
  }

  private Stream<Conflict> inState(int state) {
    Map<List<LrAction>, List<Symbol>> lookaheads = new LinkedHashMap<>();
    for (LrTable.Cell cell : table.row(state)) {
      if (cell.actions().size() > 1) {
        lookaheads.computeIfAbsent(cell.actions(), key -> new ArrayList<>()).add(cell.symbol());
      }
    }
    int[] closure = items.closure(states.get(state).kernel).toArray();
    return lookaheads.entrySet().stream()
        .map(entry -> explain(state, closure, entry.getKey(), entry.getValue()));
  }

  private Conflict explain(int state, int[] closure, List<LrAction> actions, List<Symbol> on) {
    Symbol lookahead = on.get(0);
    List<String> choices = new ArrayList<>();
    List<Integer> reducing = new ArrayList<>();
    Set<LrAction> inCell = Set.copyOf(actions);
    for (int item : closure) {
      if (items.next(item) == lookahead.id() && actions.get(0) instanceof LrAction.Shift) {
        choices.add("shift by " + items.spell(item));
      } else if (item == Items.ACCEPTING && actions.get(0) instanceof LrAction.Accept) {
        choices.add("accept by " + items.spell(item));
      } else if (item != Items.ACCEPTING
          && items.next(item) == Items.NO_SYMBOL
          && inCell.contains(new LrAction.Reduce(items.production(item)))) {
        choices.add("reduce by " + items.spell(item));
        reducing.add(item);
      }
    }
    boolean shifts = !(actions.get(0) instanceof LrAction.Reduce);
    // LALR merges the lookaheads of all the ways into a state, and only some may allow this one.
    Optional<List<Symbol>> read =
        !shifts && table.automaton().method() == LrMethod.LALR
            ? reducing.stream()
                .limit(Conflict.MAX_CHOICES)
                .flatMap(item -> prefixAllowing(new Place(state, item), lookahead).stream())
                .min(Comparator.comparingLong(yields::length))
            : fromStart.symbolsTo(state);
    return new Conflict(
        items.production(reducing.get(0)).offset(),
        "%s/reduce conflict in state %s on %s"
            .formatted(shifts ? "shift" : "reduce", state, Symbol.spell(on)),
        choices,
        read.map(symbols -> yields.spell(symbols, lookahead)).orElse(""));
  }

  private List<Step<Integer>> transitions(int state) {
    LrState from = states.get(state);
    List<Step<Integer>> steps = new ArrayList<>();
    for (int i = 0; i < from.symbols.length; i++) {
      steps.add(new Step<>(from.targets[i], List.of(grammar.symbol(from.symbols[i]))));
    }
    return steps;
  }

  /** The shortest viable prefix after which the lookahead really can follow this item. */
  private Optional<List<Symbol>> prefixAllowing(Place place, Symbol lookahead) {
    return new ShortestPaths<>(yields, place, at -> stepsBack(at, lookahead))
        .symbolsFrom(SATISFIED);
  }

  /** Moves the dot back, and from the start of a production up to the items that asked for it. */
  private List<Step<Place>> stepsBack(Place place, Symbol lookahead) {
    List<Step<Place>> steps = new ArrayList<>();
    if (place.equals(SATISFIED)) {
      return steps;
    }
    if (items.dot(place.item()) > 0) {
      List<Symbol> crossed = List.of(grammar.symbol(items.next(place.item() - 1)));
      for (int earlier : predecessorsOf(place.state())) {
        steps.add(new Step<>(new Place(earlier, place.item() - 1), crossed));
      }
    } else if (place.item() != Items.INITIAL) {
      int left = items.production(place.item()).left().id();
      for (int item : expecting(place.state(), left)) {
        if (tails.first(item + 1).get(lookahead.id())) {
          steps.add(new Step<>(SATISFIED, fromStart.symbolsTo(place.state()).orElseThrow()));
        } else if (tails.isNullable(item + 1)) {
          steps.add(new Step<>(new Place(place.state(), item), List.of()));
        }
      }
    } else if (lookahead == grammar.end()) {
      steps.add(new Step<>(SATISFIED, List.of()));
    }
    return steps;
  }

  /** The items of a state that expect a symbol are its successor's kernel, a step back. */
  private int[] expecting(int state, int symbol) {
    return Arrays.stream(states.get(states.get(state).target(symbol)).kernel)
        .map(item -> item - 1)
        .toArray();
  }

  private int[] predecessorsOf(int state) {
    if (predecessors.isEmpty()) {
      states.forEach(each -> predecessors.add(new IntList()));
      for (int from = 0; from < states.size(); from++) {
        for (int target : states.get(from).targets) {
          predecessors.get(target).add(from);
        }
      }
    }
    return predecessors.get(state).toArray();
  }
}
