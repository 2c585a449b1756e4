package dev.lockstep.server.forge;

import dev.lockstep.server.database.Secrets;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/**
 * Keeps all web processes together from asking a forge in ways that get a token or an address
 * banned: during a rate limit, or with too many failed logins.
 */
@Component
class Throttle {
  /** GitLab bans an address for an hour after 30 failed logins in this time. */
  private static final Duration WINDOW = Duration.ofMinutes(3);

  private static final int MOST_REFUSALS = 24;

  /**
   * The rest are kept for tokens that worked last time, so that wrong ones cannot shut them out.
   */
  private static final int MOST_REFUSALS_UNPROVEN = 15;

  private static final Duration FIRST_PAUSE = Duration.ofMinutes(5);
  private static final int MOST_DOUBLINGS = 6;
  private static final Duration PAUSE_FOR_A_PERSON = Duration.ofMinutes(1);

  private final JdbcClient db;

  Throttle(JdbcClient db) {
    this.db = db;
  }

  /** One token at one service of a forge. Links that share a token share its limits. */
  record Caller(String origin, String key, boolean hasToken) {
    static Caller of(String service, Link link, @Nullable String token) {
      return new Caller(
          link.origin(), Secrets.hash(service + " " + link.origin() + " " + token), token != null);
    }
  }

  private record State(
      double pausedSeconds, @Nullable Integer refusals, double secondsSinceRefusal) {}

  /** Refuses while the forge has asked for a pause. */
  void requireNoPause(Caller caller) throws ForgeTrouble {
    holdBack(state(caller).pausedSeconds(), "the forge has asked for a pause");
  }

  /**
   * The same, and also refuses a login that is likely to fail.
   *
   * @param personWaits whether someone has asked for it, perhaps after fixing the token
   */
  void requireLoginAllowed(Caller caller, boolean personWaits) throws ForgeTrouble {
    requireNoPause(caller);
    if (!caller.hasToken()) {
      return;
    }
    State state = state(caller);
    Integer refusals = state.refusals();
    if (refusals != null && refusals > 0) {
      Duration pause =
          personWaits
              ? PAUSE_FOR_A_PERSON
              : FIRST_PAUSE.multipliedBy(1L << Math.min(refusals - 1, MOST_DOUBLINGS));
      holdBack(pause.toSeconds() - state.secondsSinceRefusal(), Fetcher.TOKEN_REFUSED);
    }
    int recent =
        db.sql(
                "select count(*) from forge_refusal where origin = ? and at > now() - make_interval(secs => ?)")
            .params(caller.origin(), WINDOW.toSeconds())
            .query(Integer.class)
            .single();
    if (recent >= (refusals != null && refusals == 0 ? MOST_REFUSALS : MOST_REFUSALS_UNPROVEN)) {
      holdBack(
          (double) PAUSE_FOR_A_PERSON.toSeconds(),
          "too many logins to this forge have just failed, so Lockstep waits a few minutes");
    }
  }

  /** Takes the caller's next turn, unless it is paused, and leaves a gap before the one after. */
  void takeTurn(Caller caller, Duration gap) throws ForgeTrouble {
    int taken =
        db.sql(
                """
                insert into forge_caller as c (key, paused_until) values (?, now() + make_interval(secs => ?))
                on conflict (key) do update set paused_until = excluded.paused_until where c.paused_until <= now()
                """)
            .params(caller.key(), gap.toSeconds())
            .update();
    if (taken == 0) {
      holdBack(Math.max(1, state(caller).pausedSeconds()), "the forge has asked for a pause");
    }
  }

  void pause(Caller caller, Duration pause) {
    db.sql(
            """
            insert into forge_caller as c (key, paused_until) values (?, now() + make_interval(secs => ?))
            on conflict (key) do update set paused_until = greatest(c.paused_until, excluded.paused_until)
            """)
        .params(caller.key(), pause.toSeconds())
        .update();
  }

  void loginWorked(Caller caller) {
    db.sql(
            "insert into forge_caller as c (key, refusals) values (?, 0) on conflict (key) do update set refusals = 0")
        .param(caller.key())
        .update();
  }

  void loginFailed(Caller caller) {
    db.sql(
            """
            insert into forge_caller as c (key, refusals, refused_at) values (?, 1, now())
            on conflict (key) do update set refusals = coalesce(c.refusals, 0) + 1, refused_at = now()
            """)
        .param(caller.key())
        .update();
    db.sql("delete from forge_refusal where at < now() - make_interval(secs => ?)")
        .param(WINDOW.toSeconds())
        .update();
    db.sql("insert into forge_refusal (origin) values (?)").param(caller.origin()).update();
  }

  private State state(Caller caller) {
    return db.sql(
            """
            select extract(epoch from greatest(paused_until, now()) - now()) as paused_seconds, refusals,
              coalesce(extract(epoch from now() - refused_at), 0) as seconds_since_refusal
            from forge_caller where key = ?
            """)
        .param(caller.key())
        .query(State.class)
        .optional()
        .orElse(new State(0, null, 0));
  }

  private static void holdBack(double seconds, String reason) throws ForgeTrouble {
    if (seconds > 0) {
      throw new ForgeTrouble(
          ForgeTrouble.Kind.NOT_ASKED, reason, Duration.ofSeconds((long) Math.ceil(seconds)));
    }
  }
}
