package dev.lockstep.harness.similar;

import static java.util.stream.Collectors.toSet;

import dev.lockstep.harness.files.Archives;
import dev.lockstep.harness.files.FileTrouble;
import dev.lockstep.harness.files.RefusedException;
import dev.lockstep.harness.text.Printable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What {@code lockstep similar} finds, in the form of its JSON.
 *
 * @param pairs the most similar first
 * @param median the similarity of the middle pair of the class
 * @param notes what could not be compared
 */
public record FolderComparison(
    List<Pair> pairs, List<List<String>> clusters, double median, List<String> notes) {

  /**
   * Two submissions, or one and a piece of other work.
   *
   * @param unusual whether it stands out from the class
   */
  public record Pair(String a, String b, double similarity, boolean unusual) {}

  /**
   * Compares the submissions in a folder.
   *
   * @param bases code that everyone was given
   * @param others folders of work from outside the class
   */
  public static FolderComparison of(Path folder, List<Path> bases, List<Path> others, int mostPairs)
      throws RefusedException {
    Ignored given = Ignored.NOTHING;
    for (Path base : bases) {
      given = given.and(Archives.read(base));
    }
    var index = new ClassIndex(given);
    List<String> names = new ArrayList<>();
    List<String> notes = new ArrayList<>();
    for (Path entry : entriesOf(folder, bases, others)) {
      String name = String.valueOf(entry.getFileName());
      Optional<SourceFiles> files = read(entry, name, notes);
      if (files.isPresent()) {
        index.add(files.get());
        names.add(name);
      }
    }
    if (names.size() < (others.isEmpty() ? 2 : 1)) {
      throw new RefusedException(
          ("%s holds too few submissions to compare: %d. "
                  + "Give each submission its own folder or archive inside it. %s")
              .formatted(folder, names.size(), String.join(" ", notes))
              .strip());
    }
    Similarities similarities = index.compare();
    var ranking = new Ranking(names, similarities, mostPairs);
    for (Path other : others) {
      for (Path entry : entriesOf(other, bases, List.of())) {
        String name = entry.toString();
        read(entry, name, notes)
            .ifPresent(files -> ranking.addOutside(name, similarities.to(files)));
      }
    }
    return new FolderComparison(
        ranking.pairs(), ranking.clusters.all(), ranking.distribution.median() / 100.0, notes);
  }

  /** A base or a folder of other work may lie among the submissions, and is not one of them. */
  private static List<Path> entriesOf(Path folder, List<Path> bases, List<Path> others)
      throws RefusedException {
    Set<Path> apart =
        Stream.concat(bases.stream(), others.stream())
            .map(path -> path.toAbsolutePath().normalize())
            .collect(toSet());
    if (Files.isRegularFile(folder)) {
      throw new RefusedException(folder + " is a file. Name a folder that holds the submissions.");
    }
    try (Stream<Path> entries = Files.list(folder)) {
      return entries
          .filter(entry -> !String.valueOf(entry.getFileName()).matches("\\..*|__MACOSX"))
          .filter(
              entry ->
                  Files.isDirectory(entry)
                      || entry.toString().matches("(?is).*\\.(zip|tar|tgz|gz)"))
          .filter(entry -> !apart.contains(entry.toAbsolutePath().normalize()))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw new RefusedException("Cannot read " + folder + ": " + FileTrouble.reason(e) + ".");
    }
  }

  /** One submission that cannot be read does not stop the rest. */
  private static Optional<SourceFiles> read(Path entry, String name, List<String> notes) {
    try {
      SourceFiles files = SourceFiles.of(Archives.read(entry));
      files.notes().forEach(note -> notes.add(Printable.line(name) + ": " + note));
      return Optional.of(files);
    } catch (RefusedException e) {
      notes.add(Printable.line(name) + " is left out. " + e.getMessage());
      return Optional.empty();
    }
  }

  /** Keeps the most similar pairs. */
  private static final class Ranking {
    private static final Comparator<Pair> ORDER =
        Comparator.comparingDouble(Pair::similarity)
            .reversed()
            .thenComparing(Pair::a)
            .thenComparing(Pair::b);

    private final List<String> names;
    private final int most;
    private final Distribution distribution;
    private final int unusualFrom;
    private final Clusters<String> clusters = new Clusters<>();
    private final PriorityQueue<Pair> kept = new PriorityQueue<>(ORDER.reversed());

    Ranking(List<String> names, Similarities similarities, int most) {
      this.names = names;
      this.most = most;
      this.distribution =
          Distribution.of(
              IntStream.range(0, names.size())
                  .boxed()
                  .flatMapToDouble(
                      b -> IntStream.range(0, b).mapToDouble(a -> similarities.between(a, b))));
      this.unusualFrom = distribution.unusualFrom();
      for (int b = 0; b < names.size(); b++) {
        for (int a = 0; a < b; a++) {
          add(names.get(a), names.get(b), similarities.between(a, b));
        }
      }
    }

    void addOutside(String name, double[] similarities) {
      for (int a = 0; a < similarities.length; a++) {
        add(names.get(a), name, similarities[a]);
      }
    }

    private void add(String a, String b, double similarity) {
      boolean unusual = Distribution.percent(similarity) >= unusualFrom;
      if (unusual) {
        clusters.join(a, b);
      }
      kept.add(new Pair(a, b, similarity, unusual));
      if (kept.size() > most) {
        kept.remove();
      }
    }

    List<Pair> pairs() {
      return kept.stream().sorted(ORDER).toList();
    }
  }
}
