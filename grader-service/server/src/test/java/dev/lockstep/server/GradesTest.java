package dev.lockstep.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.server.course.Role;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import tools.jackson.databind.JsonNode;

/** Policy, adjustments, regrades and exports, as staff use them. */
@ExtendWith(RunningService.Shared.class)
class GradesTest {
  private final RunningService service;
  private final Classroom room;

  GradesTest(RunningService service) {
    this.service = service;
    this.room = new Classroom(service);
  }

  private String pageOf(Client student) {
    return room.scanner + "/students/" + student.username;
  }

  @Test
  void anExtensionRescuesWorkThatCameAfterClosing() throws Exception {
    room.setPolicy(
        "scanner",
        Map.of("due", "2024-03-01T23:59", "closes", "2024-03-02T23:59", "penaltyPercent", 10));
    room.gradedAt("2024-03-01T23:59:59Z", "scanner", room.student, Samples.failingOn("alpha"));
    room.gradedAt("2024-03-04T12:00:00Z", "scanner", room.student, Samples.perfect());
    assertThat(room.score(room.student)).isEqualTo(75);
    assertThat(room.student.page(room.scanner).text()).contains("after closing", "has closed");

    room.ta
        .post(pageOf(room.student) + "/extension", "due", "2024-03-03T23:59", "reason", "Ill")
        .expect(302);
    assertThat(room.score(room.student)).isEqualTo(90);
    assertThat(room.student.page(room.scanner).text())
        .contains("extended", "1 day late, which costs 10%")
        .doesNotContain("Ill");

    room.ta.post(pageOf(room.student) + "/extension", "due", "", "reason", "Mistake").expect(302);
    assertThat(room.score(room.student)).isEqualTo(75);
    assertThat(room.ta.page(pageOf(room.student)).text()).contains("Ill", "withdrawn · Mistake");
  }

  @Test
  void eachMemberOfATeamHasTheirOwnLatenessAndKeepsWhatTheTeamSent() throws Exception {
    room.setPolicy("scanner", Map.of("due", "2024-03-01T23:59", "penaltyPercent", 20));
    room.instructor
        .post(
            room.scanner + "/teams",
            "lines",
            "red: " + room.student.username + ", " + room.classmate.username)
        .expect(302);
    room.ta
        .post(pageOf(room.student) + "/extension", "due", "2024-03-05T23:59", "reason", "Ill")
        .expect(302);
    long id = room.gradedAt("2024-03-02T08:00:00Z", "scanner", room.student, Samples.perfect());

    assertThat(
            room.instructor
                .post(room.scanner + "/teams", "lines", "\nred: nobody")
                .expect(422)
                .text())
        .contains("Line 2", "nobody");
    assertThat(room.student.page(room.scanner).text()).contains(room.classmate.username);
    room.instructor.post(room.scanner + "/teams", "lines", "").expect(302);

    assertThat(room.score(room.student)).isEqualTo(100);
    assertThat(room.score(room.classmate)).isEqualTo(80);
    room.classmate.page(room.result(id));
  }

  @Test
  void lateDaysAreSpentInTheOrderThatAssignmentsFallDue() throws Exception {
    room.instructor
        .post(room.path + "/settings", "title", "T", "zone", "UTC", "lateDays", 3)
        .expect(302);
    room.add("earlier", Samples.tree(Samples.SCANNER));
    room.setPolicy("earlier", Map.of("due", "2024-02-01T23:59", "penaltyPercent", 10));
    room.setPolicy("scanner", Map.of("due", "2024-03-01T23:59", "penaltyPercent", 10));
    room.gradedAt("2024-02-03T12:00:00Z", "earlier", room.student, Samples.perfect());
    room.gradedAt("2024-03-04T12:00:00Z", "scanner", room.student, Samples.perfect());

    assertThat(room.grade(room.student, "earlier").path("score").asInt()).isEqualTo(100);
    assertThat(room.score(room.student)).isEqualTo(80);
    assertThat(room.student.page(room.path).text())
        .contains("You have 0 of your 3 late days left", "40 / 50");
  }

