package dev.lockstep.server.feedback;

import dev.lockstep.server.account.Account;
import dev.lockstep.server.assignment.Coursework;
import dev.lockstep.server.course.AuditLog;
import dev.lockstep.server.course.Course;
import dev.lockstep.server.course.MergeableData;
import dev.lockstep.server.course.Visit;
import dev.lockstep.server.notice.Notice;
import dev.lockstep.server.notice.Notices;
import dev.lockstep.server.submission.Receipt;
import dev.lockstep.server.web.Input;
import dev.lockstep.server.web.Refusal;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.OffsetDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.annotation.Transactional;

/** Students' requests that staff look at a result again, and the answers. */
@Repository
public class RegradeRequests implements MergeableData {
  private static final String SELECT =
      """
      select submission_id, topic, message, asked_at, answer, u.username, a.name as assignment,
        (select username from account where id = q.answered_by) as answered_by
      from regrade_request q join account u on u.id = q.account_id
      join submission s on s.id = q.submission_id join assignment a on a.id = s.assignment_id
      """;

  private static final int MAX_LENGTH = 4_000;

  private final JdbcClient db;
  private final AuditLog audit;
  private final Notices notices;

  RegradeRequests(JdbcClient db, AuditLog audit, Notices notices) {
    this.db = db;
    this.audit = audit;
    this.notices = notices;
  }

  /**
   * A request, with its answer if it has one.
   *
   * @param topic the title of a rubric's criterion; empty for a request about the tests
   */
  @Schema(name = "RegradeRequest")
  public record Request(
      long submissionId,
      String assignment,
      String username,
      String topic,
      String message,
      OffsetDateTime askedAt,
      @Nullable String answer,
      @Nullable String answeredBy) {}

  int unanswered(Course course) {
    return db.sql(
            "select count(*) from (" + SELECT + "where a.course_id = ? and answer is null) waiting")
        .param(course.id())
        .query(Integer.class)
        .single();
  }

  /** How many requests about an assignment wait for an answer. */
  public long unanswered(Coursework work) {
    return db.sql("select count(*) from (" + SELECT + "where a.id = ? and answer is null) waiting")
        .param(work.id())
        .query(Long.class)
        .single();
  }

  /** The unanswered first, oldest first. */
  List<Request> of(Course course) {
    return db.sql(SELECT + "where a.course_id = ? order by answer is not null, q.id")
        .param(course.id())
        .query(Request.class)
        .list();
  }

  /** The requests about a submission, oldest first. */
  public List<Request> of(Receipt receipt) {
    return db.sql(SELECT + "where s.id = ? order by q.id")
        .param(receipt.id())
        .query(Request.class)
        .list();
  }

  /** Stores a request, and tells the staff. Each topic can have one that waits. */
  @Transactional
  public void ask(Visit by, Coursework work, Receipt receipt, String topic, String message) {
    int added =
        db.sql(
                "insert into regrade_request (submission_id, account_id, topic, message) values (?, ?, ?, ?) on conflict do nothing")
            .params(
                receipt.id(),
                by.account().id(),
                topic,
                Input.text("A message", message, MAX_LENGTH))
            .update();
    if (added == 0) {
      throw Refusal.conflict("A request about this is already waiting for its answer.");
    }
    notices.tellStaff(
        by.course(),
        Notice.of(
            "There is a new request about submission " + receipt.id() + " of " + work.title() + ".",
            link(by, receipt)));
  }

  @Transactional
  void answer(Visit by, Coursework work, Receipt receipt, String topic, String answer) {
    long asker =
        db.sql(
                """
                update regrade_request set answer = ?, answered_by = ?, answered_at = now()
                where submission_id = ? and topic = ? and answer is null returning account_id
                """)
            .params(
                Input.text("An answer", answer, MAX_LENGTH), by.account().id(), receipt.id(), topic)
            .query(Long.class)
            .optional()
            .orElseThrow(
                () ->
                    Refusal.conflict("No such request is waiting. Someone may have answered it."));
    audit.record(by, "answered a regrade request", "submission " + receipt.id() + ": " + answer);
    notices.tell(
        by.course(),
        List.of(asker),
        Notice.of("Your request about " + work.title() + " is answered.", link(by, receipt)));
  }

  private static String link(Visit by, Receipt receipt) {
    return by.course().path("submissions", receipt.id()) + "#requests";
  }

  @Override
  public void move(Visit by, Account from, Account into) {
    db.sql(
            """
            update regrade_request r set account_id = ? from submission s, assignment a
            where r.account_id = ? and s.id = r.submission_id and a.id = s.assignment_id and a.course_id = ?
            """)
        .params(into.id(), from.id(), by.course().id())
        .update();
  }
}
