package dev.lockstep.server.backup;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The entries of a backup, in their order. Every later release must read them. */
final class Layout {
  /** First. It holds the number of the last migration that the tables have had. */
  static final String SCHEMA = "lockstep-backup-1/schema-version";

  /** A table's rows, in the text format of PostgreSQL's {@code COPY}. */
  static final String TABLES = "tables/";

  /** The last number that a sequence gave out. */
  static final String SEQUENCES = "sequences/";

  /** A git bundle, under the repository's path in the data folder. */
  static final String REPOSITORIES = "git/";

  static final String SECRET_KEY = "secret.key";
  static final List<String> SECRETS = List.of(SECRET_KEY, "accounts.json");

  /** Last, and empty: a zip that is read as a stream does not show that it was cut short. */
  static final String END = "end";

  private Layout() {}

  /** All that a backup holds of a data folder. */
  static List<Path> pathsIn(Path data) {
    return Stream.concat(Stream.of(REPOSITORIES), SECRETS.stream()).map(data::resolve).toList();
  }
}
