package dev.lockstep.server.forge;

import dev.lockstep.harness.text.Printable;
import java.util.List;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * What an authentic webhook says. A student knows the secret and can write any of it, so only
 * commit ids are taken: an id fixes the files at the moment that it arrives, whoever sends it.
 *
 * @param ignored why it hands nothing in; empty if it does
 */
record PushEvent(String forgeId, String before, String after, String ignored) {
  private static final String COMMIT = "[0-9a-f]{40}";

  static PushEvent read(Forge forge, HookRequest request, String branch) {
    String event = forge.event(request);
    if (event.equals("ping")) {
      return ignore("A ping: the hook works.");
    }
    if (!List.of("push", "Push Hook", "Tag Push Hook").contains(event)) {
      return ignore("Only pushes are graded, and this event is " + Printable.quote(event) + ".");
    }
    JsonNode payload;
    try {
      payload = JsonMapper.shared().readTree(request.json());
    } catch (JacksonException e) {
      return ignore("The payload is not JSON.");
    }
    String ref = payload.path("ref").stringValue("");
    String before = payload.path("before").stringValue("");
    String after = payload.path("after").stringValue("");
    if (ref.startsWith("refs/tags/")) {
      return ignore("Tags are not graded.");
    }
    if (!ref.equals("refs/heads/" + branch)) {
      return ignore(
          "A push to "
              + Printable.quote(ref.replace("refs/heads/", ""))
              + ". Only "
              + branch
              + " is graded.");
    }
    if (after.matches("0+")) {
      return ignore("The branch was deleted.");
    }
    if (after.equals(before)) {
      return ignore("A test: the hook works.");
    }
    if (!after.matches(COMMIT)) {
      return ignore("It names no commit by a SHA-1 id.");
    }
    return new PushEvent(
        Printable.line(forge.deliveryId(request)), before.matches(COMMIT) ? before : "", after, "");
  }

  private static PushEvent ignore(String reason) {
    return new PushEvent("", "", "", reason);
  }
}
