package dev.lockstep.server;

import static java.util.stream.Collectors.toMap;

import dev.lockstep.harness.files.FileTree;
import dev.lockstep.server.account.Account;
import dev.lockstep.server.account.Accounts;
import dev.lockstep.server.account.Tokens;
import dev.lockstep.server.assignment.Coursework;
import dev.lockstep.server.assignment.Courseworks;
import dev.lockstep.server.course.Course;
import dev.lockstep.server.course.Courses;
import dev.lockstep.server.course.Members;
import dev.lockstep.server.course.Person;
import dev.lockstep.server.course.Role;
import dev.lockstep.server.database.Secrets;
import dev.lockstep.server.files.StoredTrees;
import dev.lockstep.server.submission.Intake;
import java.time.Instant;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.springframework.security.crypto.bcrypt.BCryptPasswordEncoder;
import tools.jackson.databind.JsonNode;

/** A course of a test's own, with staff, two students, and the open assignment "scanner". */
final class Classroom {
  private static final AtomicInteger COUNT = new AtomicInteger();
  private static final String PASSWORD = Secrets.random();

  /** At bcrypt's lowest cost, since every test signs several people in. */
  private static final String PASSWORD_HASH =
      "{bcrypt}" + new BCryptPasswordEncoder(4).encode(PASSWORD);

  final Course course;
  final Client instructor;
  final Client ta;
  final Client student;
  final Client classmate;

  /** The paths of the course, and of its assignment. */
  final String path;

  final String scanner;

  private final RunningService service;

  Classroom(RunningService service) {
    this.service = service;
    String name = "c" + COUNT.incrementAndGet();
    course = service.bean(Courses.class).create(name, "Course " + name, ZoneId.of("UTC"), 0);
    path = course.path();
    scanner = path + "/assignments/scanner";
    instructor = enrol("instructor", Role.INSTRUCTOR);
    ta = enrol("ta", Role.TA);
    student = enrol("student01", Role.STUDENT);
    classmate = enrol("student02", Role.STUDENT);
    add("scanner", Samples.tree(Samples.SCANNER));
  }

  Client enrol(String name, Role role) {
    String username = name + "." + course.name();
    Account account = service.bean(Members.class).enrol(course, Person.named(username, ""), role);

    service
        .db()
        .sql("update account set password_hash = ? where id = ?")
        .params(PASSWORD_HASH, account.id())
        .update();
    return new Client(
        service.url, username, PASSWORD, service.bean(Tokens.class).issue(account, "test"));
  }

  /** An administrator of the server, who is also on this course's staff. */
  Client administrator() {
    Client admin = enrol("admin", Role.INSTRUCTOR);
    Accounts accounts = service.bean(Accounts.class);
    accounts.promote(accounts.find(admin.username).orElseThrow());
    return admin;
  }

  /** Loads an assignment and opens it. */
  void add(String name, FileTree files) {
    instructor.upload(path + "/assignments?name=" + name, files.pack()).expect(302);
    setPolicy(name, Map.of());
  }

  /** Sets what is given, and the rest to: open, never due, best counts. */
  void setPolicy(String assignment, Map<String, Object> given) {
    Map<String, Object> form =
        new HashMap<>(
            Map.of(
                "opens",
                "2020-01-01T00:00",
                "graceMinutes",
                0,
                "penaltyPercent",
                0,
                "counts",
                "best"));
    form.putAll(given);
    Object[] fields =
        form.entrySet().stream().flatMap(e -> Stream.of(e.getKey(), e.getValue())).toArray();
    instructor.post(path + "/assignments/" + assignment + "/policy", fields).expect(302);
  }

  void disclose(String disclosure) {
    instructor.post(scanner + "/disclosure", "disclosure", disclosure).expect(302);
  }

  String submissions() {
    return "/api/v1" + scanner + "/submissions";
  }

  long submit(Client who, FileTree files) {
    return who.upload(submissions(), files.pack()).expect(202).json().path("id").asLong();
  }

