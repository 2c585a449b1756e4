package dev.lockstep.server.similar;

import static dev.lockstep.server.web.Audience.STAFF;

import dev.lockstep.server.assignment.Coursework;
import dev.lockstep.server.course.AuditLog;
import dev.lockstep.server.course.Visit;
import dev.lockstep.server.web.Allowed;
import dev.lockstep.server.web.Input;
import dev.lockstep.server.web.Site;
import dev.lockstep.server.web.Slice;
import java.util.List;
import java.util.Locale;
import org.springframework.stereotype.Controller;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** The ranked pairs, and each pair's report. */
@Controller
@Allowed(STAFF)
@RequestMapping("/courses/{course}/assignments/{assignment}/similar")
class SimilarPages {
  private static final int PAIRS_ON_A_PAGE = 50;
  private static final int LONGEST_NOTE = 4_000;

  enum Step {
    NOTE,
    DISMISS,
    REOPEN
  }

  private final Searches searches;
  private final Reports reports;
  private final PairReviews reviews;
  private final AuditLog audit;

  SimilarPages(Searches searches, Reports reports, PairReviews reviews, AuditLog audit) {
    this.searches = searches;
    this.reports = reports;
    this.reviews = reviews;
    this.audit = audit;
  }

  @GetMapping
  String list(
      @RequestAttribute Coursework work,
      @RequestParam(defaultValue = "1") int page,
      @RequestParam(defaultValue = "") String q,
      @RequestParam(defaultValue = "false") boolean dismissed,
      Model model) {
    Listing listing = reports.listing(work);
    String wanted = q.strip().toLowerCase(Locale.ROOT);
    List<Listing.Row> rows =
        listing.rows().stream()
            .filter(row -> row.dismissed() == dismissed)
            .filter(
                row ->
                    (row.first().names() + " " + row.otherName())
                        .toLowerCase(Locale.ROOT)
                        .contains(wanted))
            .toList();
    searches
        .of(work)
        .ifPresent(
            search ->
                model
                    .addAttribute("search", search)
                    .addAttribute("histogram", Histogram.of(search.distribution())));
    model
        .addAttribute("rows", Slice.of(rows, page, PAIRS_ON_A_PAGE))
        .addAttribute("q", q)
        .addAttribute("dismissed", dismissed)
        .addAttribute(
            "dismissedPairs", listing.rows().stream().filter(Listing.Row::dismissed).count())
        .addAttribute("clusters", listing.clusters())
        .addAttribute("omitted", reports.omitted(work));
    return "similar/pairs";
  }

  @PostMapping
  String start(@RequestAttribute Coursework work) {
    searches.start(work);
    return "redirect:" + work.path("similar");
  }

  @GetMapping("/pairs/{first}/{other}")
  String pair(
      @RequestAttribute Coursework work,
      @PathVariable long first,
      @PathVariable String other,
      Model model) {
    Listing.Row row = reports.listing(work).row(first, other);
    model
        .addAttribute("row", row)
        .addAttribute("search", searches.of(work).orElseThrow())
        .addAttribute("sides", reports.sideBySide(work, row));
    return "similar/pair";
  }

  @PostMapping("/pairs/{first}/{other}")
  @Transactional
  String review(
      @RequestAttribute Visit visit,
      @RequestAttribute Coursework work,
      @PathVariable long first,
      @PathVariable String other,
      @RequestParam(defaultValue = "note") String step,
      @RequestParam(defaultValue = "") String note,
      RedirectAttributes redirect) {
    Listing.Row row = reports.listing(work).row(first, other);
    Step chosen = Input.choice("The step", step, Step.class);
    String text =
        chosen != Step.NOTE && note.isBlank() ? "" : Input.text("The note", note, LONGEST_NOTE);
    reviews.add(
        visit,
        work,
        row.pair(),
        chosen == Step.NOTE ? row.dismissed() : chosen == Step.DISMISS,
        text);
    if (chosen != Step.NOTE) {
      audit.record(
          visit,
          chosen == Step.DISMISS ? "dismissed a similar pair" : "reopened a similar pair",
          work.name() + ", submission " + first + " and " + other);
    }
    return chosen == Step.DISMISS
        ? Site.done(redirect, "The pair is dismissed.", work.path("similar"))
        : Site.done(redirect, "Saved.", work.path("similar", "pairs", first, other));
  }
}
