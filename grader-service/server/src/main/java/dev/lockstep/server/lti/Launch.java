package dev.lockstep.server.lti;

import static dev.lockstep.server.lti.Protocol.text;

import dev.lockstep.server.course.Course;
import dev.lockstep.server.web.Refusal;
import org.springframework.http.HttpStatus;
import tools.jackson.databind.JsonNode;

/** The claims of an ID token that has passed every check. */
record Launch(Platform platform, JsonNode claims) {
  static Refusal refused(String reason) {
    return new Refusal(
        HttpStatus.BAD_REQUEST,
        "Lockstep refused this launch, because "
            + reason
            + ". Open the link again from your course on the platform.");
  }

  /** Refuses a launch that lacks a claim which LTI requires of its type of message. */
  Launch complete() {
    if (!isDeepLinking() && text(claim("resource_link").path("id")).isEmpty()) {
      throw refused("it names no link");
    }
    if (!isDeepLinking() && !claim("roles").isArray()) {
      throw refused("it has no list of roles");
    }
    return this;
  }

  boolean isDeepLinking() {
    return text(claim("message_type")).equals(Protocol.DEEP_LINKING_REQUEST);
  }

  String deployment() {
    return text(claim("deployment_id"));
  }

  /** The platform's id for its course. */
  String context() {
    return text(claim("context").path("id"));
  }

  public String contextTitle() {
    String title = text(claim("context").path("title"));
    return title.isEmpty() ? context() : title;
  }

  /** The name that a deep link carries; empty for a link to the whole course. */
  String assignment() {
    return text(claim("custom").path(DeepLinks.ASSIGNMENT));
  }

  /** Where the launch leads. */
  String pageIn(Course course) {
    return assignment().isEmpty() ? course.path() : course.path("assignments", assignment());
  }

  String membersUrl() {
    return text(
        claims
            .path(Protocol.SPEC + "lti-nrps/claim/namesroleservice")
            .path("context_memberships_url"));
  }

  String lineItemsUrl() {
    return text(gradeService().path("lineitems"));
  }

  /** The link's own line item; empty if it has none. */
  String lineItemUrl() {
    return text(gradeService().path("lineitem"));
  }

  JsonNode deepLinkingSettings() {
    return claims.path(Protocol.DEEP_LINKING + "deep_linking_settings");
  }

  /** Custom parameters are ignored, since whoever edits a link can set them. */
  public PlatformUser user() {
    return new PlatformUser(
        text(claims.path("sub")),
        text(claims.path("name")),
        text(claims.path("email")),
        text(claim("ext").path("user_username")),
        text(claim("lis").path("person_sourcedid")),
        Protocol.texts(claim("roles")));
  }

  private JsonNode gradeService() {
    return claims.path(Protocol.SPEC + "lti-ags/claim/endpoint");
  }

  private JsonNode claim(String name) {
    return claims.path(Protocol.CLAIM + name);
  }
}
