package dev.lockstep.server.dashboard;

import static dev.lockstep.server.web.Audience.STAFF;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import dev.lockstep.server.account.Accounts;
import dev.lockstep.server.assignment.Coursework;
import dev.lockstep.server.course.Course;
import dev.lockstep.server.course.Member;
import dev.lockstep.server.course.Members;
import dev.lockstep.server.course.Visit;
import dev.lockstep.server.gradebook.Adjustments;
import dev.lockstep.server.gradebook.StandingExtensions;
import dev.lockstep.server.web.Allowed;
import dev.lockstep.server.web.Formats;
import dev.lockstep.server.web.Input;
import dev.lockstep.server.web.Refusal;
import dev.lockstep.server.web.Site;
import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

/** Extensions for several students at once, and standing ones. */
@Controller
@Allowed(STAFF)
class ExtensionRoutes {
  private static final String SEVERAL = "/courses/{course}/assignments/{assignment}/extensions";
  private static final String STANDING = "/courses/{course}/standing-extensions";

  private final Members members;
  private final Adjustments adjustments;
  private final StandingExtensions standing;

  ExtensionRoutes(Members members, Adjustments adjustments, StandingExtensions standing) {
    this.members = members;
    this.adjustments = adjustments;
    this.standing = standing;
  }

  @Schema(name = "Extended")
  record Extended(List<String> extended, List<String> keptLater) {}

  @Schema(name = "StandingExtension")
  record StandingJson(String username, int hours) {}

  @Operation(
      operationId = "extend",
      summary = "Give one or more students a later due time (staff)",
      tags = "Grades")
  @PostMapping("/api/v1" + SEVERAL)
  @ResponseBody
  Extended extend(
      @RequestAttribute Visit visit,
      @RequestAttribute Coursework work,
      @RequestParam String usernames,
      @RequestParam String due,
      @RequestParam String reason) {
    List<Member> students = named(visit.course(), usernames);
    Instant dueAt =
        requireNonNull(
            Input.time(
                "The new due time",
                Input.text("The new due time", due, 40),
                visit.course().zone()));
    List<Member> kept =
        adjustments.extendAll(visit, work, students, dueAt, Input.text("A reason", reason, 1000));
    return new Extended(
        students.stream().filter(s -> !kept.contains(s)).map(Member::username).toList(),
        kept.stream().map(Member::username).toList());
  }

  @PostMapping(SEVERAL)
  String extendByForm(
      @RequestAttribute Visit visit,
      @RequestAttribute Coursework work,
      @RequestParam String usernames,
      @RequestParam String due,
      @RequestParam String reason,
      RedirectAttributes redirect) {
    Extended done = extend(visit, work, usernames, due, reason);
    String kept =
        done.keptLater().isEmpty()
            ? ""
            : " These students keep their later due time: "
                + String.join(", ", done.keptLater())
                + ".";
    return Site.done(
        redirect,
        "The extension is granted to "
            + Formats.count(done.extended().size(), "student")
            + "."
            + kept,
        work.path("students"));
  }

  @Operation(
      operationId = "setStandingExtension",
      summary = "Give a student more hours on every assignment (staff)",
      tags = "Grades")
  @PostMapping("/api/v1" + STANDING)
  @ResponseBody
  StandingJson setStanding(
      @RequestAttribute Visit visit,
      @RequestParam String username,
      @RequestParam String hours,
      @RequestParam String reason) {
    Member student = members.student(visit.course(), username);
    return new StandingJson(student.username(), standing.set(visit, student, hours, reason));
  }

  @PostMapping(STANDING)
  String setStandingByForm(
      @RequestAttribute Visit visit,
      @RequestParam String username,
      @RequestParam String hours,
      @RequestParam String reason,
      RedirectAttributes redirect) {
    StandingJson set = setStanding(visit, username, hours, reason);
    return Site.done(
        redirect,
        set.hours() == 0
            ? "The standing extension is withdrawn."
            : set.username()
                + " has "
                + Formats.count(set.hours(), "hour")
                + " more on every assignment.",
        visit.link("people"));
  }

  /** One unknown name refuses them all, so that no one is left out without a warning. */
  private List<Member> named(Course course, String usernames) {
    Map<String, Member> students =
        members.students(course).stream().collect(toMap(Member::username, member -> member));
    List<String> names =
        Pattern.compile("[\\s\\h,;]+")
            .splitAsStream(usernames)
            .map(Accounts::normalise)
            .filter(name -> !name.isEmpty())
            .distinct()
            .toList();
    List<String> unknown = names.stream().filter(name -> !students.containsKey(name)).toList();
    if (!unknown.isEmpty()) {
      throw Refusal.invalid(
          "Nothing has changed. These are not students in this course: "
              + String.join(", ", unknown)
              + ".");
    }
    if (names.isEmpty()) {
      throw Refusal.invalid("A username is needed.");
    }
    return names.stream().map(name -> requireNonNull(students.get(name))).toList();
  }
}
