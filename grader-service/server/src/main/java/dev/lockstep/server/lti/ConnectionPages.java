package dev.lockstep.server.lti;

import static dev.lockstep.server.web.Audience.INSTRUCTOR;
import static dev.lockstep.server.web.Audience.STAFF;
import static java.util.stream.Collectors.toSet;

import dev.lockstep.server.account.Accounts;
import dev.lockstep.server.assignment.Coursework;
import dev.lockstep.server.assignment.Courseworks;
import dev.lockstep.server.course.AuditLog;
import dev.lockstep.server.course.Member;
import dev.lockstep.server.course.Members;
import dev.lockstep.server.course.Visit;
import dev.lockstep.server.database.Secrets;
import dev.lockstep.server.roster.ListImport;
import dev.lockstep.server.web.Allowed;
import dev.lockstep.server.web.Refusal;
import dev.lockstep.server.web.Site;
import java.util.List;
import java.util.Set;
import org.springframework.stereotype.Controller;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** A connected course's Platform tab: its settings, its roster and its ties. */
@Controller
@Allowed(INSTRUCTOR)
class ConnectionPages {
  private final Connections connections;
  private final Courseworks courseworks;
  private final LineItems lineItems;
  private final ScoreSender sender;
  private final PlatformRoster roster;
  private final ListImport importer;
  private final Members members;
  private final PlatformAccounts platformAccounts;
  private final AuditLog audit;

  ConnectionPages(
      Connections connections,
      Courseworks courseworks,
      LineItems lineItems,
      ScoreSender sender,
      PlatformRoster roster,
      ListImport importer,
      Members members,
      PlatformAccounts platformAccounts,
      AuditLog audit) {
    this.connections = connections;
    this.courseworks = courseworks;
    this.lineItems = lineItems;
    this.sender = sender;
    this.roster = roster;
    this.importer = importer;
    this.members = members;
    this.platformAccounts = platformAccounts;
    this.audit = audit;
  }

  record Summary(Coursework work, LineItems.LineItem item, long waiting, long failed) {}

  @Allowed(STAFF)
  @GetMapping("/courses/{course}/lti")
  String show(@RequestAttribute Visit visit, Model model) {
    Connection connection = connections.require(visit);
    model.addAttribute(
        "summaries",
        courseworks.of(visit.course()).stream().map(work -> summary(connection, work)).toList());
    Set<Long> tied =
        platformAccounts.in(connection).stream()
            .map(PlatformAccounts.Tie::accountId)
            .collect(toSet());
    model.addAttribute(
        "untied",
        members.students(visit.course()).stream()
            .filter(student -> !tied.contains(student.id()))
            .map(Member::username)
            .toList());
    return "lti/course";
  }

  private Summary summary(Connection connection, Coursework work) {
    LineItems.LineItem item = lineItems.of(work);
    List<ScoreSender.Line> lines =
        item.state() == LineItems.State.OFF ? List.of() : sender.lines(connection, work);
    return new Summary(
        work,
        item,
        lines.stream().filter(ScoreSender.Line::isWaiting).count(),
        lines.stream().filter(ScoreSender.Line::hasFailed).count());
  }

  /** The preview carries a hash of the list, so only a list that was shown is imported. */
  @PostMapping("/courses/{course}/lti/roster")
  String importRoster(
      @RequestAttribute Visit visit,
      @RequestParam(defaultValue = "") String content,
      @RequestParam(defaultValue = "false") boolean confirm,
      @RequestParam(defaultValue = "false") boolean skipRenames,
      Model model,
      RedirectAttributes redirect) {
    Connection connection = connections.require(visit);
    List<PlatformUser> students;
    try {
      students = roster.fetch(connection);
    } catch (PlatformTrouble e) {
      throw e.asRefusal();
    }
    String hash = Secrets.hash(students.toString());
    if (confirm && hash.equals(content)) {
      String summary = roster.apply(visit, connection, students, !skipRenames);
      return Site.done(redirect, "Imported: " + summary + ".", visit.link("lti"));
    }
    if (confirm) {
      model.addAttribute("notice", "The platform's list has changed. Check it again.");
    }
    return importer.preview(
        visit, roster.rows(connection, students), visit.link("lti", "roster"), hash, model);
  }

  @PostMapping("/courses/{course}/lti")
  @Transactional
  String save(
      @RequestAttribute Visit visit,
      @RequestParam(defaultValue = "false") boolean admitsStaff,
      RedirectAttributes redirect) {
    connections.setAdmitsStaff(connections.require(visit).course(), admitsStaff);
    audit.record(
        visit, "changed the connection", admitsStaff ? "staff may join" : "staff may not join");
    return Site.done(redirect, "The setting is saved.", visit.link("lti"));
  }

  @PostMapping("/courses/{course}/lti/untie")
  @Transactional
  String untie(
      @RequestAttribute Visit visit, @RequestParam String username, RedirectAttributes redirect) {
    PlatformAccounts.Tie tie =
        platformAccounts.in(connections.require(visit)).stream()
            .filter(each -> each.username().equals(Accounts.normalise(username)))
            .findAny()
            .orElseThrow(
                () ->
                    Refusal.invalid("\"" + username + "\" is not tied to a user of the platform."));
    platformAccounts.untie(visit.course(), tie.accountId());
    audit.record(visit, "untied an account from the platform", tie.username());
    return Site.done(redirect, tie.username() + " is untied.", visit.link("lti"));
  }

  @PostMapping("/courses/{course}/lti/disconnect")
  @Transactional
  String disconnect(@RequestAttribute Visit visit, RedirectAttributes redirect) {
    audit.record(visit, "disconnected the platform", connections.require(visit).title());
    connections.disconnect(visit.course());
    return Site.done(redirect, "The course is disconnected.", visit.link());
  }
}
