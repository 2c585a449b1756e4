package dev.lockstep.server.forge;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNullElse;

import java.net.URLDecoder;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;

/** A webhook's request, with its body exactly as it was sent. */
final class HookRequest {
  private static final String FIELD = "payload=";

  private final UnaryOperator<@Nullable String> headers;
  private final byte[] body;

  HookRequest(UnaryOperator<@Nullable String> headers, byte[] body) {
    this.headers = headers;
    this.body = body;
  }

  /** Empty if it is absent. */
  String header(String name) {
    return requireNonNullElse(headers.apply(name), "");
  }

  byte[] body() {
    return body;
  }

  /** The body, or for a form its field {@code payload}; empty if there is none. */
  byte[] json() {
    if (!header(HttpHeaders.CONTENT_TYPE).startsWith(MediaType.APPLICATION_FORM_URLENCODED_VALUE)) {
      return body;
    }
    try {
      return Stream.of(new String(body, ISO_8859_1).split("&", -1))
          .filter(field -> field.startsWith(FIELD))
          .map(
              field ->
                  URLDecoder.decode(field.substring(FIELD.length()), ISO_8859_1)
                      .getBytes(ISO_8859_1))
          .findFirst()
          .orElse(new byte[0]);
    } catch (IllegalArgumentException badEscape) {
      return new byte[0];
    }
  }
}
