package dev.lockstep.server.assignment;

import static dev.lockstep.server.web.Audience.INSTRUCTOR;

import dev.lockstep.harness.files.FileTree;
import dev.lockstep.harness.files.RefusedException;
import dev.lockstep.server.course.Visit;
import dev.lockstep.server.files.StoredTrees;
import dev.lockstep.server.files.UploadedFiles;
import dev.lockstep.server.web.Allowed;
import dev.lockstep.server.web.Download;
import dev.lockstep.server.web.Refusal;
import dev.lockstep.server.web.Site;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.Resource;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/**
 * Updating an assignment or going back to an earlier version, each after a preview of what changes.
 */
@Controller
@Allowed(INSTRUCTOR)
@RequestMapping("/courses/{course}/assignments/{assignment}/versions")
class VersionPages {
  private final Courseworks courseworks;
  private final Publisher publisher;
  private final Contents contents;
  private final PreviewedUpdates previews;
  private final StoredTrees trees;

  VersionPages(
      Courseworks courseworks,
      Publisher publisher,
      Contents contents,
      PreviewedUpdates previews,
      StoredTrees trees) {
    this.courseworks = courseworks;
    this.publisher = publisher;
    this.contents = contents;
    this.previews = previews;
    this.trees = trees;
  }

  @PostMapping("/preview")
  String preview(
      @RequestAttribute Visit visit,
      @RequestAttribute Coursework work,
      @RequestParam(required = false) @Nullable List<MultipartFile> file,
      Model model)
      throws IOException, RefusedException {
    FileTree files = UploadedFiles.read(file);
    Publisher.Checked checked = Publisher.check(files);
    model.addAttribute("previewed", previews.keep(visit, work, files));
    return show(work, checked, model);
  }

  /** Takes the files that were previewed, or else those that come with the request. */
  @PostMapping
  String update(
      @RequestAttribute Visit visit,
      @RequestAttribute Coursework work,
      @RequestParam(defaultValue = "") String previewed,
      @RequestParam(defaultValue = "") String replaces,
      @RequestParam(required = false) @Nullable List<MultipartFile> file,
      RedirectAttributes redirect)
      throws IOException, RefusedException {
    requireUnchanged(work, replaces);
    long before = courseworks.chosen(work).id();
    FileTree files =
        previewed.isEmpty() ? UploadedFiles.read(file) : previews.load(visit, work, previewed);
    Coursework updated = publisher.publish(visit, work.name(), files);
    previews.forget(visit, work);
    String notice =
        courseworks.chosen(work).id() == before
            ? "The tests are the same, so there is no new version."
            : takesOver(updated);
    return Site.done(redirect, notice, work.path("setup"));
  }

  @GetMapping("/{number}/preview")
  String previewGoingBack(
      @RequestAttribute Coursework work, @PathVariable int number, Model model) {
    Version version = numbered(work, number);
    model.addAttribute("earlier", version);
    return show(
        work, new Publisher.Checked(contents.of(version), courseworks.notes(version)), model);
  }

  @PostMapping("/{number}")
  String goBack(
      @RequestAttribute Visit visit,
      @RequestAttribute Coursework work,
      @PathVariable int number,
      @RequestParam(defaultValue = "") String replaces,
      RedirectAttributes redirect) {
    requireUnchanged(work, replaces);
    publisher.goBack(visit, work, numbered(work, number));
    return Site.done(redirect, takesOver(courseworks.get(work.id())), work.path("setup"));
  }

  @GetMapping("/{number}")
  ResponseEntity<Resource> download(@RequestAttribute Coursework work, @PathVariable int number) {
    return Download.of(
        work.name() + "-v" + number + ".zip", trees.zip(numbered(work, number).files()));
  }

  private String show(Coursework work, Publisher.Checked next, Model model) {
    model.addAttribute("update", Update.between(contents.of(work.version()), next.assignment()));
    model.addAttribute("notes", next.notes());
    return "assignment/update";
  }

  private static void requireUnchanged(Coursework work, String filesAtThePreview) {
    if (!filesAtThePreview.isEmpty() && !filesAtThePreview.equals(work.version().files())) {
      throw Refusal.conflict(
          "The assignment has changed since this preview. Go back to Setup, and start again.");
    }
  }

  private String takesOver(Coursework work) {
    Version chosen = courseworks.chosen(work);
    return "Version "
        + chosen.number()
        + (chosen.id() == work.version().id()
            ? " is used from now on."
            : " will be used once a worker has run its reference.")
        + " Earlier results do not change until you regrade.";
  }

  private Version numbered(Coursework work, int number) {
    return courseworks.versions(work).stream()
        .filter(candidate -> candidate.number() == number)
        .findAny()
        .orElseThrow(() -> Refusal.notFound("version"));
  }
}