  @Test
  void lateDaysThatGainedNothingServeALaterAssignmentAndTellNoHiddenScore() throws Exception {
    room.instructor
        .post(room.path + "/settings", "title", "T", "zone", "UTC", "lateDays", 2)
        .expect(302);
    room.add("later", Samples.tree(Samples.SCANNER));
    room.setPolicy("scanner", Map.of("due", "2024-02-01T23:59", "penaltyPercent", 10));
    room.setPolicy("later", Map.of("due", "2024-03-01T23:59", "penaltyPercent", 10));
    room.gradedAt("2024-02-01T12:00:00Z", "scanner", room.student, Samples.perfect());
    room.gradedAt("2024-02-03T12:00:00Z", "scanner", room.student, Samples.perfect());
    room.gradedAt("2024-03-02T12:00:00Z", "later", room.student, Samples.perfect());

    assertThat(room.grade(room.student, "later").path("score").asInt()).isEqualTo(100);
    assertThat(room.student.page(room.path).text()).contains("You have 0 of your 2", "45 / 50");
    assertThat(room.student.page(room.scanner).text()).contains("used 2 late days", "you get back");
    room.disclose("scores");
    assertThat(room.student.page(room.path).text()).contains("You have 1 of your 2", "50 / 50");
  }

  @Test
  void anOverrideKeepsItsProportionWhenTheMaximumChanges() {
    room.ta.post(pageOf(room.student) + "/override", "score", 90, "reason", "Agreed").expect(302);
    String halved = Samples.SCANNER.get("assignment.yml").replace("points: 50", "points: 25");
    room.instructor
        .upload(room.scanner + "/versions", Samples.scannerWith("assignment.yml", halved).pack())
        .expect(302);

    assertThat(room.score(room.student)).isEqualTo(45);
    assertThat(room.ta.page(pageOf(room.student)).text()).contains("Agreed" + room.ta.username);
  }

  @Test
  void aRegradeMovesGradesOnlyWhenAppliedAndCanBeUndone() {
    long id = room.graded(room.student, Samples.failingOn("epsilon"));
    room.graded(room.classmate, Samples.failingOn("epsilon"));
    room.ta
        .post(pageOf(room.classmate) + "/override", "score", "42,5", "reason", "Agreed")
        .expect(302);
    room.instructor
        .upload(room.scanner + "/versions", Samples.scannerWith("handout.md", "New words").pack())
        .expect(302);
    assertThat(room.student.page(room.scanner + "/handout").text()).contains("New words");
    room.instructor.post(room.scanner + "/regrades").expect(409);

    room.instructor
        .upload(
            room.scanner + "/versions",
            Samples.scannerWith("visible/two.tny", "epsilon := 5\n").pack())
        .expect(302);
    assertThat(room.ta.page(room.scanner + "/dashboard").text()).contains("older version");
    room.instructor.post(room.scanner + "/regrades").expect(302);
    service.drain();

    var preview = room.instructor.page(room.scanner + "/regrades").page();
    assertThat(preview.select("tbody tr").eachText())
        .containsExactly(room.student.username + " 100 75 ▼ 25");
    assertThat(room.score(room.student)).isEqualTo(100);
    assertThat(room.student.report(id).path("score").asInt()).isEqualTo(50);

    String regrade = preview.selectFirst("#live form").attr("action");
    room.instructor.post(regrade, "step", "apply").expect(302);
    assertThat(room.score(room.student)).isEqualTo(75);
    assertThat(room.score(room.classmate)).isEqualTo(42.5);
    assertThat(room.ta.page(room.result(id)).text())
        .contains("First run: 100 / 100", "Regrade: 75 / 100");

    room.instructor.post(regrade, "step", "undo").expect(302);
    assertThat(room.score(room.student)).isEqualTo(100);
    assertThat(room.instructor.page(room.path + "/audit").text())
        .contains(
            "overrode a score",
            "to 42.5: Agreed",
            "version 2",
            "started a regrade",
            "1 grade changed",
            "undid a regrade");
  }

  @Test
  void anUnfinishedRegradeCannotBeAppliedButCanBeCancelled() throws Exception {
    room.graded(room.student, Samples.perfect());
    service.stopWorker();
    room.instructor.post(room.scanner + "/regrades", "all", true).expect(302);
    var page = room.instructor.page(room.scanner + "/regrades").page();
    String regrade = page.selectFirst("#live form").attr("action");

    assertThat(page.text()).contains("0 of 1 done");
    room.instructor.post(regrade, "step", "apply").expect(409);
    room.instructor.post(regrade, "step", "cancel").expect(302);
    assertThat(room.ta.page(room.path + "/queue").text()).contains("Waiting and running: 0");
    assertThat(room.score(room.student)).isEqualTo(100);
  }

