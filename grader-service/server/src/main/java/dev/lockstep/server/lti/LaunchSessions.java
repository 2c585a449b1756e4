package dev.lockstep.server.lti;

import dev.lockstep.server.account.Account;
import dev.lockstep.server.account.Accounts;
import dev.lockstep.server.database.Secrets;
import dev.lockstep.server.web.Refusal;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpSession;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.core.context.SecurityContextImpl;
import org.springframework.security.web.context.HttpSessionSecurityContextRepository;
import org.springframework.stereotype.Component;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** What a browser's session holds during a launch, and the sign-in that ends it. */
@Component
class LaunchSessions {
  private static final String BROWSER = "lti.browser";
  private static final String HELD = "lti.launch";
  private static final Duration HOLD = Duration.ofMinutes(30);

  private final Platforms platforms;
  private final Accounts accounts;

  private record Held(long platformId, JsonNode claims, Instant until) {}

  LaunchSessions(Platforms platforms, Accounts accounts) {
    this.platforms = platforms;
    this.accounts = accounts;
  }

  /** A secret that only this browser's session has. */
  String browser(HttpServletRequest request) {
    HttpSession session = request.getSession();
    if (session.getAttribute(BROWSER) instanceof String known) {
      return known;
    }
    String secret = Secrets.random();
    session.setAttribute(BROWSER, secret);
    return secret;
  }

  /**
   * Keeps a launch while its user shows which account is theirs. Whoever was signed in is signed
   * out, since on a shared computer that may be someone else.
   */
  void hold(HttpServletRequest request, Launch launch) {
    var held = new Held(launch.platform().id(), launch.claims(), Instant.now().plus(HOLD));
    renew(request).setAttribute(HELD, JsonMapper.shared().writeValueAsString(held));
  }

  Launch held(HttpServletRequest request) {
    if (request.getSession().getAttribute(HELD) instanceof String json) {
      Held held = JsonMapper.shared().readValue(json, Held.class);
      Platform platform = platforms.get(held.platformId());
      if (held.until().isAfter(Instant.now()) && platform.enabled()) {
        return new Launch(platform, held.claims());
      }
    }
    throw Refusal.invalid("No launch is waiting. Open Lockstep from your course on the platform.");
  }

  void release(HttpServletRequest request) {
    request.getSession().removeAttribute(HELD);
  }

  /** An administrator is never signed in by a platform, and so gets the sign-in page. */
  void signIn(HttpServletRequest request, Account account) {
    release(request);
    if (!account.admin()) {
      accounts.markLaunched(account);
    }
    if (account.username().equals(request.getRemoteUser())) {
      return;
    }
    HttpSession session = renew(request);
    if (!account.admin()) {
      session.setAttribute(
          HttpSessionSecurityContextRepository.SPRING_SECURITY_CONTEXT_KEY,
          new SecurityContextImpl(
              UsernamePasswordAuthenticationToken.authenticated(
                  account.username(), null, List.of())));
    }
  }

  private static HttpSession renew(HttpServletRequest request) {
    request.getSession().invalidate();
    return request.getSession();
  }
}
