package dev.lockstep.server.mail;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import com.icegreen.greenmail.util.ServerSetupTest;
import dev.lockstep.server.settings.ServiceSettings;
import jakarta.mail.MessagingException;
import java.nio.file.Path;
import java.time.Duration;
import javax.net.ssl.SSLContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MailServerTest {
  /** GreenMail offers no STARTTLS, and signs its own certificate. */
  @ParameterizedTest
  @CsvSource({"starttls, STARTTLS is required", "tls, certification path"})
  void aServerThatCannotBeTrustedGetsNeitherPasswordNorMail(String security, String reason) {
    boolean tls = security.equals("tls");
    ServerSetup setup = (tls ? ServerSetupTest.SMTPS : ServerSetupTest.SMTP).dynamicPort();
    setup.setServerStartupTimeout(Duration.ofMinutes(1).toMillis());
    var stranger = new GreenMail(setup);
    stranger.start();
    try {
      String port = String.valueOf((tls ? stranger.getSmtps() : stranger.getSmtp()).getPort());
      var server =
          new MailServer(
              new ServiceSettings.Smtp(
                  "127.0.0.1", port, security, "user", "password", "lockstep@example.edu"));

      assertThatThrownBy(server::call)
          .isInstanceOfSatisfying(
              MessagingException.class, e -> assertThat(MailServer.explain(e)).contains(reason));
    } finally {
      stranger.stop();
    }
  }

  @Test
  void mailGoesOverStartTlsToAServerThatIsTrusted(@TempDir Path folder) throws Exception {
    ServerSetup setup = ServerSetupTest.SMTP.dynamicPort();
    setup.setServerStartupTimeout(Duration.ofMinutes(1).toMillis());
    var inbox = new GreenMail(setup);
    inbox.start();
    inbox.setUser("lockstep@example.edu", "user", "password");
    SSLContext usual = SSLContext.getDefault();
    try (var relay = new StartTlsRelay(inbox.getSmtp().getPort(), folder)) {
      SSLContext.setDefault(relay.tls);
      String port = String.valueOf(relay.port());
      var server =
          new MailServer(
              new ServiceSettings.Smtp(
                  "127.0.0.1", port, "starttls", "user", "password", "lockstep@example.edu"));

      try (MailServer.Call call = server.call()) {
        call.send("student01@example.edu", "Graded", "Your result is ready.");
      }

      assertThat(inbox.getReceivedMessages())
          .extracting(message -> message.getSubject())
          .containsExactly("Graded");
    } finally {
      SSLContext.setDefault(usual);
      inbox.stop();
    }
  }
}
