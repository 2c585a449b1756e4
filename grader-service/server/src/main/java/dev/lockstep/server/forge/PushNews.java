package dev.lockstep.server.forge;

import dev.lockstep.server.account.Account;
import dev.lockstep.server.assignment.Coursework;
import dev.lockstep.server.assignment.Courseworks;
import dev.lockstep.server.assignment.Teams;
import dev.lockstep.server.notice.Notice;
import dev.lockstep.server.notice.Notices;
import dev.lockstep.server.notice.Watcher;
import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Tells a team that a push to their linked repository has not been handed in. */
@Component
class PushNews implements Watcher {
  private final JdbcClient db;
  private final Courseworks courseworks;
  private final Teams teams;
  private final Notices notices;

  PushNews(JdbcClient db, Courseworks courseworks, Teams teams, Notices notices) {
    this.db = db;
    this.courseworks = courseworks;
    this.teams = teams;
    this.notices = notices;
  }

  private record Failed(long id, long assignmentId, long accountId, boolean waiting) {}

  /**
   * Only the first of several failures in a row is reported. A forge gets two minutes to recover.
   */
  @Override
  public void look() {
    List<Failed> failures =
        db.sql(
                """
                select min(d.id) as id, assignment_id, account_id, state = 'WAITING' as waiting
                from delivery d join repository_link l on l.id = link_id
                where arrived_at > now() - interval '8 days'
                  and (state = 'WAITING' and arrived_at < now() - interval '2 minutes'
                    or state = 'FAILED' and not exists (
                      select from delivery later where later.link_id = l.id
                        and later.state = 'SUBMITTED' and later.arrived_at > d.arrived_at))
                group by l.id, state
                """)
            .query(Failed.class)
            .list();
    for (Failed failed : failures) {
      Coursework work = courseworks.get(failed.assignmentId());
      String text =
          failed.waiting()
              ? "Your push for %s could not be fetched yet. Lockstep keeps trying. Check your link."
              : "Your push for %s was not handed in. The Git tab says why.";
      if (work.isOpen() && !work.course().isArchived()) {
        notices.tell(
            work.course(),
            teams.teamOf(work, failed.accountId()).stream().map(Account::id).toList(),
            new Notice(
                text.formatted(work.title()),
                work.path("git"),
                "push " + failed.id() + " " + failed.waiting()));
      }
    }
  }
}
