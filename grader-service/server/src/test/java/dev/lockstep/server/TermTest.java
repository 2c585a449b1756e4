package dev.lockstep.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.harness.files.Archives;
import dev.lockstep.harness.files.FileTree;
import dev.lockstep.server.course.Role;
import dev.lockstep.server.submission.Receipts;
import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Copying, archiving and deleting, and what staff do for students on the way. */
@ExtendWith(RunningService.Shared.class)
class TermTest {
  private final RunningService service;
  private final Classroom room;

  TermTest(RunningService service) {
    this.service = service;
    this.room = new Classroom(service);
  }

  @Test
  void aCopyHasTheSetupWithMovedDatesAndNothingReleased() {
    room.instructor
        .post(room.path + "/settings", "title", "Old", "zone", "Europe/Berlin", "lateDays", 3)
        .expect(302);
    room.setPolicy(
        "scanner",
        Map.of("opens", "2020-01-06T09:00", "due", "2020-01-20T23:59", "penaltyPercent", 10));
    room.addRubric();
    room.disclose("everything");
    room.instructor.post(room.scanner + "/marking/release", "released", true).expect(302);
    service
        .db()
        .sql("insert into bug_note values (?, 'key', 'Minus', 'Look left')")
        .param(room.course.id())
        .update();
    room.scored(80, Samples.perfect(), room.student);
    String name = room.course.name() + "-next";
    String copy = "/courses/" + name + "/assignments/scanner";

    room.instructor
        .post(room.path + "/copy", "name", name, "title", "New", "starts", "2020-02-30")
        .expect(422);
    room.instructor
        .post(
            room.path + "/copy", "name", room.course.name(), "title", "New", "starts", "2020-07-06")
        .expect(409);
    room.instructor
        .post(room.path + "/copy", "name", name, "title", "New", "starts", "2020-07-06")
        .expect(302);

    assertThat(
            room.instructor
                .page(copy + "/setup")
                .page()
                .select("[name=opens], [name=due], [name=penaltyPercent], [checked]")
                .eachAttr("value"))
        .containsExactly("2020-07-06T09:00", "2020-07-20T23:59", "10", "nothing");
    assertThat(room.instructor.page(copy + "/rubric").page().select("main").text())
        .isEqualTo(
            room.instructor
                .page(room.scanner + "/rubric")
                .page()
                .select("main")
                .text()
                .replace(", and students see it", ""));
    assertThat(room.instructor.get("/api/v1/courses/" + name + "/roster").json()).hasSize(1);
    assertThat(
            service
                .db()
                .sql("select hint from bug_note join course c on c.id = course_id where c.name = ?")
                .param(name)
                .query(String.class)
                .list())
        .containsExactly("Look left");
    long trial =
        room.instructor
            .upload("/api/v1" + copy + "/submissions", Samples.failingOn("gamma").pack())
            .json()
            .path("id")
            .asLong();
    service.drain();
    assertThat(room.instructor.report(trial).path("score").asInt()).isEqualTo(75);
  }

  @Test
  void anArchivedCourseCanBeReadAndRefusesEveryChange() {
    long id = room.graded(room.student, Samples.perfect());
    room.instructor.post(room.path + "/archived", "archived", true).expect(302);

    List<String> served =
        Routes.of(service, Routes.values(room, id)).stream()
            .filter(route -> route.method().equals("POST") && route.key().contains("{course}"))
            .filter(route -> !route.call(room.instructor).text().contains("nothing can be changed"))
            .map(route -> route.key().replaceAll(".*/", ""))
            .distinct()
            .toList();
    assertThat(served).containsExactlyInAnyOrder("archived", "copy", "erase", "git-upload-pack");
    String refs = "/git/" + room.course.name() + "/scanner.git/info/refs?service=git-";
    room.student.get(refs + "upload-pack").expect(200);
    assertThat(room.student.get(refs + "receive-pack").expect(409).body()).contains("archived");
    assertThat(room.student.page(room.result(id)).text()).contains("archived", "50 / 50");

    room.instructor.post(room.path + "/archived", "archived", false).expect(302);
    room.graded(room.student, Samples.perfect());
  }

