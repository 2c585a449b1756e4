package dev.lockstep.server.lti;

import dev.lockstep.server.database.Secrets;
import dev.lockstep.server.forge.RateLimit;
import dev.lockstep.server.lti.PlatformTrouble.Kind;
import dev.lockstep.server.web.Formats;
import java.net.http.HttpRequest;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Component;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Calls a platform's services with a cached access token, and keeps to its rate limit. */
@Component
class Services {
  private static final int MOST_PAGES = 500;
  private static final long USUAL_TOKEN_SECONDS = 3600;

  private final PlatformHttp http;
  private final Platforms platforms;
  private final ToolKeys keys;
  private final Map<Grant, Token> tokens = new ConcurrentHashMap<>();

  private record Grant(Platform platform, String scope) {}

  private record Token(String value, Instant renewAt) {}

  Services(PlatformHttp http, Platforms platforms, ToolKeys keys) {
    this.http = http;
    this.platforms = platforms;
    this.keys = keys;
  }

  PlatformReply post(
      Platform platform, String scope, String url, String type, Map<String, Object> json)
      throws PlatformTrouble {
    return call(
        new Grant(platform, scope),
        url,
        PlatformHttp.post(type, JsonMapper.shared().writeValueAsString(json)));
  }

  /** All the pages of a list, or none. */
  List<JsonNode> pages(Platform platform, String scope, String url, String type)
      throws PlatformTrouble {
    List<JsonNode> pages = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (Optional<String> next = Optional.of(url); next.isPresent(); ) {
      if (!seen.add(next.get()) || pages.size() == MOST_PAGES) {
        throw new PlatformTrouble(
            Kind.LASTING, "The platform's list does not end within " + MOST_PAGES + " pages.");
      }
      PlatformReply answer = call(new Grant(platform, scope), next.get(), PlatformHttp.get(type));
      pages.add(answer.json());
      next = answer.nextPage();
    }
    return pages;
  }

  private PlatformReply call(Grant grant, String url, HttpRequest.Builder request)
      throws PlatformTrouble {
    Token cached = tokens.get(grant);
    if (cached != null && cached.renewAt().isAfter(Instant.now())) {
      PlatformReply answer =
          send(grant.platform(), url, PlatformHttp.bearing(cached.value(), request));
      // A platform may forget a token before it expires.
      if (answer.status() != 401) {
        return answer;
      }
    }
    Token fresh = newToken(grant);
    tokens.put(grant, fresh);
    return send(grant.platform(), url, PlatformHttp.bearing(fresh.value(), request));
  }

  private Token newToken(Grant grant) throws PlatformTrouble {
    Platform platform = grant.platform();
    // Canvas names an authorization server when it registers, but expects the token URL.
    Object audience =
        platform.tokenAudience().isEmpty()
            ? platform.tokenUrl()
            : List.of(platform.tokenAudience(), platform.tokenUrl());
    String assertion =
        keys.sign(
            Map.of(
                "iss", platform.clientId(),
                "sub", platform.clientId(),
                "aud", audience,
                "jti", Secrets.random()));
    String form =
        Protocol.form(
            Map.of(
                "grant_type",
                "client_credentials",
                "client_assertion_type",
                "urn:ietf:params:oauth:client-assertion-type:jwt-bearer",
                "client_assertion",
                assertion,
                "scope",
                grant.scope()));
    PlatformReply answer =
        send(
            platform,
            platform.tokenUrl(),
            PlatformHttp.post(MediaType.APPLICATION_FORM_URLENCODED_VALUE, form));
    if (!answer.isSuccess() && answer.trouble().kind() != Kind.PASSING) {
      throw answer.trouble(
          Kind.LASTING,
          "The platform gave Lockstep no access token. Check there that Lockstep is switched on"
              + " and may use this service, and that the platform can reach Lockstep's key set.");
    }
    JsonNode json = answer.json();
    long seconds = json.path("expires_in").asLong(USUAL_TOKEN_SECONDS);
    return new Token(
        Protocol.text(json.path("access_token")),
        Instant.now().plusSeconds(Math.max(0, Math.min(seconds, USUAL_TOKEN_SECONDS)) * 9 / 10));
  }

  private PlatformReply send(Platform platform, String url, HttpRequest.Builder request)
      throws PlatformTrouble {
    if (!platform.enabled()) {
      throw new PlatformTrouble(
          Kind.LASTING, "Lockstep's administrator has switched this platform off.");
    }
    Duration left = platforms.pauseLeft(platform);
    if (!left.isZero()) {
      throw new PlatformTrouble(
          Kind.PASSING,
          "The platform has asked for a pause, which ends in "
              + Formats.count(left.toSeconds(), "second")
              + ".");
    }
    PlatformReply answer = http.send(platform.guard(), url, request);
    Optional<Duration> pause = RateLimit.pause(answer.headers()::firstValue);
    if (pause.isPresent() || answer.isRateLimit()) {
      platforms.pause(platform, pause.orElse(RateLimit.USUAL));
    }
    return answer;
  }
}
