package dev.lockstep.harness.similar;

import dev.lockstep.harness.text.Printable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.LongStream;

/** What two submissions have in common, for a person to read. */
public final class SharedCode {
  private static final int CONTEXT_LINES = 2;
  private static final int MOST_LINES = 150;
  private static final int LINE_CHARACTERS = 300;

  /** These two bound the work on a very large or very repetitive copy. */
  private static final int MOST_WINDOWS = 100_000;

  private static final int MOST_CANDIDATES = 20;

  /**
   * A line of source code, safe to show.
   *
   * @param afterGap whether lines are left out before it
   */
  public record Line(int number, String text, boolean shared, boolean afterGap) {}

  /** The shared lines of one routine, with their neighbours. A very long one is cut short. */
  public record Excerpt(String path, List<Line> lines, int sharedLines) {}

  /** A routine of each submission. */
  public record Match(Excerpt first, Excerpt second) {}

  private record Window(long fingerprint, List<Windows.Statement> statements) {}

  /** The shared windows of one routine. */
  private record Place(String path, List<Window> windows) {}

  private record Pairing(Place first, Place second, Set<Long> fingerprints) {}

  private final SourceFiles first;
  private final SourceFiles second;
  private final long[] shared;

  public SharedCode(SourceFiles first, SourceFiles second, Ignored ignored) {
    this.first = first;
    this.second = second;
    this.shared = among(ignored.restOf(first), second).toArray();
  }

  private static LongStream among(long[] fingerprints, SourceFiles files) {
    return LongStream.of(files.fingerprints())
        .filter(each -> Arrays.binarySearch(fingerprints, each) >= 0);
  }

  /** Whether other files, such as an earlier submission, hold at least half of it. */
  public boolean isMostlyIn(SourceFiles files) {
    return shared.length > 0 && 2 * among(shared, files).count() >= shared.length;
  }

  /** Each routine of the first beside the most similar one of the second, the largest first. */
  public List<Match> matches(int most) {
    List<Place> theirs = placesIn(second);
    Map<Long, List<Integer>> holders = new HashMap<>();
    for (int i = 0; i < theirs.size(); i++) {
      for (Window window : theirs.get(i).windows()) {
        List<Integer> known =
            holders.computeIfAbsent(window.fingerprint(), unused -> new ArrayList<>());
        if (known.size() < MOST_CANDIDATES && !known.contains(i)) {
          known.add(i);
        }
      }
    }
    return placesIn(first).stream()
        .flatMap(place -> withClosest(place, theirs, holders).stream())
        .sorted(Comparator.comparing(pairing -> -pairing.fingerprints().size()))
        .limit(most)
        .map(
            pairing ->
                new Match(
                    excerpt(first, pairing.first(), pairing.fingerprints()),
                    excerpt(second, pairing.second(), pairing.fingerprints())))
        .toList();
  }

  private static Optional<Pairing> withClosest(
      Place place, List<Place> theirs, Map<Long, List<Integer>> holders) {
    Map<Integer, Set<Long>> common = new TreeMap<>();
    for (Window window : place.windows()) {
      for (int holder : holders.getOrDefault(window.fingerprint(), List.of())) {
        common.computeIfAbsent(holder, unused -> new HashSet<>()).add(window.fingerprint());
      }
    }
    return common.entrySet().stream()
        .max(Comparator.comparing(each -> each.getValue().size()))
        .map(best -> new Pairing(place, theirs.get(best.getKey()), best.getValue()));
  }

  private List<Place> placesIn(SourceFiles files) {
    Map<Integer, Place> places = new TreeMap<>();
    int[] windows = {0};
    files.visit(
        (path, routine, fingerprint, window) -> {
          if (Arrays.binarySearch(shared, fingerprint) >= 0 && windows[0]++ < MOST_WINDOWS) {
            places
                .computeIfAbsent(routine, unused -> new Place(path, new ArrayList<>()))
                .windows()
                .add(new Window(fingerprint, List.copyOf(window)));
          }
        });
    return List.copyOf(places.values());
  }

  private static Excerpt excerpt(SourceFiles files, Place place, Set<Long> fingerprints) {
    var marked = new BitSet();
    place.windows().stream()
        .filter(window -> fingerprints.contains(window.fingerprint()))
        .flatMap(window -> window.statements().stream())
        .forEach(statement -> marked.set(statement.firstLine(), statement.lastLine() + 1));
    List<String> text = files.lines(place.path());
    var shown = new BitSet();
    marked.stream()
        .forEach(
            line ->
                shown.set(
                    Math.max(1, line - CONTEXT_LINES),
                    Math.min(text.size(), line + CONTEXT_LINES) + 1));
    List<Line> lines =
        shown.stream()
            .limit(MOST_LINES)
            .mapToObj(
                number ->
                    new Line(
                        number,
                        Printable.block(text.get(number - 1), LINE_CHARACTERS),
                        marked.get(number),
                        number > shown.nextSetBit(0) && !shown.get(number - 1)))
            .toList();
    return new Excerpt(place.path(), lines, marked.cardinality());
  }
}
