package dev.lockstep.server.backup;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;

/** What a backup holds, in the terms by which an operator can tell that it is the right one. */
public record Inventory(long accounts, long submissions, int repositories, boolean secretKey) {
  static Inventory of(Tables tables, int repositories, Path data) throws SQLException {
    return new Inventory(
        tables.count("account"),
        tables.count("submission"),
        repositories,
        Files.exists(data.resolve(Layout.SECRET_KEY)));
  }

  @Override
  public String toString() {
    return "Accounts: %d, submissions: %d, hosted repositories: %d, secret.key: %s"
        .formatted(accounts, submissions, repositories, secretKey ? "yes" : "no");
  }
}
