package dev.lockstep.server.lti;

import dev.lockstep.server.database.Secrets;
import dev.lockstep.server.web.Site;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Launches that have begun: OpenID Connect's third-party initiated login. */
@Repository
class Logins {
  private final JdbcClient db;
  private final Site site;

  Logins(JdbcClient db, Site site) {
    this.db = db;
    this.site = site;
  }

  /**
   * What the platform's answer must match.
   *
   * @param browser a secret in the session that began it; null if it cannot sign anyone in
   */
  record Login(long platformId, String nonce, @Nullable String browser) {}

  /** Gives the address at which the platform authenticates its user. */
  String begin(Platform platform, Map<String, String> hints, @Nullable String browser) {
    String state = Secrets.random();
    String nonce = Secrets.random();
    db.sql("delete from lti_login where expires_at < now()").update();
    db.sql("insert into lti_login values (?, ?, ?, ?, now() + interval '10 minutes')")
        .param(Secrets.hash(state))
        .param(nonce)
        .param(platform.id())
        .param(browser)
        .update();
    Map<String, String> query = new TreeMap<>(hints);
    query.keySet().retainAll(Set.of("login_hint", "lti_message_hint"));
    query.putAll(
        Map.of(
            "scope",
            "openid",
            "response_type",
            "id_token",
            "response_mode",
            "form_post",
            "prompt",
            "none",
            "client_id",
            platform.clientId(),
            "redirect_uri",
            site.absolute(LaunchRoutes.LAUNCH),
            "state",
            state,
            "nonce",
            nonce));
    return Protocol.withQuery(platform.authorizeUrl(), query);
  }

  boolean needsBrowser(String state) {
    return db.sql(
            "select exists (select from lti_login where state_hash = ? and browser is not null)")
        .param(Secrets.hash(state))
        .query(Boolean.class)
        .single();
  }

  /** A state works once, and so does its nonce. */
  Login take(String state) {
    return db.sql(
            """
            delete from lti_login where state_hash = ? and expires_at > now()
            returning platform_id, nonce, browser
            """)
        .param(Secrets.hash(state))
        .query(Login.class)
        .optional()
        .orElseThrow(
            () ->
                Launch.refused(
                    "it was used before, is over 10 minutes old, or did not begin here"));
  }
}
