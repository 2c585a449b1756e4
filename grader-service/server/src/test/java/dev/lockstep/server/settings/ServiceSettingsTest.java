package dev.lockstep.server.settings;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.core.env.StandardEnvironment;
import org.springframework.core.env.SystemEnvironmentPropertySource;

class ServiceSettingsTest {
  @Test
  void everyDocumentedVariableReachesItsSetting() {
    Map<String, Object> variables = new HashMap<>(Map.of("LOCKSTEP_LEASE_SECONDS", "7"));
    for (String name :
        List.of(
            "PUBLIC_URL",
            "SECRET_KEY",
            "GIT_HOSTS",
            "HEALTH_FILE",
            "SMTP_HOST",
            "SMTP_PORT",
            "SMTP_SECURITY",
            "SMTP_USER",
            "SMTP_PASSWORD",
            "SMTP_FROM",
            "OIDC_ISSUER",
            "OIDC_CLIENT_ID",
            "OIDC_CLIENT_SECRET",
            "OIDC_USERNAME_CLAIM",
            "OIDC_DOMAIN")) {
      variables.put("LOCKSTEP_" + name, name + ", $x");
    }

    ServiceSettings settings = bind(variables);

    assertThat(settings.leaseSeconds()).isEqualTo(7);
    assertThat(settings.oidc().clientSecret()).isEqualTo("OIDC_CLIENT_SECRET, $x");
    variables.values().forEach(value -> assertThat(settings.toString()).contains("=" + value));
  }

  @Test
  void whatIsNotSetHasItsDefault() {
    ServiceSettings settings = bind(Map.of());

    assertThat(settings.publicUrl()).isEmpty();
    assertThat(settings.leaseSeconds()).isEqualTo(30);
    assertThat(settings.smtp().security()).isEqualTo("starttls");
    assertThat(settings.oidc().usernameClaim()).isEqualTo("preferred_username");
  }

  private static ServiceSettings bind(Map<String, Object> variables) {
    var source =
        new SystemEnvironmentPropertySource(
            StandardEnvironment.SYSTEM_ENVIRONMENT_PROPERTY_SOURCE_NAME, variables);
    return new Binder(ConfigurationPropertySources.from(source))
        .bindOrCreate("lockstep", ServiceSettings.class);
  }
}
