package dev.lockstep.server.database;

import java.sql.Array;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Conversions that the JDBC driver does not make. */
public final class Sql {
  private Sql() {}

  /** An instant as a parameter for a {@code timestamptz}. */
  public static @Nullable OffsetDateTime time(@Nullable Instant instant) {
    return instant == null ? null : instant.atOffset(ZoneOffset.UTC);
  }

  /** A {@code timestamptz} column that may be null. */
  public static @Nullable Instant instant(ResultSet row, String column) throws SQLException {
    OffsetDateTime time = row.getObject(column, OffsetDateTime.class);
    return time == null ? null : time.toInstant();
  }

  /** A {@code text[]} column; empty if it is null. */
  public static List<String> strings(ResultSet row, String column) throws SQLException {
    Array array = row.getArray(column);
    return array == null ? List.of() : List.of((String[]) array.getArray());
  }

  /**
   * Text from outside, with the one character that PostgreSQL cannot store written as an escape.
   */
  public static String storable(String text) {
    return text.replace("\0", "\\0");
  }

  /** The same for each of some texts, as a parameter for a {@code text[]}. */
  public static String[] storable(List<String> texts) {
    return texts.stream().map(Sql::storable).toArray(String[]::new);
  }
}
