package dev.lockstep.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpRequest;
import java.security.GeneralSecurityException;
import java.util.Base64;
import java.util.HexFormat;
import java.util.UUID;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** The ways in which forges send a webhook, after each vendor's documentation. */
enum Vendor {
  GITHUB_JSON("github", false),
  GITHUB_FORM("github", true),
  GITLAB_TOKEN("gitlab", false),
  GITLAB_SIGNED("gitlab", false),
  GITEA_JSON("gitea", false),
  GITEA_FORM("gitea", true),
  FORGEJO("forgejo", false);

  final String forge;
  private final boolean form;

  Vendor(String forge, boolean form) {
    this.forge = forge;
    this.form = form;
  }

  /** The address in the payload is one that must never be fetched. */
  static String push(String ref, String before, String after) {
    return """
        {"ref": "%s", "before": "%s", "after": "%s", "checkout_sha": "%3$s", "commits": [],
         "pusher": {"name": "Étudiant + un & deux"},
         "repository": {"clone_url": "file:///nowhere", "pushed_at": 978307200}}
        """
        .formatted(ref, before, after);
  }

  HttpRequest.Builder request(String hook, String secret, String event, String id, String json) {
    String body = form ? "payload=" + URLEncoder.encode(json, UTF_8) : json;
    var request =
        HttpRequest.newBuilder(URI.create(hook))
            .header("Content-Type", form ? "application/x-www-form-urlencoded" : "application/json")
            .POST(HttpRequest.BodyPublishers.ofString(body));
    byte[] key = secret.getBytes(UTF_8);
    String gitlabEvent = event.equals("push") ? "Push Hook" : event;
    return switch (this) {
      case GITHUB_JSON, GITHUB_FORM ->
          request.headers(
              "X-GitHub-Event",
              event,
              "X-GitHub-Delivery",
              id,
              "X-Hub-Signature-256",
              "sha256=" + HexFormat.of().formatHex(hmac(key, body)));
      case GITLAB_TOKEN ->
          request.headers(
              "X-Gitlab-Event", gitlabEvent, "Idempotency-Key", id, "X-Gitlab-Token", secret);
      case GITLAB_SIGNED -> {
        byte[] signature =
            hmac(
                Base64.getDecoder().decode(secret.substring("whsec_".length())),
                id + ".1700000000." + body);
        yield request
            .headers(
                "X-Gitlab-Event",
                gitlabEvent,
                "Idempotency-Key",
                id,
                "webhook-id",
                id,
                "webhook-timestamp",
                "1700000000")
            .header(
                "webhook-signature",
                "v1,c3RhbGU= v1," + Base64.getEncoder().encodeToString(signature));
      }
      case GITEA_JSON, GITEA_FORM, FORGEJO -> {
        // These give a redelivery a new id.
        String name = this == FORGEJO ? "X-Forgejo-" : "X-Gitea-";
        yield request.headers(
            name + "Event",
            event,
            name + "Delivery",
            UUID.randomUUID().toString(),
            name + "Signature",
            HexFormat.of().formatHex(hmac(key, json)));
      }
    };
  }

  private static byte[] hmac(byte[] key, String text) {
    try {
      Mac mac = Mac.getInstance("HmacSHA256");
      mac.init(new SecretKeySpec(key, "HmacSHA256"));
      return mac.doFinal(text.getBytes(UTF_8));
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException(e);
    }
  }
}