  /** Hands in, and waits for the result. */
  long graded(Client who, FileTree files) {
    long id = submit(who, files);
    service.drain();
    return id;
  }

  /** As if the files had arrived at a time in UTC. */
  long gradedAt(String time, String assignment, Client who, FileTree files) throws Exception {
    Coursework work = service.bean(Courseworks.class).find(course, assignment).orElseThrow();
    long sender = service.bean(Accounts.class).find(who.username).orElseThrow().id();
    long id =
        service.bean(Intake.class).accept(work, sender, Instant.parse(time), "upload", () -> files);
    service.drain();
    return id;
  }

  /** Stores a result of the scanner without grading, so it has no report. Half of it is visible. */
  long scored(int score, FileTree files, Client... team) {
    long id =
        service
            .db()
            .sql(
                """
                with s as (
                  insert into submission (assignment_id, sender_id, arrived_at, origin, files)
                  select a.id, u.id, now(), 'upload', :files from assignment a, account u
                  where course_id = :course and name = 'scanner' and username = :sender returning *),
                m as (insert into submission_member select s.id, u.id from s, account u where username in (:team))
                insert into run (submission_id, version_id, status, score, max_score, visible_score, visible_max, verdicts)
                select s.id, v.id, 'GRADED', :score, 100, :score / 2, 50, ''
                from s join assignment_version v using (assignment_id) where number = 1 returning submission_id
                """)
            .param("files", service.bean(StoredTrees.class).store(files))
            .param("course", course.id())
            .param("sender", team[0].username)
            .param("team", Stream.of(team).map(member -> member.username).toList())
            .param("score", score)
            .query(Long.class)
            .single();
    service
        .db()
        .sql(
            "update submission s set run_id = (select id from run where submission_id = s.id) where id = ?")
        .param(id)
        .update();
    return id;
  }

  /** Gives the scanner a rubric of 20 points and 5 extra, and gives the items' ids by title. */
  Map<String, Long> addRubric() {
    String rubric = "/api/v1" + scanner + "/rubric";
    instructor
        .post(rubric + "/criteria", "title", "Design", "points", 10, "startsFull", true)
        .expect(200);
    instructor.post(rubric + "/criteria", "title", "Report", "points", 10).expect(200);
    JsonNode criteria =
        instructor
            .post(rubric + "/criteria", "title", "Beyond", "points", 5, "extra", true)
            .expect(200)
            .json()
            .path("criteria");
    for (String item : List.of("0 Tangled -4", "0 Copied -8", "1 Clear +7,5", "2 Optimiser 5")) {
      String[] words = item.split(" ");
      ta.post(
              rubric + "/items",
              "criterion",
              criteria.path(Integer.parseInt(words[0])).path("id").asLong(),
              "title",
              words[1],
              "points",
              words[2])
          .expect(200);
    }
    return ta.get(rubric)
        .json()
        .path("criteria")
        .valueStream()
        .flatMap(criterion -> criterion.path("items").valueStream())
        .collect(toMap(item -> item.path("title").asString(), item -> item.path("id").asLong()));
  }

  String marks(long submission) {
    return result(submission) + "/marks";
  }

  /** The page about one student's work on the scanner. */
  String about(Client who) {
    return scanner + "/students/" + who.username;
  }

  /** Gives someone an e-mail address on the roster. */
  String giveAddress(Client who) {
    String address = who.username + "@example.edu";
    instructor.post(path + "/people", "username", who.username, "email", address).expect(302);
    return address;
  }

  /** A student's true grade. */
  JsonNode grade(Client who, String assignment) {
    return ta.get("/api/v1" + path + "/grades")
        .expect(200)
        .json()
        .valueStream()
        .filter(grade -> grade.path("username").asString().equals(who.username))
        .filter(grade -> grade.path("assignment").asString().equals(assignment))
        .findAny()
        .orElseThrow();
  }

  double score(Client who) {
    return grade(who, "scanner").path("score").asDouble(-1);
  }

  String result(long submission) {
    return path + "/submissions/" + submission;
  }
}
