package dev.lockstep.server.feedback;

import static dev.lockstep.server.web.Audience.MEMBER;

import dev.lockstep.harness.print.Reproduction;
import dev.lockstep.harness.report.CaseResult;
import dev.lockstep.harness.report.FoundBug;
import dev.lockstep.harness.report.GroupResult;
import dev.lockstep.server.assignment.Contents;
import dev.lockstep.server.assignment.Coursework;
import dev.lockstep.server.assignment.Courseworks;
import dev.lockstep.server.course.Members;
import dev.lockstep.server.course.Role;
import dev.lockstep.server.course.Visit;
import dev.lockstep.server.diagnosis.BugNotes;
import dev.lockstep.server.gradebook.Grade;
import dev.lockstep.server.gradebook.Gradebook;
import dev.lockstep.server.gradebook.Visibility;
import dev.lockstep.server.queue.Run;
import dev.lockstep.server.queue.Runs;
import dev.lockstep.server.submission.Receipt;
import dev.lockstep.server.web.Allowed;
import dev.lockstep.server.web.Download;
import dev.lockstep.server.web.Refusal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;

/** A submission's result, and each of its failing cases. */
@Controller
@Allowed(MEMBER)
@RequestMapping("/courses/{course}/submissions/{submission}")
class ResultPages {
  private final Results results;
  private final Runs runs;
  private final Gradebook gradebook;
  private final Courseworks courseworks;
  private final Contents contents;
  private final Members members;
  private final RegradeRequests requests;
  private final BugNotes notes;

  ResultPages(
      Results results,
      Runs runs,
      Gradebook gradebook,
      Courseworks courseworks,
      Contents contents,
      Members members,
      RegradeRequests requests,
      BugNotes notes) {
    this.notes = notes;
    this.results = results;
    this.runs = runs;
    this.gradebook = gradebook;
    this.courseworks = courseworks;
    this.contents = contents;
    this.members = members;
    this.requests = requests;
  }

  /** A run as the visitor may see it, and the tests of the version that it used. */
  record Shown(ShownResult result, Reproductions tests) {
    /** Positions count within the filtered result, so no number can reach a hidden test. */
    ShownResult.Failure failure(int group, int test) {
      List<GroupResult> groups = result.groups();
      if (group >= 0
          && group < groups.size()
          && test >= 0
          && test < groups.get(group).cases().size()) {
        CaseResult found = groups.get(group).cases().get(test);
        if (found.evidence() != null) {
          return new ShownResult.Failure(groups.get(group), found);
        }
      }
      throw Refusal.notFound("case");
    }
  }

  /** Staff may ask for any run of the submission. Students get the current run. */
  @ModelAttribute(binding = false)
  Shown shown(
      @RequestAttribute Visit visit,
      @RequestAttribute Coursework work,
      @RequestAttribute Receipt receipt,
      @RequestParam(name = "run", required = false) @Nullable Long wanted,
      Model model) {
    long runId = wanted == null ? receipt.runId() : wanted;
    Run run =
        runs.of(receipt.id()).stream()
            .filter(
                candidate ->
                    candidate.id() == runId && (visit.isStaff() || runId == receipt.runId()))
            .findAny()
            .orElseThrow(() -> Refusal.notFound("run"));
    ShownResult result = visit.isStaff() ? results.forStaff(run) : results.of(visit, work, receipt);
    Reproductions tests = new Reproductions(contents.of(courseworks.version(run.versionId())));
    model
        .addAttribute("shownRun", runId)
        .addAttribute("result", result)
        .addAttribute("tests", tests);
    model.addAttribute("pictures", new Pictures());
    model.addAttribute(
        "notes",
        notes.of(work.course(), result.diagnosis().bugs().stream().map(FoundBug::key).toList()));
    return new Shown(result, tests);
  }

  @GetMapping
  String result(
      @RequestAttribute Visit visit,
      @RequestAttribute Coursework work,
      @RequestAttribute Receipt receipt,
      Model model) {
    Grade grade =
        gradebook.of(
            work,
            visit.isStaff() ? receipt.senderId() : visit.account().id(),
            Visibility.of(visit));
    model.addAttribute("grade", grade).addAttribute("standing", grade.standing(receipt.id()));
    model.addAttribute("requests", requests.of(receipt));
    if (visit.isStaff()) {
      model.addAttribute("runs", runs.of(receipt.id()));
      model.addAttribute(
          "students", receipt.members().stream().filter(name -> isStudent(visit, name)).toList());
    }
    return "feedback/result";
  }

  private boolean isStudent(Visit visit, String username) {
    return members
        .find(visit.course(), username)
        .filter(member -> member.role() == Role.STUDENT)
        .isPresent();
  }

  @GetMapping("/cases/{group}/{test}")
  String failure(
      @ModelAttribute(binding = false) Shown shown,
      @PathVariable int group,
      @PathVariable int test,
      @RequestHeader(name = "HX-Request", defaultValue = "false") boolean inPage,
      Model model) {
    model.addAttribute("failed", shown.failure(group, test));
    return inPage ? "feedback/case :: alone" : "feedback/case";
  }

  @GetMapping("/tests/{group}/{test}/{file}")
  ResponseEntity<byte[]> testFile(
      @ModelAttribute(binding = false) Shown shown,
      @PathVariable int group,
      @PathVariable int test,
      @PathVariable int file) {
    ShownResult.Failure failure = shown.failure(group, test);
    return download(shown.tests().find(failure.group().name(), failure.result().name()), file);
  }

  @GetMapping("/bugs/{bug}/{file}")
  ResponseEntity<byte[]> bugFile(
      @ModelAttribute(binding = false) Shown shown,
      @PathVariable String bug,
      @PathVariable int file) {
    return shown.result().diagnosis().bugs().stream()
        .filter(found -> shown.tests().idOf(found).equals(bug))
        .findFirst()
        .map(found -> download(shown.tests().of(found), file))
        .orElseThrow(() -> Refusal.notFound("bug"));
  }

  private static ResponseEntity<byte[]> download(Reproduction reproduction, int file) {
    return reproduction.files().entrySet().stream()
        .skip(Math.max(0, file))
        .findFirst()
        .map(entry -> Download.of(entry.getKey(), entry.getValue()))
        .orElseThrow(() -> Refusal.notFound("file"));
  }
}
