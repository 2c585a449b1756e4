package dev.lockstep.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.lockstep.server.database.Secrets;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.CookieManager;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import tools.jackson.databind.JsonNode;

/** Someone who talks to the service over HTTP: with a session on pages, and a token elsewhere. */
final class Client {
  final String username;
  final String password;
  final String token;

  private final String url;
  private final HttpClient http =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .cookieHandler(new CookieManager())
          .build();
  private String csrf;

  Client(String url, String username, String password, String token) {
    this.url = url;
    this.username = username;
    this.password = password;
    this.token = token;
  }

  static Client visitor(String url) {
    return new Client(url, null, null, null);
  }

  /** Gives the address to which the sign-in leads. */
  String signIn(String name, String secret) {
    csrf = "";
    csrf = csrfOf(get("/login"));
    String next =
        post("/login", "username", name, "password", secret).expect(302).header("Location");
    csrf = csrfOf(get("/login"));
    return next;
  }

  /** For a session that the service has replaced. */
  void useCsrf(String token) {
    csrf = token;
  }

  Reply get(String path) {
    return send(request(path).GET());
  }

  /** A page that must be there. */
  Reply page(String path) {
    return get(path).expect(200);
  }

  /** Newest first. */
  List<String> notices() {
    return page("/notices").page().select("#notices a").eachText();
  }

  /** Sends a form, given as names and values in turn. */
  Reply post(String path, Object... fields) {
    StringJoiner body = new StringJoiner("&");
    for (int i = 0; i < fields.length; i += 2) {
      body.add(fields[i] + "=" + URLEncoder.encode(fields[i + 1].toString(), UTF_8));
    }
    return send(
        request(path)
            .header("Content-Type", "application/x-www-form-urlencoded")
            .POST(HttpRequest.BodyPublishers.ofString(body.toString())));
  }

  Reply upload(String path, byte[] content) {
    return upload(path, Map.of("upload.zip", content));
  }

  Reply upload(String path, Map<String, byte[]> files) {
    return send(uploading(path, files));
  }

  HttpRequest.Builder uploading(String path, Map<String, byte[]> files) {
    String boundary = Secrets.random();
    var body = new ByteArrayOutputStream();
    files.forEach(
        (name, content) -> {
          body.writeBytes(
              "--%s\r\nContent-Disposition: form-data; name=\"file\"; filename=\"%s\"\r\n\r\n"
                  .formatted(boundary, name)
                  .getBytes(UTF_8));
          body.writeBytes(content);
          body.writeBytes("\r\n".getBytes(UTF_8));
        });
    body.writeBytes(("--" + boundary + "--\r\n").getBytes(UTF_8));
    return request(path)
        .header("Content-Type", "multipart/form-data; boundary=" + boundary)
        .POST(HttpRequest.BodyPublishers.ofByteArray(body.toByteArray()));
  }

  /** Waits for a submission's result. */
  JsonNode report(long submission) {
    return await()
        .atMost(Duration.ofMinutes(3))
        .pollDelay(Duration.ZERO)
        .until(
            () -> get("/api/v1/submissions/" + submission).expect(200).json(),
            report -> !List.of("queued", "running").contains(report.path("status").asString()));
  }

  HttpRequest.Builder request(String path) {
    var request =
        HttpRequest.newBuilder(URI.create(url).resolve(path)).timeout(Duration.ofMinutes(1));
    if (path.matches("/(api/v1|actuator|git|hooks)/.*")) {
      return token == null ? request : request.header("Authorization", "Bearer " + token);
    }
    if (csrf == null && password != null) {
      assertThat(signIn(username, password)).doesNotContain("failed");
    } else if (csrf == null) {
      csrf = "";
      csrf = csrfOf(get("/login"));
    }
    return request.header("Accept", "text/html, */*").header("X-CSRF-TOKEN", csrf);
  }

  Reply send(HttpRequest.Builder request) {
    try {
      return new Reply(http.send(request.build(), HttpResponse.BodyHandlers.ofByteArray()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  private static String csrfOf(Reply reply) {
    return reply.page().selectFirst("[name=_csrf]").val();
  }
}
