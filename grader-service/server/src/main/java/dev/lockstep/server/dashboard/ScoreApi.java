package dev.lockstep.server.dashboard;

import static dev.lockstep.server.web.Audience.STAFF;

import dev.lockstep.server.assignment.Coursework;
import dev.lockstep.server.course.Member;
import dev.lockstep.server.course.Members;
import dev.lockstep.server.course.Visit;
import dev.lockstep.server.gradebook.Adjustments;
import dev.lockstep.server.gradebook.Grade;
import dev.lockstep.server.gradebook.Gradebook;
import dev.lockstep.server.gradebook.Parts;
import dev.lockstep.server.gradebook.PointAdjustments;
import dev.lockstep.server.gradebook.Visibility;
import dev.lockstep.server.web.Allowed;
import dev.lockstep.server.web.Input;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Adjustments and overrides, for scripts. */
@RestController
@Allowed(STAFF)
@RequestMapping("/api/v1/courses/{course}/assignments/{assignment}/students/{username}")
class ScoreApi {
  private final Members members;
  private final Adjustments adjustments;
  private final PointAdjustments pointAdjustments;
  private final Gradebook gradebook;

  ScoreApi(
      Members members,
      Adjustments adjustments,
      PointAdjustments pointAdjustments,
      Gradebook gradebook) {
    this.members = members;
    this.adjustments = adjustments;
    this.pointAdjustments = pointAdjustments;
    this.gradebook = gradebook;
  }

  @Schema(name = "AdjustedScore")
  record Adjusted(
      @Nullable BigDecimal score, boolean overridden, List<Parts.Adjustment> adjustments) {}

  @ModelAttribute(binding = false)
  Member member(
      @RequestAttribute Visit visit, @Parameter(hidden = true) @PathVariable String username) {
    return members.student(visit.course(), username);
  }

  @Operation(
      operationId = "listAdjustments",
      summary = "A student's score and adjustments (staff)",
      tags = "Grades")
  @GetMapping("/adjustments")
  Adjusted list(
      @RequestAttribute Coursework work,
      @Parameter(hidden = true) @ModelAttribute(binding = false) Member member) {
    Grade grade = gradebook.of(work, member.id(), Visibility.STAFF);
    return new Adjusted(grade.score(), grade.overridden(), grade.parts().adjustments());
  }

  @Operation(
      operationId = "adjustScore",
      summary = "Add points, or take some away (staff)",
      tags = "Grades")
  @PostMapping("/adjustments")
  Adjusted adjust(
      @RequestAttribute Visit visit,
      @RequestAttribute Coursework work,
      @Parameter(hidden = true) @ModelAttribute(binding = false) Member member,
      @RequestParam String points,
      @RequestParam String reason) {
    pointAdjustments.add(visit, work, member, points, reason);
    return list(work, member);
  }

  @Operation(
      operationId = "withdrawAdjustment",
      summary = "Take an adjustment back (staff)",
      tags = "Grades")
  @PostMapping("/adjustments/{id}/withdraw")
  Adjusted withdraw(
      @RequestAttribute Visit visit,
      @RequestAttribute Coursework work,
      @Parameter(hidden = true) @ModelAttribute(binding = false) Member member,
      @Parameter(hidden = true) @PathVariable long id) {
    pointAdjustments.withdraw(visit, work, member, id);
    return list(work, member);
  }

  @Operation(
      operationId = "overrideScore",
      summary = "Set the final score. A blank one withdraws it (staff)",
      tags = "Grades")
  @PostMapping("/override")
  Adjusted override(
      @RequestAttribute Visit visit,
      @RequestAttribute Coursework work,
      @Parameter(hidden = true) @ModelAttribute(binding = false) Member member,
      @RequestParam String score,
      @RequestParam String reason) {
    BigDecimal points = score.isBlank() ? null : Input.points("The score", score);
    adjustments.override(visit, work, member, points, Input.text("A reason", reason, 1000));
    return list(work, member);
  }
}
