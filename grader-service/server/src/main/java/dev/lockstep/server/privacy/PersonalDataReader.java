package dev.lockstep.server.privacy;

import dev.lockstep.server.account.Account;
import dev.lockstep.server.account.PersonalData;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Reads what all the tables hold about one person. */
@Repository
class PersonalDataReader {
  private final JdbcClient db;
  private final List<PersonalData.Rows> rows;

  PersonalDataReader(JdbcClient db, List<PersonalData> features) {
    this.db = db;
    this.rows = features.stream().flatMap(feature -> feature.rows().stream()).toList();
  }

  /** How many rows of one kind there are. */
  record Count(String what, long count) {}

  List<PersonalData.Rows> all() {
    return rows;
  }

  List<PersonalData.Rows> toDelete() {
    return rows.stream().filter(some -> some.fate() == PersonalData.Fate.DELETED).toList();
  }

  /** What erasing would delete, without the kinds that have no rows. */
  List<Count> countToDelete(Account person) {
    return toDelete().stream()
        .map(
            some ->
                new Count(
                    some.what(),
                    db.sql("select count(*) from " + some.table() + " where " + some.condition())
                        .params(parameters(person))
                        .query(Long.class)
                        .single()))
        .filter(counted -> counted.count() > 0)
        .toList();
  }

  /** A JSON array; empty if there are no rows. */
  Optional<String> json(PersonalData.Rows some, Account person) {
    return db.sql(
            "select jsonb_pretty(jsonb_agg(found)) from (select %s from %s where %s) found"
                .formatted(some.columns(), some.table(), some.condition()))
        .params(parameters(person))
        .query(String.class)
        .optional();
  }

  List<Long> submissions(Account person) {
    return db.sql("select submission_id from submission_member where account_id = ? order by 1")
        .param(person.id())
        .query((row, unused) -> row.getLong(1))
        .list();
  }

  static Map<String, Object> parameters(Account person) {
    return Map.of("me", person.id(), "username", person.username());
  }
}
