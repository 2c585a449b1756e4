package dev.lockstep.server.forge;

import dev.lockstep.harness.text.Printable;
import java.util.List;
import org.eclipse.jgit.lib.Repository;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * What an authentic webhook says. A student knows the secret and can write any of it, so only
 * commit ids are taken: an id fixes the files at the moment that it arrives, whoever sends it.
 *
 * @param ignored why it hands nothing in; empty if it does
 */
record PushEvent(String forgeId, String branch, String before, String after, String ignored) {
  /** What GitLab's Test button sends for an empty repository. */
  private static final String GITLAB_SAMPLE = "da1560886d4f094c3e6c9ef40349f7d38b5d27d7";

  private static final String COMMIT = "[0-9a-f]{40}";

  /** For a commit that was found on the branch, and that no webhook reported. */
  static PushEvent ofHead(Link link, String commit) {
    return new PushEvent("", link.branch(), "", commit, "");
  }

  static PushEvent read(Link link, HookRequest request) {
    Forge forge = link.forge();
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
    if (isTest(forge, payload, before, after)) {
      return ignore("A test: the hook works.");
    }
    String branch = gradedBranch(link, payload, ref);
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

    if (!after.matches(COMMIT)) {
      return ignore("It contains no commit id in the SHA-1 format.");
    }
    return new PushEvent(
        Printable.line(forge.deliveryId(request)),
        branch,
        before.matches(COMMIT) ? before : "",
        after,
        "");
  }

  /**
   * GitLab's Test button lists the branch's last three commits, and gives the oldest as {@code
   * before}. A real push lists only commits that come after that one.
   */
  private static boolean isTest(Forge forge, JsonNode payload, String before, String after) {
    return (!after.isEmpty() && after.equals(before))
        || (forge == Forge.GITLAB
            && (after.equals(GITLAB_SAMPLE)
                || payload
                    .path("commits")
                    .valueStream()
                    .anyMatch(commit -> commit.path("id").stringValue("?").equals(before))));
  }

  /**
   * A student may link any branch, so nothing is lost by believing the payload about the default.
   */
  private static String gradedBranch(Link link, JsonNode payload, String ref) {
    String pushed = ref.replaceFirst("^refs/heads/", "");
    String named =
        payload
            .at(
                link.forge() == Forge.GITLAB
                    ? "/project/default_branch"
                    : "/repository/default_branch")
            .stringValue("");
    boolean neverSeen = link.seenHead() == null || link.seenHead().isEmpty();
    boolean isDefault = pushed.equals(named) || (neverSeen && Branches.USUAL.contains(pushed));
    return link.followsDefault()
            && isDefault
            && pushed.length() <= LinkForm.MAX_NAME
            && Repository.isValidRefName(ref)
        ? pushed
        : link.branch();
  }

  private static PushEvent ignore(String reason) {
    return new PushEvent("", "", "", "", reason);
  }
}
