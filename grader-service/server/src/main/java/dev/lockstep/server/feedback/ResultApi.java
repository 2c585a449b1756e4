package dev.lockstep.server.feedback;

import static dev.lockstep.server.web.Audience.MEMBER;
import static dev.lockstep.server.web.Audience.SIGNED_IN;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.lockstep.harness.report.Report;
import dev.lockstep.server.assignment.Coursework;
import dev.lockstep.server.course.Members;
import dev.lockstep.server.course.Visit;
import dev.lockstep.server.gradebook.Grade;
import dev.lockstep.server.gradebook.Gradebook;
import dev.lockstep.server.gradebook.Visibility;
import dev.lockstep.server.submission.Receipt;
import dev.lockstep.server.web.Allowed;
import dev.lockstep.server.web.Formats;
import dev.lockstep.server.web.Refusal;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Submissions and their reports as JSON. */
@RestController
@RequestMapping("/api/v1")
class ResultApi {
  private final Results results;
  private final Gradebook gradebook;
  private final Members members;

  ResultApi(Results results, Gradebook gradebook, Members members) {
    this.results = results;
    this.gradebook = gradebook;
    this.members = members;
  }

  @Schema(name = "Submission")
  record SubmissionJson(
      long id,
      Instant arrivedAt,
      String status,
      @Nullable BigDecimal score,
      BigDecimal maxScore,
      int daysLate,
      boolean counts) {}

  @JsonInclude(JsonInclude.Include.NON_NULL)
  @Schema(name = "SubmissionReport")
  record ReportJson(
      long id,
      Instant arrivedAt,
      @Nullable Integer place,
      @Schema(allowableValues = {"queued", "running", "done"}) String diagnosis,
      @JsonInclude(JsonInclude.Include.NON_EMPTY) List<String> omissions,
      @JsonUnwrapped Report report) {}

  @Allowed(MEMBER)
  @Operation(
      operationId = "listSubmissions",
      summary = "The caller's submissions, newest first. Staff may name a student.",
      tags = "Submissions")
  @GetMapping("/courses/{course}/assignments/{assignment}/submissions")
  List<SubmissionJson> list(
      @RequestAttribute Visit visit,
      @RequestAttribute Coursework work,
      @RequestParam(required = false) @Nullable String student) {
    if (student != null && !visit.isStaff()) {
      throw Refusal.forbidden("Only staff can list someone else's submissions.");
    }
    long id =
        student == null ? visit.account().id() : members.student(visit.course(), student).id();
    Grade grade = gradebook.of(work, id, Visibility.of(visit));
    return grade.history().stream()
        .map(
            standing ->
                new SubmissionJson(
                    standing.submissionId(),
                    standing.arrivedAt(),
                    Formats.label(standing.status()),
                    standing.score(),
                    grade.parts().testsMaximum(),
                    standing.daysLate(),
                    grade.counts(standing.submissionId())))
        .toList();
  }

  @Allowed(SIGNED_IN)
  @Operation(
      operationId = "getReport",
      summary = "A submission's report, as the caller may see it",
      tags = "Submissions")
  @GetMapping("/submissions/{submission}")
  ReportJson report(
      @RequestAttribute Visit visit,
      @RequestAttribute Coursework work,
      @RequestAttribute Receipt receipt) {
    ShownResult result = results.of(visit, work, receipt);
    return new ReportJson(
        receipt.id(),
        receipt.arrivedAt(),
        result.place(),
        Formats.label(result.search()),
        receipt.omissions(),
        result.report());
  }
}
