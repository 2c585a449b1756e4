package dev.lockstep.server.tournament;

import static dev.lockstep.server.account.PersonalData.Fate.DELETED;
import static dev.lockstep.server.account.PersonalData.Fate.KEPT;

import dev.lockstep.server.account.PersonalData;
import java.util.List;
import org.springframework.stereotype.Component;

/** Where tournaments keep a person's data. The reference's answers are never exported. */
@Component
class TournamentTables implements PersonalData {
  @Override
  public List<Rows> rows() {
    return List.of(
        new Rows(
            "tournament_test",
            "tests sent to tournaments",
            DELETED,
            "author_id = :me",
            "assignment_id, sent_at, state, reason, convert_from(file, 'UTF8') as test, convert_from(stdin, 'UTF8') as input"),
        new Rows(
            "tournament_result",
            "submissions run in tournaments",
            KEPT,
            "submission_id in (select submission_id from submission_member where account_id = :me)",
            "distinct submission_id"));
  }

  @Override
  public List<String> impersonalTables() {
    return List.of("tournament");
  }
}
