package dev.lockstep.server.term;

import static dev.lockstep.server.web.Audience.INSTRUCTOR;

import dev.lockstep.server.assignment.Coursework;
import dev.lockstep.server.course.AuditLog;
import dev.lockstep.server.course.Course;
import dev.lockstep.server.course.Courses;
import dev.lockstep.server.course.EvenIfArchived;
import dev.lockstep.server.course.Visit;
import dev.lockstep.server.web.Allowed;
import dev.lockstep.server.web.Input;
import dev.lockstep.server.web.Site;
import org.springframework.stereotype.Controller;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** Copying a course, archiving it, and deleting an assignment. */
@Controller
@Allowed(INSTRUCTOR)
@RequestMapping("/courses/{course}")
class TermPages {
  private final CourseCopier copier;
  private final AssignmentDeleter deleter;
  private final Courses courses;
  private final AuditLog audit;

  TermPages(CourseCopier copier, AssignmentDeleter deleter, Courses courses, AuditLog audit) {
    this.copier = copier;
    this.deleter = deleter;
    this.courses = courses;
    this.audit = audit;
  }

  @EvenIfArchived
  @PostMapping("/copy")
  String copy(
      @RequestAttribute Visit visit,
      @RequestParam String name,
      @RequestParam String title,
      @RequestParam String starts,
      RedirectAttributes redirect) {
    Course copy =
        copier.copy(
            visit, name, Input.text("A title", title, 200), Input.date("The first day", starts));
    return Site.done(
        redirect, "The course is copied. Check its dates, then add its people.", copy.path());
  }

  @EvenIfArchived
  @PostMapping("/archived")
  @Transactional
  String setArchived(
      @RequestAttribute Visit visit, @RequestParam boolean archived, RedirectAttributes redirect) {
    courses.setArchived(visit.course(), archived);
    audit.record(
        visit, archived ? "archived the course" : "brought the course back", visit.course().name());
    return Site.done(
        redirect,
        archived ? "The course is archived." : "The course can be changed again.",
        visit.link("settings"));
  }

  @PostMapping("/assignments/{assignment}/delete")
  String delete(
      @RequestAttribute Visit visit,
      @RequestAttribute Coursework work,
      @RequestParam String confirm,
      RedirectAttributes redirect) {
    Input.confirmation(confirm, work.name());
    deleter.delete(visit, work);
    return Site.done(redirect, work.title() + " is deleted.", visit.link());
  }
}
