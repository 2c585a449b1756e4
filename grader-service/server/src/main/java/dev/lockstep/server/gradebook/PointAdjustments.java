package dev.lockstep.server.gradebook;

import dev.lockstep.server.account.Account;
import dev.lockstep.server.assignment.Coursework;
import dev.lockstep.server.course.AuditLog;
import dev.lockstep.server.course.Member;
import dev.lockstep.server.course.MergeableData;
import dev.lockstep.server.course.Visit;
import dev.lockstep.server.web.Formats;
import dev.lockstep.server.web.Input;
import dev.lockstep.server.web.Refusal;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.annotation.Transactional;

/** Points that staff add to a grade or take from it. They belong to the student, not to a run. */
@Repository
public class PointAdjustments implements MergeableData {
  private final JdbcClient db;
  private final AuditLog audit;

  PointAdjustments(JdbcClient db, AuditLog audit) {
    this.db = db;
    this.audit = audit;
  }

  /** Adds one, as it was typed, to any that the student has. It gives the new one's id. */
  @Transactional
  public long add(Visit by, Coursework work, Member student, String typedPoints, String reason) {
    BigDecimal points = Input.points("The adjustment", typedPoints);
    String why = Input.text("A reason", reason, 1000);
    if (points.signum() == 0 || points.abs().compareTo(work.maximum()) > 0) {
      throw Refusal.invalid(
          "An adjustment must be from −%1$s to +%1$s, and not 0."
              .formatted(Formats.points(work.maximum())));
    }
    audit.record(
        by, "adjusted a score", Adjustments.detail(work, student, Formats.signed(points), why));
    return db.sql(
            """
            insert into point_adjustment (assignment_id, account_id, points, reason, set_by)
            values (?, ?, ?, ?, ?) returning id
            """)
        .params(work.id(), student.id(), points, why, by.account().id())
        .query(Long.class)
        .single();
  }

  /** Takes one back. */
  @Transactional
  public void withdraw(Visit by, Coursework work, Member student, long id) {
    Parts.Adjustment gone =
        db.sql(
                """
                update point_adjustment set withdrawn_at = now()
                where id = ? and assignment_id = ? and account_id = ? and withdrawn_at is null
                returning id, points, reason
                """)
            .params(id, work.id(), student.id())
            .query(Parts.Adjustment.class)
            .optional()
            .orElseThrow(() -> Refusal.notFound("adjustment"));
    audit.record(
        by,
        "withdrew an adjustment",
        Adjustments.detail(work, student, Formats.signed(gone.points()), gone.reason()));
  }

  Map<Long, List<Parts.Adjustment>> inForce(Coursework work) {
    Map<Long, List<Parts.Adjustment>> byStudent = new HashMap<>();
    db.sql(
            "select * from point_adjustment where assignment_id = ? and withdrawn_at is null order by id")
        .param(work.id())
        .query(
            (RowCallbackHandler)
                row ->
                    byStudent
                        .computeIfAbsent(row.getLong("account_id"), unused -> new ArrayList<>())
                        .add(
                            new Parts.Adjustment(
                                row.getLong("id"),
                                row.getBigDecimal("points"),
                                row.getString("reason"))));
    return byStudent;
  }

  @Override
  public void move(Visit by, Account from, Account into) {
    db.sql(
            """
            update point_adjustment set account_id = ?
            where account_id = ? and assignment_id in (select id from assignment where course_id = ?)
            """)
        .params(into.id(), from.id(), by.course().id())
        .update();
  }
}
