package dev.lockstep.server.forge;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.server.web.Refusal;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ForgeTest {
  @Test
  void acceptsTheExampleInGitHubsDocumentationAndNothingNearIt() {
    String secret = "It's a Secret to Everybody";
    String signature = "sha256=757107ea0eb2509fc211221cce984b8a37570b6d7586c22c46f4379c8b043e17";
    byte[] body = "Hello, World!".getBytes(UTF_8);

    assertThat(
            Forge.GITHUB.isAuthentic(
                new HookRequest(Map.of("X-Hub-Signature-256", signature)::get, body), secret))
        .isTrue();
    assertThat(
            Forge.GITHUB.isAuthentic(
                new HookRequest(Map.of("X-Hub-Signature-256", "sha256=")::get, body), secret))
        .isFalse();
    assertThat(Forge.GITHUB.isAuthentic(new HookRequest(name -> null, body), secret)).isFalse();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "file:///srv/a/b",
        "ssh://forge.example.edu/a/b",
        "http://forge.example.edu/a/b",
        "https://forge.example.edu:8443/a/b",
        "https://forge.example.edu.example.com/a/b",
        "https://forge.example.edu@example.com/a/b",
        "https://forge.example.edu/a/../../b",
        "https://forge.example.edu/a/b?x=",
        "https://-../a/b"
      })
  void refusesAnAddressThatIsNotPlainlyOnAnAllowedHost(String address) {
    AllowedHosts hosts = new AllowedHosts("forge.example.edu");

    assertThatThrownBy(() -> hosts.repository(address)).isInstanceOf(Refusal.class);
    assertThat(hosts.repository(" HTTPS://Forge.example.edu:443/group/sub/Name.git/ "))
        .isEqualTo("https://forge.example.edu/group/sub/Name");
  }
}
