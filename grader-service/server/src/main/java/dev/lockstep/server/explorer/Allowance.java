package dev.lockstep.server.explorer;

import dev.lockstep.server.account.Account;
import dev.lockstep.server.web.Refusal;
import org.springframework.http.HttpStatus;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Each account's use of the explorer in a minute, counted in the database for all web nodes. */
@Repository
class Allowance {
  static final int PER_MINUTE = 20;

  /** So an account can keep the explorer busy for only a few time limits in a minute. */
  private static final int COST_OF_HITTING_A_LIMIT = 9;

  private final JdbcClient db;

  Allowance(JdbcClient db) {
    this.db = db;
  }

  void spend(Account account) {
    if (charge(account, 1) > PER_MINUTE) {
      throw new Refusal(
          HttpStatus.TOO_MANY_REQUESTS,
          "You can explore "
              + PER_MINUTE
              + " times a minute, or fewer times if your inputs reach the time or"
              + " memory limit. Wait a minute.");
    }
  }

  void chargeForLimit(Account account) {
    charge(account, COST_OF_HITTING_A_LIMIT);
  }

  private int charge(Account account, int cost) {
    return db.sql(
            """
            insert into explorer_use as used values (?, now(), ?)
            on conflict (account_id) do update set
              cost = excluded.cost
                + case when used.since > now() - interval '1 minute' then used.cost else 0 end,
              since = case when used.since > now() - interval '1 minute' then used.since else now() end
            returning cost
            """)
        .params(account.id(), cost)
        .query(Integer.class)
        .single();
  }
}
