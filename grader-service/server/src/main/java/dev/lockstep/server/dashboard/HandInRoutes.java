package dev.lockstep.server.dashboard;

import static dev.lockstep.server.web.Audience.STAFF;
import static java.util.Objects.requireNonNull;

import dev.lockstep.harness.files.RefusedException;
import dev.lockstep.server.assignment.Coursework;
import dev.lockstep.server.course.AuditLog;
import dev.lockstep.server.course.Course;
import dev.lockstep.server.course.Member;
import dev.lockstep.server.course.Members;
import dev.lockstep.server.course.Visit;
import dev.lockstep.server.files.UploadedFiles;
import dev.lockstep.server.notice.Notice;
import dev.lockstep.server.notice.Notices;
import dev.lockstep.server.submission.Intake;
import dev.lockstep.server.web.Allowed;
import dev.lockstep.server.web.Formats;
import dev.lockstep.server.web.Input;
import dev.lockstep.server.web.Refusal;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Schema;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.multipart.MultipartFile;

/** Staff hand in for a student, such as work that came by e-mail while the network was down. */
@Controller
@Allowed(STAFF)
class HandInRoutes {
  private static final String PATH =
      "/courses/{course}/assignments/{assignment}/students/{username}/submissions";

  private final Members members;
  private final Intake intake;
  private final AuditLog audit;
  private final Notices notices;

  HandInRoutes(Members members, Intake intake, AuditLog audit, Notices notices) {
    this.members = members;
    this.intake = intake;
    this.audit = audit;
    this.notices = notices;
  }

  @Schema(name = "HandedIn")
  record HandedIn(long id, Instant arrivedAt) {}

  @Operation(
      operationId = "handInFor",
      summary = "Hand in for a student, with the time at which it counts as arrived (staff)",
      tags = "Submissions")
  @PostMapping(
      path = "/api/v1" + PATH,
      consumes = MediaType.MULTIPART_FORM_DATA_VALUE,
      produces = MediaType.APPLICATION_JSON_VALUE)
  @ResponseBody
  @ResponseStatus(HttpStatus.ACCEPTED)
  HandedIn handIn(
      @RequestAttribute Visit visit,
      @RequestAttribute Coursework work,
      @Parameter(hidden = true) @PathVariable String username,
      @RequestParam String arrived,
      @RequestParam String reason,
      @RequestParam(required = false) @Nullable List<MultipartFile> file)
      throws IOException, RefusedException {
    Course course = work.course();
    Member student = members.student(course, username);
    String why = Input.text("A reason", reason, 1000);
    Instant arrivedAt =
        requireNonNull(
            Input.time(
                "The arrival time", Input.text("The arrival time", arrived, 40), course.zone()));
    if (arrivedAt.isAfter(Instant.now())) {
      throw Refusal.invalid(
          "The arrival time is in the future. It is read in " + course.zone() + ".");
    }
    long id =
        intake.accept(
            work,
            student.id(),
            arrivedAt,
            "an upload that staff made for them",
            () -> UploadedFiles.read(file),
            stored -> {
              audit.record(
                  visit,
                  "handed in for a student",
                  "%s, %s, submission %s, arrived %s: %s"
                      .formatted(
                          work.name(),
                          student.username(),
                          stored,
                          Formats.time(arrivedAt, course.zone()),
                          why));
              if (work.isOpen()) {
                notices.tell(
                    course,
                    List.of(student.id()),
                    Notice.of(
                        "Staff have handed in " + work.title() + " for you.",
                        course.path("submissions", stored)));
              }
            });
    return new HandedIn(id, arrivedAt);
  }

  @PostMapping(PATH)
  String handInByForm(
      @RequestAttribute Visit visit,
      @RequestAttribute Coursework work,
      @PathVariable String username,
      @RequestParam String arrived,
      @RequestParam String reason,
      @RequestParam(required = false) @Nullable List<MultipartFile> file)
      throws IOException, RefusedException {
    return "redirect:"
        + visit.link("submissions", handIn(visit, work, username, arrived, reason, file).id());
  }
}