  @Test
  void onlyAnAssignmentWithNoStudentsWorkCanBeDeleted() {
    room.add("trial", Samples.scannerWith("visible/three.tny", "x := 3\n"));
    String trial = room.path + "/assignments/trial";
    long id =
        room.ta
            .upload(
                "/api/v1" + trial + "/submissions", Samples.failingOn(room.course.name()).pack())
            .json()
            .path("id")
            .asLong();
    service.drain();
    String files = service.bean(Receipts.class).find(id).orElseThrow().files();
    room.scored(80, Samples.perfect(), room.student);
    room.setPolicy("scanner", Map.of("opens", ""));

    assertThat(
            room.instructor.post(room.scanner + "/delete", "confirm", "scanner").expect(409).text())
        .contains("1 student");
    room.instructor.post(trial + "/delete", "confirm", "scanner").expect(422);
    room.instructor.post(trial + "/delete", "confirm", "trial").expect(302);

    room.instructor.get(trial).expect(404);
    room.ta.get(room.result(id)).expect(404);
    assertThat(
            service
                .db()
                .sql("select from file_tree where hash = ?")
                .param(files)
                .query()
                .listOfRows())
        .isEmpty();
    room.setPolicy("scanner", Map.of());
    assertThat(room.score(room.student)).isEqualTo(80);
    room.student.page(room.scanner + "/kit");
  }

  @Test
  void workFromBeforeAStudentBecameATaIsNoTrial() {
    room.add("trial", Samples.tree(Samples.SCANNER));
    String trial = room.path + "/assignments/trial";
    long id = room.scored(80, Samples.perfect(), room.student);
    room.instructor
        .post(room.path + "/people", "username", room.student.username, "role", "ta")
        .expect(302);
    room.student.upload("/api/v1" + trial + "/submissions", Samples.perfect().pack()).expect(202);
    service.drain();

    room.instructor.post(room.scanner + "/delete", "confirm", "scanner").expect(409);
    room.instructor.post(trial + "/delete", "confirm", "trial").expect(302);

    assertThat(service.bean(Receipts.class).find(id)).isPresent();
  }

  @Test
  void theArchiveHoldsEachCountedSubmissionUnderItsUsername() throws Exception {
    Client third = room.enrol("student03", Role.STUDENT);
    room.enrol("student04", Role.STUDENT);
    FileTree best =
        new FileTree(
            Map.of(
                "run",
                new FileTree.File("best".getBytes(UTF_8), true),
                "src/ü.c",
                FileTree.File.of("int x;")));
    room.scored(90, best, room.student, room.classmate);
    room.scored(10, Samples.script("worse"), room.student, room.classmate);
    long own = room.scored(10, Samples.tree(Map.of("run", "own")), third);
    room.scored(10, Samples.perfect(), room.ta);

    byte[] zip = room.ta.page("/api/v1" + room.scanner + "/archive").bytes();

    Map<String, String> found = new TreeMap<>();
    try (var entries = new ZipInputStream(new ByteArrayInputStream(zip))) {
      for (ZipEntry entry = entries.getNextEntry(); entry != null; entry = entries.getNextEntry()) {
        found.put(entry.getName(), new String(entries.readAllBytes(), UTF_8));
      }
    }
    assertThat(found)
        .isEqualTo(
            Map.of(
                room.student.username + "/run",
                "best",
                room.student.username + "/src/ü.c",
                "int x;",
                room.classmate.username + "/run",
                "best",
                room.classmate.username + "/src/ü.c",
                "int x;",
                third.username + "/run",
                "own"));
    assertThat(Archives.unpack(zip).files().get(room.student.username + "/run").executable())
        .isTrue();
    assertThat(third.page(room.result(own) + "/archive").header("Content-Disposition"))
        .contains("scanner-" + third.username + "-" + own + ".zip");
  }

  @Test
  void staffHandInForAStudentAtAStatedTime() {
    room.setPolicy("scanner", Map.of("due", "2024-03-01T23:59", "penaltyPercent", 10));
    String route =
        "/api/v1" + room.about(room.student) + "/submissions?reason=Came+by+mail&arrived=";

    assertThat(
            room.ta.upload(route + "2999-01-01T00:00", Samples.perfect().pack()).expect(422).text())
        .contains("future");
    room.ta
        .upload(route + "2024-03-02T10:00", Samples.tree(Map.of("notes", "x")).pack())
        .expect(422);
    long id =
        room.ta
            .upload(route + "2024-03-02T10:00", Samples.perfect().pack())
            .expect(202)
            .json()
            .path("id")
            .asLong();
    service.drain();

    assertThat(room.score(room.student)).isEqualTo(90);
    assertThat(room.student.page(room.result(id)).text())
        .contains("staff made for them")
        .doesNotContain("Came by mail");
    assertThat(room.student.notices()).containsExactly("Staff have handed in Scanner for you.");
    assertThat(
            room.instructor.page(room.path + "/audit?q=handed").page().select("main li").eachText())
        .singleElement()
        .asString()
        .contains("2 Mar 2024, 10:00 UTC: Came by mail");
  }