  @Test
  void exportsSuitCanvasAndMoodleAndHoldNoFormulas() {
    String roster =
        """
        Student,ID,SIS User ID,SIS Login ID,Section,Scanner (4711),Current Score
            Points Possible,,,,,100,(read only)
        "=cmd|x, One",501,007,%s,A;@x,,
        """
            .formatted(room.student.username);
    room.instructor.upload("/api/v1" + room.path + "/roster", roster.getBytes(UTF_8)).expect(200);
    room.graded(room.student, Samples.failingOn("gamma"));
    String export = room.path + "/grades.csv?format=";

    assertThat(room.instructor.page(export + "canvas").body().lines())
        .containsExactly(
            "Student,ID,SIS User ID,SIS Login ID,Section,Scanner (4711)",
            "Points Possible,,,,,100.00",
            "\"'=cmd|x, One\",501,007," + room.student.username + ",A;'@x,75.00",
            room.classmate.username + ",,," + room.classmate.username + ",,");
    assertThat(room.instructor.page(export + "moodle&missing=zero").body().lines())
        .startsWith("Username,Email address,ID number,Name,Scanner")
        .endsWith(room.classmate.username + ",,,,0.00");
    assertThat(room.instructor.page(export + "plain").body()).startsWith("\uFEFFUsername,Name,");
  }

  @Test
  void anExportWaitsForGradingUnlessToldNotTo() throws Exception {
    service.stopWorker();
    room.submit(room.student, Samples.perfect());

    assertThat(room.instructor.get(room.path + "/grades.csv").expect(409).text())
        .contains("1 grade may still change");
    assertThat(
            room.instructor
                .page(room.path + "/grades.csv?unfinished=true&missing=zero")
                .body()
                .lines())
        .contains(room.student.username + ",,,,,", room.classmate.username + ",,,,,0.00");
  }

  @Test
  void aRosterImportIsRepeatableAndRemovesNoOne() {
    String api = "/api/v1" + room.path + "/roster";
    room.instructor.post(room.path + "/people/" + room.classmate.username + "/drop").expect(302);
    byte[] roster =
        "username;name\nnew.%s;New\n%s;\n%s;Demoted\nbad name;X\n"
            .formatted(room.course.name(), room.classmate.username, room.ta.username)
            .getBytes(UTF_8);

    JsonNode preview = room.instructor.upload(api + "?preview=true", roster).expect(200).json();
    assertThat(preview.findValuesAsString("action"))
        .containsExactly("error", "add", "return", "unchanged");
    assertThat(preview.path("absent").get(0).asString()).isEqualTo(room.student.username);
    assertThat(room.instructor.upload(api, roster).json().path("rows"))
        .isEqualTo(preview.path("rows"));
    assertThat(room.instructor.upload(api, roster).json().findValuesAsString("action"))
        .containsExactly("error", "unchanged", "unchanged", "unchanged");
    assertThat(room.ta.get(api).json().findValuesAsString("active"))
        .hasSize(5)
        .containsOnly("true");
    room.instructor.post(room.path + "/people/import", "content", "A").expect(422);
  }

  @Test
  void aPolicyWithAMistakeIsRefusedByField() {
    room.instructor
        .post(room.path + "/settings", "title", "T", "zone", "America/New_York", "lateDays", 0)
        .expect(302);
    Map.of(
            "2024-03-10T02:30",
            "clocks skip",
            "soon",
            "The due time must be",
            "2001-01-01T00:00",
            "before the opening")
        .forEach(
            (due, cause) ->
                assertThat(
                        room.instructor
                            .post(
                                room.scanner + "/policy",
                                "opens",
                                "2020-01-01T00:00",
                                "due",
                                due,
                                "graceMinutes",
                                0,
                                "penaltyPercent",
                                0,
                                "counts",
                                "best")
                            .expect(422)
                            .text())
                    .contains(cause));
    room.ta.post(pageOf(room.student) + "/override", "score", 101, "reason", "x").expect(422);
    room.ta.post(pageOf(room.student) + "/override", "score", 10, "reason", " ").expect(422);
  }

  @Test
  void theDashboardCountsWhatTheClassDid() {
    for (int i = 0; i < 4; i++) {
      room.submit(room.student, Samples.failingOn("alpha", "gamma"));
    }
    room.graded(room.classmate, Samples.failingOn("alpha"));
    room.enrol("student03", Role.STUDENT);

    assertThat(room.ta.page(room.scanner + "/dashboard").text())
        .contains(
            "2 / 3have handed in",
            "62.5median",
            "basics/one2 of 2",
            "Stuck: 1 " + room.student.username,
            "Not started: 1");
    assertThat(room.ta.page(room.scanner + "/heatmap").page().select("tbody tr").eachText())
        .startsWith(room.classmate.username + " 75 F . . .", room.student.username + " 50 F . F .");
    assertThat(
            room.ta
                .page(room.scanner + "/students?sort=-submissions&q=student0")
                .page()
                .select("tbody th a")
                .eachText())
        .startsWith(room.student.username, room.classmate.username)
        .hasSize(3);
    assertThat(room.ta.page(room.scanner + "/students?section=Z").text()).contains("No students");
  }
}
