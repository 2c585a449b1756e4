package dev.lockstep.server.lti;

import dev.lockstep.harness.text.Printable;
import dev.lockstep.server.database.Secrets;
import dev.lockstep.server.forge.AllowedHosts;
import dev.lockstep.server.web.Input;
import dev.lockstep.server.web.Refusal;
import dev.lockstep.server.web.Site;
import java.net.URI;
import java.net.http.HttpRequest;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.http.MediaType;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * LTI Dynamic Registration. It needs an administrator's invitation, which works once and names the
 * hosts that may be contacted.
 */
@Service
class DynamicRegistration {
  private static final String TOOL = Protocol.SPEC + "lti-tool-configuration";

  private final JdbcClient db;
  private final Platforms platforms;
  private final PlatformHttp http;
  private final Site site;

  record Invitation(String name, String hosts, boolean trustedIds) {}

  DynamicRegistration(JdbcClient db, Platforms platforms, PlatformHttp http, Site site) {
    this.db = db;
    this.platforms = platforms;
    this.http = http;
    this.site = site;
  }

  /** Gives the address that the platform's administrator needs. */
  String invite(Invitation invitation) {
    String secret = Secrets.random();
    db.sql("insert into lti_invitation values (?, ?, ?, ?, now() + interval '14 days')")
        .params(
            Secrets.hash(secret),
            Input.text("A name", invitation.name(), 100),
            Platform.checkedHosts(Input.text("A host", invitation.hosts(), 2000)),
            invitation.trustedIds())
        .update();
    return site.absolute("/lti/register/" + secret);
  }

  /** A failure leaves the invitation unused. */
  @Transactional
  Platform register(String secret, String configurationUrl, String token) throws PlatformTrouble {
    Invitation invitation =
        db.sql(
                """
                delete from lti_invitation where hash = ? and expires_at > now()
                returning name, hosts, trusted_ids
                """)
            .param(Secrets.hash(secret))
            .query(Invitation.class)
            .optional()
            .orElseThrow(
                () ->
                    Refusal.invalid(
                        "This registration link is used or has expired. Ask Lockstep's"
                            + " administrator for a new one."));
    if (configurationUrl.isEmpty()) {
      throw Refusal.invalid("Paste this link into the platform's form for dynamic registration.");
    }
    var hosts = new AllowedHosts(invitation.hosts());
    PlatformReply answer =
        http.send(
            hosts,
            configurationUrl,
            authorised(token, PlatformHttp.get(MediaType.APPLICATION_JSON_VALUE)));
    JsonNode offer = answer.json();
    String issuer = Protocol.text(offer.path("issuer"));
    if (Platform.webAddress(issuer)
        .map(AllowedHosts::originOf)
        .filter(AllowedHosts.originOf(answer.address())::equals)
        .isEmpty()) {
      throw Refusal.invalid(
          "The platform's settings name the issuer "
              + Printable.quote(issuer)
              + ", but they come from another host.");
    }
    String authorizeUrl = endpoint(hosts, offer, "authorization_endpoint");
    String tokenUrl = endpoint(hosts, offer, "token_endpoint");
    String keysUrl = endpoint(hosts, offer, "jwks_uri");
    String tool = JsonMapper.shared().writeValueAsString(description());
    JsonNode registered =
        http.send(
                hosts,
                endpoint(hosts, offer, "registration_endpoint"),
                authorised(token, PlatformHttp.post(MediaType.APPLICATION_JSON_VALUE, tool)))
            .json();
    Platform platform =
        new Platform(
                0,
                invitation.name(),
                issuer,
                Protocol.text(registered.path("client_id")),
                List.of(Protocol.text(registered.path(TOOL).path("deployment_id"))),
                authorizeUrl,
                tokenUrl,
                Protocol.text(offer.path("authorization_server")),
                keysUrl,
                invitation.hosts(),
                invitation.trustedIds(),
                true)
            .checked();
    platforms.save(platform);
    return platform;
  }

  private static String endpoint(AllowedHosts hosts, JsonNode offer, String name)
      throws PlatformTrouble {
    return PlatformHttp.allowed(hosts, Protocol.text(offer.path(name))).toString();
  }

  private static HttpRequest.Builder authorised(String token, HttpRequest.Builder request)
      throws PlatformTrouble {
    return token.isEmpty() ? request : PlatformHttp.bearing(token, request);
  }

  private Map<String, Object> description() {
    String launch = site.absolute(LaunchRoutes.LAUNCH);
    List<Object> messages =
        List.of(
            message(Protocol.RESOURCE_LINK_REQUEST, launch, "course_navigation"),
            message(
                Protocol.DEEP_LINKING_REQUEST,
                site.absolute(LaunchRoutes.PICK),
                "assignment_selection",
                "link_selection"));
    return Map.of(
        "application_type",
        "web",
        "client_name",
        "Lockstep",
        "response_types",
        List.of("id_token"),
        "grant_types",
        List.of("implicit", "client_credentials"),
        "token_endpoint_auth_method",
        "private_key_jwt",
        "initiate_login_uri",
        site.absolute(LaunchRoutes.LOGIN),
        "redirect_uris",
        List.of(launch),
        "jwks_uri",
        site.absolute(LaunchRoutes.KEYS),
        "scope",
        String.join(" ", Protocol.LINE_ITEM_SCOPE, Protocol.SCORE_SCOPE, Protocol.MEMBERS_SCOPE),
        TOOL,
        Map.of(
            "domain",
            URI.create(launch).getAuthority(),
            "target_link_uri",
            launch,
            "claims",
            List.of("iss", "sub", "name", "email"),
            "messages",
            messages,
            "https://canvas.instructure.com/lti/privacy_level",
            "public"));
  }

  /** The placements are Canvas's. Moodle uses only the type. */
  private static Map<String, Object> message(String type, String target, String... placements) {
    return Map.of(
        "type",
        type,
        "label",
        "Lockstep",
        "target_link_uri",
        target,
        "placements",
        Stream.of(placements).map(p -> "https://canvas.instructure.com/lti/" + p).toList());
  }
}
