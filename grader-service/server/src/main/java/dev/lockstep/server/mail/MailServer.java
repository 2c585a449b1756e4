package dev.lockstep.server.mail;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.lockstep.server.settings.ServiceSettings;
import jakarta.mail.Message;
import jakarta.mail.MessagingException;
import jakarta.mail.Session;
import jakarta.mail.Transport;
import jakarta.mail.internet.AddressException;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeMessage;
import java.util.List;
import java.util.Properties;
import java.util.StringJoiner;
import org.eclipse.angus.mail.smtp.SMTPAddressFailedException;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.stereotype.Component;

/** The SMTP server that the settings name. */
@Component
public class MailServer {
  private static final String TIME_LIMIT_MILLIS = "20000";
  private static final int PERMANENT_REPLIES = 500;

  private final Properties properties = new Properties();
  private final String host;
  private final String user;
  private final String password;
  private final String sender;

  @Autowired
  MailServer(ServiceSettings settings) {
    this(settings.smtp());
  }

  MailServer(ServiceSettings.Smtp smtp) {
    this.host = smtp.host();
    this.user = smtp.user();
    this.password = smtp.password();
    this.sender = smtp.from();
    String port = smtp.port();
    String security = smtp.security();
    String usualPort = security.equals("tls") ? "465" : security.equals("none") ? "25" : "587";
    properties.setProperty("mail.from", sender);
    properties.setProperty("mail.smtp.host", host);
    properties.setProperty("mail.smtp.port", port.isEmpty() ? usualPort : port);
    properties.setProperty("mail.smtp.ssl.enable", String.valueOf(security.equals("tls")));
    properties.setProperty("mail.smtp.ssl.checkserveridentity", "true");
    // Required, so that no one on the network can make the connection continue unencrypted.
    for (String flag : List.of("enable", "required")) {
      properties.setProperty(
          "mail.smtp.starttls." + flag, String.valueOf(security.equals("starttls")));
    }
    for (String limit : List.of("connectiontimeout", "timeout", "writetimeout")) {
      properties.setProperty("mail.smtp." + limit, TIME_LIMIT_MILLIS);
    }
  }

  boolean isSetUp() {
    return !host.isEmpty();
  }

  /** Connects, and signs in if there is a user. */
  public Call call() throws MessagingException {
    Session session = Session.getInstance(properties);
    Transport transport = session.getTransport("smtp");
    transport.connect(user.isEmpty() ? null : user, user.isEmpty() ? null : password);
    return new Call(session, transport);
  }

  /** A failure with its causes, on one line. */
  public static String explain(MessagingException failure) {
    StringJoiner causes = new StringJoiner(": ");
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      causes.add(requireNonNullElse(cause.getMessage(), cause.getClass().getSimpleName()).strip());
    }
    return causes.toString().replaceAll("\\s+", " ");
  }

  /** Whether the address itself is wrong, so that another try is useless. */
  public static boolean isFinal(MessagingException failure) {
    return failure instanceof AddressException
        || (failure.getCause() instanceof SMTPAddressFailedException refused
            && refused.getReturnCode() >= PERMANENT_REPLIES);
  }

  /** One connection, for many messages. */
  public final class Call implements AutoCloseable {
    private final Session session;
    private final Transport transport;

    private Call(Session session, Transport transport) {
      this.session = session;
      this.transport = transport;
    }

    /** Sends plain text to one address. Neither it nor the subject can add a header. */
    public void send(String address, String subject, String body) throws MessagingException {
      if (!address.matches("[\\p{Graph}&&[^,;:<>()\"]]+")) {
        throw new AddressException("This is not one e-mail address in ASCII");
      }
      var message = new MimeMessage(session);
      message.setFrom(sender);
      message.setRecipient(Message.RecipientType.TO, new InternetAddress(address, true));
      message.setSubject(subject.replaceAll("[\\p{Cntrl}\\s]+", " "), UTF_8.name());
      // RFC 3834: it keeps out-of-office replies away.
      message.setHeader("Auto-Submitted", "auto-generated");
      message.setText(body, UTF_8.name());
      message.saveChanges();
      transport.sendMessage(message, message.getAllRecipients());
    }

    /** Whether the server still answers. */
    public boolean isOpen() {
      return transport.isConnected();
    }

    @Override
    public void close() throws MessagingException {
      transport.close();
    }
  }
}
