package dev.lockstep.server.lti;

import dev.lockstep.server.assignment.Coursework;
import dev.lockstep.server.assignment.Courseworks;
import dev.lockstep.server.course.Members;
import dev.lockstep.server.course.Role;
import dev.lockstep.server.course.Visit;
import dev.lockstep.server.database.Secrets;
import dev.lockstep.server.web.Refusal;
import dev.lockstep.server.web.Site;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.springframework.stereotype.Service;
import org.springframework.ui.Model;
import tools.jackson.databind.JsonNode;

/**
 * LTI Deep Linking. Each choice on the page is a form with its own signed answer, which goes
 * straight to the platform.
 */
@Service
class DeepLinks {
  /** The custom parameter in which a link names its assignment. */
  static final String ASSIGNMENT = "lockstep_assignment";

  private static final String LINK = "ltiResourceLink";

  private final Connections connections;
  private final PlatformAccounts platformAccounts;
  private final Members members;
  private final Courseworks courseworks;
  private final ToolKeys keys;
  private final Site site;

  record Choice(String title, String answer) {}

  DeepLinks(
      Connections connections,
      PlatformAccounts platformAccounts,
      Members members,
      Courseworks courseworks,
      ToolKeys keys,
      Site site) {
    this.connections = connections;
    this.platformAccounts = platformAccounts;
    this.members = members;
    this.courseworks = courseworks;
    this.keys = keys;
    this.site = site;
  }

  String offer(Launch launch, Model model) {
    if (!launch.user().is(Role.INSTRUCTOR) && !launch.user().is(Role.TA)) {
      throw Refusal.forbidden("Only the course's staff can choose an assignment.");
    }
    Connection connection = connections.of(launch).orElseThrow(Connections::missing);
    JsonNode settings = launch.deepLinkingSettings();
    if (!Protocol.texts(settings.path("accept_types")).contains(LINK)) {
      throw Refusal.invalid("The platform does not accept a link to an assignment in this place.");
    }
    String returnUrl = Protocol.text(settings.path("deep_link_return_url"));
    try {
      PlatformHttp.allowed(launch.platform().guard(), returnUrl);
    } catch (PlatformTrouble e) {
      throw e.asRefusal();
    }
    boolean seesDrafts =
        platformAccounts
            .accountOf(connection, launch.user().subject())
            .flatMap(account -> members.visit(account, connection.course()))
            .filter(Visit::isStaff)
            .isPresent();
    model.addAttribute(
        "choices",
        courseworks.of(connection.course()).stream()
            .filter(work -> seesDrafts || work.isOpen())
            .map(work -> new Choice(work.title(), answer(launch, List.of(item(work, settings)))))
            .toList());
    model.addAttribute("nothing", answer(launch, List.of())).addAttribute("returnUrl", returnUrl);
    model.addAttribute("courseTitle", connection.course().title());
    return "lti/pick";
  }

  private Map<String, Object> item(Coursework work, JsonNode settings) {
    Map<String, Object> item = new HashMap<>();
    item.put("type", LINK);
    item.put("title", work.title());
    item.put("url", site.absolute(LaunchRoutes.LAUNCH));
    item.put("custom", Map.of(ASSIGNMENT, work.name()));
    if (settings.path("accept_lineitem").asBoolean(true) && work.maximum().signum() > 0) {
      item.put("lineItem", GradeService.lineItemOf(work));
    }
    return item;
  }

  private String answer(Launch launch, List<Map<String, Object>> items) {
    Map<String, Object> claims = new HashMap<>();
    claims.put("iss", launch.platform().clientId());
    claims.put("aud", launch.platform().issuer());
    claims.put("nonce", Secrets.random());
    claims.put(Protocol.CLAIM + "message_type", "LtiDeepLinkingResponse");
    claims.put(Protocol.CLAIM + "version", Protocol.VERSION);
    claims.put(Protocol.CLAIM + "deployment_id", launch.deployment());
    claims.put(Protocol.DEEP_LINKING + "content_items", items);
    JsonNode data = launch.deepLinkingSettings().get("data");
    if (data != null) {
      claims.put(Protocol.DEEP_LINKING + "data", data);
    }
    return keys.sign(claims);
  }
}
