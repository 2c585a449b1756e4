package dev.lockstep.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpResponse;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** An answer of the service. */
record Reply(HttpResponse<byte[]> response) {
  int status() {
    return response.statusCode();
  }

  String header(String name) {
    return response.headers().firstValue(name).orElse("");
  }

  byte[] bytes() {
    return response.body();
  }

  String body() {
    return new String(bytes(), UTF_8);
  }

  JsonNode json() {
    return JsonMapper.shared().readTree(bytes());
  }

  Document page() {
    return Jsoup.parse(body());
  }

  /** The words of a page, or of a problem's detail. */
  String text() {
    return header("Content-Type").contains("problem+json")
        ? json().path("detail").asString()
        : page().text();
  }

  Reply expect(int status) {
    assertThat(status()).as(() -> response.uri() + " answered: " + text()).isEqualTo(status);
    return this;
  }
}
