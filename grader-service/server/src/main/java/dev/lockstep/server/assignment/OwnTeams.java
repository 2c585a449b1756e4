package dev.lockstep.server.assignment;

import static java.util.Objects.requireNonNull;

import dev.lockstep.server.account.Account;
import dev.lockstep.server.course.AuditLog;
import dev.lockstep.server.course.Visit;
import dev.lockstep.server.web.Refusal;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.annotation.Transactional;

/**
 * Teams that students form. No one is put into a team by another: they join with a code that a
 * member gave them. A team is fixed once it has handed in, so no one can go from team to team and
 * keep the best grade of each.
 */
@Repository
public class OwnTeams {
  private final JdbcClient db;
  private final Teams teams;
  private final TeamRepositories repositories;
  private final AuditLog audit;

  OwnTeams(JdbcClient db, Teams teams, TeamRepositories repositories, AuditLog audit) {
    this.repositories = repositories;
    this.db = db;
    this.teams = teams;
    this.audit = audit;
  }

  /**
   * A student's team, and whether they can change it.
   *
   * @param code with which a classmate joins their team; null if they are in none
   * @param fixed why they can change nothing; null if they can
   */
  public record Place(@Nullable String code, @Nullable String fixed) {}

  private record Host(long accountId, String team) {}

  /** A student's place in an assignment that lets students form teams. */
  public Place of(Coursework work, long student) {
    String code =
        db.sql("select code from team_member where assignment_id = ? and account_id = ?")
            .params(work.id(), student)
            .query(String.class)
            .optional()
            .orElse(null);
    return new Place(code, whyFixed(work, student));
  }

  @Transactional
  void allow(Visit by, Coursework work, @Nullable Integer size) {
    db.sql("update assignment set team_size = ? where id = ?")
        .param(size)
        .param(work.id())
        .update();
    audit.record(
        by,
        "set who forms teams",
        work.name() + ": " + (size == null ? "staff" : "students, up to " + size));
  }

  @Transactional
  void start(Visit student, Coursework work) {
    requireAlone(student, work);
    String name =
        db.sql(
                """
                select 'team-' || coalesce(max(substring(team from '^team-(\\d+)$')::numeric) + 1, 1)
                from team_member where assignment_id = ?
                """)
            .param(work.id())
            .query(String.class)
            .single();
    add(student, work, name);
  }

  @Transactional
  void join(Visit student, Coursework work, String code) {
    requireAlone(student, work);
    Host host =
        db.sql("select account_id, team from team_member where assignment_id = ? and code = ?")
            .params(work.id(), code.strip().toLowerCase(Locale.ROOT))
            .query(Host.class)
            .optional()
            .orElseThrow(
                () ->
                    Refusal.invalid("No team has this code. Ask your teammate to copy it again."));
    requireOpen(work, host.accountId());
    int size = requireNonNull(work.teamSize());
    if (teams.teamOf(work, host.accountId()).size() >= size) {
      throw Refusal.conflict("This team is full. A team may have " + size + " members.");
    }
    add(student, work, host.team());
  }

  @Transactional
  void leave(Visit student, Coursework work) {
    teams.lock(work);
    requireOpen(work, student.account().id());
    if (repositories.isLinkedBy(work, student.account().id())) {
      throw Refusal.conflict(
          "First unlink your repository, on the Git tab. Otherwise your pushes would go to this team.");
    }
    String team =
        db.sql("delete from team_member where assignment_id = ? and account_id = ? returning team")
            .params(work.id(), student.account().id())
            .query(String.class)
            .optional()
            .orElseThrow(() -> Refusal.conflict("You are not in a team."));
    audit.record(student, "left a team", work.name() + ": " + team);
  }

  private void add(Visit student, Coursework work, String team) {
    db.sql("insert into team_member (assignment_id, account_id, team) values (?, ?, ?)")
        .params(work.id(), student.account().id(), team)
        .update();
    audit.record(student, "joined a team", work.name() + ": " + team);
  }

  private void requireAlone(Visit student, Coursework work) {
    if (student.isStaff()) {
      throw Refusal.conflict("Only students can be in a team. Staff set teams under Setup.");
    }
    teams.lock(work);
    requireOpen(work, student.account().id());
    if (of(work, student.account().id()).code() != null) {
      throw Refusal.conflict("You are in a team already. Leave it first.");
    }
  }

  private void requireOpen(Coursework work, long member) {
    String fixed = whyFixed(work, member);
    if (fixed != null) {
      throw Refusal.conflict(fixed);
    }
  }

  private @Nullable String whyFixed(Coursework work, long member) {
    if (work.teamSize() == null) {
      return "Staff set the teams for this assignment.";
    }
    Instant due = work.policy().dueAt();
    if (due != null && !Instant.now().isBefore(due.plusSeconds(60))) {
      return "The due time has passed, so only staff can change teams now.";
    }
    List<Long> team = teams.teamOf(work, member).stream().map(Account::id).toList();
    if (repositories.awaitsPush(work, team)) {
      return "Lockstep has not fetched one of the team's pushes yet."
          + " Teams can change again once that is done.";
    }
    boolean handedIn =
        db.sql(
                """
                select exists (
                  select from submission join submission_member on submission_id = id
                  where assignment_id = ? and account_id = any (?) group by id having count(*) > 1)
                """)
            .params(work.id(), team.toArray(Long[]::new))
            .query(Boolean.class)
            .single();
    return handedIn ? "The team has handed in together, so only staff can change it now." : null;
  }
}
