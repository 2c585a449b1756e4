package dev.lockstep.server.forge;

import dev.lockstep.server.assignment.Coursework;
import dev.lockstep.server.database.Sql;
import dev.lockstep.server.gradebook.AwaitedWork;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.annotation.Transactional;

/** Reports of pushes. However often and in whatever order they come, a push is handed in once. */
@Repository
class Deliveries implements AwaitedWork {
  static final String DELIVERED_BEFORE = "This push has been delivered before.";

  private static final int IGNORED_KEPT = 50;
  private static final int MOST_WAITING = 100;

  private final JdbcClient db;
  private final ForgeQueue queue;

  Deliveries(JdbcClient db, ForgeQueue queue) {
    this.db = db;
    this.queue = queue;
  }

  enum State {
    IGNORED,
    WAITING,
    SUBMITTED,
    FAILED
  }

  record Delivery(
      long id,
      long linkId,
      OffsetDateTime arrivedAt,
      State state,
      String note,
      String forgeId,
      String beforeId,
      String commitId,
      @Nullable Long submissionId,
      String statusSent,
      String statusNote,
      int statusFailures,
      boolean byLook) {

    Duration age() {
      return Duration.between(arrivedAt.toInstant(), Instant.now());
    }

    /** Between tries: a quarter of its age, from three seconds to half an hour. */
    Duration pause() {
      return Duration.ofSeconds(Math.max(3, Math.min(1800, age().toSeconds() / 4)));
    }
  }

  Delivery get(long id) {
    return db.sql("select * from delivery where id = ?").param(id).query(Delivery.class).single();
  }

  List<Delivery> recent(Link link) {
    return db.sql("select * from delivery where link_id = ? order by id desc limit 20")
        .param(link.id())
        .query(Delivery.class)
        .list();
  }

  @Override
  public List<String> students(Coursework work) {
    return db.sql(
            """
            select distinct username from delivery d join repository_link l on l.id = link_id
              left join team_member own using (assignment_id, account_id)
              left join team_member mate on (mate.assignment_id, mate.team) = (l.assignment_id, own.team)
              join account a on a.id = coalesce(mate.account_id, l.account_id)
            where l.assignment_id = ? and state = 'WAITING'
            """)
        .param(work.id())
        .query((row, unused) -> row.getString(1))
        .list();
  }

  /** Records a delivery that hands nothing in, and gives back the reason. */
  String ignore(Link link, String reason) {
    db.sql(
            "insert into delivery (link_id, arrived_at, state, note) values (?, now(), 'IGNORED', ?)")
        .params(link.id(), reason)
        .update();
    db.sql(
            """
            delete from delivery where id in (
              select id from delivery where link_id = ? and state = 'IGNORED' order by id desc offset ?)
            """)
        .params(link.id(), IGNORED_KEPT)
        .update();
    return reason;
  }

  /**
   * Records a webhook's push, and says what happened to it. Gitea gives a redelivery a new id, so a
   * push is also known by its two commits. One that starts from the present head may be new.
   */
  @Transactional
  String push(Link link, PushEvent push, Instant arrival) {
    List<Delivery> known = pushesLocked(link);
    String head = head(known);
    boolean again =
        known.stream()
            .anyMatch(
                old ->
                    (!push.forgeId().isEmpty() && old.forgeId().equals(push.forgeId()))
                        || (!head.equals(push.before())
                            && old.commitId().equals(push.after())
                            && (old.beforeId().isEmpty() || old.beforeId().equals(push.before()))));
    if (again || head.equals(push.after())) {
      return ignore(link, DELIVERED_BEFORE);
    }
    // If a later push arrived first and named this commit, this push is dated just before it.
    Instant inOrder =
        known.stream()
            .filter(old -> old.beforeId().equals(push.after()) && !head.equals(push.before()))
            .findFirst()
            .map(later -> later.arrivedAt().toInstant().minusMillis(1))
            .orElse(arrival);
    return add(link, push, inOrder, known);
  }

  /**
   * Whether a delivery reports the same push as an earlier delivery, and no later push starts from
   * its commit.
   */
  boolean mayBeARepeat(Delivery delivery) {
    return !delivery.beforeId().isEmpty()
        && db.sql(
                """
                select bool_or(id < :id and commit_id = :commit and before_id in ('', :before))
                  and not bool_or(id > :id and before_id = :commit)
                from delivery where link_id = :link and state <> 'IGNORED'
                """)
            .param("id", delivery.id())
            .param("link", delivery.linkId())
            .param("before", delivery.beforeId())
            .param("commit", delivery.commitId())
            .query(Boolean.class)
            .optional()
            .orElse(false);
  }

