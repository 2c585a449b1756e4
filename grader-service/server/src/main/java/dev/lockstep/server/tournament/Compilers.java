package dev.lockstep.server.tournament;

import dev.lockstep.server.assignment.Coursework;
import dev.lockstep.server.course.Member;
import dev.lockstep.server.course.Members;
import dev.lockstep.server.gradebook.Gradebook;
import dev.lockstep.server.gradebook.Standing;
import dev.lockstep.server.queue.Status;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/**
 * The compilers that a tournament runs. Each is the one that its student sees as counting: the true
 * one may be chosen by hidden scores, and the tests that it fails would show which it is.
 */
@Repository
class Compilers {
  /**
   * One submission.
   *
   * @param names the usernames of those who handed it in
   * @param team their accounts, and those of their teammates
   */
  record Compiler(long id, String files, String names, Set<Long> team) {}

  private final JdbcClient db;
  private final Members members;
  private final Gradebook gradebook;

  Compilers(JdbcClient db, Members members, Gradebook gradebook) {
    this.db = db;
    this.members = members;
    this.gradebook = gradebook;
  }

  /** In the order of their names. */
  List<Compiler> of(Coursework work) {
    return db.sql(
            """
            select s.id, s.files, string_agg(distinct a.username, ', ') as names,
                   array_agg(a.id) || array_agg(coalesce(mate.account_id, a.id)) as team
            from submission s join submission_member m on m.submission_id = s.id
            join account a on a.id = m.account_id
            left join team_member own on own.assignment_id = s.assignment_id and own.account_id = a.id
            left join team_member mate on mate.assignment_id = s.assignment_id and mate.team = own.team
            where s.id = any (?) group by s.id order by names, s.id
            """)
        .param(
            idsOf(work, members.students(work.course()).stream().map(Member::id).toList())
                .toArray(Long[]::new))
        .query(
            (row, unused) ->
                new Compiler(
                    row.getLong("id"),
                    row.getString("files"),
                    row.getString("names"),
                    Set.copyOf(List.of((Long[]) row.getArray("team").getArray()))))
        .list();
  }

  /** The submissions of some students, except those that did not build. */
  List<Long> idsOf(Coursework work, List<Long> studentIds) {
    return gradebook.asStudentsSee(work, studentIds).values().stream()
        .flatMap(grade -> Stream.ofNullable(grade.counted()))
        .filter(counted -> counted.status() == Status.GRADED)
        .map(Standing::submissionId)
        .toList();
  }
}
