package dev.lockstep.server.notice;

import dev.lockstep.server.account.Account;
import dev.lockstep.server.web.Audience;
import dev.lockstep.server.web.Gate;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Map;
import org.springframework.stereotype.Component;

/** Leaves the number of unread notices in the attribute {@code unread}, for the page's header. */
@Component
class NoticeGate extends Gate {
  private final Notices notices;

  NoticeGate(Notices notices) {
    super(8);
    this.notices = notices;
  }

  @Override
  protected void check(HttpServletRequest request, Audience audience, Map<String, String> path) {
    if (!isForProgram(request) && request.getAttribute("account") instanceof Account account) {
      request.setAttribute("unread", notices.unread(account));
    }
  }
}
