package dev.lockstep.server.forge;

import dev.lockstep.server.settings.ServiceSettings;
import dev.lockstep.server.web.Input;
import dev.lockstep.server.web.Refusal;
import java.net.URI;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.stereotype.Component;

/**
 * The only places that Lockstep contacts at a student's request. There are none until they are set.
 */
@Component
public class AllowedHosts {
  private final List<String> origins;

  @Autowired
  AllowedHosts(ServiceSettings settings) {
    this(settings.gitHosts());
  }

  /** Each entry is a host, perhaps with a port. It means HTTPS unless it starts {@code http://}. */
  public AllowedHosts(String hosts) {
    origins =
        Stream.of(hosts.split("[\\s,]+", -1))
            .filter(host -> !host.isEmpty())
            .map(host -> originOf(URI.create(host.contains("://") ? host : "https://" + host)))
            .toList();
  }

  List<String> origins() {
    return origins;
  }

  /** Whether an address has the scheme, host and port of an entry. */
  public boolean allows(URI address) {
    return origins.contains(originOf(address));
  }

  /** A repository's address in its one spelling, or a refusal that says what is accepted. */
  String repository(String typed) {
    Matcher parts =
        Pattern.compile("(?i)(https?://[a-z0-9.-]+(?::\\d{1,5})?)((?:/\\w[\\w.-]*){2,})/?")
            .matcher(Input.text("The repository's address", typed, 500));
    if (!parts.matches()) {
      // The address is not repeated, since a mistaken one may hold a token.
      throw Refusal.invalid(
          "The repository's address must look like https://HOST/OWNER/NAME, with no token in it.");
    }
    String origin = canonical(parts.group(1));
    if (!origins.contains(origin)) {
      throw Refusal.invalid(
          origin + " is not among the hosts that this server may contact: " + origins + ".");
    }
    return origin + parts.group(2).replaceFirst("\\.git$", "");
  }

  /** An address's scheme, host and port, in their one spelling. */
  public static String originOf(URI address) {
    return canonical(
        address.getScheme()
            + "://"
            + address.getHost()
            + (address.getPort() < 0 ? "" : ":" + address.getPort()));
  }

  private static String canonical(String origin) {
    return origin
        .toLowerCase(Locale.ROOT)
        .replaceFirst("^(https://.*):443$|^(http://.*):80$", "$1$2");
  }
}
