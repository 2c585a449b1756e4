package dev.lockstep.compiler.automaton;

import dev.lockstep.compiler.collect.IntList;
import dev.lockstep.compiler.source.RejectedException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The coarsest split of Unicode into classes such that each given set is a union of classes. */
public final class Alphabet {
  private static final int ASCII = 128;
  private static final long MAX_WORK = 100_000_000;

  /** The first code point of each interval that no set cuts, ascending from 0. */
  private final int[] intervalStarts;

  private final int[] intervalClasses;
  private final int[] asciiClasses = new int[ASCII];
  private final List<CharSet> members = new ArrayList<>();

  Alphabet(Collection<CharSet> sets) {
    intervalStarts = cuts(sets);
    intervalClasses = new int[intervalStarts.length];
    if ((long) sets.size() * intervalStarts.length > MAX_WORK) {
      throw RejectedException.tooLarge("there are too many different sets of characters");
    }
    // Each set moves its part of every class that it touches into a new class.
    var movedTo = IntList.of(0);
    for (CharSet set : sets) {
      int firstNew = movedTo.size();
      for (int interval : intervalsOf(set)) {
        int old = intervalClasses[interval];
        if (movedTo.get(old) < firstNew) {
          movedTo.set(old, movedTo.size());
          movedTo.add(0);
        }
        intervalClasses[interval] = movedTo.get(old);
      }
    }
    renumber();
    for (int c = 0; c < ASCII; c++) {
      asciiClasses[c] = intervalClasses[intervalOf(c)];
    }
  }

  private static int[] cuts(Collection<CharSet> sets) {
    var cuts = new BitSet();
    cuts.set(0);
    for (CharSet set : sets) {
      for (int i = 0; i < set.rangeCount(); i++) {
        cuts.set(set.first(i));
        cuts.set(set.last(i) + 1 < CharSet.LIMIT ? set.last(i) + 1 : 0);
      }
    }
    var starts = new IntList();
    for (int cut = 0; cut >= 0; cut = cuts.nextSetBit(cut + 1)) {
      starts.add(cut);
    }
    return starts.toArray();
  }

  /** Numbers the classes that are left from 0, in the order of their first characters. */
  private void renumber() {
    Map<Integer, Integer> numbers = new HashMap<>();
    List<List<CharSet>> parts = new ArrayList<>();
    for (int i = 0; i < intervalStarts.length; i++) {
      Integer known = numbers.putIfAbsent(intervalClasses[i], parts.size());
      intervalClasses[i] = known != null ? known : parts.size();
      if (known == null) {
        parts.add(new ArrayList<>());
      }
      int end = i + 1 < intervalStarts.length ? intervalStarts[i + 1] : CharSet.LIMIT;
      parts.get(intervalClasses[i]).add(CharSet.range(intervalStarts[i], end - 1));
    }
    for (List<CharSet> ranges : parts) {
      members.add(CharSet.union(ranges));
    }
  }

  public int size() {
    return members.size();
  }

  public int classOf(int codePoint) {
    return codePoint < ASCII ? asciiClasses[codePoint] : intervalClasses[intervalOf(codePoint)];
  }

  public CharSet members(int charClass) {
    return members.get(charClass);
  }

  /** The classes that make up one of the sets from which this alphabet was built. */
  int[] classesOf(CharSet set) {
    var classes = new IntList();
    var seen = new BitSet();
    for (int interval : intervalsOf(set)) {
      if (!seen.get(intervalClasses[interval])) {
        seen.set(intervalClasses[interval]);
        classes.add(intervalClasses[interval]);
      }
    }
    return classes.toArray();
  }

  /** The alphabet that separates two characters if this alphabet or the other separates them. */
  Alphabet refinedBy(Alphabet other) {
    Set<CharSet> both = new LinkedHashSet<>(members);
    both.addAll(other.members);
    return new Alphabet(both);
  }

  private int[] intervalsOf(CharSet set) {
    var intervals = new IntList();
    for (int range = 0; range < set.rangeCount(); range++) {
      int last = intervalOf(set.last(range));
      for (int interval = intervalOf(set.first(range)); interval <= last; interval++) {
        intervals.add(interval);
      }
    }
    return intervals.toArray();
  }

  private int intervalOf(int codePoint) {
    int found = Arrays.binarySearch(intervalStarts, codePoint);
    return found >= 0 ? found : -found - 2;
  }
}
