package dev.lockstep.server.course;

import static java.util.Objects.requireNonNull;

import dev.lockstep.server.account.Account;
import dev.lockstep.server.web.Audience;
import dev.lockstep.server.web.Gate;
import dev.lockstep.server.web.Refusal;
import jakarta.servlet.http.HttpServletRequest;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import org.springframework.stereotype.Component;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerMapping;

/**
 * Checks the caller's role in {@code {course}}, and leaves the attribute {@code visit}. Staff who
 * add {@code ?as=USERNAME} become that student from here on, so a preview runs the student's code.
 */
@Component
class CourseGate extends Gate {
  private final Courses courses;
  private final Members members;

  CourseGate(Courses courses, Members members) {
    super(2);
    this.courses = courses;
    this.members = members;
  }

  @Override
  protected void check(HttpServletRequest request, Audience audience, Map<String, String> path) {
    if (!EnumSet.of(Audience.MEMBER, Audience.STAFF, Audience.INSTRUCTOR).contains(audience)) {
      return;
    }
    Account account = found(request, "account", Account.class);
    Visit visit =
        courses
            .find(requireNonNull(path.get("course"), "a route for members must name a course"))
            .flatMap(course -> members.visit(account, course))
            .orElseThrow(() -> Refusal.notFound("course"));
    String student = request.getParameter("as");
    if (student != null) {
      visit = preview(visit, student, request.getMethod());
    }
    request.setAttribute("visit", visit);
    if (audience == Audience.STAFF && !visit.isStaff()) {
      throw Refusal.forbidden("This is for the course's staff.");
    }
    if (audience == Audience.INSTRUCTOR && !visit.isInstructor()) {
      throw Refusal.forbidden("This is for the course's instructors.");
    }
    if (!isReading(request)) {
      visit.course().requireWritable();
    }
  }

  private static boolean isReading(HttpServletRequest request) {
    return Set.of("GET", "HEAD").contains(request.getMethod())
        || found(request, HandlerMapping.BEST_MATCHING_HANDLER_ATTRIBUTE, HandlerMethod.class)
            .hasMethodAnnotation(EvenIfArchived.class);
  }

  private Visit preview(Visit staff, String username, String method) {
    if (!staff.isStaff()) {
      throw Refusal.forbidden("Only staff can view a page as someone else.");
    }
    if (!method.equals("GET")) {
      throw Refusal.forbidden("Nothing can be changed while you view the course as a student.");
    }
    Member student = members.student(staff.course(), username);
    Account account = new Account(student.id(), student.username(), false);
    return new Visit(staff.course(), account, Role.STUDENT, true);
  }
}
