package dev.lockstep.server.roster;

import static dev.lockstep.server.web.Audience.INSTRUCTOR;
import static dev.lockstep.server.web.Audience.STAFF;

import dev.lockstep.server.account.Accounts;
import dev.lockstep.server.account.Passwords;
import dev.lockstep.server.course.AuditLog;
import dev.lockstep.server.course.Member;
import dev.lockstep.server.course.Members;
import dev.lockstep.server.course.Person;
import dev.lockstep.server.course.Role;
import dev.lockstep.server.course.Visit;
import dev.lockstep.server.gradebook.StandingExtensions;
import dev.lockstep.server.mail.Outbox;
import dev.lockstep.server.web.Allowed;
import dev.lockstep.server.web.Download;
import dev.lockstep.server.web.Formats;
import dev.lockstep.server.web.Input;
import dev.lockstep.server.web.Refusal;
import dev.lockstep.server.web.Site;
import dev.lockstep.server.web.Slice;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.springframework.http.ResponseEntity;
import org.springframework.stereotype.Controller;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** The people of a course: listing, adding and removing them, and links to set their passwords. */
@Controller
@Allowed(INSTRUCTOR)
class PeopleRoutes {
  private final Members members;
  private final Passwords passwords;
  private final AuditLog audit;
  private final Site site;
  private final Outbox outbox;
  private final StandingExtensions standing;

  PeopleRoutes(
      Members members,
      Passwords passwords,
      AuditLog audit,
      Site site,
      Outbox outbox,
      StandingExtensions standing) {
    this.members = members;
    this.passwords = passwords;
    this.audit = audit;
    this.site = site;
    this.outbox = outbox;
    this.standing = standing;
  }

  @Schema(name = "Member")
  record MemberJson(PersonJson person, String role, boolean active) {}

  @Allowed(STAFF)
  @GetMapping("/courses/{course}/people")
  String list(
      @RequestAttribute Visit visit,
      @RequestParam(defaultValue = "") String q,
      @RequestParam(defaultValue = "1") int page,
      Model model) {
    List<Member> found =
        members.all(visit.course()).stream()
            .filter(member -> member.person().matches(q))
            .sorted(Comparator.comparing(Member::role).reversed())
            .toList();
    model.addAttribute("people", Slice.of(found, page, 50)).addAttribute("q", q);
    model.addAttribute("extraHours", standing.hours(visit.course()));
    model.addAttribute("mailIsOn", outbox.isOn());
    model.addAttribute("mailTrouble", outbox.trouble(visit.course().id()).orElse(null));
    return "roster/people";
  }

  @Allowed(STAFF)
  @Operation(operationId = "listMembers", summary = "Everyone in a course (staff)", tags = "Roster")
  @GetMapping("/api/v1/courses/{course}/roster")
  @ResponseBody
  List<MemberJson> json(@RequestAttribute Visit visit) {
    return members.all(visit.course()).stream()
        .map(
            member ->
                new MemberJson(
                    PersonJson.of(member.person()), Formats.label(member.role()), member.active()))
        .toList();
  }

  @PostMapping("/courses/{course}/people")
  @Transactional
  String enrol(
      @RequestAttribute Visit visit,
      @RequestParam String username,
      @RequestParam(defaultValue = "") String name,
      @RequestParam(defaultValue = "") String email,
      @RequestParam(defaultValue = "") String role,
      RedirectAttributes redirect) {
    String who = Accounts.validUsername(username);
    Optional<Member> known = members.find(visit.course(), who);
    // Someone who has left gets their rights back only if staff ask for it.
    Role present = known.filter(Member::active).map(Member::role).orElse(Role.STUDENT);
    Role chosen = role.isBlank() ? present : Input.choice("The role", role, Role.class);
    if (chosen != present || known.isEmpty()) {
      refuseSelf(visit, who);
    }
    Person old = known.map(Member::person).orElse(Person.named(who, ""));
    String fullName = name.isBlank() ? old.name() : Input.text("The name", name, 200);
    String address = email.isBlank() ? old.email() : Input.text("The e-mail address", email, 200);
    if (!address.equals(old.email())) {
      if (!address.matches("[^\\s@,;]+@[^\\s@,;]+")) {
        throw Refusal.invalid(
            "\"" + address + "\" is not an e-mail address such as ta@example.edu.");
      }
      audit.record(visit, "set an e-mail address", who + ": " + address);
    }
    members.enrol(
        visit.course(),
        new Person(who, fullName, address, old.section(), old.studentNumber(), old.canvasId()),
        chosen);
    if (known.filter(Member::active).isEmpty() || chosen != present) {
      audit.recordRole(visit, who, chosen);
    }
    if (!fullName.equals(old.name())) {
      audit.record(visit, "set a name", who + ": " + fullName);
    }
    return Site.done(
        redirect,
        who + " is in the course as: " + Formats.words(chosen) + ".",
        visit.link("people"));
  }

  @PostMapping("/courses/{course}/people/{username}/drop")
  @Transactional
  String drop(
      @RequestAttribute Visit visit, @PathVariable String username, RedirectAttributes redirect) {
    Member member = member(visit, username);
    refuseSelf(visit, member.username());
    members.drop(visit.course(), member);
    audit.record(visit, "removed from the course", member.username());
    return Site.done(
        redirect,
        member.username() + " has left the course. Their work is kept.",
        visit.link("people"));
  }

  @PostMapping("/courses/{course}/people/{username}/link")
  @Transactional
  String link(@RequestAttribute Visit visit, @PathVariable String username, Model model) {
    Member member = member(visit, username);
    if (!members.mayMakeLink(visit.account(), member)) {
      throw Refusal.forbidden(
          member.username()
              + " teaches, or is in a course that is not yours. Ask an administrator for the link.");
    }
    audit.record(visit, "made a password link", member.username());
    model.addAttribute("linkFor", member.username());
    model.addAttribute("link", site.absolute(passwords.newLink(member.id())));
    return list(visit, member.username(), 1, model);
  }

  /** A file for a mail merge, with a link for everyone who has never signed in. */
  @PostMapping("/courses/{course}/people/invitations.csv")
  @Transactional
  ResponseEntity<byte[]> invitations(@RequestAttribute Visit visit) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Username", "Name", "Email", "Link"));
    for (Member member : members.all(visit.course())) {
      if (member.active() && !member.joined()) {
        String link =
            members.mayMakeLink(visit.account(), member)
                ? site.absolute(passwords.newLink(member.id()))
                : "Also in another course: ask an administrator for the link";
        rows.add(List.of(member.username(), member.person().name(), member.person().email(), link));
      }
    }
    audit.record(visit, "made invitation links", Formats.count(rows.size() - 1L, "account"));
    return Download.csv(visit.course().name() + "-invitations.csv", rows, true);
  }

  private Member member(Visit visit, String username) {
    return members.find(visit.course(), username).orElseThrow(() -> Refusal.notFound("person"));
  }

  /** So that a course cannot lose its last instructor. */
  private static void refuseSelf(Visit visit, String username) {
    if (username.equals(visit.account().username())) {
      throw Refusal.conflict("You cannot change your own role. Ask another instructor.");
    }
  }
}
