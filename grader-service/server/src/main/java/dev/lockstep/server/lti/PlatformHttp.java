package dev.lockstep.server.lti;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.lockstep.server.forge.AllowedHosts;
import dev.lockstep.server.lti.PlatformTrouble.Kind;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;

/** Every request to a platform: to allowed hosts alone, with no redirects, and within limits. */
@Component
class PlatformHttp {
  private static final Duration PATIENCE = Duration.ofSeconds(30);
  private static final int MAX_MEGABYTES = 16;

  private final HttpClient http =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).connectTimeout(PATIENCE).build();

  /** A request that has no address yet. */
  static HttpRequest.Builder get(String type) {
    return HttpRequest.newBuilder().header(HttpHeaders.ACCEPT, type);
  }

  static HttpRequest.Builder post(String type, String body) {
    return HttpRequest.newBuilder()
        .header(HttpHeaders.CONTENT_TYPE, type)
        .POST(HttpRequest.BodyPublishers.ofString(body));
  }

  /** Gives a request a token that came from outside. */
  static HttpRequest.Builder bearing(String token, HttpRequest.Builder request)
      throws PlatformTrouble {
    if (!token.matches("[!-~]+")) {
      throw new PlatformTrouble(Kind.LASTING, "The platform gave a token that cannot be used.");
    }
    return request.setHeader(HttpHeaders.AUTHORIZATION, "Bearer " + token);
  }

  static URI allowed(AllowedHosts hosts, String url) throws PlatformTrouble {
    Optional<URI> address = Platform.webAddress(url);
    if (address.isEmpty()) {
      throw new PlatformTrouble(Kind.LASTING, "The platform gave an address that is not valid.");
    }
    if (!hosts.allows(address.get())) {
      throw new PlatformTrouble(
          Kind.LASTING,
          AllowedHosts.originOf(address.get())
              + " is not among the platform's hosts. Lockstep's administrator can add it.");
    }
    return address.get();
  }

  PlatformReply send(AllowedHosts hosts, String url, HttpRequest.Builder request)
      throws PlatformTrouble {
    URI address = allowed(hosts, url);
    var body = new ByteArrayOutputStream();
    var tooLarge = new CompletableFuture<HttpResponse<Void>>();
    CompletableFuture<HttpResponse<Void>> exchange =
        http.sendAsync(
            request.uri(address).setHeader(HttpHeaders.USER_AGENT, "Lockstep").build(),
            HttpResponse.BodyHandlers.ofByteArrayConsumer(
                chunk -> {
                  chunk.ifPresent(body::writeBytes);
                  if (body.size() > MAX_MEGABYTES << 20) {
                    tooLarge.completeExceptionally(
                        new IOException("its answer is over " + MAX_MEGABYTES + " MB"));
                  }
                }));
    try {
      HttpResponse<Void> response =
          exchange
              .applyToEither(tooLarge, Function.identity())
              .get(PATIENCE.toSeconds(), TimeUnit.SECONDS);
      return new PlatformReply(
          address, response.statusCode(), response.headers(), body.toString(UTF_8));
    } catch (ExecutionException e) {
      Throwable cause = requireNonNullElse(e.getCause(), e);
      throw noAnswer(address, requireNonNullElse(cause.getMessage(), "no connection"));
    } catch (TimeoutException e) {
      throw noAnswer(address, "it took over " + PATIENCE.toSeconds() + " seconds");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw noAnswer(address, "Lockstep was stopping");
    } finally {
      exchange.cancel(true);
    }
  }

  private static PlatformTrouble noAnswer(URI address, String reason) {
    return new PlatformTrouble(
        Kind.PASSING,
        "Lockstep got no answer from " + AllowedHosts.originOf(address) + ": " + reason + ".");
  }
}
