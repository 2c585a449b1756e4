package dev.lockstep.server.similar;

import static java.util.stream.Collectors.toMap;

import dev.lockstep.harness.similar.SharedCode;
import dev.lockstep.harness.similar.SourceFiles;
import dev.lockstep.server.assignment.Coursework;
import dev.lockstep.server.web.Refusal;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.stereotype.Service;

/** Puts together what the pages and the API show. */
@Service
class Reports {
  private static final int MATCHES_SHOWN = 40;
  private static final int SUBMISSIONS_READ = 100;

  /**
   * Two sources side by side.
   *
   * @param more whether there are further matches
   * @param earliest for each side that is a submission, the first that its people handed in with
   *     most of the shared code; the oldest first
   */
  record SideBySide(List<SharedCode.Match> matches, boolean more, List<Work> earliest) {}

  /** Source code that was left out. */
  record Omitted(String names, String note) {}

  private final Searches searches;
  private final PairReviews reviews;
  private final Sources sources;
  private final Works works;

  Reports(Searches searches, PairReviews reviews, Sources sources, Works works) {
    this.searches = searches;
    this.reviews = reviews;
    this.sources = sources;
    this.works = works;
  }

  Listing listing(Coursework work) {
    int unusualFrom =
        searches.of(work).map(search -> search.distribution().unusualFrom()).orElse(0);
    return new Listing(
        searches.pairs(work), reviews.of(work), sources.of(work), unusualFrom, works);
  }

  List<Omitted> omitted(Coursework work) {
    List<Searches.Omission> omissions = searches.omissions(work);
    Map<Long, String> names =
        works.withIds(omissions.stream().map(Searches.Omission::submissionId).toList()).stream()
            .collect(toMap(Work::id, Work::names));
    return omissions.stream()
        .map(each -> new Omitted(names.getOrDefault(each.submissionId(), ""), each.note()))
        .toList();
  }

  SideBySide sideBySide(Coursework work, Listing.Row row) {
    var shared =
        new SharedCode(works.sourceOf(row.first()), otherSide(work, row), searches.ignored(work));
    List<SharedCode.Match> matches = shared.matches(MATCHES_SHOWN + 1);
    List<Work> earliest =
        Stream.concat(Stream.of(row.first()), Stream.ofNullable(row.second()))
            .filter(side -> !matches.isEmpty())
            .map(side -> earliestWith(shared, side))
            .sorted(Comparator.comparing(Work::arrivedAt))
            .toList();
    return new SideBySide(
        matches.stream().limit(MATCHES_SHOWN).toList(), matches.size() > MATCHES_SHOWN, earliest);
  }

  private SourceFiles otherSide(Coursework work, Listing.Row row) {
    Work second = row.second();
    if (second != null) {
      return works.sourceOf(second);
    }
    return SourceFiles.of(
        Listing.builtIn(row.pair())
            .map(builtIn -> sources.filesOf(builtIn, work))
            .or(
                () ->
                    sources.of(work).stream()
                        .filter(source -> source.address().equals(row.pair().other()))
                        .findAny()
                        .map(sources::filesOf))
            .orElseThrow(() -> Refusal.notFound("pair")));
  }

  /**
   * In a very long history it uses binary search, which assumes that the code was never removed.
   */
  private Work earliestWith(SharedCode shared, Work counted) {
    List<Work> history = works.leadingTo(counted);
    while (history.size() > SUBMISSIONS_READ) {
      int middle = history.size() / 2;
      history =
          shared.isMostlyIn(works.sourceOf(history.get(middle)))
              ? history.subList(0, middle + 1)
              : history.subList(middle + 1, history.size());
    }
    return history.stream()
        .filter(each -> shared.isMostlyIn(works.sourceOf(each)))
        .findFirst()
        .orElse(counted);
  }
}
