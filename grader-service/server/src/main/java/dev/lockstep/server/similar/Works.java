package dev.lockstep.server.similar;

import static java.util.Objects.requireNonNull;

import dev.lockstep.harness.similar.SourceFiles;
import dev.lockstep.server.assignment.Coursework;
import dev.lockstep.server.course.Member;
import dev.lockstep.server.course.Members;
import dev.lockstep.server.course.Role;
import dev.lockstep.server.database.Sql;
import dev.lockstep.server.files.HeapTurn;
import dev.lockstep.server.files.StoredTrees;
import dev.lockstep.server.gradebook.Gradebook;
import dev.lockstep.server.gradebook.Standing;
import java.time.ZoneOffset;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The submissions that are compared. */
@Repository
class Works {
  private final JdbcClient db;
  private final Members members;
  private final Gradebook gradebook;
  private final StoredTrees trees;

  Works(JdbcClient db, Members members, Gradebook gradebook, StoredTrees trees) {
    this.db = db;
    this.members = members;
    this.gradebook = gradebook;
    this.trees = trees;
  }

  /** The counted ones, each once. A student who has left can still have been copied from. */
  List<Work> counted(Coursework work) {
    List<Member> students =
        members.all(work.course()).stream()
            .filter(member -> member.role() == Role.STUDENT)
            .toList();
    return withIds(
        gradebook.ofClass(work, students).stream()
            .flatMap(line -> Stream.ofNullable(line.grade().counted()))
            .map(Standing::submissionId)
            .toList());
  }

  List<Work> withIds(Collection<Long> ids) {
    return where("s.id = any (?)", (Object) ids.toArray(Long[]::new));
  }

  /** All that the same people handed in to the same assignment, up to this one. */
  List<Work> leadingTo(Work last) {
    return where(
        """
        s.assignment_id = ? and s.arrived_at <= ? and s.id in
          (select submission_id from submission_member where account_id = any (?))
        """,
        last.assignmentId(),
        last.arrivedAt().atOffset(ZoneOffset.UTC),
        last.people().toArray(Long[]::new));
  }

  /** The oldest first. */
  private List<Work> where(String condition, Object... values) {
    return db.sql(
            """
            select s.id, s.assignment_id, s.run_id, s.files, s.arrived_at, array_agg(a.id) as people,
                   string_agg(a.username, ', ' order by a.username) as names
            from submission s join submission_member m on m.submission_id = s.id
            join account a on a.id = m.account_id where
            """
                + condition
                + " group by s.id order by s.arrived_at, s.id")
        .params(values)
        .query(
            (row, unused) ->
                new Work(
                    row.getLong("id"),
                    row.getLong("assignment_id"),
                    row.getLong("run_id"),
                    row.getString("files"),
                    requireNonNull(Sql.instant(row, "arrived_at")),
                    Set.of((Long[]) row.getArray("people").getArray()),
                    row.getString("names")))
        .list();
  }

  /** For each student, all who are in their team now or have shared a submission with them. */
  Map<Long, Set<Long>> teammates(Coursework work) {
    Map<Long, Set<Long>> teammates = new HashMap<>();
    db.sql(
            """
            select a.account_id, b.account_id from team_member a join team_member b using (assignment_id, team)
            where assignment_id = :id
            union
            select a.account_id, b.account_id
            from submission_member a join submission_member b using (submission_id)
            join submission s on s.id = submission_id where s.assignment_id = :id
            """)
        .param("id", work.id())
        .query(
            (RowCallbackHandler)
                row ->
                    teammates
                        .computeIfAbsent(row.getLong(1), unused -> new HashSet<>())
                        .add(row.getLong(2)));
    return teammates;
  }

  SourceFiles sourceOf(Work work) {
    HeapTurn turn = HeapTurn.take();
    try (turn) {
      return SourceFiles.of(trees.load(work.files()));
    }
  }
}
