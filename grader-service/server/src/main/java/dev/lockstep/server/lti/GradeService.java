package dev.lockstep.server.lti;

import dev.lockstep.server.assignment.Coursework;
import dev.lockstep.server.lti.PlatformTrouble.Kind;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.springframework.stereotype.Component;
import tools.jackson.databind.JsonNode;

/** The Assignment and Grade Services: line items, scores, and what their refusals mean. */
@Component
class GradeService {
  private static final String LINE_ITEMS = "application/vnd.ims.lis.v2.lineitemcontainer+json";
  private static final String LINE_ITEM = "application/vnd.ims.lis.v2.lineitem+json";
  private static final String SCORE = "application/vnd.ims.lis.v1.score+json";
  private static final DateTimeFormatter TIMESTAMP =
      DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss.SSSxxx", Locale.ROOT)
          .withZone(ZoneOffset.UTC);

  private final Services services;

  GradeService(Services services) {
    this.services = services;
  }

  static Map<String, Object> lineItemOf(Coursework work) {
    return Map.of(
        "label", work.title(),
        "scoreMaximum", work.maximum(),
        "resourceId", resourceId(work));
  }

  private static String resourceId(Coursework work) {
    return "lockstep-" + work.name();
  }

  /** The address of the assignment's line item, which is made if the platform has no free one. */
  String findOrCreate(Connection connection, Coursework work, List<String> taken)
      throws PlatformTrouble {
    String all = connection.lineItemsUrl();
    if (all.isEmpty()) {
      throw new PlatformTrouble(
          Kind.LASTING,
          "The platform does not let Lockstep manage its gradebook's columns. Allow it in"
              + " Lockstep's settings there, and then open Lockstep from the course once.");
    }
    Platform platform = connection.platform();
    String search = Protocol.withQuery(all, Map.of("resource_id", resourceId(work)));
    Optional<JsonNode> known =
        services.pages(platform, Protocol.LINE_ITEM_SCOPE, search, LINE_ITEMS).stream()
            .flatMap(JsonNode::valueStream)
            .filter(item -> Protocol.text(item.path("resourceId")).equals(resourceId(work)))
            .filter(item -> !taken.contains(Protocol.text(item.path("id"))))
            .findFirst();
    JsonNode item =
        known.isPresent()
            ? known.get()
            : services
                .post(platform, Protocol.LINE_ITEM_SCOPE, all, LINE_ITEM, lineItemOf(work))
                .json();
    return PlatformHttp.allowed(platform.guard(), Protocol.text(item.path("id"))).toString();
  }

  void send(Platform platform, String lineItem, Score score, Instant stamp) throws PlatformTrouble {
    // Moodle's line items have a query string, which must stay last.
    String url = lineItem.replaceFirst("/?(\\?.*)?$", "/scores$1");
    PlatformReply answer =
        services.post(platform, Protocol.SCORE_SCOPE, url, SCORE, json(score, stamp));
    if (!answer.isSuccess()) {
      throw explain(answer);
    }
  }

  private static Map<String, Object> json(Score score, Instant stamp) {
    Map<String, Object> json = new HashMap<>();
    json.put("userId", score.subject());
    json.put("timestamp", TIMESTAMP.format(stamp));
    BigDecimal given = score.given();
    json.put("activityProgress", given == null ? "Initialized" : "Completed");
    json.put("gradingProgress", given == null ? "NotReady" : "FullyGraded");
    if (given == null) {
      return json;
    }
    json.put("scoreGiven", given);
    json.put("scoreMaximum", score.maximum());
    // Moodle keeps the last comment, so the final score needs one too.
    json.put(
        "comment",
        "Lockstep: "
            + score.describe()
            + (score.leftOut().isEmpty() ? "." : ". This is not final."));
    Instant submitted = score.submittedAt();
    if (submitted != null) {
      json.put("submission", Map.of("submittedAt", TIMESTAMP.format(submitted)));
    }
    return json;
  }

  private static PlatformTrouble explain(PlatformReply answer) {
    int status = answer.status();
    PlatformTrouble usual = answer.trouble();
    if (usual.kind() == Kind.PASSING || answer.says("concluded")) {
      return usual;
    }
    if (status == 404 || status == 410 || answer.says("line item does not exist")) {
      return answer.trouble(
          Kind.DELETED,
          "The assignment's column was deleted on the platform, or its course has ended. Sending"
              + " again makes a new column.");
    }
    if (answer.says("unpublished")) {
      return answer.trouble(
          Kind.LASTING,
          "The assignment or its course is not published on the platform. Publish it there, and"
              + " send again.");
    }
    if (status == 409 || answer.says("before last updated")) {
      return answer.trouble(
          Kind.PASSING,
          "The platform has a score with a later time. Its clock may be ahead of Lockstep's.");
    }
    if (answer.says("allowed attempts")) {
      return answer.trouble(
          Kind.STUDENT,
          "The platform counts each score as an attempt. Allow unlimited attempts there.");
    }
    // Moodle gives a bare 400 for a user who is not gradable.
    return status == 400 || status == 422
        ? answer.trouble(
            Kind.STUDENT,
            "The platform does not accept a score for this person."
                + " Usually they have left the course, or"
                + " are not a student in it. If all students fail, the course is not published.")
        : usual;
  }
}
