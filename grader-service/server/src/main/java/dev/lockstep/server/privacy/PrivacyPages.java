package dev.lockstep.server.privacy;

import static dev.lockstep.server.web.Audience.INSTRUCTOR;

import dev.lockstep.server.account.Account;
import dev.lockstep.server.account.Accounts;
import dev.lockstep.server.course.AuditLog;
import dev.lockstep.server.course.Courses;
import dev.lockstep.server.course.EvenIfArchived;
import dev.lockstep.server.course.Member;
import dev.lockstep.server.course.Members;
import dev.lockstep.server.course.Visit;
import dev.lockstep.server.web.Allowed;
import dev.lockstep.server.web.Download;
import dev.lockstep.server.web.Input;
import dev.lockstep.server.web.Refusal;
import dev.lockstep.server.web.Site;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** One person's data: what there is, exporting it, and erasing it. */
@Controller
@Allowed(INSTRUCTOR)
@RequestMapping("/courses/{course}/people/{username}")
class PrivacyPages {
  private final Members members;
  private final Accounts accounts;
  private final Courses courses;
  private final PersonalDataReader reader;
  private final Exporter exporter;
  private final Eraser eraser;
  private final AuditLog audit;

  PrivacyPages(
      Members members,
      Accounts accounts,
      Courses courses,
      PersonalDataReader reader,
      Exporter exporter,
      Eraser eraser,
      AuditLog audit) {
    this.members = members;
    this.accounts = accounts;
    this.courses = courses;
    this.reader = reader;
    this.exporter = exporter;
    this.eraser = eraser;
    this.audit = audit;
  }

  @GetMapping("/data")
  String show(@RequestAttribute Visit visit, @PathVariable String username, Model model) {
    Account person = person(visit, username);
    model.addAttribute("person", person).addAttribute("counts", reader.countToDelete(person));
    model.addAttribute("courses", courses.of(person));
    return "privacy/data";
  }

  @GetMapping("/data.zip")
  void export(
      @RequestAttribute Visit visit, @PathVariable String username, HttpServletResponse response)
      throws IOException {
    Account person = person(visit, username);
    audit.record(visit, "exported a person's data", person.username());
    Download.zip(person.username() + "-data.zip", response, zip -> exporter.write(person, zip));
  }

  @EvenIfArchived
  @PostMapping("/erase")
  String erase(
      @RequestAttribute Visit visit,
      @PathVariable String username,
      @RequestParam String confirm,
      RedirectAttributes redirect) {
    Account person = person(visit, username);
    if (person.admin() || person.id() == visit.account().id()) {
      throw Refusal.conflict("You cannot erase yourself, or an administrator.");
    }
    Input.confirmation(confirm, person.username());
    eraser.erase(visit, person);
    return Site.done(redirect, "The person's data is erased.", visit.link("people"));
  }

  /** The data covers all their courses, so this needs the right to the whole account. */
  private Account person(Visit visit, String username) {
    Member member =
        members.find(visit.course(), username).orElseThrow(() -> Refusal.notFound("person"));
    if (!members.mayMakeLink(visit.account(), member)) {
      throw Refusal.forbidden(
          member.username()
              + " teaches, or is in a course that is not yours. Ask an administrator.");
    }
    return accounts.find(member.username()).orElseThrow();
  }
}
