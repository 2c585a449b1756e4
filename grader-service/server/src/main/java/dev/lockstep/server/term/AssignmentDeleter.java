package dev.lockstep.server.term;

import dev.lockstep.server.assignment.Coursework;
import dev.lockstep.server.course.AuditLog;
import dev.lockstep.server.course.Member;
import dev.lockstep.server.course.Members;
import dev.lockstep.server.course.Role;
import dev.lockstep.server.course.Visit;
import dev.lockstep.server.git.RepositoryFolders;
import dev.lockstep.server.gradebook.AwaitedWork;
import dev.lockstep.server.removal.Removal;
import dev.lockstep.server.web.Formats;
import dev.lockstep.server.web.Refusal;
import java.time.OffsetDateTime;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Deletes an assignment, unless that would lose something of a student's. */
@Service
class AssignmentDeleter {
  private final JdbcClient db;
  private final Members members;
  private final RepositoryFolders repositories;
  private final AwaitedWork awaited;
  private final AuditLog audit;

  AssignmentDeleter(
      JdbcClient db,
      Members members,
      RepositoryFolders repositories,
      AwaitedWork awaited,
      AuditLog audit) {
    this.db = db;
    this.members = members;
    this.repositories = repositories;
    this.awaited = awaited;
    this.audit = audit;
  }

  @Transactional
  void delete(Visit by, Coursework work) {
    var removal = new Removal(db);
    // This locks the row, so nothing can be handed in between the check and the deletion.
    removal.include("assignment", "id = :id", Map.of("id", work.id()));
    List<RepositoryFolders.Folder> folders = repositories.of(work);
    Set<Long> users = new HashSet<>(withWorkOrScore(work));
    folders.forEach(folder -> users.addAll(folder.members()));
    List<String> pushed = awaited.students(work);
    long students =
        members.all(work.course()).stream()
            .filter(member -> users.contains(member.id()) || pushed.contains(member.username()))
            .filter(member -> mayHaveBeenAStudent(member, work))
            .count();
    if (students > 0) {
      throw Refusal.conflict(
          "It contains the work or the score of "
              + Formats.count(students, "student")
              + ", so it cannot be deleted. To hide it, clear its opening time.");
    }
    removal.run();
    repositories.deleteAfterCommit(folders);
    audit.record(by, "deleted an assignment", work.name());
  }

  /** What staff hand in is a trial only if they have had their role since before they began. */
  private boolean mayHaveBeenAStudent(Member member, Coursework work) {
    return member.role() == Role.STUDENT
        || audit
            .roleSetAt(work.course(), member)
            .filter(time -> !beganAfter(time, member, work))
            .isPresent();
  }

  /** False if there is nothing but commits, whose time of arrival is not known. */
  private boolean beganAfter(OffsetDateTime time, Member member, Coursework work) {
    return db.sql(
            """
            select coalesce(min(arrived_at) > :time, false)
              and not exists (select from score_override where (assignment_id, account_id) = (:id, :member))
              and not exists (select from point_adjustment where (assignment_id, account_id) = (:id, :member))
            from submission join submission_member on submission_id = id
            where assignment_id = :id and account_id = :member
            """)
        .params(Map.of("time", time, "id", work.id(), "member", member.id()))
        .query(Boolean.class)
        .single();
  }

  private List<Long> withWorkOrScore(Coursework work) {
    return db.sql(
            """
            select account_id from submission join submission_member on submission_id = id where assignment_id = :id
            union select account_id from score_override where assignment_id = :id
            union select account_id from point_adjustment where assignment_id = :id
            """)
        .param("id", work.id())
        .query((row, unused) -> row.getLong(1))
        .list();
  }
}
