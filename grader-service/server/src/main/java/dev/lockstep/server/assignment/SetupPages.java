package dev.lockstep.server.assignment;

import static dev.lockstep.server.web.Audience.INSTRUCTOR;

import dev.lockstep.harness.files.RefusedException;
import dev.lockstep.server.course.AuditLog;
import dev.lockstep.server.course.Visit;
import dev.lockstep.server.database.Secrets;
import dev.lockstep.server.files.UploadedFiles;
import dev.lockstep.server.web.Allowed;
import dev.lockstep.server.web.Formats;
import dev.lockstep.server.web.Input;
import dev.lockstep.server.web.Refusal;
import dev.lockstep.server.web.Site;
import java.io.IOException;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** Where instructors add assignments and set their policy. */
@Controller
@Allowed(INSTRUCTOR)
@RequestMapping("/courses/{course}/assignments")
class SetupPages {
  private final Courseworks courseworks;
  private final Publisher publisher;

  private final Teams teams;
  private final AuditLog audit;

  SetupPages(Courseworks courseworks, Publisher publisher, Teams teams, AuditLog audit) {
    this.courseworks = courseworks;
    this.publisher = publisher;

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

  @GetMapping("/{assignment}/setup")
  String setup(@RequestAttribute Coursework work, Model model) {
    model.addAttribute("versions", courseworks.versions(work));
    model.addAttribute("disclosures", Disclosure.values());
    String lines = teams.lines(work);
    model.addAttribute("teams", lines).addAttribute("teamsShown", Secrets.hash(lines));
    Version chosen = courseworks.chosen(work);
    model.addAttribute("chosen", chosen).addAttribute("notes", courseworks.notes(chosen));
    return "assignment/setup";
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
}
