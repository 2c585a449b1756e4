package dev.lockstep.server.lti;

import static dev.lockstep.server.web.Audience.ANYONE;

import dev.lockstep.harness.text.Printable;
import dev.lockstep.server.account.Account;
import dev.lockstep.server.course.Role;
import dev.lockstep.server.web.Allowed;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.bind.annotation.RequestParam;

/**
 * The steps of a launch. The platform's two requests come from another site and perhaps in a frame,
 * so they carry no cookie. Each is therefore repeated from a page of Lockstep's own, in a window of
 * its own. Deep linking signs no one in, needs no cookie, and stays in the frame.
 */
@Controller
@Allowed(ANYONE)
class LaunchRoutes {
  static final String KEYS = "/lti/jwks";
  static final String LOGIN = "/lti/login";
  static final String START = "/lti/start";
  static final String LAUNCH = "/lti/launch";
  static final String ENTER = "/lti/enter";

  /** Not a route: the target by which a login says that it is for deep linking. */
  static final String PICK = "/lti/launch?pick=assignment";

  private final Platforms platforms;
  private final Logins logins;
  private final LaunchVerifier verifier;
  private final LaunchSessions sessions;
  private final Connections connections;
  private final Admission admission;
  private final DeepLinks deepLinks;

  LaunchRoutes(
      Platforms platforms,
      Logins logins,
      LaunchVerifier verifier,
      LaunchSessions sessions,
      Connections connections,
      Admission admission,
      DeepLinks deepLinks) {
    this.platforms = platforms;
    this.logins = logins;
    this.verifier = verifier;
    this.sessions = sessions;
    this.connections = connections;
    this.admission = admission;
    this.deepLinks = deepLinks;
  }

  @RequestMapping(
      path = LOGIN,
      method = {RequestMethod.GET, RequestMethod.POST})
  String login(@RequestParam Map<String, String> hints, Model model) {
    Platform platform = platformOf(hints);
    if (hints.getOrDefault("target_link_uri", "").endsWith(PICK)) {
      return "redirect:" + logins.begin(platform, hints, null);
    }
    Map<String, String> kept = new TreeMap<>(hints);
    kept.keySet().retainAll(Set.of("iss", "client_id", "login_hint", "lti_message_hint"));
    model.addAttribute("start", Protocol.withQuery(START, kept));
    return "lti/open";
  }

  @GetMapping(START)
  String start(@RequestParam Map<String, String> hints, HttpServletRequest request) {
    return "redirect:" + logins.begin(platformOf(hints), hints, sessions.browser(request));
  }

  @PostMapping(LAUNCH)
  String launch(
      @RequestParam(defaultValue = "") String state,
      @RequestParam(name = "id_token", defaultValue = "") String idToken,
      @RequestParam(defaultValue = "") String error,
      Model model) {
    if (!error.isEmpty()) {
      throw Launch.refused("the platform answered " + Printable.quote(error));
    }
    if (logins.needsBrowser(state)) {
      model.addAttribute("state", state).addAttribute("idToken", idToken);
      return "lti/enter";
    }
    Launch launch = verifier.verify(logins.take(state), idToken);
    if (!launch.isDeepLinking()) {
      throw Launch.refused("it was started to choose an assignment, and cannot be used to sign in");
    }
    return deepLinks.offer(launch, model);
  }

  @PostMapping(ENTER)
  String enter(
      @RequestParam(defaultValue = "") String state,
      @RequestParam(name = "id_token", defaultValue = "") String idToken,
      HttpServletRequest request,
      Model model) {
    Logins.Login login = logins.take(state);
    if (!sessions.browser(request).equals(login.browser())) {
      throw Launch.refused("it began in another browser, or this browser keeps no cookies");
    }
    Launch launch = verifier.verify(login, idToken);
    if (launch.isDeepLinking()) {
      return deepLinks.offer(launch, model);
    }
    if (launch.context().isEmpty()) {
      throw Launch.refused("it does not come from a course");
    }
    Optional<Connection> connection = connections.of(launch);
    if (connection.isEmpty() && !launch.user().is(Role.INSTRUCTOR)) {
      throw Connections.missing();
    }
    Optional<Account> account =
        connection.flatMap(known -> admission.recognise(known, launch.user()));
    if (account.isEmpty()) {
      sessions.hold(request, launch);
      return "redirect:/lti/welcome";
    }
    admission.admit(connection.orElseThrow(), launch, account.get());
    sessions.signIn(request, account.get());
    return "redirect:" + launch.pageIn(connection.orElseThrow().course());
  }

  private Platform platformOf(Map<String, String> hints) {
    if (!hints.containsKey("iss") || !hints.containsKey("login_hint")) {
      throw Launch.refused("it lacks iss or login_hint");
    }
    return platforms.named(hints.getOrDefault("iss", ""), hints.getOrDefault("client_id", ""));
  }
}
