package dev.lockstep.server.assignment;

import static dev.lockstep.server.web.Audience.INSTRUCTOR;
import static java.util.stream.Collectors.joining;

import dev.lockstep.harness.files.RefusedException;
import dev.lockstep.server.course.AuditLog;
import dev.lockstep.server.course.Visit;
import dev.lockstep.server.files.StoredTrees;
import dev.lockstep.server.files.UploadedFiles;
import dev.lockstep.server.web.Allowed;
import dev.lockstep.server.web.Download;
import dev.lockstep.server.web.Formats;
import dev.lockstep.server.web.Input;
import dev.lockstep.server.web.Refusal;
import dev.lockstep.server.web.Site;
import java.io.IOException;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.Resource;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** Where instructors load assignments and set their policy and teams. */
@Controller
@Allowed(INSTRUCTOR)
@RequestMapping("/courses/{course}/assignments")
class SetupPages {
  private final Courseworks courseworks;
  private final Publisher publisher;
  private final StoredTrees trees;
  private final Teams teams;
  private final AuditLog audit;

  SetupPages(
      Courseworks courseworks,
      Publisher publisher,
      StoredTrees trees,
      Teams teams,
      AuditLog audit) {
    this.courseworks = courseworks;
    this.publisher = publisher;
    this.trees = trees;
    this.teams = teams;
    this.audit = audit;
  }

  @PostMapping
  String add(
      @RequestAttribute Visit visit,
      @RequestParam String name,
      @RequestParam(required = false) @Nullable List<MultipartFile> file,
      RedirectAttributes redirect)
      throws IOException, RefusedException {
    if (courseworks.find(visit.course(), name.strip()).isPresent()) {
      throw Refusal.conflict(
          "There is already an assignment " + name + ". Update it in its setup.");
    }
    Coursework work = publisher.publish(visit, name, UploadedFiles.read(file));
    return Site.done(
        redirect, "It is loaded as a draft. Students see it once it opens.", work.path("setup"));
  }

  @PostMapping("/{assignment}/versions")
  String update(
      @RequestAttribute Visit visit,
      @RequestAttribute Coursework work,
      @RequestParam(required = false) @Nullable List<MultipartFile> file,
      RedirectAttributes redirect)
      throws IOException, RefusedException {
    long before = courseworks.versions(work).get(0).id();
    Version inUse = publisher.publish(visit, work.name(), UploadedFiles.read(file)).version();
    Version newest = courseworks.versions(work).get(0);
    String notice =
        newest.id() == before
            ? "The tests are the same, so there is no new version."
            : "Version "
                + newest.number()
                + (newest.id() == inUse.id()
                    ? " grades from now on."
                    : " takes over once a worker has run its reference.")
                + " Earlier results stand until you regrade.";
    return Site.done(redirect, notice, work.path("setup"));
  }

  @GetMapping("/{assignment}/versions/{number}")
  ResponseEntity<Resource> download(@RequestAttribute Coursework work, @PathVariable int number) {
    Version version =
        courseworks.versions(work).stream()
            .filter(candidate -> candidate.number() == number)
            .findAny()
            .orElseThrow(() -> Refusal.notFound("version"));
    return Download.of(work.name() + "-v" + number + ".zip", trees.zip(version.files()));
  }

  @GetMapping("/{assignment}/setup")
  String setup(@RequestAttribute Coursework work, Model model) {
    model.addAttribute("versions", courseworks.versions(work));
    model.addAttribute("disclosures", Disclosure.values());
    model.addAttribute("teams", teamLines(work));
    return "assignment/setup";
  }

  private String teamLines(Coursework work) {
    return teams.of(work).stream()
        .map(team -> team.name() + ": " + String.join(" ", team.usernames()))
        .collect(joining("\n"));
  }

  @PostMapping("/{assignment}/policy")
  @Transactional
  String setPolicy(
      @RequestAttribute Visit visit,
      @RequestAttribute Coursework work,
      @RequestParam Map<String, String> form,
      RedirectAttributes redirect) {
    ZoneId zone = visit.course().zone();
    String quota = form.getOrDefault("resultsPerDay", "");
    Policy policy =
        new Policy(
            Input.time("The opening time", form.getOrDefault("opens", ""), zone),
            Input.time("The due time", form.getOrDefault("due", ""), zone),
            Input.time("The closing time", form.getOrDefault("closes", ""), zone),
            Input.number("Grace", form.getOrDefault("graceMinutes", ""), 0, 720),
            Input.number("The penalty", form.getOrDefault("penaltyPercent", ""), 0, 100),
            Input.choice("What counts", form.getOrDefault("counts", ""), Policy.Counts.class),
            quota.isBlank() ? null : Input.number("Results a day", quota, 0, 1000),
            work.policy().disclosure());
    courseworks.setPolicy(work, policy);
    audit.record(visit, "set the policy", work.name() + ": " + policy.describe(zone));
    return Site.done(
        redirect, "The policy is saved, and all grades follow it.", work.path("setup"));
  }

  @PostMapping("/{assignment}/disclosure")
  @Transactional
  String disclose(
      @RequestAttribute Visit visit,
      @RequestAttribute Coursework work,
      @RequestParam String disclosure,
      RedirectAttributes redirect) {
    Disclosure chosen = Input.choice("What students see", disclosure, Disclosure.class);
    courseworks.setPolicy(work, work.policy().disclosing(chosen));
    audit.record(
        visit, "set what is shown of hidden tests", work.name() + ": " + Formats.words(chosen));
    return Site.done(redirect, "Saved. " + chosen.description(), work.path("setup"));
  }

  @PostMapping("/{assignment}/teams")
  @Transactional
  String setTeams(
      @RequestAttribute Visit visit,
      @RequestAttribute Coursework work,
      @RequestParam String lines,
      RedirectAttributes redirect) {
    teams.replace(work, lines);
    audit.record(visit, "set the teams", work.name() + ": " + teamLines(work).replace("\n", "; "));
    return Site.done(
        redirect, "The teams are saved, for submissions from now on.", work.path("setup"));
  }
}
