package dev.lockstep.server.account;

import dev.lockstep.server.database.Sql;
import dev.lockstep.server.web.Refusal;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The accounts. Usernames are kept in lower case. */
@Repository
public class Accounts {
  private static final Pattern USERNAME = Pattern.compile("[a-z0-9][a-z0-9._@+-]{0,99}");

  private final JdbcClient db;

  Accounts(JdbcClient db) {
    this.db = db;
  }

  /** A username as it is stored. */
  public static String normalise(String username) {
    return username.strip().toLowerCase(Locale.ROOT);
  }

  /** A username as it is stored, or a refusal that says what one may hold. */
  public static String validUsername(String username) {
    if (!USERNAME.matcher(normalise(username)).matches()) {
      throw Refusal.invalid(
          "The username \"" + username + "\" may hold only letters a to z, digits and . _ @ + -");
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

  /** Makes an account an administrator. */
  public void promote(Account account) {
    db.sql("update account set admin = true where id = ?").param(account.id()).update();
  }

  /**
   * The account of a campus identity. The first sign-in claims the account with that username, so a
   * username that the campus later gives to someone else does not open it.
   */
  Optional<Account> claim(String campusId, String username) {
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
