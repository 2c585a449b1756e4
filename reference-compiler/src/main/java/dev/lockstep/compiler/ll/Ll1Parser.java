package dev.lockstep.compiler.ll;

import dev.lockstep.compiler.collect.IntList;
import dev.lockstep.compiler.grammar.Grammar;
import dev.lockstep.compiler.grammar.Production;
import dev.lockstep.compiler.grammar.Symbol;
import dev.lockstep.compiler.parse.ParseListener;
import dev.lockstep.compiler.parse.TableParser;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;

/** The table-driven predictive parser, with panic-mode recovery on FOLLOW sets. */
public final class Ll1Parser implements TableParser {
  private static final int NOT_OPEN = -1;

  private final Ll1Table table;
  private final Grammar grammar;
  private final int[] sentence;

  /** Symbol ids. Under each right side lies {@code ~production.id()}, to mark where it ends. */
  private final IntList stack = new IntList();

  /** By symbol, the position at which its unfinished expansion began. It reveals left recursion. */
  private final int[] openAt;

  private int position;
  private boolean failed;
  private boolean recovering;

  public Ll1Parser(Ll1Table table, int[] sentence) {
    this.table = table;
    this.grammar = table.grammar();
    this.sentence = sentence;
    this.openAt = new int[grammar.symbols().size()];
    Arrays.fill(openAt, NOT_OPEN);
    stack.add(grammar.end().id());
    stack.add(grammar.start().id());
  }

  @Override
  public Outcome parse(ParseListener listener) {
    while (stack.size() > 1 || position < sentence.length) {
      if (stack.last() < 0) {
        finish(grammar.productions().get(~stack.last()), listener);
        continue;
      }
      Symbol top = grammar.symbol(stack.last());
      Production production = top.isTerminal() ? null : table.choose(top, lookahead());
      if (top.id() == lookahead()) {
        match(listener);
      } else if (production == null) {
        if (!recover(top, listener)) {
          return Outcome.REJECTED;
        }
      } else if (openAt[top.id()] == position) {
        return Outcome.LOOPS;
      } else {
        expand(production, listener);
      }
    }
    return failed ? Outcome.RECOVERED : Outcome.ACCEPTED;
  }

  private void match(ParseListener listener) {
    listener.shift(position);
    stack.removeLast();
    position = Math.min(position + 1, sentence.length);
    recovering = false;
  }

  private void expand(Production production, ParseListener listener) {
    listener.expand(production);
    openAt[stack.removeLast()] = position;
    stack.add(~production.id());
    for (int i = production.length() - 1; i >= 0; i--) {
      stack.add(production.right().get(i).id());
    }
  }

  private void finish(Production production, ParseListener listener) {
    listener.reduce(production);
    openAt[production.left().id()] = NOT_OPEN;
    stack.removeLast();
  }

  /**
   * Takes one step of recovery, if the listener wants it. A terminal is assumed to be missing. A
   * nonterminal is popped once the lookahead can follow it, unless that would end the parse.
   */
  private boolean recover(Symbol top, ParseListener listener) {
    if (!recovering && !listener.error(position, expectedAt(top))) {
      return false;
    }
    failed = true;
    recovering = true;
    boolean givesUp =
        top.isTerminal()
            ? stack.size() > 1
            : stack.size() > 2 && table.sets().follow(top).get(lookahead());
    if (givesUp || position == sentence.length) {
      listener.pop(top);
      stack.removeLast();
    } else {
      listener.skip(position);
      position++;
    }
    return true;
  }

  private BitSet expectedAt(Symbol top) {
    return top.isTerminal() ? table.sets().first(top) : table.lookaheads(top);
  }

  private int lookahead() {
    return position < sentence.length ? sentence[position] : grammar.end().id();
  }

  @Override
  public int position() {
    return position;
  }

  @Override
  public List<String> stack(int limit) {
    List<String> names = new ArrayList<>();
    for (int i = stack.size() - 1; i >= 0 && names.size() < limit; i--) {
      if (stack.get(i) >= 0) {
        names.add(grammar.symbol(stack.get(i)).name());
      }
    }
    Collections.reverse(names);
    return names;
  }
}
