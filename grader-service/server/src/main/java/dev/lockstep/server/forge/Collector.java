package dev.lockstep.server.forge;

import dev.lockstep.harness.files.RefusedException;
import dev.lockstep.server.assignment.Coursework;
import dev.lockstep.server.assignment.Courseworks;
import dev.lockstep.server.course.Member;
import dev.lockstep.server.course.Members;
import dev.lockstep.server.course.Role;
import dev.lockstep.server.submission.Intake;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;

/** Fetches the commit of a delivery and hands it in, dated by the delivery's arrival. */
@Service
class Collector {
  private static final Duration KEEP_TRYING = Duration.ofDays(7);

  private final Deliveries deliveries;
  private final Links links;
  private final Fetcher fetcher;
  private final ForgeQueue queue;
  private final Courseworks courseworks;
  private final Members members;
  private final Intake intake;
  private final TransactionTemplate transaction;

  Collector(
      Deliveries deliveries,
      Links links,
      Fetcher fetcher,
      ForgeQueue queue,
      Courseworks courseworks,
      Members members,
      Intake intake,
      TransactionTemplate transaction) {
    this.deliveries = deliveries;
    this.links = links;
    this.fetcher = fetcher;
    this.queue = queue;
    this.courseworks = courseworks;
    this.members = members;
    this.intake = intake;
    this.transaction = transaction;
  }

  /** A commit's files, fetched before any transaction begins. */
  private record Fetched(
      Deliveries.Delivery delivery, Link link, Coursework work, Intake.Checked files) {}

  /** Hands a delivery's commit in, or notes why not. It says when to try again, if at all. */
  Optional<Duration> collect(Deliveries.Delivery delivery) {
    links.handOver(links.get(delivery.linkId()).assignmentId());
    Link link = links.get(delivery.linkId());
    Coursework work = courseworks.get(link.assignmentId());
    try {
      Member member =
          members
              .find(work.course(), link.username())
              .filter(Member::active)
              .orElseThrow(() -> new RefusedException(link.username() + " is not in the course."));
      if (member.role() == Role.STUDENT && !work.isOpen()) {
        throw new RefusedException("The assignment had not opened.");
      }
      Instant archivedAt = work.course().archivedAt();
      if (archivedAt != null && delivery.arrivedAt().toInstant().isAfter(archivedAt)) {
        throw new RefusedException("The course is archived.");
      }
      if (isRedelivery(delivery, link)) {
        deliveries.update(delivery, Deliveries.State.IGNORED, Deliveries.DELIVERED_BEFORE);
        return Optional.empty();
      }
      Fetched fetched =
          new Fetched(
              delivery, link, work, fetcher.files(link, delivery.commitId(), intake.rulesOf(work)));
      transaction.executeWithoutResult(unused -> handIn(fetched));
    } catch (RefusedException e) {
      deliveries.update(delivery, Deliveries.State.FAILED, e.getMessage());
    } catch (IOException e) {
      boolean giveUp = delivery.age().compareTo(KEEP_TRYING) > 0;
      deliveries.update(
          delivery,
          giveUp ? Deliveries.State.FAILED : Deliveries.State.WAITING,
          "Not fetched: "
              + Fetcher.explain(e)
              + (giveUp ? "." : ". Lockstep will try again, and the push keeps its arrival time."));
      return giveUp ? Optional.empty() : Optional.of(ForgeTrouble.pauseAfter(e, delivery.pause()));
    }
    return Optional.empty();
  }

  /** The same push may really have been made twice. Only the branch can show that. */
  private boolean isRedelivery(Deliveries.Delivery delivery, Link link) throws IOException {
    return link.forge().renamesRedeliveries()
        && deliveries.mayBeARepeat(delivery)
        && !fetcher.branches(link, false).head(link.branch()).equals(delivery.commitId());
  }

  /** One transaction with the delivery's row, so that a second process cannot hand it in again. */
  private void handIn(Fetched fetched) {
    Deliveries.Delivery delivery = fetched.delivery();
    Link link = fetched.link();
    if (deliveries.update(delivery, Deliveries.State.SUBMITTED, "")) {
      String origin =
          "push of "
              + delivery.commitId()
              + " to "
              + link.url()
              + (delivery.byLook()
                  ? ", which was found by the periodic check, because no webhook reported it"
                  : "");
      long submission =
          intake.acceptShared(
              fetched.work(),
              link.accountId(),
              delivery.arrivedAt().toInstant(),
              origin,
              fetched.files());
      deliveries.setSubmission(delivery, submission);
      if (link.token() != null) {
        queue.add(ForgeQueue.STATUS, delivery.id());
      }
    }
  }

  /** Finds a push whose webhook was lost. The first check only notes what was there on linking. */
  void look(Link link) throws IOException {
    Branches branches = read(link, false);
    String head = branches.head(branches.gradedBy(link));
    if (link.seenHead() != null && !head.isEmpty() && !head.equals(link.seenHead())) {
      deliveries.found(link, head);
    }
    links.saw(link, branches);
  }

  /** Reads a repository for someone who waits, and gives the link as it then is. */
  Link lookNow(Link link) throws IOException {
    return links.saw(link, read(link, true));
  }

  /**
   * Why the head of a link's branch is not a valid submission; empty if it is one, or has no
   * commit.
   */
  Optional<String> refusalOfHead(Link link) throws IOException {
    try {
      if (link.seenHead() != null && !link.seenHead().isEmpty()) {
        fetcher.files(link, link.seenHead(), intake.rulesOf(courseworks.get(link.assignmentId())));
      }
      return Optional.empty();
    } catch (RefusedException e) {
      return Optional.of(e.getMessage());
    }
  }

  private Branches read(Link link, boolean personWaits) throws IOException {
    try {
      return fetcher.branches(link, personWaits);
    } catch (IOException e) {
      links.couldNotRead(link, Fetcher.explain(e));
      throw e;
    }
  }
}
