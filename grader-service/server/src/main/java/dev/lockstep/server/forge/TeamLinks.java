package dev.lockstep.server.forge;

import dev.lockstep.server.assignment.Coursework;
import dev.lockstep.server.assignment.TeamRepositories;
import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Tells students' own teams about their linked repositories. */
@Repository
class TeamLinks implements TeamRepositories {
  private final JdbcClient db;

  TeamLinks(JdbcClient db) {
    this.db = db;
  }

  @Override
  public boolean isLinkedBy(Coursework work, long accountId) {
    return db.sql(
            "select exists (select from repository_link where assignment_id = ? and account_id = ? and active)")
        .params(work.id(), accountId)
        .query(Boolean.class)
        .single();
  }

  @Override
  public boolean awaitsPush(Coursework work, List<Long> accountIds) {
    return db.sql(
            """
            select exists (select from delivery join repository_link l on l.id = link_id
              where assignment_id = ? and account_id = any (?) and state = 'WAITING')
            """)
        .params(work.id(), accountIds.toArray(Long[]::new))
        .query(Boolean.class)
        .single();
  }
}
