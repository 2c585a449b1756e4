package dev.lockstep.server.backup;

import dev.lockstep.server.database.Schema;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import org.postgresql.PGConnection;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

/** The database's tables, whatever they are in its version of the schema, in one transaction. */
final class Tables {
  private final PGConnection postgres;
  private final JdbcClient db;

  Tables(Connection connection) throws SQLException {
    connection.setAutoCommit(false);
    connection.setTransactionIsolation(Connection.TRANSACTION_REPEATABLE_READ);
    this.postgres = connection.unwrap(PGConnection.class);
    this.db = JdbcClient.create(new SingleConnectionDataSource(connection, true));
  }

  record Sequence(String name, long lastValue) {}

  /** Empty for a database that Lockstep has never used. */
  Optional<String> schemaVersion() {
    if (!db.sql("select to_regclass(?) is not null")
        .param(Schema.HISTORY)
        .query(Boolean.class)
        .single()) {
      return Optional.empty();
    }
    return db.sql("select version from " + Schema.HISTORY + " order by installed_rank desc limit 1")
        .query(String.class)
        .optional();
  }

  List<String> names() {
    return db.sql(
            """
            select tablename from pg_tables
            where schemaname = current_schema() and tablename <> ? order by tablename
            """)
        .param(Schema.HISTORY)
        .query((row, number) -> row.getString(1))
        .list();
  }

  List<Sequence> sequences() {
    return db.sql(
            """
            select sequencename, last_value from pg_sequences
            where schemaname = current_schema() and last_value is not null order by sequencename
            """)
        .query((row, number) -> new Sequence(row.getString(1), row.getLong(2)))
        .list();
  }

  void set(Sequence sequence) throws SQLException {
    db.sql("select setval(?::regclass, ?)")
        .params(postgres.escapeIdentifier(sequence.name()), sequence.lastValue())
        .query(Long.class)
        .single();
  }

  long count(String table) throws SQLException {
    return db.sql("select count(*) from " + postgres.escapeIdentifier(table))
        .query(Long.class)
        .single();
  }

  void copyOut(String table, OutputStream rows) throws SQLException, IOException {
    postgres.getCopyAPI().copyOut("copy " + postgres.escapeIdentifier(table) + " to stdout", rows);
  }

  void copyIn(String table, InputStream rows) throws SQLException, IOException {
    postgres.getCopyAPI().copyIn("copy " + postgres.escapeIdentifier(table) + " from stdin", rows);
  }

  /**
   * Some tables refer to each other, so no order of loading would satisfy their foreign keys.
   *
   * @return what puts the keys back, and so checks every row against them
   */
  Runnable dropForeignKeys() {
    record Key(String drop, String add) {}
    List<Key> keys =
        db.sql(
                """
                select format('alter table %s drop constraint %I', conrelid::regclass, conname),
                       format('alter table %s add constraint %I %s',
                              conrelid::regclass, conname, pg_get_constraintdef(oid))
                from pg_constraint
                where contype = 'f' and connamespace = current_schema()::regnamespace
                """)
            .query((row, number) -> new Key(row.getString(1), row.getString(2)))
            .list();
    keys.forEach(key -> db.sql(key.drop()).update());
    return () -> keys.forEach(key -> db.sql(key.add()).update());
  }

  /** Without it, the first queries would be planned for empty tables. */
  void analyse() throws SQLException {
    for (String table : names()) {
      db.sql("analyze " + postgres.escapeIdentifier(table)).update();
    }
  }
}
