package dev.lockstep.server.settings;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * The operator's settings. For example, {@code publicUrl} comes from {@code LOCKSTEP_PUBLIC_URL}. A
 * text that is not set is empty.
 *
 * @param data the data folder; null in a process that serves no pages
 */
@ConfigurationProperties("lockstep")
public record ServiceSettings(
    @Nullable String data,
    @DefaultValue("") String publicUrl,
    @DefaultValue("") String secretKey,
    @DefaultValue("") String gitHosts,
    @DefaultValue("") String healthFile,
    @DefaultValue("30") int leaseSeconds,
    @DefaultValue("1s") Duration forgePoll,
    @DefaultValue("30s") Duration ltiPoll,
    @DefaultValue("20s") Duration newsPoll,
    @DefaultValue("5s") Duration mailPoll,
    @DefaultValue Smtp smtp,
    @DefaultValue Oidc oidc) {

  /** The mail server. */
  public record Smtp(
      @DefaultValue("") String host,
      @DefaultValue("") String port,
      @DefaultValue("starttls") String security,
      @DefaultValue("") String user,
      @DefaultValue("") String password,
      @DefaultValue("") String from) {}

  /** The provider of campus sign-on. */
  public record Oidc(
      @DefaultValue("") String issuer,
      @DefaultValue("") String clientId,
      @DefaultValue("") String clientSecret,
      @DefaultValue("preferred_username") String usernameClaim,
      @DefaultValue("") String domain) {}

  /** The path of something in the data folder. */
  public Path inDataFolder(String name) {
    return Path.of(Objects.requireNonNull(data, "This process has no data folder."), name);
  }
}
