package dev.lockstep.server.assignment;

import dev.lockstep.server.course.Visit;
import dev.lockstep.server.web.Audience;
import dev.lockstep.server.web.Gate;
import dev.lockstep.server.web.Refusal;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Map;
import org.springframework.stereotype.Component;

/** Finds {@code {assignment}}, which students see once it opens, and leaves {@code work}. */
@Component
class CourseworkGate extends Gate {
  private final Courseworks courseworks;

  CourseworkGate(Courseworks courseworks) {
    super(3);
    this.courseworks = courseworks;
  }

  @Override
  protected void check(HttpServletRequest request, Audience audience, Map<String, String> path) {
    String name = path.get("assignment");
    if (name != null) {
      Visit visit = found(request, "visit", Visit.class);
      request.setAttribute(
          "work",
          courseworks
              .find(visit.course(), name)
              .filter(work -> visit.isStaff() || work.isOpen())
              .orElseThrow(() -> Refusal.notFound("assignment")));
    }
  }
}
