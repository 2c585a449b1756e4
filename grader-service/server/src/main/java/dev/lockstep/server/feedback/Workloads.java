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
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.support.SqlArrayValue;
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

  /** By assignment. Grades are worked out only where there may be something to mark. */
  Map<Long, Workload> of(Course course, List<Coursework> assignments) {
    List<Member> students = members.students(course);
    return assignments.stream().collect(toMap(Coursework::id, work -> of(work, students)));
  }

  private Workload of(Coursework work, List<Member> students) {
    long toMark =
        !work.marking().used()
            ? 0
            : gradebook.ofClass(work, students).stream()
                .filter(line -> line.grade().awaitsMarking())
                .map(line -> requireNonNull(line.grade().counted()).submissionId())
                .distinct()
                .count();
    long unanswered = requests.unanswered(work);
    return db.sql(
            """
            select (select count(distinct account_id) from submission join submission_member on submission_id = id
                    where assignment_id = :work and account_id = any (:students)),
              count(*) filter (where status <> 'GRADER_FAILED'), count(*) filter (where status = 'GRADER_FAILED')
            from run r join submission s on s.run_id = r.id
            where assignment_id = :work and status in ('QUEUED', 'RUNNING', 'GRADER_FAILED')
            """)
        .param("work", work.id())
        .param("students", new SqlArrayValue("bigint", students.stream().map(Member::id).toArray()))
        .query(
            (row, unused) ->
                new Workload(
                    students.size(),
                    row.getLong(1),
                    row.getLong(2),
                    row.getLong(3),
                    unanswered,
                    toMark))
        .single();
  }
}
