package dev.lockstep.server.submission;

import static java.util.Objects.requireNonNull;

import dev.lockstep.harness.files.FileTree;
import dev.lockstep.harness.files.RefusedException;
import dev.lockstep.harness.similar.ReferenceCopies;
import dev.lockstep.harness.submission.Submission;
import dev.lockstep.harness.submission.SubmissionRules;
import dev.lockstep.server.account.Account;
import dev.lockstep.server.assignment.Contents;
import dev.lockstep.server.assignment.Coursework;
import dev.lockstep.server.assignment.Teams;
import dev.lockstep.server.course.Members;
import dev.lockstep.server.database.Sql;
import dev.lockstep.server.files.HeapTurn;
import dev.lockstep.server.files.PackedTree;
import dev.lockstep.server.files.PublishedCode;
import dev.lockstep.server.files.StoredTrees;
import dev.lockstep.server.queue.GradingQueue;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * The one way in for a submission. Nothing is refused for being late or over a quota: it is stored
 * and graded, and the gradebook works out what it is worth under the current policy.
 */
@Service
public class Intake {
  private static final ReferenceCopies REFERENCE =
      new ReferenceCopies(PublishedCode::referenceCompiler);

  /** Packed files wait in memory until they are stored, so only a few are handled at a time. */
  private final Semaphore storing = new Semaphore(3, true);

  private final JdbcClient db;
  private final TransactionTemplate transaction;
  private final StoredTrees trees;
  private final Teams teams;
  private final GradingQueue queue;
  private final Members members;
  private final Contents contents;

  Intake(
      JdbcClient db,
      TransactionTemplate transaction,
      StoredTrees trees,
      Teams teams,
      GradingQueue queue,
      Members members,
      Contents contents) {
    this.contents = contents;
    this.db = db;
    this.transaction = transaction;
    this.trees = trees;
    this.teams = teams;
    this.queue = queue;
    this.members = members;
  }

  /** Files that have arrived, and are still to be unpacked. */
  public interface Parcel {
    /** Unpacks them within the harness's limits. */
    FileTree open() throws IOException, RefusedException;
  }

  /**
   * Files that are a submission, ready to be stored.
   *
   * @param flaggedFile one that holds part of the reference compiler
   * @param omissions a sentence on each thing that came without its content
   */
  public record Checked(PackedTree files, @Nullable String flaggedFile, List<String> omissions) {}

  /** What the newest version of an assignment takes and needs. */
  public SubmissionRules rulesOf(Coursework work) {
    return contents.of(work.version()).rules();
  }

  /** Unpacks files, and refuses them if they are not a submission. */
  public static Checked check(Parcel parcel, SubmissionRules rules)
      throws IOException, RefusedException {
    HeapTurn turn = HeapTurn.take();
    try (turn) {
      FileTree received = parcel.open();
      try {
        FileTree files = Submission.of(received, rules).files();
        return new Checked(
            new PackedTree(files), REFERENCE.in(files).orElse(null), received.omissions());
      } catch (RefusedException e) {
        // What is missing may be among what was left out.
        throw new RefusedException(
            (e.getMessage() + "\n" + String.join("\n", received.omissions())).strip());
      }
    }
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
    return accept(work, senderId, arrivedAt, origin, parcel, id -> {});
  }

  /** The same, with a step that gets the submission's id and is part of its transaction. */
  public long accept(
      Coursework work,
      long senderId,
      Instant arrivedAt,
      String origin,
      Parcel parcel,
      LongConsumer alongWith)
      throws IOException, RefusedException {
    storing.acquireUninterruptibly();
    try {
      Checked checked = check(parcel, rulesOf(work));
      return requireNonNull(
          transaction.execute(
              unused -> {
                long id = store(work, senderId, arrivedAt, origin, checked, false);
                alongWith.accept(id);
                return id;
              }));
    } finally {
      storing.release();
    }
  }

  /** The same for files from a place that a team shares, so that any member may have sent them. */
  public long acceptShared(
      Coursework work, long memberId, Instant arrivedAt, String origin, Checked checked) {
    return store(work, memberId, arrivedAt, origin, checked, true);
  }

  private long store(
      Coursework work,
      long sentBy,
      Instant arrivedAt,
      String origin,
      Checked checked,
      boolean shared) {
    return requireNonNull(
        transaction.execute(
            unused -> {
              long senderId = members.successorOf(work.course(), sentBy);
              List<Account> team = teams.teamOf(work, senderId);
              long id =
                  db.sql(
                          """
                insert into submission
                  (assignment_id, sender_id, by_team, origin, files, arrived_at, flagged_file, omissions)
                          values (?, ?, ?, ?, ?, ?, ?, ?) returning id
                """)
                      .params(
                          work.id(),
                          senderId,
                          shared && team.size() > 1,
                          origin,
                          trees.store(checked.files()))
                      .param(Sql.time(arrivedAt))
                      .param(checked.flaggedFile())
                      .param(Sql.storable(checked.omissions()))
                      .query(Long.class)
                      .single();
              for (Account member : team) {
                db.sql("insert into submission_member values (?, ?)")
                    .params(id, member.id())
                    .update();
              }
              queue.add(id, senderId, work.version().id());
              return id;
            }));
  }
}
