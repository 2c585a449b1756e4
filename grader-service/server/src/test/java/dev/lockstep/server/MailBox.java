package dev.lockstep.server;

import static org.awaitility.Awaitility.await;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import dev.lockstep.server.database.Secrets;
import jakarta.mail.MessagingException;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A real SMTP server on this machine, which asks for a login and keeps what it is sent. */
final class MailBox implements AutoCloseable {
  private static final String USER = "lockstep";
  private static final String PASSWORD = Secrets.random();

  private final int port = Ports.free().getPort();
  private GreenMail server;

  MailBox() throws IOException {
    start();
  }

  Map<String, Object> settings() {
    return Map.of(
        "lockstep.smtp.host",
        "127.0.0.1",
        "lockstep.smtp.port",
        port,
        "lockstep.smtp.security",
        "none",
        "lockstep.smtp.user",
        USER,
        "lockstep.smtp.password",
        PASSWORD,
        "lockstep.smtp.from",
        "lockstep@example.edu");
  }

  void start() {
    var setup = new ServerSetup(port, "127.0.0.1", ServerSetup.PROTOCOL_SMTP);
    setup.setServerStartupTimeout(Duration.ofMinutes(1).toMillis());
    server = new GreenMail(setup);
    server.start();
    server.setUser(USER + "@example.edu", USER, PASSWORD);
  }

  /** The messages for an address, oldest first. */
  List<MimeMessage> of(String address) throws MessagingException {
    List<MimeMessage> found = new ArrayList<>();
    for (MimeMessage message : server.getReceivedMessages()) {
      if (message.getHeader("To", ",").equals(address)) {
        found.add(message);
      }
    }
    return found;
  }

  /** Waits until an address has so many messages, and gives the last. */
  MimeMessage awaitMessage(String address, int count) {
    return await()
        .atMost(Duration.ofMinutes(1))
        .until(() -> of(address), all -> all.size() == count)
        .get(count - 1);
  }

  @Override
  public void close() {
    server.stop();
  }
}
