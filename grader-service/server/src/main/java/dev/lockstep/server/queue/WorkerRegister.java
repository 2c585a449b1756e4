package dev.lockstep.server.queue;

import java.time.OffsetDateTime;
import java.util.List;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The workers that are alive. It is for people to read: leases do not depend on it. */
@Repository
public class WorkerRegister {
  private final JdbcClient db;

  WorkerRegister(JdbcClient db) {
    this.db = db;
  }

  record Entry(String name, String sandbox, int threads, int busy, OffsetDateTime seenAt) {}

  /** Says that a worker is alive. It counts as gone after 30 seconds of silence. */
  public void checkIn(String name, String sandbox, int threads) {
    db.sql(
            """
            with forgotten as (delete from worker where seen_at < now() - interval '1 day' and name <> ?)
            insert into worker values (?, ?, ?, now()) on conflict (name) do update set seen_at = now()
            """)
        .params(name, name, sandbox, threads)
        .update();
  }

  /** Says that a worker has stopped. */
  public void checkOut(String name) {
    db.sql("delete from worker where name = ?").param(name).update();
  }

  /** Whether anyone is there to grade. */
  public boolean isAnyAlive() {
    return !alive().isEmpty();
  }

  List<Entry> alive() {
    return db.sql(
            """
            select *, (select count(*) from run where status = 'RUNNING' and worker = name) as busy
            from worker where seen_at > now() - interval '30 seconds' order by name
            """)
        .query(Entry.class)
        .list();
  }
}
