package dev.lockstep.harness.similar;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Joins pairs that have a member in common, by union and find. */
public final class Clusters<T> {
  private static final int SMALLEST = 3;

  private final Map<T, Set<T>> clusterOf = new LinkedHashMap<>();

  public void join(T a, T b) {
    Set<T> one = find(a);
    Set<T> other = find(b);
    if (!one.contains(b)) {
      Set<T> larger = one.size() >= other.size() ? one : other;
      for (T member : List.copyOf(one.size() >= other.size() ? other : one)) {
        larger.add(member);
        clusterOf.put(member, larger);
      }
    }
  }

  private Set<T> find(T member) {
    return clusterOf.computeIfAbsent(member, alone -> new LinkedHashSet<>(List.of(alone)));
  }

  /** Those with more than two members, the largest first. */
  public List<List<T>> all() {
    return clusterOf.entrySet().stream()
        .filter(entry -> entry.getValue().size() >= SMALLEST)
        .filter(entry -> entry.getKey().equals(entry.getValue().iterator().next()))
        .map(entry -> List.copyOf(entry.getValue()))
        .sorted(Comparator.comparing(cluster -> -cluster.size()))
        .toList();
  }
}
