package dev.lockstep.server.dashboard;

import static dev.lockstep.server.web.Audience.STAFF;

import dev.lockstep.server.assignment.Coursework;
import dev.lockstep.server.course.Member;
import dev.lockstep.server.course.Members;
import dev.lockstep.server.diagnosis.BugNotes;
import dev.lockstep.server.feedback.RegradeRequests;
import dev.lockstep.server.gradebook.Gradebook;
import dev.lockstep.server.web.Allowed;
import dev.lockstep.server.web.Slice;
import java.util.List;
import java.util.Map;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;

/** The class as a summary, as a table, and as a heat map. */
@Controller
@Allowed(STAFF)
@RequestMapping("/courses/{course}/assignments/{assignment}")
class DashboardPages {
  private final Members members;
  private final Gradebook gradebook;
  private final Failures failures;
  private final RegradeRequests requests;
  private final BugNotes notes;

  DashboardPages(
      Members members,
      Gradebook gradebook,
      Failures failures,
      RegradeRequests requests,
      BugNotes notes) {
    this.notes = notes;
    this.members = members;
    this.gradebook = gradebook;
    this.failures = failures;
    this.requests = requests;
  }

  @GetMapping("/dashboard")
  String dashboard(
      @RequestAttribute Coursework work, @RequestParam Map<String, String> query, Model model) {
    List<Gradebook.Line> lines = selected(work, ClassTable.of(query, "name"), model);
    model.addAttribute("summary", ClassSummary.of(lines, work.maximum()));
    model.addAttribute("progress", ProgressChart.of(lines).orElse(null));
    model.addAttribute("mostFailed", failures.mostFailed(work, lines));
    List<Failures.CommonBug> bugs = failures.commonBugs(lines);
    model.addAttribute("bugs", bugs);
    model.addAttribute(
        "notes", notes.of(work.course(), bugs.stream().map(Failures.CommonBug::key).toList()));
    model.addAttribute("requests", requests.unanswered(work));
    model.addAttribute("pending", lines.stream().filter(line -> line.grade().isPending()).count());
    model.addAttribute(
        "outdated",
        lines.stream()
            .map(line -> line.grade().counted())
            .filter(counted -> counted != null && counted.versionId() != work.version().id())
            .count());
    return "dashboard/dashboard";
  }

  @GetMapping("/students")
  String table(
      @RequestAttribute Coursework work, @RequestParam Map<String, String> query, Model model) {
    ClassTable table = ClassTable.of(query, "name");
    model.addAttribute("lines", table.arrange(selected(work, table, model), 100));
    return "dashboard/students";
  }

  @GetMapping("/heatmap")
  String heatMap(
      @RequestAttribute Coursework work, @RequestParam Map<String, String> query, Model model) {
    ClassTable table = ClassTable.of(query, "-score");
    Slice<Gradebook.Line> lines = table.arrange(selected(work, table, model), 40);
    model.addAttribute("lines", lines).addAttribute("tests", failures.testNames(work));
    model.addAttribute("rows", failures.rows(work, lines.items()));
    return "dashboard/heatmap";
  }

  private List<Gradebook.Line> selected(Coursework work, ClassTable table, Model model) {
    List<Member> students = members.students(work.course());
    model.addAttribute("table", table);
    model.addAttribute("sections", Members.sections(students));
    return gradebook.ofClass(work, table.select(students));
  }
}
