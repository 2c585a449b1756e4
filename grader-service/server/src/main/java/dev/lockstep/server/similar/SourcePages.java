package dev.lockstep.server.similar;

import static dev.lockstep.server.web.Audience.INSTRUCTOR;
import static java.util.stream.Collectors.joining;

import dev.lockstep.harness.files.FileTree;
import dev.lockstep.harness.files.RefusedException;
import dev.lockstep.harness.similar.SourceFiles;
import dev.lockstep.server.assignment.Coursework;
import dev.lockstep.server.assignment.Courseworks;
import dev.lockstep.server.course.AuditLog;
import dev.lockstep.server.course.Courses;
import dev.lockstep.server.course.Members;
import dev.lockstep.server.course.Visit;
import dev.lockstep.server.files.HeapTurn;
import dev.lockstep.server.files.UploadedFiles;
import dev.lockstep.server.web.Allowed;
import dev.lockstep.server.web.Input;
import dev.lockstep.server.web.Refusal;
import dev.lockstep.server.web.Site;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.transaction.support.TransactionTemplate;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** Instructors choose what else an assignment is compared with. */
@Controller
@Allowed(INSTRUCTOR)
@RequestMapping("/courses/{course}/assignments/{assignment}/similar/sources")
class SourcePages {
  private static final String COMPARE_AGAIN = " Compare again to use the change.";

  private final Sources sources;
  private final Courses courses;
  private final Members members;
  private final Courseworks courseworks;
  private final AuditLog audit;
  private final TransactionTemplate transaction;

  SourcePages(
      Sources sources,
      Courses courses,
      Members members,
      Courseworks courseworks,
      AuditLog audit,
      TransactionTemplate transaction) {
    this.transaction = transaction;
    this.sources = sources;
    this.courses = courses;
    this.members = members;
    this.courseworks = courseworks;
    this.audit = audit;
  }

  @GetMapping
  String list(@RequestAttribute Visit visit, @RequestAttribute Coursework work, Model model) {
    model.addAttribute("sources", sources.of(work)).addAttribute("choices", choices(visit, work));
    return "similar/sources";
  }

  /**
   * This course's staff will see the other's code and usernames, so only its instructor may choose
   * it.
   */
  private List<Coursework> choices(Visit visit, Coursework work) {
    return courses.of(visit.account()).stream()
        .filter(
            course ->
                members.visit(visit.account(), course).filter(Visit::isInstructor).isPresent())
        .flatMap(course -> courseworks.of(course).stream())
        .filter(other -> other.id() != work.id())
        .toList();
  }

  @PostMapping("/earlier")
  @Transactional
  String addEarlier(
      @RequestAttribute Visit visit,
      @RequestAttribute Coursework work,
      @RequestParam long earlier,
      RedirectAttributes redirect) {
    Coursework chosen =
        choices(visit, work).stream()
            .filter(other -> other.id() == earlier)
            .findAny()
            .orElseThrow(
                () ->
                    Refusal.invalid(
                        "Choose an assignment of a course in which you are an instructor."));
    sources.addEarlier(work, chosen);
    String detail =
        chosen.course().name()
            + "/"
            + chosen.name()
            + " with "
            + work.course().name()
            + "/"
            + work.name();
    audit.record(visit, "added a source to compare with", detail);
    audit.record(
        members.visit(visit.account(), chosen.course()).orElseThrow(),
        "shared submissions for comparing",
        detail);
    return Site.done(redirect, "Added." + COMPARE_AGAIN, work.path("similar", "sources"));
  }

  @PostMapping
  String addFolder(
      @RequestAttribute Visit visit,
      @RequestAttribute Coursework work,
      @RequestParam(defaultValue = "") String name,
      @RequestParam(defaultValue = "false") boolean allowed,
      @RequestParam(required = false) @Nullable List<MultipartFile> file,
      RedirectAttributes redirect)
      throws IOException, RefusedException {
    String title = Input.text("The name", name, 100);
    String notes;
    HeapTurn turn = HeapTurn.take();
    try (turn) {
      FileTree files = UploadedFiles.read(file);
      notes = SourceFiles.of(files).notes().stream().map(note -> " " + note).collect(joining());
      transaction.executeWithoutResult(
          unused -> {
            sources.addFolder(work, title, allowed, files);
            audit.record(
                visit,
                allowed ? "allowed shared code" : "added a source to compare with",
                work.name() + ", " + title);
          });
    }
    return Site.done(redirect, "Added." + notes + COMPARE_AGAIN, work.path("similar", "sources"));
  }

  @PostMapping("/{id}/remove")
  @Transactional
  String remove(
      @RequestAttribute Visit visit,
      @RequestAttribute Coursework work,
      @PathVariable long id,
      RedirectAttributes redirect) {
    Sources.Source source =
        sources.of(work).stream()
            .filter(each -> each.id() == id)
            .findAny()
            .orElseThrow(() -> Refusal.notFound("source"));
    sources.remove(source);
    audit.record(visit, "removed a source to compare with", work.name() + ", " + source.name());
    return Site.done(redirect, "Removed." + COMPARE_AGAIN, work.path("similar", "sources"));
  }
}
