package dev.lockstep.compiler.automaton;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A deterministic automaton as a flat table: a row for each state, a column for each class. */
public final class Dfa implements Automaton {
  /** Where a missing transition leads. */
  public static final int NO_STATE = -1;

  private final Alphabet alphabet;
  private final int width;
  private final int[] table;
  private final int[] tags;
  private final int[] starts;

  Dfa(Alphabet alphabet, int[] table, int[] tags, int[] starts) {
    this.alphabet = alphabet;
    this.width = alphabet.size();
    this.table = table;
    this.tags = tags;
    this.starts = starts;
  }

  public Alphabet alphabet() {
    return alphabet;
  }

  @Override
  public int stateCount() {
    return tags.length;
  }

  @Override
  public int start() {
    return starts[0];
  }

  /** A scanner's DFA has several entries, one for each context in which a match can begin. */
  public int start(int entry) {
    return starts[entry];
  }

  int entryCount() {
    return starts.length;
  }

  @Override
  public int tag(int state) {
    return state == NO_STATE ? NO_TAG : tags[state];
  }

  public int next(int state, int codePoint) {
    return nextByClass(state, alphabet.classOf(codePoint));
  }

  public int nextByClass(int state, int charClass) {
    return state == NO_STATE ? NO_STATE : table[state * width + charClass];
  }

  /** One edge for each state that this one leads to. */
  @Override
  public List<Edge> edges(int state) {
    Map<Integer, List<CharSet>> labels = new LinkedHashMap<>();
    for (int charClass = 0; charClass < width; charClass++) {
      int target = nextByClass(state, charClass);
      if (target != NO_STATE) {
        labels.computeIfAbsent(target, t -> new ArrayList<>()).add(alphabet.members(charClass));
      }
    }
    List<Edge> edges = new ArrayList<>();
    labels.forEach((target, sets) -> edges.add(new Edge(CharSet.union(sets), target)));
    return edges;
  }

  @Override
  public boolean accepts(String text) {
    return isAccepting(text.codePoints().reduce(start(), this::next));
  }
}
