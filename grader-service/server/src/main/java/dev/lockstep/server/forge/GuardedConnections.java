package dev.lockstep.server.forge;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockstep.server.git.GitLimits;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.apache.commons.io.input.ProxyInputStream;
import org.eclipse.jgit.transport.http.HttpConnection;
import org.eclipse.jgit.transport.http.HttpConnectionFactory;
import org.eclipse.jgit.transport.http.JDKHttpConnection;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;

/**
 * The connections of one conversation with a forge. JGit follows redirects itself and comes here
 * for each, so every hop is checked, and the token goes to the linked host alone.
 */
final class GuardedConnections implements HttpConnectionFactory {
  private static final Duration PATIENCE = Duration.ofSeconds(90);

  private final AllowedHosts hosts;
  private final String origin;
  private final @Nullable String token;
  private final Instant giveUp = Instant.now().plus(PATIENCE);
  private long bytesRead;
  private int lastStatus;
  private Optional<Duration> pauseAskedFor = Optional.empty();

  GuardedConnections(AllowedHosts hosts, String origin, @Nullable String token) {
    this.hosts = hosts;
    this.origin = origin;
    this.token = token;
  }

  /** The status of the last answer, which JGit does not pass on; 0 if none came. */
  int lastStatus() {
    return lastStatus;
  }

  Optional<Duration> pauseAskedFor() {
    return pauseAskedFor;
  }

  boolean isOverTheLimit() {
    return bytesRead > GitLimits.MAX_PACK_BYTES;
  }

  @Override
  public HttpConnection create(URL url) throws IOException {
    return create(url, null);
  }

  @Override
  public HttpConnection create(URL url, java.net.@Nullable Proxy proxy) throws IOException {
    URI address;
    try {
      address = url.toURI();
    } catch (URISyntaxException e) {
      throw new IOException("it leads to an address that is not valid", e);
    }
    if (!hosts.allows(address)) {
      throw new IOException(
          "it leads to " + AllowedHosts.originOf(address) + ", which this server may not contact");
    }
    HttpConnection connection =
        new JDKHttpConnection(url, proxy) {
          @Override
          public int getResponseCode() throws IOException {
            lastStatus = super.getResponseCode();
            pauseAskedFor = RateLimit.pause(name -> Optional.ofNullable(getHeaderField(name)));
            return lastStatus;
          }

          @Override
          public InputStream getInputStream() throws IOException {
            return metered(super.getInputStream());
          }
        };
    connection.setInstanceFollowRedirects(false);
    if (token != null && AllowedHosts.originOf(address).equals(origin)) {
      // GitLab wants this name beside an OAuth token. With any other token the name is free.
      connection.setRequestProperty(
          HttpHeaders.AUTHORIZATION,
          "Basic " + HttpHeaders.encodeBasicAuth("oauth2", token, UTF_8));
    }
    return connection;
  }

  private InputStream metered(InputStream response) {
    return new ProxyInputStream(response) {
      @Override
      protected void afterRead(int count) throws IOException {
        bytesRead += Math.max(0, count);
        if (isOverTheLimit() || Instant.now().isAfter(giveUp)) {
          throw new IOException("the transfer is too large or too slow");
        }
      }
    };
  }
}
