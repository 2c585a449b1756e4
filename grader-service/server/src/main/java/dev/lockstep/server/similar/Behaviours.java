package dev.lockstep.server.similar;

import dev.lockstep.harness.similar.Traits;
import dev.lockstep.server.assignment.Coursework;
import dev.lockstep.server.database.Sql;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** What compilers do, as opposed to how they are written: the code they emit, and their bugs. */
@Repository
class Behaviours {
  private final JdbcClient db;

  Behaviours(JdbcClient db) {
    this.db = db;
  }

  /** Those that have not been run on the programs of the version in use. */
  List<Work> notYetRun(Coursework work, List<Work> compilers) {
    Set<Long> run =
        db.sql("select submission_id from emitted_code where version_id = ?")
            .param(work.version().id())
            .query((row, unused) -> row.getLong(1))
            .set();
    return compilers.stream().filter(compiler -> !run.contains(compiler.id())).toList();
  }

  void storeEmitted(Coursework work, Work compiler, Map<String, String> digests) {
    db.sql("insert into emitted_code values (?, ?, ?, ?) on conflict do nothing")
        .params(
            compiler.id(),
            work.version().id(),
            Sql.storable(List.copyOf(digests.keySet())),
            digests.values().toArray(String[]::new))
        .update();
  }

  Traits emitted(Coursework work, List<Work> compilers) {
    return traits(
        compilers,
        """
        select submission_id, program || ' ' || digest, program
        from emitted_code, unnest(programs, digests) as each (program, digest) where version_id = ?
        """,
        work.version().id());
  }

  Traits bugs(List<Work> compilers) {
    return traits(
        compilers,
        """
        select s.id, c.cause, coalesce(nullif(c.title, ''), c.message)
        from submission s join run_cause c on c.run_id = s.run_id where s.id = any (?)
        """,
        compilers.stream().map(Work::id).toArray(Long[]::new));
  }

  /** The query gives a submission, a trait's key, and its name. */
  private Traits traits(List<Work> compilers, String query, Object parameter) {
    Map<Long, List<Traits.Trait>> found = new HashMap<>();
    db.sql(query)
        .param(parameter)
        .query(
            (RowCallbackHandler)
                row ->
                    found
                        .computeIfAbsent(row.getLong(1), unused -> new ArrayList<>())
                        .add(new Traits.Trait(row.getString(2), row.getString(3))));
    return new Traits(
        compilers.stream().map(each -> found.getOrDefault(each.id(), List.of())).toList());
  }
}
