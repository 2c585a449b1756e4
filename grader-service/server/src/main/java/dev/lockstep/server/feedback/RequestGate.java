package dev.lockstep.server.feedback;

import dev.lockstep.server.course.Visit;
import dev.lockstep.server.web.Audience;
import dev.lockstep.server.web.Gate;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Map;
import org.springframework.stereotype.Component;

/** Leaves the number of unanswered requests in the attribute {@code openRequests}, for the tab. */
@Component
class RequestGate extends Gate {
  private final RegradeRequests requests;

  RequestGate(RegradeRequests requests) {
    super(9);
    this.requests = requests;
  }

  @Override
  protected void check(HttpServletRequest request, Audience audience, Map<String, String> path) {
    if (!isForProgram(request)
        && request.getAttribute("visit") instanceof Visit visit
        && visit.isStaff()) {
      request.setAttribute("openRequests", requests.unanswered(visit.course()));
    }
  }
}
