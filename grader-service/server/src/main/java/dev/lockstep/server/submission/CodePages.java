package dev.lockstep.server.submission;

import static dev.lockstep.server.web.Audience.MEMBER;
import static dev.lockstep.server.web.Audience.STAFF;

import dev.lockstep.server.assignment.Coursework;
import dev.lockstep.server.files.HeapTurn;
import dev.lockstep.server.files.StoredTrees;
import dev.lockstep.server.web.Allowed;
import dev.lockstep.server.web.Download;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.Resource;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;

/** The files of a submission: listed, read, downloaded, and compared with the one before. */
@Controller
@Allowed(MEMBER)
@RequestMapping("/courses/{course}/submissions/{submission}")
class CodePages {
  private final StoredTrees trees;
  private final Receipts receipts;

  CodePages(StoredTrees trees, Receipts receipts) {
    this.trees = trees;
    this.receipts = receipts;
  }

  @GetMapping("/files")
  String files(
      @RequestAttribute Receipt receipt,
      @RequestParam(required = false) @Nullable String path,
      Model model) {
    HeapTurn turn = HeapTurn.take();
    try (turn) {
      model.addAttribute("listing", Listing.of(trees.load(receipt.files()), path));
    }
    return "submission/files";
  }

  @GetMapping("/archive")
  ResponseEntity<Resource> archive(
      @RequestAttribute Coursework work, @RequestAttribute Receipt receipt) {
    return Download.of(work.name() + "-" + receipt.id() + ".zip", trees.zip(receipt.files()));
  }

  /** For staff, because the one before may have belonged to another team. */
  @Allowed(STAFF)
  @GetMapping("/changes")
  String changes(@RequestAttribute Receipt receipt, Model model) {
    Receipt previous = receipts.previous(receipt).orElse(null);
    if (previous != null) {
      HeapTurn turn = HeapTurn.take();
      try (turn) {
        model
            .addAttribute("previous", previous)
            .addAttribute(
                "changes",
                Changes.between(trees.load(previous.files()), trees.load(receipt.files())));
      }
    }
    return "submission/changes";
  }
}
