package dev.lockstep.server.similar;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import dev.lockstep.harness.similar.Clusters;
import dev.lockstep.harness.similar.Distribution;
import dev.lockstep.server.web.Formats;
import dev.lockstep.server.web.Refusal;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An assignment's pairs as staff see them: named, ranked, and with what staff have said. */
final class Listing {
  /**
   * One pair.
   *
   * @param second null unless the other side is a submission
   * @param source the name of where the other side comes from; empty for a classmate
   * @param reviews of the same people, also those on their earlier submissions
   * @param dismissed whether staff dismissed exactly these submissions
   */
  record Row(
      Pair pair,
      Work first,
      @Nullable Work second,
      String source,
      boolean unusual,
      boolean dismissed,
      List<PairReviews.Review> reviews) {
    public String otherName() {
      return second == null ? source : second.names() + (source.isEmpty() ? "" : " in " + source);
    }

    public int percent(double part) {
      return Distribution.percent(part);
    }

    public int overall() {
      return percent(pair.evidence().overall());
    }

    public long notes() {
      return reviews.stream().filter(review -> !review.note().isEmpty()).count();
    }
  }

  private final Map<Long, Work> works;
  private final Map<Long, String> sourceNames;
  private final Map<Set<Object>, List<PairReviews.Review>> reviewsBySides;
  private final List<Row> rows;

  Listing(
      List<Pair> pairs,
      List<PairReviews.Review> said,
      List<Sources.Source> sources,
      int unusualFrom,
      Works submissions) {
    Set<Long> ids = new HashSet<>();
    pairs.forEach(
        pair -> Collections.addAll(ids, pair.firstId(), requireNonNullElse(pair.secondId(), 0L)));
    said.forEach(
        review ->
            Collections.addAll(ids, review.firstId(), requireNonNullElse(review.secondId(), 0L)));
    this.works = submissions.withIds(ids).stream().collect(toMap(Work::id, each -> each));
    this.sourceNames = sources.stream().collect(toMap(Sources.Source::id, Sources.Source::name));
    this.reviewsBySides =
        said.stream()
            .filter(review -> isKnown(review.firstId(), review.secondId()))
            .collect(
                groupingBy(review -> sides(review.firstId(), review.secondId(), review.other())));
    this.rows =
        pairs.stream()
            .filter(pair -> isKnown(pair.firstId(), pair.secondId()))
            .map(pair -> row(pair, unusualFrom))
            .toList();
  }

  /** A submission has no members left once its people are erased. */
  private boolean isKnown(long firstId, @Nullable Long secondId) {
    return works.containsKey(firstId) && (secondId == null || works.containsKey(secondId));
  }

  private Set<Object> sides(long firstId, @Nullable Long secondId, String other) {
    return Set.copyOf(
        List.of(work(firstId).people(), secondId == null ? other : work(secondId).people()));
  }

  private Work work(long id) {
    return requireNonNull(works.get(id));
  }

  private Row row(Pair pair, int unusualFrom) {
    Long secondId = pair.secondId();
    List<PairReviews.Review> said =
        reviewsBySides.getOrDefault(sides(pair.firstId(), secondId, pair.other()), List.of());
    boolean dismissed =
        said.stream()
            .filter(
                review -> review.firstId() == pair.firstId() && review.other().equals(pair.other()))
            .reduce((earlier, later) -> later)
            .filter(PairReviews.Review::dismissed)
            .isPresent();
    return new Row(
        pair,
        work(pair.firstId()),
        secondId == null ? null : work(secondId),
        builtIn(pair)
            .map(Sources.BuiltIn::title)
            .orElseGet(() -> sourceNames.getOrDefault(pair.sourceId(), "")),
        Distribution.percent(pair.evidence().overall()) >= unusualFrom,
        dismissed,
        said);
  }

  static Optional<Sources.BuiltIn> builtIn(Pair pair) {
    return Stream.of(Sources.BuiltIn.values())
        .filter(each -> Formats.label(each).equals(pair.other()))
        .findAny();
  }

  /** The strongest first. */
  List<Row> rows() {
    return rows;
  }

  Row row(long firstId, String other) {
    return rows.stream()
        .filter(row -> row.pair().firstId() == firstId && row.pair().other().equals(other))
        .findAny()
        .orElseThrow(() -> Refusal.notFound("pair"));
  }

  /** Of the pairs that stand out and are not dismissed. */
  List<List<String>> clusters() {
    var clusters = new Clusters<String>();
    rows.stream()
        .filter(row -> row.unusual() && !row.dismissed())
        .forEach(row -> clusters.join(row.first().names(), row.otherName()));
    return clusters.all();
  }
}
