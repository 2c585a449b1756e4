package dev.lockstep.server.forge;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/** Sets a commit's status through its forge's API. */
@Component
class StatusPoster {
  private static final Duration PATIENCE = Duration.ofSeconds(15);
  private static final int MAX_DESCRIPTION = 140;
  private static final int MOST_REDIRECTS = 3;

  /** GitHub asks for this between one token's writes. */
  private static final Duration GITHUB_GAP = Duration.ofSeconds(1);

  /** It follows no redirect by itself, so the token goes to no other host. */
  private final HttpClient http =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).connectTimeout(PATIENCE).build();

  private final AllowedHosts hosts;
  private final Vault vault;
  private final Throttle throttle;
  private final Links links;

  StatusPoster(AllowedHosts hosts, Vault vault, Throttle throttle, Links links) {
    this.hosts = hosts;
    this.vault = vault;
    this.throttle = throttle;
    this.links = links;
  }

  /** The state is one of GitHub's: pending, success, failure or error. */
  record CommitStatus(String context, String state, String description, String url) {}

  void post(Link link, String commit, CommitStatus status)
      throws IOException, InterruptedException {
    String token = vault.tokenOf(link);
    if (token == null || !hosts.allows(URI.create(link.url()))) {
      throw lasting("the link has no token, or its host is no longer allowed");
    }
    Throttle.Caller caller = Throttle.Caller.of("api", link, token);
    if (link.forge() == Forge.GITHUB) {
      throttle.takeTurn(caller, GITHUB_GAP);
    } else {
      throttle.requireNoPause(caller);
    }
    HttpResponse<String> response = send(link, token, commit, body(link, status));
    Optional<Duration> pause = RateLimit.pause(response.headers()::firstValue);
    int code = response.statusCode();
    boolean limited =
        code == 429
            || (code == 403 && (pause.isPresent() || response.body().contains("rate limit")));
    if (limited || pause.isPresent()) {
      throttle.pause(caller, pause.orElse(RateLimit.USUAL));
    }
    // GitLab refuses a state that the commit already has.
    if (code / 100 == 2 || response.body().contains("Cannot transition status")) {
      return;
    }
    if (limited || code >= 500 || code == 408 || code == 409) {
      String reason =
          limited ? "the token has reached the forge's rate limit" : "the forge answered " + code;
      throw new ForgeTrouble(ForgeTrouble.Kind.PASSING, reason, pause.orElse(Duration.ZERO));
    }
    throw lasting(
        switch (code) {
          case 401 -> Fetcher.TOKEN_REFUSED;
          case 403, 404 ->
              "the forge answered " + code + ". Link again with " + link.forge().tokenNeeded();
          default -> "the forge answered " + code;
        });
  }

  private static byte[] body(Link link, CommitStatus status) {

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
    if (link.forge() == Forge.GITLAB) {
      body.put("state", status.state().replaceFirst("failure|error", "failed"));
      body.put("ref", link.branch());
    }
    return JsonMapper.shared().writeValueAsBytes(body);
  }

  /** Follows a repository that has been renamed, and remembers where it now is. */
  private HttpResponse<String> send(Link link, String token, String commit, byte[] body)
      throws IOException, InterruptedException {
    String path = "/statuses/" + commit;
    String first = requireNonNullElse(link.movedApi(), projectApi(link));
    String project = first;
    for (int redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
      HttpResponse<String> response =
          call(
              request(link, token, project + path)
                  .header(HttpHeaders.CONTENT_TYPE, MediaType.APPLICATION_JSON_VALUE)
                  .POST(HttpRequest.BodyPublishers.ofByteArray(body)));
      // GitLab refuses a POST to a project's old name, and redirects only a GET.
      boolean refusedAsMoved = link.forge() == Forge.GITLAB && response.statusCode() == 405;
      Optional<String> next =
          redirect(refusedAsMoved ? call(request(link, token, project)) : response);
      if (next.isEmpty()) {
        if (response.statusCode() / 100 == 2 && !project.equals(first)) {
          links.moved(link, project);
        }
        return response;
      }
      if (!refusedAsMoved && !next.get().endsWith(path)) {
        throw lasting("the forge redirects to an address that does not accept commit statuses");
      }
      project = next.get().replaceFirst(Pattern.quote(path) + "$", "");
    }
    throw lasting("the forge redirects too often");
  }

  private static Optional<String> redirect(HttpResponse<String> response) throws ForgeTrouble {
    Optional<String> location = response.headers().firstValue(HttpHeaders.LOCATION);
    if (response.statusCode() / 100 != 3 || location.isEmpty()) {
      return Optional.empty();
    }
    URI next;
    try {
      next = response.uri().resolve(location.get());
    } catch (IllegalArgumentException e) {
      throw lasting("the forge redirects to an address that is not valid");
    }
    if (!AllowedHosts.originOf(next).equals(AllowedHosts.originOf(response.uri()))) {
      throw lasting("the repository has moved to another host. Link it again at its new address");
    }
    return Optional.of(next.toString());
  }

  private static HttpRequest.Builder request(Link link, String token, String address) {
    HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(address)).timeout(PATIENCE);
    return switch (link.forge()) {
      case GITHUB -> request.header(HttpHeaders.AUTHORIZATION, "Bearer " + token);
      case GITLAB -> request.header("PRIVATE-TOKEN", token);
      case GITEA -> request.header(HttpHeaders.AUTHORIZATION, "token " + token);
    };
  }

  private HttpResponse<String> call(HttpRequest.Builder request)
      throws IOException, InterruptedException {
    return http.send(request.build(), HttpResponse.BodyHandlers.ofString());
  }

  private static ForgeTrouble lasting(String reason) {
    return new ForgeTrouble(ForgeTrouble.Kind.LASTING, reason, Duration.ZERO);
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
