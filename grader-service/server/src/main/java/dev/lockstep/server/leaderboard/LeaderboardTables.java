package dev.lockstep.server.leaderboard;

import static dev.lockstep.server.account.PersonalData.Fate.KEPT;

import dev.lockstep.server.account.PersonalData;
import java.util.List;
import org.springframework.stereotype.Component;

/** Where leaderboards keep a person's data. It goes when a submission does. */
@Component
class LeaderboardTables implements PersonalData {
  @Override
  public List<Rows> rows() {
    return List.of(
        new Rows(
            "run_cost",
            "costs on leaderboards",
            KEPT,
            "run_id in (select id from run join submission_member using (submission_id) where account_id = :me)",
            "run_id, cost"));
  }

  @Override
  public List<String> impersonalTables() {
    return List.of("leaderboard");
  }
}