  @Test
  void theLaterOfAStandingAndASingleExtensionHolds() {
    room.instructor
        .post(room.path + "/settings", "title", "T", "zone", "Europe/Berlin", "lateDays", 0)
        .expect(302);
    room.setPolicy("scanner", Map.of("due", "2030-03-30T23:59"));
    String both =
        room.student.username.toUpperCase(Locale.ROOT) + ",\r\n" + room.classmate.username;
    String extensions = "/api/v1" + room.scanner + "/extensions";

    room.ta
        .post(
            room.path + "/standing-extensions",
            "username",
            room.student.username,
            "hours",
            48,
            "reason",
            "Letter")
        .expect(302);
    assertThat(due(room.student))
        .as("across a clock change")
        .startsWith("Mon 1 Apr 2030, 23:59 CEST");
    assertThat(
            room.ta
                .post(
                    extensions,
                    "usernames",
                    both + " nobody",
                    "due",
                    "2030-03-31T12:00",
                    "reason",
                    "Storm")
                .expect(422)
                .text())
        .contains("nobody");
    assertThat(due(room.classmate)).startsWith("Sat 30 Mar");

    room.ta
        .post(extensions, "usernames", both, "due", "2030-03-31T12:00", "reason", "Storm")
        .expect(200);
    assertThat(due(room.classmate)).startsWith("Sun 31 Mar 2030, 12:00");
    assertThat(due(room.student)).startsWith("Mon 1 Apr");
    assertThat(
            room.ta
                .post(extensions, "usernames", both, "due", "2030-03-31T08:00", "reason", "Less")
                .json()
                .path("keptLater"))
        .hasSize(2);

    room.instructor
        .post(
            room.path + "/people/merge",
            "from",
            room.student.username,
            "into",
            room.classmate.username)
        .expect(302);
    assertThat(due(room.classmate)).startsWith("Mon 1 Apr");
    room.ta
        .post(
            room.path + "/standing-extensions",
            "username",
            room.classmate.username,
            "hours",
            0,
            "reason",
            "Ended")
        .expect(302);
    assertThat(due(room.classmate)).startsWith("Sun 31 Mar 2030, 12:00");
  }

  private String due(Client who) {
    return who.page(room.scanner).page().selectFirst("dd time").text();
  }

  @Test
  void studentsFormATeamByCodeUntilItHandsIn() {
    Client third = room.enrol("student03", Role.STUDENT);
    String team = room.scanner + "/team/";
    room.student.post(team + "start").expect(409);
    room.instructor.post(team + "size", "size", 2).expect(302);
    String shown =
        room.instructor.page(room.scanner + "/setup").page().select("[name=shown]").val();

    room.student.post(team + "start").expect(302);
    String code = room.student.page(room.scanner).page().select("#team code").text();
    third.post(team + "join", "code", "guess").expect(422);
    third.post(team + "join", "code", code).expect(302);
    assertThat(room.classmate.post(team + "join", "code", code).expect(409).text())
        .contains("full");
    third.post(team + "leave").expect(302);
    assertThat(third.post(team + "leave").expect(409).text()).contains("not in a team");
    room.instructor
        .post(room.scanner + "/teams", "lines", "team-1: " + room.student.username)
        .expect(302);
    room.classmate.post(team + "join", "code", " " + code).expect(302);
    room.instructor.post(room.scanner + "/teams/check", "lines", "", "shown", shown).expect(409);

    room.graded(room.student, Samples.perfect());
    assertThat(room.score(room.classmate)).isEqualTo(100);
    assertThat(room.classmate.post(team + "leave").expect(409).text())
        .contains("handed in together");
    room.setPolicy("scanner", Map.of("due", "2024-03-01T23:59"));
    assertThat(third.post(team + "start").expect(409).text()).contains("due time has passed");
  }
}
