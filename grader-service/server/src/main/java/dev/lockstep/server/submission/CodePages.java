package dev.lockstep.server.submission;

import static dev.lockstep.server.web.Audience.MEMBER;
import static java.util.stream.Collectors.joining;

import dev.lockstep.server.assignment.Coursework;
import dev.lockstep.server.assignment.Courseworks;
import dev.lockstep.server.course.Visit;
import dev.lockstep.server.files.StoredTrees;
import dev.lockstep.server.web.Allowed;
import dev.lockstep.server.web.Download;
import dev.lockstep.server.web.Refusal;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.Resource;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;

/** The files of a submission: listed, read, downloaded, and compared with another's. */
@Controller
@Allowed(MEMBER)
@RequestMapping("/courses/{course}/submissions/{submission}")
class CodePages {
  private final StoredTrees trees;
  private final Listings listings;
  private final Receipts receipts;
  private final Courseworks courseworks;

  CodePages(StoredTrees trees, Listings listings, Receipts receipts, Courseworks courseworks) {
    this.trees = trees;
    this.listings = listings;
    this.receipts = receipts;
    this.courseworks = courseworks;
  }

  @GetMapping("/files")
  String files(
      @RequestAttribute Receipt receipt,
      @RequestParam(required = false) @Nullable String path,
      Model model) {
    model.addAttribute("listing", listings.of(receipt, path));
    return "submission/files";
  }

  @GetMapping("/archive")
  ResponseEntity<Resource> archive(
      @RequestAttribute Coursework work, @RequestAttribute Receipt receipt) {
    String who = receipt.members().stream().limit(4).collect(joining("+"));
    return Download.of(
        work.name() + "-" + who + "-" + receipt.id() + ".zip", trees.zip(receipt.files()));
  }

  /** With no other named, it is compared with the one before. */
  @GetMapping("/changes")
  String changes(
      @RequestAttribute Visit visit,
      @RequestAttribute Receipt receipt,
      @RequestParam(required = false) @Nullable Long with,
      Model model) {
    // The sender's earlier work may be another team's, so a student is offered their own.
    List<Receipts.Other> others =
        receipts.others(receipt, visit.isStaff() ? receipt.senderId() : visit.account().id());
    Optional<Long> chosen =
        Optional.ofNullable(with)
            .or(
                () ->
                    others.stream()
                        .filter(Receipts.Other::earlier)
                        .map(Receipts.Other::id)
                        .findFirst());
    chosen.ifPresent(
        id -> {
          Receipt other =
              receipts
                  .find(id)
                  .filter(found -> found.isVisibleTo(visit, courseworks.get(found.assignmentId())))
                  .orElseThrow(
                      () ->
                          Refusal.invalid(
                              "There is no submission "
                                  + id
                                  + " that you can see in this course."));
          model
              .addAttribute("previous", other)
              .addAttribute("changes", listings.changes(other, receipt));
        });
    model.addAttribute("others", others);
    return "submission/changes";
  }
}
