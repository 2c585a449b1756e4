package dev.lockstep.compiler.lr;

import dev.lockstep.compiler.collect.IntList;
import dev.lockstep.compiler.grammar.Grammar;
import dev.lockstep.compiler.grammar.Production;
import dev.lockstep.compiler.grammar.Symbol;
import dev.lockstep.compiler.parse.ParseListener;
import dev.lockstep.compiler.parse.TableParser;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The shift-reduce parser, the same for every LR table. It resolves conflicts as yacc does, for the
 * shift or else the earlier production, and recovers as yacc does, by the terminal {@code error}.
 */
public final class LrParser implements TableParser {
  /** After an error, this many terminals must be shifted before another is reported. */
  private static final int QUIET_SHIFTS = 3;

  private final LrTable table;
  private final Grammar grammar;
  private final int[] sentence;
  private final IntList states = IntList.of(0);
  private final LoopDetector loops = new LoopDetector();
  private int position;
  private int quietShiftsLeft;
  private boolean failed;

  public LrParser(LrTable table, int[] sentence) {
    this.table = table;
    this.grammar = table.grammar();
    this.sentence = sentence;
  }

  @Override
  public Outcome parse(ParseListener listener) {
    while (true) {
      int action = table.packedAction(states.last(), lookahead());
      if (action == LrTable.ACCEPT) {
        return failed ? Outcome.RECOVERED : Outcome.ACCEPTED;
      } else if (action == LrTable.ERROR) {
        if (!recover(listener)) {
          return Outcome.REJECTED;
        }
      } else if (action > 0 ? !shift(action, listener) : !reduce(~action, listener)) {
        return Outcome.LOOPS;
      }
    }
  }

  /** Says whether the parser is making progress. A yacc rule may shift {@code $}, which stays. */
  private boolean shift(int target, ParseListener listener) {
    listener.shift(position);
    if (position < sentence.length) {
      position++;
      quietShiftsLeft = Math.max(0, quietShiftsLeft - 1);
      loops.inputMoved();
    } else if (loops.repeats(states.size(), states.last(), lookahead())) {
      return false;
    }
    states.add(target);
    return true;
  }

  /** Says whether the parser is making progress. */
  private boolean reduce(int productionId, ParseListener listener) {
    Production production = grammar.productions().get(productionId);
    listener.reduce(production);
    states.truncate(states.size() - production.length());
    boolean looping = loops.repeats(states.size(), states.last(), production.left().id());
    states.add(table.packedAction(states.last(), production.left().id()));
    return !looping;
  }

  /**
   * Pops states until one can shift {@code error}, dropping input if the last try made no progress.
   */
  private boolean recover(ParseListener listener) {
    if (quietShiftsLeft == 0 && !listener.error(position, table.expected(states.last()))) {
      return false;
    }
    failed = true;
    Optional<Symbol> error = grammar.symbol("error").filter(Symbol::isTerminal);
    if (error.isEmpty() || (quietShiftsLeft == QUIET_SHIFTS && position == sentence.length)) {
      return false;
    }
    if (quietShiftsLeft == QUIET_SHIFTS) {
      listener.skip(position);
      position++;
    }
    quietShiftsLeft = QUIET_SHIFTS;
    while (table.packedAction(states.last(), error.get().id()) <= 0) {
      if (states.size() == 1) {
        return false;
      }
      listener.pop(symbolInto(states.last()));
      states.removeLast();
    }
    listener.shiftError();
    states.add(table.packedAction(states.last(), error.get().id()));
    loops.inputMoved();
    return true;
  }

  private int lookahead() {
    return position < sentence.length ? sentence[position] : grammar.end().id();
  }

  /** Every transition into a state is on the symbol before the dots of its kernel. */
  private Symbol symbolInto(int state) {
    int item = table.automaton().states().get(state).kernel[0];
    return grammar.symbol(table.automaton().items().next(item - 1));
  }

  /** The state that shifting this terminal would enter now. */
  public int shiftTarget(Symbol terminal) {
    return table.packedAction(states.last(), terminal.id());
  }

  @Override
  public int position() {
    return position;
  }

  @Override
  public List<String> stack(int limit) {
    List<String> entries = new ArrayList<>();
    for (int i = Math.max(0, states.size() - limit); i < states.size(); i++) {
      entries.add(i == 0 ? "0" : symbolInto(states.get(i)) + " " + states.get(i));
    }
    return entries;
  }
}
