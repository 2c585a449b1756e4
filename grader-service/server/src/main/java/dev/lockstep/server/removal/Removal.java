package dev.lockstep.server.removal;

import static java.util.stream.Collectors.joining;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.support.SqlArrayValue;

/** Some rows, and every row that refers to one of them. They are locked as they are found. */
public final class Removal {
  private static final String TREES = "file_tree";

  private final JdbcClient db;
  private final List<Key> keys;

  /** The physical addresses of the rows, by table. They are valid while the locks are held. */
  private final Map<String, Set<String>> rows = new TreeMap<>();

  private record Key(String child, String childColumns, String parent, String parentColumns) {}

  /** An empty one, for use within one transaction. */
  public Removal(JdbcClient db) {
    this.db = db;
    this.keys =
        db.sql(
                """
                select conrelid::regclass::text as child, confrelid::regclass::text as parent,
                  string_agg(quote_ident(c.attname), ', ' order by n) as child_columns,
                  string_agg(quote_ident(p.attname), ', ' order by n) as parent_columns
                from pg_constraint k cross join unnest(conkey, confkey) with ordinality pair (own, other, n)
                  join pg_attribute c on (c.attrelid, c.attnum) = (conrelid, own)
                  join pg_attribute p on (p.attrelid, p.attnum) = (confrelid, other)
                where contype = 'f' and connamespace = current_schema()::regnamespace
                group by k.oid, conrelid, confrelid
                """)
            .query(Key.class)
            .list();
  }

  /** Adds the rows of a table that meet a condition. Neither may hold a user's text. */
  public void include(String table, String condition, Map<String, ?> parameters) {
    Set<String> known = rows.computeIfAbsent(table, unused -> new HashSet<>());
    List<String> fresh =
        db
            .sql("select ctid::text from " + table + " where " + condition + " for update")
            .params(parameters)
            .query((row, unused) -> row.getString(1))
            .list()
            .stream()
            .filter(address -> !known.contains(address))
            .toList();
    known.addAll(fresh);
    for (Key key : keys) {
      if (key.parent().equals(table) && !fresh.isEmpty()) {
        include(
            key.child(),
            "(%s) in (select %s from %s where ctid = any (:found::tid[]))"
                .formatted(key.childColumns(), key.parentColumns(), table),
            Map.of("found", array(fresh)));
      }
    }
  }

  /** Deletes them all, with their queued tasks and the stored files that nothing else uses. */
  public void run() {
    rows.values().removeIf(Set::isEmpty);
    if (rows.isEmpty()) {
      return;
    }
    List<Key> treeKeys = keys.stream().filter(key -> key.parent().equals(TREES)).toList();
    List<String> trees = treeKeys.stream().flatMap(key -> valuesOf(key).stream()).toList();
    // One statement, because some tables refer to each other, and keys are checked at its end.
    db.sql(
            rows.keySet().stream()
                .map(
                    table ->
                        "gone_%1$s as (delete from %1$s where ctid = any (?::tid[]))"
                            .formatted(table))
                .collect(joining(", ", "with ", " select")))
        .params(rows.values().stream().map(Removal::array).toList())
        .query()
        .listOfRows();
    db.sql(
            treeKeys.stream()
                .map(
                    key ->
                        " and not exists (select from %s where %s = t.hash)"
                            .formatted(key.child(), key.childColumns()))
                .collect(joining("", "delete from file_tree t where hash = any (?)", "")))
        .param(array(trees))
        .update();
    cancelOrphans("scheduled_tasks", "grade", "run");
    cancelOrphans("diagnosis_tasks", "diagnose", "run");
    cancelOrphans("forge_tasks", "fetch", "delivery");
    cancelOrphans("forge_tasks", "status", "delivery");
    cancelOrphans("forge_tasks", "look", "repository_link");
    cancelOrphans("lti_tasks", "send-scores", "assignment");
  }

  private List<String> valuesOf(Key key) {
    return db.sql(
            "select distinct %1$s from %2$s where ctid = any (?::tid[]) and %1$s is not null"
                .formatted(key.childColumns(), key.child()))
        .param(array(rows.getOrDefault(key.child(), Set.of())))
        .query((row, unused) -> row.getString(1))
        .list();
  }

  /** A task names its row in text, with no foreign key, and would be tried again for ever. */
  private void cancelOrphans(String queue, String task, String table) {
    db.sql(
            "delete from %s where task_name = ? and not exists (select from %s where id::text = task_instance)"
                .formatted(queue, table))
        .param(task)
        .update();
  }

  private static SqlArrayValue array(Collection<String> texts) {
    return new SqlArrayValue("text", texts.toArray());
  }
}
