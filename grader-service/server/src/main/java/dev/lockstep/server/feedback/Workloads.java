package dev.lockstep.server.feedback;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import dev.lockstep.server.assignment.Coursework;
import dev.lockstep.server.course.Course;
import dev.lockstep.server.course.Member;
import dev.lockstep.server.course.Members;
import dev.lockstep.server.gradebook.Gradebook;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** What staff see beside each assignment: how many have handed in, and what waits. */
@Repository
class Workloads {
  private final JdbcClient db;
  private final Members members;
  private final Gradebook gradebook;
  private final RegradeRequests requests;

  Workloads(JdbcClient db, Members members, Gradebook gradebook, RegradeRequests requests) {
    this.db = db;
    this.members = members;
    this.gradebook = gradebook;
    this.requests = requests;
  }

  record Workload(
      int students, long handedIn, long grading, long faults, long requests, long toMark) {}

  /** By assignment. */
  Map<Long, Workload> of(Course course, List<Coursework> assignments) {
    List<Member> students = members.students(course);
    return assignments.stream().collect(toMap(Coursework::id, work -> of(work, students)));
  }

  private Workload of(Coursework work, List<Member> students) {
    Set<Long> handedIn =
        accounts(
            """
            select distinct account_id from submission join submission_member on submission_id = id
            where assignment_id = ?
            """,
            work);
    List<Member> started =
        students.stream().filter(student -> handedIn.contains(student.id())).toList();
    long toMark = work.marking().used() ? toMark(work, started) : 0;
    long unanswered = requests.unanswered(work);
    return db.sql(
            """
            select count(*) filter (where status <> 'GRADER_FAILED'), count(*) filter (where status = 'GRADER_FAILED')
            from run r join submission s on s.run_id = r.id
            where assignment_id = ? and status in ('QUEUED', 'RUNNING', 'GRADER_FAILED')
            """)
        .param(work.id())
        .query(
            (row, unused) ->
                new Workload(
                    students.size(),
                    started.size(),
                    row.getLong(1),
                    row.getLong(2),
                    unanswered,
                    toMark))
        .single();
  }

  /**
   * Those that have no marks at all. Whether marks are for the submission that counts takes the
   * whole class's grades, which is too slow for every assignment at once: the Marking tab says
   * that.
   */
  private long toMark(Coursework work, List<Member> started) {
    Set<Long> marked =
        accounts(
            """
            select account_id from marking join submission on id = submission_id
              join submission_member using (submission_id)
            where assignment_id = ? and finished
            """,
            work);
    List<Member> others =
        started.stream().filter(student -> !marked.contains(student.id())).toList();
    return others.isEmpty()
        ? 0
        : gradebook.ofClass(work, others).stream()
            .filter(line -> line.grade().awaitsMarking())
            .map(line -> requireNonNull(line.grade().counted()).submissionId())
            .distinct()
            .count();
  }

  private Set<Long> accounts(String query, Coursework work) {
    return db.sql(query).param(work.id()).query((row, unused) -> row.getLong(1)).set();
  }
}
