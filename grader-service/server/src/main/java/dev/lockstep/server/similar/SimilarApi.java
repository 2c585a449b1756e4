package dev.lockstep.server.similar;

import static dev.lockstep.server.web.Audience.STAFF;

import dev.lockstep.harness.similar.Distribution;
import dev.lockstep.server.assignment.Coursework;
import dev.lockstep.server.web.Allowed;
import dev.lockstep.server.web.Formats;
import dev.lockstep.server.web.Site;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.bind.annotation.ResponseStatus;

/** Similar work, for scripts. */
@Controller
@Allowed(STAFF)
@RequestMapping(
    path = "/api/v1/courses/{course}/assignments/{assignment}/similar",
    produces = MediaType.APPLICATION_JSON_VALUE)
class SimilarApi {
  private static final String TAG = "Similar work";

  @Schema(name = "SimilarWork")
  record Found(
      @Schema(allowableValues = {"not-started", "comparing", "running-compilers", "done", "failed"})
          String state,
      @Nullable Instant comparedAt,
      List<FoundPair> pairs,
      List<List<String>> clusters) {}

  @Schema(name = "SimilarPair")
  record FoundPair(
      String a,
      String b,
      double similarity,
      double source,
      double emittedCode,
      double bugs,
      boolean unusual,
      boolean dismissed,
      String url) {}

  private final Searches searches;
  private final Reports reports;
  private final Site site;

  SimilarApi(Searches searches, Reports reports, Site site) {
    this.searches = searches;
    this.reports = reports;
    this.site = site;
  }

  @Operation(operationId = "getSimilarWork", summary = "The most similar pairs (staff)", tags = TAG)
  @GetMapping
  @ResponseBody
  Found get(@RequestAttribute Coursework work) {
    Optional<Searches.Search> search = searches.of(work);
    Listing listing = reports.listing(work);
    return new Found(
        search.map(each -> Formats.label(each.state())).orElse("not-started"),
        search.map(Searches.Search::comparedAt).orElse(null),
        listing.rows().stream().map(row -> pair(work, row)).toList(),
        listing.clusters());
  }

  private FoundPair pair(Coursework work, Listing.Row row) {
    Evidence evidence = row.pair().evidence();
    return new FoundPair(
        row.first().names(),
        row.otherName(),
        rounded(evidence.overall()),
        rounded(evidence.source()),
        rounded(evidence.emitted()),
        rounded(evidence.bugs()),
        row.unusual(),
        row.dismissed(),
        site.absolute(work.path("similar", "pairs", row.pair().firstId(), row.pair().other())));
  }

  private static double rounded(double part) {
    return Distribution.percent(part) / 100.0;
  }

  @Operation(operationId = "findSimilarWork", summary = "Start a comparison (staff)", tags = TAG)
  @PostMapping
  @ResponseStatus(HttpStatus.ACCEPTED)
  @ResponseBody
  Found start(@RequestAttribute Coursework work) {
    searches.start(work);
    return get(work);
  }
}
