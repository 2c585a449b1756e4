package dev.lockstep.server.marking;

import static dev.lockstep.server.web.Audience.MEMBER;
import static dev.lockstep.server.web.Audience.STAFF;

import dev.lockstep.server.assignment.Coursework;
import dev.lockstep.server.course.Visit;
import dev.lockstep.server.submission.Receipt;
import dev.lockstep.server.web.Allowed;
import dev.lockstep.server.web.Refusal;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** A submission's marks and comments as JSON. */
@RestController
@Allowed(STAFF)
@RequestMapping("/api/v1/courses/{course}/submissions/{submission}/marks")
class ReviewApi {
  private final Reviews reviews;
  private final Markings markings;
  private final LineComments comments;

  ReviewApi(Reviews reviews, Markings markings, LineComments comments) {
    this.reviews = reviews;
    this.markings = markings;
    this.comments = comments;
  }

  @Schema(name = "Marks")
  record MarksJson(
      int revision,
      boolean finished,
      BigDecimal points,
      List<Long> items,
      String note,
      List<LineComments.Comment> comments,
      Rubric rubric) {}

  @Allowed(MEMBER)
  @Operation(
      operationId = "getMarks",
      summary = "A submission's marks and comments. Students get them once they are released",
      tags = "Marking")
  @GetMapping
  MarksJson marks(
      @RequestAttribute Visit visit,
      @RequestAttribute Coursework work,
      @RequestAttribute Receipt receipt) {
    Reviews.Review review =
        reviews.of(visit, work, receipt).orElseThrow(() -> Refusal.notFound("marking"));
    Marking marking = review.marking();
    return new MarksJson(
        marking.revision(),
        marking.finished(),
        review.rubric().score(marking.items()),
        review.rubric().items().map(Rubric.Item::id).filter(marking.items()::contains).toList(),
        marking.note(),
        review.comments(),
        review.rubric());
  }

  @Operation(
      operationId = "saveMarks",
      summary = "Save marks, unless someone has saved since the given revision (staff)",
      tags = "Marking")
  @PostMapping
  MarksJson save(
      @RequestAttribute Visit visit,
      @RequestAttribute Coursework work,
      @RequestAttribute Receipt receipt,
      @RequestParam int revision,
      @RequestParam(defaultValue = "") Set<Long> items,
      @RequestParam(defaultValue = "") String note,
      @RequestParam(defaultValue = "true") boolean finished) {
    markings.save(
        visit,
        work,
        receipt,
        new Marking(revision, items, note, finished, visit.account().username()));
    return marks(visit, work, receipt);
  }

  @Operation(
      operationId = "commentOnLine",
      summary = "Comment on a line of code (staff)",
      tags = "Marking")
  @PostMapping("/comments")
  MarksJson comment(
      @RequestAttribute Visit visit,
      @RequestAttribute Coursework work,
      @RequestAttribute Receipt receipt,
      @RequestParam String path,
      @RequestParam String line,
      @RequestParam String text) {
    comments.add(visit, receipt, path, line, text);
    return marks(visit, work, receipt);
  }
}
