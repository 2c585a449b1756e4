package dev.lockstep.server.forge;

import static java.util.Objects.requireNonNull;

import dev.lockstep.server.assignment.Coursework;
import dev.lockstep.server.assignment.Courseworks;
import dev.lockstep.server.feedback.Result;
import dev.lockstep.server.feedback.Results;
import dev.lockstep.server.submission.Receipt;
import dev.lockstep.server.submission.Receipts;
import dev.lockstep.server.web.Site;
import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import org.springframework.stereotype.Service;

/** Keeps a commit's status in step with its submission. Nothing here can affect the grading. */
@Service
class CommitStatuses {
  private static final Duration KEEP_TRYING = Duration.ofDays(8);

  private final Deliveries deliveries;
  private final Links links;
  private final Receipts receipts;
  private final Courseworks courseworks;
  private final Results results;
  private final StatusPoster poster;
  private final Site site;

  CommitStatuses(
      Deliveries deliveries,
      Links links,
      Receipts receipts,
      Courseworks courseworks,
      Results results,
      StatusPoster poster,
      Site site) {
    this.deliveries = deliveries;
    this.links = links;
    this.receipts = receipts;
    this.courseworks = courseworks;
    this.results = results;
    this.poster = poster;
    this.site = site;
  }

  /** Posts the status if it has changed, and says when to come back, if at all. */
  Optional<Duration> update(Deliveries.Delivery delivery) throws InterruptedException {
    Link link = links.get(delivery.linkId());
    Coursework work = courseworks.get(link.assignmentId());
    Receipt receipt = receipts.find(requireNonNull(delivery.submissionId())).orElseThrow();
    Result result = results.forStudent(work, receipt, receipt.senderId());
    String state = stateOf(result);
    if (!state.equals(delivery.statusSent())) {
      String url = site.absolute(work.course().path("submissions", receipt.id()));
      try {
        poster.post(
            link,
            delivery.commitId(),
            new StatusPoster.CommitStatus(
                "lockstep/" + work.name(), state, result.headline(), url));
        deliveries.setStatus(delivery, state, "");
      } catch (IOException e) {
        deliveries.setStatus(
            delivery,
            delivery.statusSent(),
            "The commit status is not set: " + Fetcher.explain(e) + ".");
        return delivery.age().compareTo(KEEP_TRYING) > 0
            ? Optional.empty()
            : Optional.of(delivery.pause());
      }
    }
    return result.status().isPending()
        ? Optional.of(Duration.ofSeconds(result.refreshSeconds()))
        : Optional.empty();
  }

  /** A result that is withheld has no cases, and so shows as a success whatever it is. */
  private static String stateOf(Result result) {
    return switch (result.status()) {
      case QUEUED, RUNNING -> "pending";
      case GRADER_FAILED -> "error";
      case BUILD_FAILED -> "failure";
      case GRADED -> result.passed() == result.tried() ? "success" : "failure";
    };
  }
}
