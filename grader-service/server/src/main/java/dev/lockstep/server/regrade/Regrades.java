package dev.lockstep.server.regrade;

import dev.lockstep.server.assignment.Coursework;
import dev.lockstep.server.assignment.Courseworks;
import dev.lockstep.server.assignment.Version;
import dev.lockstep.server.queue.GradingQueue;
import dev.lockstep.server.web.Formats;
import dev.lockstep.server.web.Refusal;
import java.time.OffsetDateTime;
import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The life of a regrade: open, then cancelled or applied, and perhaps undone. */
@Repository
class Regrades {
  private final JdbcClient db;
  private final GradingQueue queue;
  private final Courseworks courseworks;

  Regrades(JdbcClient db, GradingQueue queue, Courseworks courseworks) {
    this.db = db;
    this.queue = queue;
    this.courseworks = courseworks;
  }

  enum State {
    OPEN,
    APPLIED,
    CANCELLED,
    UNDONE
  }

  record Regrade(
      long id,
      long versionId,
      int versionNumber,
      State state,
      OffsetDateTime startedAt,
      int total,
      int pending,
      int faults) {}

  /** An assignment's regrades, newest first. */
  List<Regrade> of(Coursework work) {
    return db.sql(
            """
            select g.*, v.number as version_number, counts.*
            from regrade g join assignment_version v on v.id = g.version_id, lateral (
              select count(*) as total,
                     count(*) filter (where status in ('QUEUED', 'RUNNING')) as pending,
                     count(*) filter (where status = 'GRADER_FAILED') as faults
              from run where regrade_id = g.id) counts
            where g.assignment_id = ? order by g.id desc
            """)
        .param(work.id())
        .query(Regrade.class)
        .list();
  }

  /** How many submissions were graded with an older version than the newest. */
  int outdated(Coursework work) {
    return db.sql(
            """
            select count(*) from submission s join run r on r.id = s.run_id
            where s.assignment_id = ? and r.version_id <> ?
            """)
        .params(work.id(), work.version().id())
        .query(Integer.class)
        .single();
  }

  /** Queues the outdated submissions, or all, and says how many. */
  int start(Coursework work, boolean all) {
    Version chosen = courseworks.chosen(work);
    if (chosen.id() != work.version().id()) {
      throw Refusal.conflict(
          chosen.problem() == null
              ? "Version %s is not ready: a worker has not run its reference yet. Wait until Setup shows it in use, then regrade."
                  .formatted(chosen.number())
              : "Version %s cannot grade, because its reference failed. Fix it under Setup, or go back to version %s."
                  .formatted(chosen.number(), work.version().number()));
    }
    long id =
        db.sql(
                "insert into regrade (assignment_id, version_id) values (?, ?) on conflict do nothing returning id")
            .params(work.id(), work.version().id())
            .query(Long.class)
            .optional()
            .orElseThrow(() -> Refusal.conflict("A regrade is open. Apply or cancel it first."));
    List<Long> runs =
        db.sql(
                """
                insert into run (submission_id, version_id, regrade_id)
                select s.id, :version, :regrade from submission s join run r on r.id = s.run_id
                where s.assignment_id = :work and (:all or r.version_id <> :version)
                order by s.id desc returning id
                """)
            .param("version", work.version().id())
            .param("regrade", id)
            .param("work", work.id())
            .param("all", all)
            .query((row, unused) -> row.getLong(1))
            .list();
    if (runs.isEmpty()) {
      throw Refusal.conflict("There is nothing to regrade.");
    }
    queue.addRegrades(runs);
    return runs.size();
  }

  void cancel(Regrade regrade) {
    move(regrade, State.OPEN, State.CANCELLED);
    queue.removeUnfinished(regrade.id());
  }

  void apply(Coursework work, Regrade regrade) {
    move(regrade, State.OPEN, State.APPLIED);
    if (regrade.pending() + regrade.faults() > 0) {
      throw Refusal.conflict(
          "Some submissions have no result yet. Retry any faults on the queue page.");
    }
    if (regrade.versionId() != work.version().id()) {
      throw Refusal.conflict(
          "The tests have changed since this regrade began. Cancel it and start another.");
    }
    db.sql(
            """
            update run r set replaced_id = s.run_id from submission s
            where s.id = r.submission_id and r.regrade_id = ?
            """)
        .param(regrade.id())
        .update();
    db.sql(
            "update submission s set run_id = r.id from run r where s.id = r.submission_id and r.regrade_id = ?")
        .param(regrade.id())
        .update();
  }

  /** Only the newest applied regrade can be undone, so that they unwind in order. */
  void undo(Coursework work, Regrade regrade) {
    if (of(work).stream().anyMatch(g -> g.id() > regrade.id() && g.state() == State.APPLIED)) {
      throw Refusal.conflict("A later regrade has been applied. Undo that one first.");
    }
    move(regrade, State.APPLIED, State.UNDONE);
    db.sql(
            "update submission s set run_id = r.replaced_id from run r where s.run_id = r.id and r.regrade_id = ?")
        .param(regrade.id())
        .update();
  }

  private void move(Regrade regrade, State from, State to) {
    int moved =
        db.sql("update regrade set state = ? where id = ? and state = ?")
            .params(to.name(), regrade.id(), from.name())
            .update();
    if (moved == 0) {
      throw Refusal.conflict("This regrade is not " + Formats.words(from) + ". Reload the page.");
    }
  }
}