  /** Records a head that the periodic check found, unless a webhook has ever reported it. */
  @Transactional
  void found(Link link, String commit) {
    List<Delivery> known = pushesLocked(link);
    if (known.stream().noneMatch(old -> old.commitId().equals(commit))) {
      add(link, PushEvent.ofHead(link, commit), Instant.now(), known);
      db.sql("update delivery set by_look = true where link_id = ? and commit_id = ?")
          .params(link.id(), commit)
          .update();
    }
  }

  /** Records a head because the student asks for it, unless it is their latest already. */
  @Transactional
  String asked(Link link, String commit, Instant arrival) {
    List<Delivery> known = pushesLocked(link);
    queue.hurry(link);
    Delivery latest = head(known).equals(commit) ? known.get(known.size() - 1) : null;
    if (latest != null
        && (latest.state() == State.WAITING
            || (latest.state() == State.SUBMITTED
                && latest.arrivedAt().isAfter(link.changedAt())))) {
      return "The latest commit on " + link.branch() + " has already arrived.";
    }
    return add(link, PushEvent.ofHead(link, commit), arrival, known);
  }

  /** Changes a delivery that is waiting; false if it no longer is. */
  boolean update(Delivery delivery, State state, String note) {
    return db.sql("update delivery set state = ?, note = ? where id = ? and state = 'WAITING'")
            .params(state.name(), Sql.storable(note), delivery.id())
            .update()
        == 1;
  }

  void setSubmission(Delivery delivery, long submission) {
    db.sql("update delivery set submission_id = ? where id = ?")
        .params(submission, delivery.id())
        .update();
  }

  void statusSent(Delivery delivery, String state) {
    db.sql(
            "update delivery set status_sent = ?, status_note = '', status_failures = 0 where id = ?")
        .params(state, delivery.id())
        .update();
  }

  void statusFailed(Delivery delivery, String trouble) {
    db.sql(
            "update delivery set status_note = ?, status_failures = status_failures + 1 where id = ?")
        .params(Sql.storable(trouble), delivery.id())
        .update();
  }

  /**
   * After a link is fixed, retries the waiting deliveries at once, and the last status if it
   * failed.
   */
  @Transactional
  void resume(Link link) {
    queue.hurry(link);
    if (link.token() != null) {
      db.sql(
              """
              update delivery set status_failures = 0 where status_note <> '' and arrived_at > ? and id = (
                select max(id) from delivery where link_id = ? and state = 'SUBMITTED')
              returning id
              """)
          .params(link.changedAt(), link.id())
          .query((row, unused) -> row.getLong(1))
          .list()
          .forEach(id -> queue.add(ForgeQueue.STATUS, id));
    }
  }

  private String add(Link link, PushEvent push, Instant arrival, List<Delivery> known) {
    if (known.stream().filter(old -> old.state() == State.WAITING).count() >= MOST_WAITING) {
      return ignore(
          link, "Too many commits are waiting to be fetched. Check the address and the token.");
    }
    String note = "Commit " + push.after().substring(0, 10) + " has arrived, and is being fetched.";
    long id =
        db.sql(
                """
                insert into delivery (link_id, arrived_at, state, note, forge_id, before_id, commit_id)
                values (?, ?, 'WAITING', ?, ?, ?, ?) returning id
                """)
            .params(
                link.id(),
                arrival.atOffset(ZoneOffset.UTC),
                note,
                push.forgeId(),
                push.before(),
                push.after())
            .query(Long.class)
            .single();
    queue.add(ForgeQueue.FETCH, id);
    return note;
  }

  /** By arrival. The lock makes two copies of one delivery take turns. */
  private List<Delivery> pushesLocked(Link link) {
    db.sql("select id from repository_link where id = ? for no key update")
        .param(link.id())
        .query(Long.class)
        .single();
    return db.sql(
            "select * from delivery where link_id = ? and state <> 'IGNORED' order by arrived_at, id")
        .param(link.id())
        .query(Delivery.class)
        .list();
  }

  private static String head(List<Delivery> known) {
    return known.isEmpty() ? "" : known.get(known.size() - 1).commitId();
  }
}
