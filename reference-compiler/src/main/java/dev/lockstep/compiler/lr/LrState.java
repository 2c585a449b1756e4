package dev.lockstep.compiler.lr;

import java.util.Arrays;

/** A state of an LR automaton: its core, and where each symbol leads. */
public final class LrState {
  private static final int NO_STATE = -1;

  /** Ascending items. */
  final int[] kernel;

  /** Ascending symbol ids, so terminals first. */
  final int[] symbols;

  /** The state to which each of {@link #symbols} leads. */
  final int[] targets;

  /** The items with the dot at the end, ascending, without {@code S' -> S •}. */
  final int[] finished;

  LrState(int[] kernel, int[] symbols, int[] targets, int[] finished) {
    this.kernel = kernel;
    this.symbols = symbols;
    this.targets = targets;
    this.finished = finished;
  }

  /** A state with the same core. */
  LrState withTargets(int[] otherTargets) {
    return new LrState(kernel, symbols, otherTargets, finished);
  }

  public int[] kernel() {
    return kernel.clone();
  }

  public int transitionCount() {
    return symbols.length;
  }

  public int symbolAt(int transition) {
    return symbols[transition];
  }

  public int targetAt(int transition) {
    return targets[transition];
  }

  /** GOTO(this, symbol), or -1 if there is none. */
  public int target(int symbol) {
    int transition = transitionOn(symbol);
    return transition < 0 ? NO_STATE : targets[transition];
  }

  public boolean accepts() {
    return kernel[0] == Items.ACCEPTING;
  }

  int transitionOn(int symbol) {
    return Arrays.binarySearch(symbols, symbol);
  }
}
