package dev.lockstep.server.privacy;

import static dev.lockstep.server.account.PersonalData.Fate.DELETED;
import static dev.lockstep.server.account.PersonalData.Fate.KEPT;

import dev.lockstep.server.account.PersonalData;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** Where accounts, courses, grading, marking and notices keep a person's data. */
@Component
class CoreTables implements PersonalData {
  private static final String OWN = "account_id = :me";
  private static final String HANDED_IN =
      "(select submission_id from submission_member where account_id = :me)";
  private static final String ALONE =
      "(select submission_id from submission_member where submission_id in "
          + HANDED_IN
          + " group by 1 having count(*) = 1)";
  private static final String SUBMISSION =
      "id, assignment_id, arrived_at, origin, flagged_file, omissions";
  private static final String RUNS =
      "(select id from run where submission_id in " + HANDED_IN + ")";
  private static final String COURSES = "(select course_id from enrolment where account_id = :me)";
  private static final String GIVEN = "id, assignment_id, created_at";

  @Override
  public List<Rows> rows() {
    return Stream.of(signingIn(), inCourses(), work(), grades(), asStaff())
        .flatMap(List::stream)
        .toList();
  }

  private static List<Rows> signingIn() {
    return List.of(
        new Rows(
            "account", "account", KEPT, "id = :me", "username, campus_id, wants_mail, created_at"),
        new Rows("api_token", "tokens", DELETED, OWN, "label, created_at, revoked_at"),
        new Rows("password_link", "password links", DELETED, OWN, "expires_at"),
        new Rows(
            "login_attempt", "failed sign-ins", DELETED, "username = :username", "address, at"),
        new Rows(
            "spring_session",
            "sessions",
            DELETED,
            "principal_name = :username",
            "creation_time, last_access_time"),
        new Rows(
            "spring_session_attributes",
            "session values",
            DELETED,
            "session_primary_id in (select primary_id from spring_session where principal_name = :username)",
            "attribute_name"),
        new Rows("explorer_use", "counts of explorer use", DELETED, OWN, "since, cost"),
        new Rows("lti_tie", "ties to learning platforms", DELETED, OWN, "course_id, subject"),
        new Rows(
            "account_merge",
            "records of merged accounts",
            DELETED,
            ":me in (from_id, into_id)",
            "course_id, (select username from account where id = from_id) as old_username"));
  }

  private static List<Rows> inCourses() {
    return List.of(
        new Rows("course", "courses", KEPT, "id in " + COURSES, "id, name, title"),
        new Rows(
            "assignment",
            "assignments",
            KEPT,
            "opens_at <= now() and course_id in " + COURSES,
            "id, course_id, name"),
        new Rows("enrolment", "enrolments", DELETED, OWN, "*"),
        new Rows("team_member", "places in teams", DELETED, OWN, "assignment_id, team"),
        new Rows("notice", "notices", DELETED, OWN, "course_id, text, created_at, read"),
        new Rows("mail", "e-mail messages", DELETED, OWN, "address, subject, body, created_at"),
        new Rows(
            "audit_entry",
            "own actions in the audit log",
            KEPT,
            "actor = :username",
            "course_id, action, at"));
  }

