package dev.lockstep.server.marking;

import static dev.lockstep.server.web.Audience.MEMBER;
import static dev.lockstep.server.web.Audience.STAFF;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import dev.lockstep.server.assignment.Coursework;
import dev.lockstep.server.course.Visit;
import dev.lockstep.server.feedback.RegradeRequests;
import dev.lockstep.server.gradebook.Grade;
import dev.lockstep.server.submission.Listing;
import dev.lockstep.server.submission.Listings;
import dev.lockstep.server.submission.Receipt;
import dev.lockstep.server.web.Allowed;
import dev.lockstep.server.web.Refusal;
import dev.lockstep.server.web.Site;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;
import org.springframework.web.util.UriUtils;

/** One submission's code beside its marks: for staff to write, and for its students to read. */
@Controller
@Allowed(STAFF)
@RequestMapping("/courses/{course}/submissions/{submission}/marks")
class ReviewPages {
  private final Reviews reviews;
  private final Markings markings;
  private final LineComments comments;
  private final Listings listings;
  private final RegradeRequests requests;

  ReviewPages(
      Reviews reviews,
      Markings markings,
      LineComments comments,
      Listings listings,
      RegradeRequests requests) {
    this.reviews = reviews;
    this.markings = markings;
    this.comments = comments;
    this.listings = listings;
    this.requests = requests;
  }

  @Allowed(MEMBER)
  @GetMapping
  String show(
      @RequestAttribute Visit visit,
      @RequestAttribute Coursework work,
      @RequestAttribute Receipt receipt,
      @RequestParam(required = false) @Nullable String path,
      Model model) {
    Grade grade = reviews.grade(visit, work, receipt);
    model.addAttribute("grade", grade);
    Reviews.Review review = reviews.of(visit, work, receipt).orElse(null);
    if (review == null || !work.marking().used()) {
      return "marking/none";
    }
    List<LineComments.Comment> written = review.comments();
    Listing listing =
        listings.of(receipt, path == null && !written.isEmpty() ? written.get(0).path() : path);
    model.addAttribute("review", review).addAttribute("listing", listing);
    model.addAttribute("stretches", LineComments.interleave(listing, written));
    model.addAttribute(
        "commentCounts",
        written.stream().collect(groupingBy(LineComments.Comment::path, counting())));
    model.addAttribute("penalty", grade.standing(receipt.id()).penaltyPercent());
    // A submission that has replaced a marked one starts from that one's marks.
    Long marked = grade.parts().marked();
    model.addAttribute(
        "shown",
        review.marking().revision() == 0 && marked != null
            ? markings.of(marked)
            : review.marking());
    if (visit.isStaff()) {
      model.addAttribute("usualComments", comments.usual(work));
    }
    return "marking/review";
  }

  @PostMapping
  String save(
      @RequestAttribute Visit visit,
      @RequestAttribute Coursework work,
      @RequestAttribute Receipt receipt,
      @RequestParam int revision,
      @RequestParam(defaultValue = "") Set<Long> items,
      @RequestParam(defaultValue = "") String note,
      @RequestParam boolean finished,
      RedirectAttributes redirect) {
    markings.save(
        visit,
        work,
        receipt,
        new Marking(revision, items, note, finished, visit.account().username()));
    return finished
        ? "redirect:" + work.path("marking", "go") + "?from=" + receipt.id()
        : Site.done(
            redirect, "Saved as unfinished. These marks do not count yet.", page(visit, receipt));
  }

  @PostMapping("/comments")
  String comment(
      @RequestAttribute Visit visit,
      @RequestAttribute Receipt receipt,
      @RequestParam String path,
      @RequestParam String line,
      @RequestParam String text) {
    comments.add(visit, receipt, path, line, text);
    return toFile(visit, receipt, path);
  }

  @PostMapping("/comments/{id}/delete")
  String deleteComment(
      @RequestAttribute Visit visit, @RequestAttribute Receipt receipt, @PathVariable long id) {
    return toFile(visit, receipt, comments.delete(visit, receipt, id).path());
  }

  @Allowed(MEMBER)
  @PostMapping("/request")
  String ask(
      @RequestAttribute Visit visit,
      @RequestAttribute Coursework work,
      @RequestAttribute Receipt receipt,
      @RequestParam long criterion,
      @RequestParam String message,
      RedirectAttributes redirect) {
    Reviews.Review review =
        reviews.of(visit, work, receipt).orElseThrow(() -> Refusal.notFound("criterion"));
    requests.ask(visit, work, receipt, review.rubric().criterion(criterion).title(), message);
    return Site.done(
        redirect,
        "Your request is sent. The answer will appear on this page.",
        visit.link("submissions", receipt.id()));
  }

  private static String page(Visit visit, Receipt receipt) {
    return visit.link("submissions", receipt.id(), "marks");
  }

  private static String toFile(Visit visit, Receipt receipt, String path) {
    return "redirect:" + page(visit, receipt) + "?path=" + UriUtils.encode(path, UTF_8);
  }
}
