package dev.lockstep.server.mail;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import com.icegreen.greenmail.util.ServerSetupTest;
import dev.lockstep.server.settings.ServiceSettings;
import jakarta.mail.MessagingException;
import java.time.Duration;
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
}
