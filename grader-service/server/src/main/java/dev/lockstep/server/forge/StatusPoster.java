package dev.lockstep.server.forge;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Map;
import java.util.TreeMap;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** Sets a commit's status through its forge's API. */
@Component
class StatusPoster {
  private static final Duration PATIENCE = Duration.ofSeconds(15);
  private static final int MAX_DESCRIPTION = 140;

  /** It follows no redirect, so the token goes nowhere else. */
  private final HttpClient http =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).connectTimeout(PATIENCE).build();

  private final AllowedHosts hosts;
  private final Vault vault;

  StatusPoster(AllowedHosts hosts, Vault vault) {
    this.hosts = hosts;
    this.vault = vault;
  }

  /** The state is one of GitHub's: pending, success, failure or error. */
  record CommitStatus(String context, String state, String description, String url) {}

  void post(Link link, String commit, CommitStatus status)
      throws IOException, InterruptedException {
    String token = vault.tokenOf(link);
    if (token == null || !hosts.allows(URI.create(link.url()))) {
      throw new IOException("the link has no token, or its host is no longer allowed");
    }

    Map<String, String> body = new TreeMap<>();
    body.put("context", status.context());
    body.put("state", status.state());
    body.put(
        "description",
        status
            .description()
            .substring(0, Math.min(MAX_DESCRIPTION, status.description().length())));
    if (status.url().startsWith("http")) {
      body.put("target_url", status.url());
    }
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create(projectApi(link) + "/statuses/" + commit));
    if (link.forge() == Forge.GITLAB) {
      body.put("state", status.state().replaceFirst("failure|error", "failed"));
      body.put("ref", link.branch());
      request.header("PRIVATE-TOKEN", token);
    } else {
      request.header(
          HttpHeaders.AUTHORIZATION, (link.forge() == Forge.GITHUB ? "Bearer " : "token ") + token);
    }
    request
        .timeout(PATIENCE)
        .header(HttpHeaders.CONTENT_TYPE, MediaType.APPLICATION_JSON_VALUE)
        .POST(HttpRequest.BodyPublishers.ofByteArray(JsonMapper.shared().writeValueAsBytes(body)));
    HttpResponse<String> response =
        http.send(request.build(), HttpResponse.BodyHandlers.ofString());
    // GitLab refuses a state that the commit already has.
    if (response.statusCode() / 100 != 2 && !response.body().contains("Cannot transition status")) {
      throw new IOException("the forge answered " + response.statusCode());
    }
  }

  private static String projectApi(Link link) {
    String origin = link.origin();
    return switch (link.forge()) {
      case GITHUB ->
          (origin.equals("https://github.com") ? "https://api.github.com" : origin + "/api/v3")
              + "/repos/"
              + link.project();
      case GITLAB -> origin + "/api/v4/projects/" + URLEncoder.encode(link.project(), UTF_8);
      case GITEA -> origin + "/api/v1/repos/" + link.project();
    };
  }
}
