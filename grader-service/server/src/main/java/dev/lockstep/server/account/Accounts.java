package dev.lockstep.server.account;

import dev.lockstep.server.database.Sql;
import dev.lockstep.server.web.Refusal;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.annotation.Transactional;

/** The accounts. Usernames are kept in lower case. */
@Repository
public class Accounts {
  private static final Pattern USERNAME = Pattern.compile("[a-z0-9][a-z0-9._@+-]{0,99}");

  private final JdbcClient db;
  private final Sessions sessions;

  Accounts(JdbcClient db, Sessions sessions) {
    this.db = db;
    this.sessions = sessions;
  }

  /** A username as it is stored. */
  public static String normalise(String username) {
    return username.strip().toLowerCase(Locale.ROOT);
  }

  /** A username as it is stored, or a refusal that says what one may hold. */
  public static String validUsername(String username) {
    if (!USERNAME.matcher(normalise(username)).matches()) {
      throw Refusal.invalid(
          "The username \""
              + username
              + "\" may contain only the letters a to z, digits and . _ @ + -");
    }
    return normalise(username);
  }

  /** The account of a username, in any case. */
  public Optional<Account> find(String username) {
    return db.sql("select id, username, admin from account where username = ?")
        .param(Sql.storable(normalise(username)))
        .query(Account.class)
        .optional();
  }

  /** The account of a username, made with no way to sign in if it is new. */
  public Account obtain(String username) {
    db.sql("insert into account (username) values (?) on conflict do nothing")
        .param(validUsername(username))
        .update();
    return find(username).orElseThrow();
  }

  /** Changes a username. Sessions identify their account by its username, so they end. */
  public void rename(Account account, String username) {
    db.sql("update account set username = ? where id = ?")
        .params(validUsername(username), account.id())
        .update();
    sessions.endAll(account);
  }

  /** Lets an account that has no password take another account's password. */
  public void copyPassword(Account from, Account into) {
    db.sql(
            """
            update account set password_hash = (select password_hash from account where id = ?)
            where id = ? and password_hash is null
            """)
        .params(from.id(), into.id())
        .update();
  }

  /** Gives an account's tokens to another, and its campus identity if the other has none. */
  public void moveCredentials(Account from, Account into) {
    Optional<String> campusId =
        db.sql("select campus_id from account where id = ? and campus_id is not null")
            .param(from.id())
            .query(String.class)
            .optional();
    retire(from);
    campusId.ifPresent(
        id ->
            db.sql("update account set campus_id = ? where id = ? and campus_id is null")
                .params(id, into.id())
                .update());
    db.sql("update api_token set account_id = ? where account_id = ?")
        .params(into.id(), from.id())
        .update();
  }

  /** Takes away every way to sign in, so that the username can later serve someone else. */
  public void close(Account account) {
    retire(account);
    db.sql("update api_token set revoked_at = now() where account_id = ? and revoked_at is null")
        .param(account.id())
        .update();
  }

  /**
   * The name of an account once it is erased. It is not a valid username, so no one can take it.
   */
  public static String nameWhenErased(Account account) {
    return "erased#" + account.id();
  }

  /** Leaves an account with nothing but its id, to which other people's records may refer. */
  public void erase(Account account) {
    close(account);
    db.sql("update account set username = ? where id = ?")
        .params(nameWhenErased(account), account.id())
        .update();
  }

  private void retire(Account account) {
    db.sql(
            "update account set password_hash = null, campus_id = null, launched = false where id = ?")
        .param(account.id())
        .update();
    db.sql("delete from password_link where account_id = ?").param(account.id()).update();
    sessions.endAll(account);
  }

  /** Notes that a learning platform has signed an account in, so it is in use. */
  public void markLaunched(Account account) {
    db.sql("update account set launched = true where id = ?").param(account.id()).update();
  }

  /** Makes an account an administrator. */
  public void promote(Account account) {
    db.sql("update account set admin = true where id = ?").param(account.id()).update();
  }

  /**
   * The account of a campus identity. The first sign-in claims the account with that username, so a
   * username that the campus later gives to someone else does not open it. An identity whose
   * username has changed moves to the new account, once staff have merged the old one into it.
   */
  @Transactional
  Optional<Account> claim(String campusId, String username) {
    db.sql(
            """
            update account old set campus_id = null from account_merge m, account successor
            where old.campus_id = ? and m.from_id = old.id and m.into_id = successor.id
              and successor.username = ? and successor.campus_id is null
            """)
        .params(campusId, Sql.storable(normalise(username)))
        .update();
    db.sql(
            """
            update account set campus_id = :id
            where username = :username and campus_id is null
              and not exists (select from account where campus_id = :id)
            """)
        .param("id", campusId)
        .param("username", Sql.storable(normalise(username)))
        .update();
    return db.sql("select id, username, admin from account where campus_id = ?")
        .param(campusId)
        .query(Account.class)
        .optional();
  }
}
