package dev.lockstep.server.marking;

import dev.lockstep.server.assignment.Coursework;
import dev.lockstep.server.course.AuditLog;
import dev.lockstep.server.course.Visit;
import dev.lockstep.server.web.Formats;
import dev.lockstep.server.web.Input;
import dev.lockstep.server.web.Refusal;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.annotation.Transactional;

/** The rubrics of all assignments. Every change is in the audit log. */
@Repository
class Rubrics {
  private static final int MOST_CRITERIA = 30;
  private static final int MOST_ITEMS = 50;
  private static final BigDecimal MOST_POINTS = BigDecimal.valueOf(10_000);

  private final JdbcClient db;
  private final AuditLog audit;

  Rubrics(JdbcClient db, AuditLog audit) {
    this.db = db;
    this.audit = audit;
  }

  /** A criterion as it was typed. With no id it is a new one. */
  record CriterionForm(
      @Nullable Long id, String title, String points, boolean startsFull, boolean extra) {}

  /** An item as it was typed. With no id it is a new one. */
  record ItemForm(long criterion, @Nullable Long id, String title, String points) {}

  Rubric of(Coursework work) {
    Map<Long, List<Rubric.Item>> items = new HashMap<>();
    db.sql(
            "select i.* from rubric_item i join rubric_criterion c on c.id = criterion_id where assignment_id = ? order by i.id")
        .param(work.id())
        .query(
            (RowCallbackHandler)
                row ->
                    items
                        .computeIfAbsent(row.getLong("criterion_id"), unused -> new ArrayList<>())
                        .add(
                            new Rubric.Item(
                                row.getLong("id"),
                                row.getString("title"),
                                row.getBigDecimal("points"))));
    return new Rubric(
        db.sql("select * from rubric_criterion where assignment_id = ? order by id")
            .param(work.id())
            .query(
                (row, unused) ->
                    new Rubric.Criterion(
                        row.getLong("id"),
                        row.getString("title"),
                        row.getBigDecimal("points"),
                        row.getBoolean("starts_full"),
                        row.getBoolean("extra"),
                        items.getOrDefault(row.getLong("id"), List.of())))
            .list());
  }

  @Transactional
  void save(Visit by, Coursework work, CriterionForm form) {
    Rubric rubric = of(work);
    String title = Input.text("A title", form.title(), 100);
    BigDecimal points = Input.points("The points", form.points());
    if (points.signum() <= 0 || points.compareTo(MOST_POINTS) > 0) {
      throw Refusal.invalid(
          "A criterion must be worth more than 0 points, and at most " + MOST_POINTS + ".");
    }
    Long id = form.id();
    if (rubric.criteria().stream()
        .anyMatch(other -> other.title().equals(title) && !Objects.equals(other.id(), id))) {
      throw Refusal.invalid("There is already a criterion named " + title + ".");
    }
    String before = "";
    if (id == null) {
      requireRoom(rubric.criteria(), MOST_CRITERIA, "A rubric may have %s criteria.");
      db.sql(
              "insert into rubric_criterion (title, points, starts_full, extra, assignment_id) values (?, ?, ?, ?, ?)")
          .params(title, points, form.startsFull(), form.extra(), work.id())
          .update();
    } else {
      before = describe(rubric.criterion(id)) + " became ";
      db.sql(
              "update rubric_criterion set title = ?, points = ?, starts_full = ?, extra = ? where id = ?")
          .params(title, points, form.startsFull(), form.extra(), id)
          .update();
    }
    var saved = new Rubric.Criterion(0, title, points, form.startsFull(), form.extra(), List.of());
    audit.record(by, "set a criterion", work.name() + ": " + before + describe(saved));
  }

  @Transactional
  void save(Visit by, Coursework work, ItemForm form) {
    Rubric rubric = of(work);
    Rubric.Criterion criterion = rubric.criterion(form.criterion());
    var item =
        new Rubric.Item(
            0,
            Input.text("A description", form.title(), 300),
            Input.points("The points", form.points()));
    if (item.points().abs().compareTo(criterion.points()) > 0) {
      throw Refusal.invalid(
          "An item of %s must be from −%2$s to +%2$s."
              .formatted(criterion.title(), Formats.points(criterion.points())));
    }
    Long id = form.id();
    String before = "";
    if (id == null) {
      requireRoom(criterion.items(), MOST_ITEMS, "A criterion may have %s items.");
      db.sql("insert into rubric_item (title, points, criterion_id) values (?, ?, ?)")
          .params(item.title(), item.points(), criterion.id())
          .update();
    } else {
      before = describe(new Rubric(List.of(criterion)).item(id)) + " became ";
      db.sql("update rubric_item set title = ?, points = ? where id = ?")
          .params(item.title(), item.points(), id)
          .update();
    }
    audit.record(
        by,
        "set a rubric item",
        work.name() + ", " + criterion.title() + ": " + before + describe(item));
  }

  @Transactional
  void deleteCriterion(Visit by, Coursework work, long id) {
    audit.record(by, "deleted a criterion", work.name() + ": " + describe(of(work).criterion(id)));
    db.sql("delete from rubric_criterion where id = ?").param(id).update();
  }

  @Transactional
  void deleteItem(Visit by, Coursework work, long id) {
    audit.record(by, "deleted a rubric item", work.name() + ": " + describe(of(work).item(id)));
    db.sql("delete from rubric_item where id = ?").param(id).update();
  }

  @Transactional
  void release(Visit by, Coursework work, boolean released) {
    if (released && !work.marking().used()) {
      throw Refusal.conflict("This assignment has no rubric, so there are no marks to release.");
    }
    db.sql("update assignment set marks_released = ? where id = ?")
        .params(released, work.id())
        .update();
    audit.record(by, released ? "released the marks" : "hid the marks", work.name());
  }

  @Transactional
  void setAnonymous(Visit by, Coursework work, boolean anonymous) {
    db.sql("update assignment set marked_anonymously = ? where id = ?")
        .params(anonymous, work.id())
        .update();
    audit.record(by, anonymous ? "hid names from markers" : "showed names to markers", work.name());
  }

  private static void requireRoom(List<?> present, int most, String limit) {
    if (present.size() >= most) {
      throw Refusal.invalid(limit.formatted(most));
    }
  }

  private static String describe(Rubric.Criterion criterion) {
    return criterion.title()
        + " ("
        + Formats.points(criterion.points())
        + (criterion.startsFull() ? ", starts full" : "")
        + (criterion.extra() ? ", extra credit)" : ")");
  }

  static String describe(Rubric.Item item) {
    return item.title() + " (" + Formats.signed(item.points()) + ")";
  }
}
