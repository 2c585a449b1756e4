package dev.lockstep.server.notice;

import dev.lockstep.server.account.Passwords;
import dev.lockstep.server.mail.Letter;
import dev.lockstep.server.mail.MailServer;
import dev.lockstep.server.mail.Outbox;
import dev.lockstep.server.web.Site;
import jakarta.mail.MessagingException;
import java.util.List;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Service;

/** Sends what waits in the outbox. */
@Service
class OutboxSender {
  private static final Logger LOG = LoggerFactory.getLogger(OutboxSender.class);
  private static final int LETTERS_IN_ONE_CALL = 100;

  private final Outbox outbox;
  private final MailServer server;
  private final Passwords passwords;
  private final Site site;

  OutboxSender(Outbox outbox, MailServer server, Passwords passwords, Site site) {
    this.outbox = outbox;
    this.server = server;
    this.passwords = passwords;
    this.site = site;
  }

  void sendWhatIsDue() {
    outbox.forgetOld();
    List<Outbox.Waiting> due = outbox.due(LETTERS_IN_ONE_CALL);
    if (due.isEmpty() || !outbox.isOn()) {
      return;
    }
    try (MailServer.Call call = server.call()) {
      for (Outbox.Waiting waiting : due) {
        send(call, waiting);
      }
    } catch (MessagingException e) {
      LOG.warn("Mail cannot be sent, and stays in the outbox: {}", MailServer.explain(e));
      due.forEach(waiting -> outbox.failed(waiting, MailServer.explain(e), false));
    }
  }

  /** A message that is refused delays no other. */
  private void send(MailServer.Call call, Outbox.Waiting waiting) throws MessagingException {
    Letter letter = waiting.letter();
    String link =
        letter.withLink() ? site.absolute(passwords.newLink(letter.accountId())) + "\n" : "";
    try {
      call.send(letter.address(), letter.subject(), letter.body() + link);
      outbox.sent(waiting);
    } catch (MessagingException e) {
      if (!call.isOpen()) {
        throw e;
      }
      outbox.failed(waiting, MailServer.explain(e), MailServer.isFinal(e));
    }
  }
}
