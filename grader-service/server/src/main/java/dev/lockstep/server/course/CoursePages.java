package dev.lockstep.server.course;

import static dev.lockstep.server.web.Audience.INSTRUCTOR;
import static dev.lockstep.server.web.Audience.SIGNED_IN;

import dev.lockstep.server.account.Account;
import dev.lockstep.server.web.Allowed;
import dev.lockstep.server.web.Formats;
import dev.lockstep.server.web.Input;
import dev.lockstep.server.web.Refusal;
import dev.lockstep.server.web.Site;
import java.time.ZoneId;
import java.util.List;
import org.springframework.stereotype.Controller;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** The list of courses, making one, and a course's settings and audit log. */
@Controller
class CoursePages {
  private static final List<String> ZONES = ZoneId.getAvailableZoneIds().stream().sorted().toList();

  private final Courses courses;
  private final Members members;
  private final AuditLog audit;

  CoursePages(Courses courses, Members members, AuditLog audit) {
    this.courses = courses;
    this.members = members;
    this.audit = audit;
  }

  @Allowed(SIGNED_IN)
  @GetMapping("/")
  String home(@RequestAttribute Account account, Model model) {
    List<Course> mine = courses.of(account);
    boolean mayCreate = members.mayCreateCourses(account);
    if (mine.size() == 1 && !mayCreate) {
      return "redirect:" + mine.get(0).path();
    }
    model.addAttribute("courses", mine).addAttribute("mayCreate", mayCreate);
    model.addAttribute("zones", ZONES);
    return "course/home";
  }

  @Allowed(SIGNED_IN)
  @PostMapping("/courses")
  @Transactional
  String create(
      @RequestAttribute Account account,
      @RequestParam(defaultValue = "") String name,
      @RequestParam(defaultValue = "") String title,
      @RequestParam(defaultValue = "") String zone,
      RedirectAttributes redirect) {
    if (!members.mayCreateCourses(account)) {
      throw Refusal.forbidden("Only instructors and administrators can make courses.");
    }
    Course course = courses.create(name, Input.text("A title", title, 200), Input.zone(zone), 0);
    members.enrol(course, Person.named(account.username(), ""), Role.INSTRUCTOR);
    audit.record(new Visit(course, account, Role.INSTRUCTOR, false), "made the course", title);
    return Site.done(redirect, "The course is made. Add assignments and people.", course.path());
  }

  @Allowed(INSTRUCTOR)
  @GetMapping("/courses/{course}/settings")
  String settings(Model model) {
    model.addAttribute("zones", ZONES);
    return "course/settings";
  }

  @Allowed(INSTRUCTOR)
  @PostMapping("/courses/{course}/settings")
  @Transactional
  String save(
      @RequestAttribute Visit visit,
      @RequestParam String title,
      @RequestParam String zone,
      @RequestParam String lateDays,
      RedirectAttributes redirect) {
    Course course =
        new Course(
            visit.course().id(),
            visit.course().name(),
            Input.text("A title", title, 200),
            Input.zone(zone),
            Input.number("Late days", lateDays, 0, 365),
            visit.course().archivedAt());
    courses.update(course);
    audit.record(
        visit,
        "changed the course",
        course.title()
            + ", "
            + course.zone()
            + ", "
            + Formats.count(course.lateDays(), "late day"));
    return Site.done(redirect, "The settings are saved.", course.path("settings"));
  }

  @Allowed(INSTRUCTOR)
  @GetMapping("/courses/{course}/audit")
  String audit(
      @RequestAttribute Visit visit,
      @RequestParam(defaultValue = "") String q,
      @RequestParam(defaultValue = "1") int page,
      Model model) {
    model.addAttribute("entries", audit.search(visit.course(), q, page, 100));
    model.addAttribute("q", q);
    return "course/audit";
  }
}