  private static List<Rows> work() {
    return List.of(
        new Rows("submission", "submissions made alone", DELETED, "id in " + ALONE, SUBMISSION),
        new Rows(
            "submission",
            "submissions made in a team",
            KEPT,
            "(sender_id = :me or id in " + HANDED_IN + ") and id not in " + ALONE,
            SUBMISSION),
        new Rows("submission_member", "claims to submissions", DELETED, OWN, "submission_id"),
        new Rows(
            "hosted_repository",
            "own git repositories",
            DELETED,
            "members = array[:me]::bigint[]",
            "id, assignment_id"),
        new Rows(
            "hosted_repository",
            "team git repositories",
            KEPT,
            ":me = any (members) and cardinality(members) > 1",
            "id, assignment_id"),
        new Rows(
            "repository_link",
            "links to repositories",
            DELETED,
            OWN,
            "id, assignment_id, forge, url, branch, subfolder"),
        new Rows(
            "delivery",
            "records of pushes",
            DELETED,
            "link_id in (select id from repository_link where account_id = :me)",
            "link_id, arrived_at, state, note, commit_id"),
        new Rows(
            "regrade_request",
            "regrade requests",
            DELETED,
            OWN,
            "submission_id, topic, message, asked_at, answer, answered_at"),
        // These go with a submission made alone, and stay with a team's. The export holds their
        // content as the student's report, since the rows themselves hold hidden tests.
        new Rows(
            "file_tree",
            "lists of files",
            KEPT,
            "hash in (select files from submission where id in " + HANDED_IN + ")",
            "hash, paths"),
        new Rows("run_outcome", "reports", KEPT, "run_id in " + RUNS, "run_id"),
        new Rows("run_cause", "bugs", KEPT, "run_id in " + RUNS, "run_id"),
        new Rows("diagnosis", "searches for bugs", KEPT, "run_id in " + RUNS, "run_id, state"));
  }

  private static List<Rows> grades() {
    String ofWork = "submission_id in " + HANDED_IN;
    return List.of(
        new Rows(
            "run",
            "scores",
            KEPT,
            ofWork,
            "id, submission_id, status, finished_at, score, max_score"),
        new Rows(
            "marking",
            "marks",
            KEPT,
            ofWork,
            "submission_id, note, finished, saved_at, (select json_agg(json_build_object('title', title, 'points', points)) from rubric_item where id = any (items)) as items"),
        new Rows(
            "line_comment",
            "comments on their code",
            KEPT,
            ofWork,
            "submission_id, path, line, text, created_at"),
        new Rows(
            "marking_share",
            "shares of marking",
            DELETED,
            ":me in (account_id, marker_id)",
            "assignment_id"),
        new Rows(
            "extension", "extensions", DELETED, OWN, "assignment_id, due_at, reason, created_at"),
        new Rows(
            "standing_extension",
            "standing extensions",
            DELETED,
            OWN,
            "course_id, hours, reason, created_at"),
        new Rows(
            "score_override",
            "overrides",
            DELETED,
            OWN,
            "assignment_id, score, max_score, reason, created_at"),
        new Rows(
            "point_adjustment",
            "adjustments",
            DELETED,
            OWN,
            "assignment_id, points, reason, created_at, withdrawn_at"),
        new Rows("grade_seen", "records of grades seen", DELETED, OWN, "assignment_id, score"),
        new Rows(
            "lti_score",
            "records of scores sent to a platform",
            DELETED,
            OWN,
            "assignment_id, sent, sent_at"));
  }

  /** What staff wrote about students is those students' data, so only its time is exported. */
  private static List<Rows> asStaff() {
    return List.of(
        new Rows("previewed_update", "previews of updates", DELETED, OWN, "assignment_id"),
        new Rows("extension", "extensions given", KEPT, "set_by = :me", GIVEN),
        new Rows(
            "standing_extension",
            "standing extensions given",
            KEPT,
            "set_by = :me",
            "id, course_id, created_at"),
        new Rows("score_override", "overrides given", KEPT, "set_by = :me", GIVEN),
        new Rows("point_adjustment", "adjustments given", KEPT, "set_by = :me", GIVEN),
        new Rows(
            "regrade_request", "requests answered", KEPT, "answered_by = :me", "id, answered_at"),
        new Rows("marking", "marks given", KEPT, "marker_id = :me", "submission_id, saved_at"),
        new Rows("line_comment", "comments written", KEPT, "author_id = :me", "id, created_at"));
  }

  @Override
  public List<String> impersonalTables() {
    return List.of(
        "assignment_version",
        "bug_note",
        "course_stamp",
        "diagnosis_tasks",
        "explorer_setting",
        "forge_caller",
        "forge_refusal",
        "forge_tasks",
        "lti_connection",
        "lti_invitation",
        "lti_key",
        "lti_line_item",
        "lti_login",
        "lti_platform",
        "lti_tasks",
        "notice_tasks",
        "regrade",
        "rubric_criterion",
        "rubric_item",
        "scheduled_tasks",
        "worker");
  }
}
