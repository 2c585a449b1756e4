package dev.lockstep.server.explorer;

import dev.lockstep.server.assignment.Coursework;
import dev.lockstep.server.course.AuditLog;
import dev.lockstep.server.course.Visit;
import dev.lockstep.server.web.Allowed;
import dev.lockstep.server.web.Audience;
import dev.lockstep.server.web.Formats;
import dev.lockstep.server.web.Input;
import dev.lockstep.server.web.Site;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.springframework.stereotype.Controller;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** Where an instructor chooses which stages of the explorer the course's students may see. */
@Controller
@Allowed(Audience.INSTRUCTOR)
class StagePages {
  /** A stage, and the open assignments whose answers it would reveal. */
  record Row(Stage stage, StagePolicy.Choice choice, List<String> assignments) {}

  private final StagePolicy policy;
  private final AuditLog audit;

  StagePages(StagePolicy policy, AuditLog audit) {
    this.policy = policy;
    this.audit = audit;
  }

  @GetMapping("/courses/{course}/explorer")
  String stages(@RequestAttribute Visit visit, Model model) {
    List<Coursework> open = policy.openAssignments(visit.course());
    List<Row> rows = new ArrayList<>();
    policy
        .choices(visit.course())
        .forEach((stage, choice) -> rows.add(new Row(stage, choice, givenAway(stage, open))));
    model.addAttribute("rows", rows).addAttribute("choices", StagePolicy.Choice.values());
    return "explorer/stages";
  }

  private List<String> givenAway(Stage stage, List<Coursework> open) {
    return open.stream()
        .filter(
            work ->
                Arrays.stream(Subject.values())
                    .anyMatch(subject -> policy.givesAway(stage, subject, work)))
        .map(Coursework::title)
        .toList();
  }

  /** A stage that the form does not name stays as it is. */
  @PostMapping("/courses/{course}/explorer")
  @Transactional
  String save(
      @RequestAttribute Visit visit,
      @RequestParam Map<String, String> form,
      RedirectAttributes redirect) {
    policy
        .choices(visit.course())
        .forEach(
            (stage, old) -> {
              String given = form.getOrDefault(Formats.label(stage), old.name());
              StagePolicy.Choice choice =
                  Input.choice(stage.title(), given, StagePolicy.Choice.class);
              if (choice != old) {
                policy.choose(visit.course(), stage, choice);
                audit.record(
                    visit, "changed the explorer", stage.title() + ": " + Formats.label(choice));
              }
            });
    return Site.done(redirect, "The stages are saved.", visit.course().path("explorer"));
  }
}
