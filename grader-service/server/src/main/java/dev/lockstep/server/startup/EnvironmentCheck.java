package dev.lockstep.server.startup;

import dev.lockstep.harness.text.Printable;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/** Refuses at the start the settings that would otherwise fail later, or fail obscurely. */
public final class EnvironmentCheck {
  private static final String HOST = "(\\[[0-9a-fA-F:.]+]|[\\w.-]+)(:\\d{1,5})?";

  private record Rule(String variable, String pattern, String expected) {}

  private static final List<Rule> RULES =
      List.of(
          new Rule(
              "LOCKSTEP_PUBLIC_URL",
              "https?://" + HOST + "/*",
              "an address with no path, such as https://lockstep.example.edu"),
          new Rule("LOCKSTEP_OIDC_ISSUER", "https?://" + HOST + "(/\\S*)?", "an https address"),
          new Rule("LOCKSTEP_OIDC_DOMAIN", "[\\w.-]+", "one domain, such as example.edu"),
          new Rule("LOCKSTEP_SMTP_HOST", "[\\w.-]+", "a host name, such as smtp.example.edu"),
          new Rule("LOCKSTEP_SMTP_PORT", "[1-9]\\d{0,3}|[1-5]\\d{4}", "a port number, such as 587"),
          new Rule("LOCKSTEP_SMTP_SECURITY", "starttls|tls|none", "starttls, tls or none"),
          new Rule(
              "LOCKSTEP_SMTP_FROM",
              "[\\w.+-]+@[\\w.-]+",
              "one address, such as lockstep@example.edu"),
          new Rule("LOCKSTEP_LEASE_SECONDS", "[5-9]|[1-9]\\d{1,3}", "a number from 5 to 9999"));

  private EnvironmentCheck() {}

  /** An empty variable counts as not set, since that is how Compose passes one that is not. */
  public static void run(Map<String, String> environment) throws IOException {
    for (Rule rule : RULES) {
      String value = environment.getOrDefault(rule.variable(), "");
      if (!value.isEmpty() && !value.matches(rule.pattern())) {
        throw new IOException(
            "%s is %s, but must be %s."
                .formatted(rule.variable(), Printable.quote(value), rule.expected()));
      }
    }
    requireWith(
        environment,
        "LOCKSTEP_OIDC_ISSUER",
        "LOCKSTEP_OIDC_CLIENT_ID",
        "LOCKSTEP_OIDC_CLIENT_SECRET");
    // A link in a message must never be built from the Host header of a stranger's request.
    requireWith(environment, "LOCKSTEP_SMTP_HOST", "LOCKSTEP_SMTP_FROM", "LOCKSTEP_PUBLIC_URL");
    requireWith(environment, "LOCKSTEP_SMTP_USER", "LOCKSTEP_SMTP_PASSWORD");
  }

  private static void requireWith(
      Map<String, String> environment, String variable, String... others) throws IOException {
    for (String needed : others) {
      if (!environment.getOrDefault(variable, "").isEmpty()
          && environment.getOrDefault(needed, "").isEmpty()) {
        throw new IOException(variable + " is set, so " + needed + " must be too.");
      }
    }
  }
}
