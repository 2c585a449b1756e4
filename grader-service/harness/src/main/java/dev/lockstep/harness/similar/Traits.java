package dev.lockstep.harness.similar;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Things that a compiler may or may not have, such as a bug, or certain code for a certain program.
 * They survive a rewrite of its source. Each is weighted by how few of the class have it.
 */
public final class Traits {
  /** One rare trait in common is often chance, so it is never all that two compilers have. */
  private static final int FEWEST = 3;

  /** One trait. Those with equal keys are the same, and the name is for people. */
  public record Trait(String key, String name) {}

  /**
   * A trait of two compilers.
   *
   * @param others how many more compilers of the class have it
   */
  public record Shared(String name, int others) {}

  private final List<Map<String, String>> namesByKey = new ArrayList<>();
  private final Map<String, Integer> holders = new HashMap<>();
  private final int compilers;

  /** Takes the traits of each submission, in the order of their numbers. */
  public Traits(List<List<Trait>> bySubmission) {
    for (List<Trait> traits : bySubmission) {
      Map<String, String> names = new HashMap<>();
      traits.forEach(trait -> names.put(trait.key(), trait.name()));
      names.keySet().forEach(key -> holders.merge(key, 1, Integer::sum));
      namesByKey.add(names);
    }
    this.compilers = (int) bySubmission.stream().filter(traits -> !traits.isEmpty()).count();
  }

  /** From 0 to 1. It is 0 in a class that is too small to tell what is rare. */
  public double between(int a, int b) {
    Map<String, String> first = namesByKey.get(a);
    Map<String, String> second = namesByKey.get(b);
    double weight = 0;
    for (String key : first.keySet()) {
      if (compilers >= Rarity.SMALLEST_CLASS && second.containsKey(key)) {
        weight += Rarity.weight(holders.getOrDefault(key, 0), compilers);
      }
    }
    return weight / Math.max(FEWEST, Math.min(first.size(), second.size()));
  }

  /** The rarest first. */
  public List<Shared> shared(int a, int b) {
    return namesByKey.get(a).entrySet().stream()
        .filter(trait -> namesByKey.get(b).containsKey(trait.getKey()))
        .map(trait -> new Shared(trait.getValue(), holders.getOrDefault(trait.getKey(), 0) - 2))
        .sorted(Comparator.comparing(Shared::others).thenComparing(Shared::name))
        .toList();
  }
}
