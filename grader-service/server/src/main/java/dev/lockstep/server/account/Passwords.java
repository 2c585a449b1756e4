package dev.lockstep.server.account;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockstep.server.database.Secrets;
import dev.lockstep.server.web.Refusal;
import java.util.Optional;
import org.springframework.http.HttpStatus;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.security.crypto.factory.PasswordEncoderFactories;
import org.springframework.security.crypto.password.PasswordEncoder;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Passwords, which are stored hashed, and the one-time links by which people set them. */
@Service
public class Passwords {
  private static final int SHORTEST = 10;
  private static final int BCRYPT_MAX_BYTES = 72;

  private final PasswordEncoder encoder =
      PasswordEncoderFactories.createDelegatingPasswordEncoder();
  private final String decoy = encoder.encode(Secrets.random());
  private final JdbcClient db;
  private final Sessions sessions;

  Passwords(JdbcClient db, Sessions sessions) {
    this.db = db;
    this.sessions = sessions;
  }

  /** Sets a password, ends the account's sessions, and cancels its password link. */
  @Transactional
  public void set(Account account, String password) {
    if (password.length() < SHORTEST || password.getBytes(UTF_8).length > BCRYPT_MAX_BYTES) {
      throw Refusal.invalid(
          "A password needs at least "
              + SHORTEST
              + " characters, and may have at most "
              + BCRYPT_MAX_BYTES
              + " bytes.");
    }
    db.sql("update account set password_hash = ? where id = ?")
        .params(encoder.encode(password), account.id())
        .update();
    db.sql("delete from password_link where account_id = ?").param(account.id()).update();
    sessions.endAll(account);
    db.sql("delete from login_attempt where username = ?").param(account.username()).update();
  }

  /** Takes as long for an unknown username as for a known one. */
  boolean matches(String username, String password) {
    Optional<String> hash =
        db.sql("select password_hash from account where username = ? and password_hash is not null")
            .param(username)
            .query(String.class)
            .optional();
    return password.getBytes(UTF_8).length <= BCRYPT_MAX_BYTES
        && encoder.matches(password, hash.orElse(decoy))
        && hash.isPresent();
  }

  /** The path of a new link, which works once, within 14 days. It replaces any earlier link. */
  public String newLink(long accountId) {
    String secret = Secrets.random();
    db.sql(
            """
            insert into password_link values (?, ?, now() + interval '14 days')
            on conflict (account_id)
            do update set hash = excluded.hash, expires_at = excluded.expires_at
            """)
        .params(accountId, Secrets.hash(secret))
        .update();
    return "/welcome/" + secret;
  }

  Account holderOf(String linkSecret) {
    return db.sql(
            """
            select id, username, admin from account join password_link on account_id = id
            where hash = ? and expires_at > now() for update
            """)
        .param(Secrets.hash(linkSecret))
        .query(Account.class)
        .optional()
        .orElseThrow(
            () ->
                new Refusal(
                    HttpStatus.NOT_FOUND,
                    "This link has been used or has expired. Ask your instructor for a new one."));
  }

  @Transactional
  void redeem(String linkSecret, String password) {
    set(holderOf(linkSecret), password);
  }
}
