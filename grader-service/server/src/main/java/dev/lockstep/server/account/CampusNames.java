package dev.lockstep.server.account;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.lockstep.harness.text.Printable;
import dev.lockstep.server.database.Sql;
import dev.lockstep.server.settings.ServiceSettings;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.security.oauth2.core.oidc.user.OidcUser;
import org.springframework.stereotype.Component;

/**
 * Finds the roster's username for the name that a campus gives. For example, Microsoft Entra gives
 * {@code student01@example.edu} where a roster says {@code student01}.
 */
@Component
class CampusNames {
  private final JdbcClient db;
  private final Accounts accounts;
  private final String claim;
  private final String domain;

  CampusNames(JdbcClient db, Accounts accounts, ServiceSettings settings) {
    this.db = db;
    this.accounts = accounts;
    this.claim = settings.oidc().usernameClaim();
    this.domain = Accounts.normalise(settings.oidc().domain());
  }

  /** What the provider calls someone, for the log. */
  String describe(OidcUser user) {
    return claim + " " + Printable.quote(requireNonNullElse(user.getClaimAsString(claim), ""));
  }

  /** Empty if the name cannot be trusted, or could be either of two people. */
  String usernameOf(OidcUser user) {
    // Entra has no email_verified. Its xms_edov says that the address's domain is the tenant's own.
    if (claim.equals("email") && !isTrue(user, "email_verified") && !isTrue(user, "xms_edov")) {
      return "";
    }
    String name =
        Sql.storable(Accounts.normalise(requireNonNullElse(user.getClaimAsString(claim), "")));
    if (!name.contains("@") || accounts.find(name).isPresent() || isGuest(user, name)) {
      return name;
    }
    Set<String> matches = new HashSet<>(withEmail(name));
    // Only one domain, since the same name at two domains may be two people.
    if (!domain.isEmpty() && name.substring(name.indexOf('@') + 1).equals(domain)) {
      accounts
          .find(name.substring(0, name.indexOf('@')))
          .map(Account::username)
          .ifPresent(matches::add);
    }
    return matches.size() == 1 ? matches.iterator().next() : "";
  }

  /**
   * An instructor can enrol anyone under any address. So an address counts only if all the
   * account's courses give it, and never for an administrator.
   */
  private List<String> withEmail(String address) {
    return db.sql(
            """
            select username from account a join enrolment on account_id = a.id where not admin
            group by a.id having bool_and(lower(email) = ?)
            """)
        .param(address)
        .query((row, unused) -> row.getString(1))
        .list();
  }

  /** Another organisation chooses a guest's name. */
  private static boolean isGuest(OidcUser user, String name) {
    String home = user.getClaimAsString("idp");
    boolean fromAnotherTenant =
        user.hasClaim("tid")
            && home != null
            && !home.contains(requireNonNull(user.getClaimAsString("tid")));
    return fromAnotherTenant || name.contains("#ext#") || isTrue(user, "acct");
  }

  private static boolean isTrue(OidcUser user, String flag) {
    return List.of("true", "1")
        .contains(String.valueOf(user.getClaimAsString(flag)).toLowerCase(Locale.ROOT));
  }
}
