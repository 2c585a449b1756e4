package dev.lockstep.compiler.automaton;

import dev.lockstep.compiler.collect.IntList;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;

/**
 * Hopcroft's algorithm. States start in one block for each tag, and a block is split whenever a
 * character takes only some of its states into another block. Missing transitions lead to an added
 * trap state, whose block is dropped at the end.
 */
public final class Minimisation {
  private static final int NONE = -1;

  private final Dfa dfa;
  private final int trap;
  private final int width;
  private final Partition partition;

  public Minimisation(Dfa dfa) {
    this.dfa = dfa;
    this.trap = dfa.stateCount();
    this.width = dfa.alphabet().size();
    this.partition = new Partition(trap + 1);
    splitByTag();
    refine();
  }

  public static Dfa of(Dfa dfa) {
    return new Minimisation(dfa).minimalDfa();
  }

  /** Two states of the given DFA share a block exactly when no string distinguishes them. */
  public int blockOf(int state) {
    return partition.blockOf(state == Dfa.NO_STATE ? trap : state);
  }

  private void splitByTag() {
    Map<Integer, IntList> tagged = new TreeMap<>();
    for (int state = 0; state < trap; state++) {
      if (dfa.isAccepting(state)) {
        tagged.computeIfAbsent(dfa.tag(state), tag -> new IntList()).add(state);
      }
    }
    for (IntList states : tagged.values()) {
      for (int state : states.toArray()) {
        partition.mark(state);
      }
      partition.splitMarked();
    }
  }

  /** Each new block is the smaller half of an old one, and serves once as the splitter. */
  private void refine() {
    // The sources of each target and class, as linked lists.
    int[] firstSource = new int[(trap + 1) * width];
    int[] nextSource = new int[firstSource.length];
    Arrays.fill(firstSource, NONE);
    for (int state = 0; state <= trap; state++) {
      for (int charClass = 0; charClass < width; charClass++) {
        int target = state == trap ? Dfa.NO_STATE : dfa.nextByClass(state, charClass);
        int list = (target == Dfa.NO_STATE ? trap : target) * width + charClass;
        nextSource[state * width + charClass] = firstSource[list];
        firstSource[list] = state;
      }
    }
    for (int splitter = 1; splitter < partition.blockCount(); splitter++) {
      int[] targets = partition.members(splitter);
      for (int charClass = 0; charClass < width; charClass++) {
        for (int target : targets) {
          int source = firstSource[target * width + charClass];
          for (; source != NONE; source = nextSource[source * width + charClass]) {
            partition.mark(source);
          }
        }
        partition.splitMarked();
      }
    }
  }

  /** One state for each block, numbered breadth first. Only a start state can be a trap. */
  private Dfa minimalDfa() {
    int[] numbers = new int[partition.blockCount()];
    Arrays.fill(numbers, NONE);
    var representatives = new IntList();
    int[] starts = new int[dfa.entryCount()];
    for (int entry = 0; entry < starts.length; entry++) {
      starts[entry] = number(dfa.start(entry), numbers, representatives);
    }
    var table = new IntList();
    var tags = new IntList();
    for (int state = 0; state < representatives.size(); state++) {
      tags.add(dfa.tag(representatives.get(state)));
      for (int charClass = 0; charClass < width; charClass++) {
        int target = dfa.nextByClass(representatives.get(state), charClass);
        boolean dead = target == Dfa.NO_STATE || blockOf(target) == blockOf(trap);
        table.add(dead ? Dfa.NO_STATE : number(target, numbers, representatives));
      }
    }
    return new Dfa(dfa.alphabet(), table.toArray(), tags.toArray(), starts);
  }

  private int number(int state, int[] numbers, IntList representatives) {
    if (numbers[blockOf(state)] == NONE) {
      numbers[blockOf(state)] = representatives.size();
      representatives.add(state);
    }
    return numbers[blockOf(state)];
  }
}
