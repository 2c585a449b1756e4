package dev.lockstep.server.forge;

import static java.util.Objects.requireNonNull;

import dev.lockstep.server.assignment.Coursework;
import dev.lockstep.server.assignment.Courseworks;
import dev.lockstep.server.feedback.Results;
import dev.lockstep.server.feedback.ShownResult;
import dev.lockstep.server.submission.Receipt;
import dev.lockstep.server.submission.Receipts;
import dev.lockstep.server.web.Site;
import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import org.springframework.stereotype.Service;

/** Keeps a commit's status up to date with its submission. Nothing here can affect the grading. */
@Service
class CommitStatuses {
  private static final Duration KEEP_TRYING = Duration.ofDays(8);

  /** With a pause that starts at a minute and doubles, these take eight and a half hours. */
  private static final int MOST_FAILURES = 10;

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
    ShownResult result = results.forStudent(work, receipt, receipt.senderId());
    String state = stateOf(result);
    if (!state.equals(delivery.statusSent())) {
      String url = site.absolute(work.course().path("submissions", receipt.id()));
      try {
        poster.post(
            link,
            delivery.commitId(),
            new StatusPoster.CommitStatus(
                "lockstep/" + work.name(), state, result.headline(), url));
        deliveries.statusSent(delivery, state);
      } catch (IOException e) {
        return afterFailure(delivery, e);
      }
    }
    return result.status().isPending()
        ? Optional.of(Duration.ofSeconds(result.refreshSeconds()))
        : Optional.empty();
  }

  private Optional<Duration> afterFailure(Deliveries.Delivery delivery, IOException failure) {
    ForgeTrouble.Kind kind = ForgeTrouble.kindOf(failure);
    boolean tooOld = delivery.age().compareTo(KEEP_TRYING) > 0;
    if (kind == ForgeTrouble.Kind.NOT_ASKED && !tooOld) {
      // Spread out, so that all who wait for one token do not come back at once.
      return Optional.of(
          ForgeTrouble.pauseAfter(failure, Duration.ZERO).plusMillis(delivery.id() % 10 * 300));
    }
    boolean giveUp =
        tooOld
            || kind == ForgeTrouble.Kind.LASTING
            || delivery.statusFailures() + 1 >= MOST_FAILURES;
    deliveries.statusFailed(
        delivery,
        "The commit status is not set: "
            + Fetcher.explain(failure)
            + (giveUp ? "." : ". Lockstep will try again.")
            + " Your grade is not affected.");
    return giveUp
        ? Optional.empty()
        : Optional.of(
            ForgeTrouble.pauseAfter(
                failure, RateLimit.USUAL.multipliedBy(1L << delivery.statusFailures())));
  }

  /** A result that is withheld has no cases, and so shows as a success whatever it is. */
  private static String stateOf(ShownResult result) {
    return switch (result.status()) {
      case QUEUED, RUNNING -> "pending";
      case GRADER_FAILED -> "error";
      case BUILD_FAILED -> "failure";
      case GRADED -> result.passed() == result.tried() ? "success" : "failure";
    };
  }
}
