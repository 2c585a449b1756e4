package dev.lockstep.server.account;

import dev.lockstep.server.database.Sql;
import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.security.authentication.AuthenticationProvider;
import org.springframework.security.authentication.BadCredentialsException;
import org.springframework.security.authentication.LockedException;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.core.Authentication;
import org.springframework.security.web.authentication.WebAuthenticationDetails;
import org.springframework.stereotype.Component;

/**
 * Checks passwords, and slows guessing: within 15 minutes a username gets 10 wrong tries from one
 * address and 100 in all. So a classmate cannot lock someone out from a single machine.
 */
@Component
class PasswordLogin implements AuthenticationProvider {
  private static final int TRIES_FROM_ONE_ADDRESS = 10;
  private static final int TRIES_IN_ALL = 100;

  private final Passwords passwords;
  private final JdbcClient db;

  PasswordLogin(Passwords passwords, JdbcClient db) {
    this.passwords = passwords;
    this.db = db;
  }

  @Override
  public Authentication authenticate(Authentication attempt) {
    String address =
        attempt.getDetails() instanceof WebAuthenticationDetails web ? web.getRemoteAddress() : "";
    String username = Sql.storable(Accounts.normalise(attempt.getName()));
    check(username, String.valueOf(attempt.getCredentials()), address);
    return UsernamePasswordAuthenticationToken.authenticated(username, null, List.of());
  }

  /** The try is recorded before it is judged, so that tries made at once are all counted. */
  void check(String username, String password, String address) {
    String key = username.substring(0, Math.min(username.length(), 100));
    db.sql("delete from login_attempt where at < now() - interval '15 minutes'").update();
    if (isThrottled(key, address, 0)) {
      throw new LockedException("Too many tries.");
    }
    db.sql("insert into login_attempt (username, address) values (?, ?)")
        .params(key, address)
        .update();
    if (isThrottled(key, address, 1)) {
      throw new LockedException("Too many tries.");
    }
    if (!passwords.matches(username, password)) {
      throw new BadCredentialsException("Wrong username or password.");
    }
    db.sql("delete from login_attempt where username = ? and address = ?")
        .params(key, address)
        .update();
  }

  private boolean isThrottled(String username, String address, int ownTries) {
    return db.sql(
            """
            select count(*) filter (where address = ?) >= ? or count(*) >= ?
            from login_attempt where username = ?
            """)
        .params(address, TRIES_FROM_ONE_ADDRESS + ownTries, TRIES_IN_ALL + ownTries, username)
        .query(Boolean.class)
        .single();
  }

  @Override
  public boolean supports(Class<?> type) {
    return UsernamePasswordAuthenticationToken.class.isAssignableFrom(type);
  }
}
