package dev.lockstep.server.marking;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import dev.lockstep.server.assignment.Coursework;
import dev.lockstep.server.course.AuditLog;
import dev.lockstep.server.course.Visit;
import dev.lockstep.server.database.Sql;
import dev.lockstep.server.gradebook.HandMarks;
import dev.lockstep.server.submission.Receipt;
import dev.lockstep.server.web.Formats;
import dev.lockstep.server.web.Input;
import dev.lockstep.server.web.Refusal;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.support.SqlArrayValue;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.annotation.Transactional;

/** The markings of all submissions. */
@Repository
class Markings implements HandMarks {
  private static final String OF_ASSIGNMENT =
      "from marking join submission on id = submission_id where assignment_id = ? ";

  private final JdbcClient db;
  private final Rubrics rubrics;
  private final AuditLog audit;

  Markings(JdbcClient db, Rubrics rubrics, AuditLog audit) {
    this.db = db;
    this.rubrics = rubrics;
    this.audit = audit;
  }

  Marking of(long submission) {
    return db.sql(
            "select m.*, username from marking m join account on id = marker_id where submission_id = ?")
        .param(submission)
        .query(
            (row, unused) ->
                new Marking(
                    row.getInt("revision"),
                    items(row),
                    row.getString("note"),
                    row.getBoolean("finished"),
                    row.getString("username")))
        .optional()
        .orElse(Marking.NONE);
  }

  @Override
  public Map<Long, Mark> of(Coursework work, Collection<Long> submissions) {
    Rubric rubric = rubrics.of(work);
    Map<Long, Mark> marks = new HashMap<>();
    db.sql(
            "select submission_id, items, saved_at from marking where finished and submission_id = any (?)")
        .param(new SqlArrayValue("bigint", submissions.toArray()))
        .query(
            (RowCallbackHandler)
                row ->
                    marks.put(
                        row.getLong("submission_id"),
                        new Mark(
                            rubric.score(items(row)),
                            requireNonNull(Sql.instant(row, "saved_at")))));
    return marks;
  }

  /** The submissions whose marking is begun and not finished. */
  List<Long> unfinished(Coursework work) {
    return db.sql("select id " + OF_ASSIGNMENT + "and not finished")
        .param(work.id())
        .query((row, unused) -> row.getLong(1))
        .list();
  }

  /** How many markings have ticked each item. */
  Map<Long, Long> usesOfItems(Coursework work) {
    return db
        .sql("select unnest(items) " + OF_ASSIGNMENT)
        .param(work.id())
        .query((row, unused) -> row.getLong(1))
        .list()
        .stream()
        .collect(groupingBy(item -> item, counting()));
  }

  /** Saves a marking, unless someone else has saved one since the revision that it began from. */
  @Transactional
  void save(Visit by, Coursework work, Receipt receipt, Marking form) {
    Rubric rubric = rubrics.of(work);
    if (rubric.criteria().isEmpty()) {
      throw Refusal.conflict("This assignment has no rubric, so it cannot be marked.");
    }
    List<Rubric.Item> ticked =
        rubric.items().filter(item -> form.items().contains(item.id())).toList();
    if (ticked.size() < form.items().size()) {
      throw Refusal.conflict(
          "An item that you ticked is not in the rubric. Reload it, and mark again.");
    }
    String statement =
        form.revision() == 0
            ? """
              insert into marking (items, note, finished, marker_id, submission_id, revision)
              values (?, ?, ?, ?, ?, ? + 1) on conflict do nothing
              """
            : """
              update marking set items = ?, note = ?, finished = ?, marker_id = ?,
                revision = revision + 1, saved_at = now()
              where submission_id = ? and revision = ?
              """;
    int saved =
        db.sql(statement)
            .params(
                new SqlArrayValue("bigint", form.items().toArray()),
                Input.optionalText("The note", form.note(), 4000),
                form.finished(),
                by.account().id(),
                receipt.id(),
                form.revision())
            .update();
    if (saved == 0) {
      Marking other = of(receipt.id());
      throw Refusal.conflict(
          other.revision() == 0
              ? "This submission has no marks yet, so the revision must be 0."
              : other.marker()
                  + " has saved marks here since you opened it, so yours are not saved. Reload to see theirs.");
    }
    audit.record(
        by,
        form.finished() ? "marked a submission" : "saved unfinished marks",
        "submission %s: %s points in %s; %s"
            .formatted(
                receipt.id(),
                Formats.points(rubric.score(form.items())),
                work.name(),
                ticked.isEmpty()
                    ? "nothing ticked"
                    : ticked.stream().map(Rubrics::describe).collect(joining(", "))));
  }

  private static Set<Long> items(ResultSet row) throws SQLException {
    return Set.copyOf(Arrays.asList((Long[]) row.getArray("items").getArray()));
  }
}
