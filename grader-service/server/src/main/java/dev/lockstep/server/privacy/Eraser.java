package dev.lockstep.server.privacy;

import dev.lockstep.server.account.Account;
import dev.lockstep.server.account.Accounts;
import dev.lockstep.server.course.AuditLog;
import dev.lockstep.server.course.Visit;
import dev.lockstep.server.git.RepositoryFolders;
import dev.lockstep.server.removal.Removal;
import dev.lockstep.server.web.Refusal;
import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Erases a person from every course, and leaves their teammates' grades as they were. */
@Service
class Eraser {
  private final JdbcClient db;
  private final PersonalDataReader reader;
  private final AuditMentions mentions;
  private final Accounts accounts;
  private final RepositoryFolders repositories;
  private final AuditLog audit;

  Eraser(
      JdbcClient db,
      PersonalDataReader reader,
      AuditMentions mentions,
      Accounts accounts,
      RepositoryFolders repositories,
      AuditLog audit) {
    this.db = db;
    this.reader = reader;
    this.mentions = mentions;
    this.accounts = accounts;
    this.repositories = repositories;
    this.audit = audit;
  }

  @Transactional
  void erase(Visit by, Account person) {
    // No new row can refer to the account while it is locked.
    db.sql("select id from account where id = ? for update")
        .param(person.id())
        .query(Long.class)
        .single();
    refuseIfTeamWaits(person);
    mergedInto(person).forEach(this::erase);
    erase(person);
    audit.record(by, "erased a person", Accounts.nameWhenErased(person));
  }

  private void erase(Account person) {
    List<Long> submissions = reader.submissions(person);
    repositories.deleteAfterCommit(
        repositories.of(person).stream().filter(folder -> folder.members().size() == 1).toList());
    mentions.erase(person, Accounts.nameWhenErased(person));
    leaveToTeammates(person);
    var removal = new Removal(db);
    reader
        .toDelete()
        .forEach(
            rows ->
                removal.include(
                    rows.table(), rows.condition(), PersonalDataReader.parameters(person)));
    removal.run();
    mentions.eraseSubmissions(submissions);
    accounts.erase(person);
  }

  /** As from the team's repository, so that the teammate is not charged late days as its sender. */
  private void leaveToTeammates(Account person) {
    db.sql(
            """
            update submission s set by_team = true, origin = 'a member whose data has been erased',
              sender_id = (select min(account_id) from submission_member where submission_id = s.id and account_id <> :me)
            where sender_id = :me
              and exists (select from submission_member where submission_id = s.id and account_id <> :me)
            """)
        .param("me", person.id())
        .update();
    // The team's pushes must still hand in, but the token was this person's own.
    db.sql(
            """
            update repository_link l set token = null, account_id = heir.id from (
              select assignment_id, min(mate.account_id) as id
              from team_member own join team_member mate using (assignment_id, team)
              where own.account_id = :me and mate.account_id <> :me group by assignment_id) heir
            where l.account_id = :me and l.active and l.assignment_id = heir.assignment_id
            """)
        .param("me", person.id())
        .update();
  }

  private void refuseIfTeamWaits(Account person) {
    boolean waits =
        db.sql(
                """
                select exists (select from delivery join repository_link l on l.id = link_id
                  join team_member own using (assignment_id, account_id)
                  where account_id = ? and state = 'WAITING')
                """)
            .param(person.id())
            .query(Boolean.class)
            .single();
    if (waits) {
      throw Refusal.conflict(
          "A push by their team has not been fetched through their link yet,"
              + " and would be lost. Try again later.");
    }
  }

  /** The person's earlier accounts, unless one is still in use. */
  private List<Account> mergedInto(Account person) {
    return db.sql(
            """
            select id, username, admin from account a
            where id in (select from_id from account_merge where into_id = ?) and not admin
              and not exists (select from enrolment where account_id = a.id)
            """)
        .param(person.id())
        .query(Account.class)
        .list();
  }
}
