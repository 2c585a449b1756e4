package dev.lockstep.server.dashboard;

import static dev.lockstep.server.web.Audience.STAFF;

import dev.lockstep.server.assignment.Coursework;
import dev.lockstep.server.course.AuditLog;
import dev.lockstep.server.course.Members;
import dev.lockstep.server.course.Visit;
import dev.lockstep.server.files.StoredTrees;
import dev.lockstep.server.gradebook.Gradebook;
import dev.lockstep.server.gradebook.Standing;
import dev.lockstep.server.submission.Receipts;
import dev.lockstep.server.web.Allowed;
import dev.lockstep.server.web.Download;
import io.swagger.v3.oas.annotations.Operation;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestAttribute;

/** Every student's counted submission in one zip, in folders named by username. */
@Controller
@Allowed(STAFF)
class ArchiveRoutes {
  private static final String PATH = "/courses/{course}/assignments/{assignment}/archive";

  private final Members members;
  private final Gradebook gradebook;
  private final Receipts receipts;
  private final StoredTrees trees;
  private final AuditLog audit;

  ArchiveRoutes(
      Members members, Gradebook gradebook, Receipts receipts, StoredTrees trees, AuditLog audit) {
    this.members = members;
    this.gradebook = gradebook;
    this.receipts = receipts;
    this.trees = trees;
    this.audit = audit;
  }

  @Operation(
      operationId = "downloadSubmissions",
      summary =
          "A zip of each student's counted submission, in a folder named by their username (staff)",
      tags = "Submissions")
  @GetMapping({PATH, "/api/v1" + PATH})
  void archive(
      @RequestAttribute Visit visit,
      @RequestAttribute Coursework work,
      HttpServletResponse response)
      throws IOException {
    List<Gradebook.Line> lines = gradebook.ofClass(work, members.students(work.course()));
    audit.record(visit, "downloaded all submissions", work.name());
    Download.zip(
        work.course().name() + "-" + work.name() + ".zip",
        response,
        zip -> {
          for (Gradebook.Line line : lines) {
            Standing counted = line.grade().counted();
            if (counted != null) {
              String files = receipts.find(counted.submissionId()).orElseThrow().files();
              trees.copyInto(zip, line.student().username(), files);
            }
          }
        });
  }
}
