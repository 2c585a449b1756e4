package dev.lockstep.server.submission;

import static java.util.Objects.requireNonNull;

import dev.lockstep.harness.files.FileTree;
import dev.lockstep.harness.files.RefusedException;
import dev.lockstep.harness.submission.Submission;
import dev.lockstep.server.account.Account;
import dev.lockstep.server.assignment.Coursework;
import dev.lockstep.server.assignment.StoredTrees;
import dev.lockstep.server.assignment.Teams;
import dev.lockstep.server.database.Sql;
import dev.lockstep.server.queue.GradingQueue;
import java.io.IOException;
import java.time.Instant;
import java.util.Arrays;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * The one way in for a submission. Nothing is turned away for being late or over a quota: it is
 * stored and graded, and the gradebook works out what it is worth under the policy of the day.
 */
@Service
public class Intake {
  /** Unpacked files are held in memory, so a crowd takes turns. Arrival times are taken before. */
  private final Semaphore unpacking = new Semaphore(3, true);

  private final JdbcClient db;
  private final TransactionTemplate transaction;
  private final StoredTrees trees;
  private final Teams teams;
  private final GradingQueue queue;

  Intake(
      JdbcClient db,
      TransactionTemplate transaction,
      StoredTrees trees,
      Teams teams,
      GradingQueue queue) {
    this.db = db;
    this.transaction = transaction;
    this.trees = trees;
    this.teams = teams;
    this.queue = queue;
  }

  /** Files that have arrived, and are still to be unpacked. */
  public interface Parcel {
    /** Unpacks them within the harness's limits. */
    FileTree open() throws IOException, RefusedException;
  }

  /**
   * Stores the files, their arrival and their job in one transaction.
   *
   * @param origin how they came, in words
   * @return the submission's id
   * @throws RefusedException if the files are not a submission; then nothing is stored
   */
  public long accept(
      Coursework work, long senderId, Instant arrivedAt, String origin, Parcel parcel)
      throws IOException, RefusedException {
    unpacking.acquireUninterruptibly();
    try {
      FileTree files = Submission.of(parcel.open()).files();
      String flagged = ReferenceCheck.firstCopy(files).orElse(null);
      return requireNonNull(
          transaction.execute(unused -> store(work, senderId, arrivedAt, origin, files, flagged)));
    } finally {
      unpacking.release();
    }
  }

  /** Records that any member of a submission's team, if it has one, may have sent it. */
  public void creditToTeam(long submission) {
    db.sql(
            "update submission s set by_team = (select count(*) > 1 from submission_member where submission_id = s.id) where id = ?")
        .param(submission)
        .update();
  }

  private long store(
      Coursework work,
      long senderId,
      Instant arrivedAt,
      String origin,
      FileTree files,
      @Nullable String flagged) {
    long id =
        db.sql(
                """
                insert into submission (assignment_id, sender_id, arrived_at, origin, files, flagged_file)
                values (?, ?, ?, ?, ?, ?) returning id
                """)
            .params(
                Arrays.<@Nullable Object>asList(
                    work.id(), senderId, Sql.time(arrivedAt), origin, trees.store(files), flagged))
            .query(Long.class)
            .single();
    for (Account member : teams.teamOf(work, senderId)) {
      db.sql("insert into submission_member values (?, ?)").params(id, member.id()).update();
    }
    queue.add(id, senderId, work.version().id());
    return id;
  }
}
