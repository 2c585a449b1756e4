package dev.lockstep.server.lti;

import static dev.lockstep.server.web.Audience.ANYONE;
import static dev.lockstep.server.web.Audience.SIGNED_IN;

import dev.lockstep.server.account.Account;
import dev.lockstep.server.course.AuditLog;
import dev.lockstep.server.course.Course;
import dev.lockstep.server.course.Courses;
import dev.lockstep.server.course.Members;
import dev.lockstep.server.course.Role;
import dev.lockstep.server.course.Visit;
import dev.lockstep.server.web.Allowed;
import dev.lockstep.server.web.Refusal;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Optional;
import org.springframework.stereotype.Controller;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestParam;

/** The first launch of a user, who shows which account is theirs, and of a course. */
@Controller
class FirstVisitPages {
  private final LaunchSessions sessions;
  private final Connections connections;
  private final Admission admission;
  private final Courses courses;
  private final Members members;
  private final AuditLog audit;

  FirstVisitPages(
      LaunchSessions sessions,
      Connections connections,
      Admission admission,
      Courses courses,
      Members members,
      AuditLog audit) {
    this.sessions = sessions;
    this.connections = connections;
    this.admission = admission;
    this.courses = courses;
    this.members = members;
    this.audit = audit;
  }

  @Allowed(ANYONE)
  @GetMapping("/lti/welcome")
  String welcome(HttpServletRequest request, Model model) {
    Launch launch = sessions.held(request);
    Optional<Connection> connection = connections.of(launch);
    model.addAttribute("launch", launch).addAttribute("connected", connection.isPresent());
    model.addAttribute(
        "mayJoin",
        connection.filter(known -> admission.mayHaveNewAccount(known, launch.user())).isPresent());
    return "lti/welcome";
  }

  @Allowed(ANYONE)
  @PostMapping("/lti/welcome")
  String join(HttpServletRequest request) {
    Launch launch = sessions.held(request);
    Connection connection = connections.of(launch).orElseThrow(Connections::missing);
    Account account = admission.newAccount(connection, launch);
    sessions.signIn(request, account);
    return "redirect:" + launch.pageIn(connection.course());
  }

  @Allowed(SIGNED_IN)
  @GetMapping("/lti/connect")
  String ask(@RequestAttribute Account account, HttpServletRequest request, Model model) {
    Launch launch = sessions.held(request);
    model.addAttribute("launch", launch);
    model.addAttribute("connected", connections.of(launch).isPresent());
    model.addAttribute(
        "courses",
        courses.of(account).stream()
            .filter(course -> teaching(account, course).isPresent())
            .filter(course -> connections.of(course).isEmpty())
            .toList());
    return "lti/connect";
  }

  @Allowed(SIGNED_IN)
  @PostMapping("/lti/connect")
  @Transactional
  String connect(
      @RequestAttribute Account account,
      @RequestParam(defaultValue = "") String course,
      @RequestParam(defaultValue = "false") boolean admitsStaff,
      HttpServletRequest request) {
    Launch launch = sessions.held(request);
    Connection connection =
        connections.of(launch).orElseGet(() -> connect(account, course, launch, admitsStaff));
    admission.admit(connection, launch, account);
    sessions.release(request);
    return "redirect:" + launch.pageIn(connection.course());
  }

  /** It needs an instructor of both courses. */
  private Connection connect(Account account, String name, Launch launch, boolean admitsStaff) {
    if (!launch.user().is(Role.INSTRUCTOR)) {
      throw Connections.missing();
    }
    Visit visit =
        courses
            .find(name)
            .flatMap(course -> teaching(account, course))
            .orElseThrow(() -> Refusal.invalid("Choose a course of which you are an instructor."));
    audit.record(
        visit,
        "connected a platform",
        launch.contextTitle()
            + " on "
            + launch.platform().name()
            + (admitsStaff ? ", with its staff" : ""));
    return connections.connect(visit.course(), launch, admitsStaff);
  }

  private Optional<Visit> teaching(Account account, Course course) {
    return members.visit(account, course).filter(Visit::isInstructor);
  }
}
