package dev.lockstep.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Comparing code, searching, totals, and where a refusal is shown. */
@ExtendWith(RunningService.Shared.class)
class EverydayTest {
  private final RunningService service;
  private final Classroom room;

  EverydayTest(RunningService service) {
    this.service = service;
    this.room = new Classroom(service);
  }

  @Test
  void anyoneComparesTwoSubmissionsThatTheyMaySee() {
    long first = room.scored(10, Samples.script("first"), room.student);
    long theirs = room.scored(10, Samples.script("theirs"), room.classmate);
    long shared = room.scored(10, Samples.script("shared"), room.classmate, room.student);
    Classroom other = new Classroom(service);
    long foreign = other.scored(10, Samples.script("foreign"), other.student);
    String changes = room.result(shared) + "/changes";

    assertThat(room.student.page(changes).page().select(".removed, .added").eachText())
        .containsExactly("-first", "+shared");
    assertThat(room.student.get(changes + "?with=" + theirs).expect(422).body())
        .doesNotContain("theirs");
    assertThat(room.ta.page(room.result(first) + "/changes?with=" + theirs).text())
        .contains("-theirs", "+first");
    room.ta.get(changes + "?with=" + foreign).expect(422);
  }

  @Test
  void gradesHaveATotalAndAreFoundBySectionOrWithoutAccents() {
    room.add("second", Samples.tree(Samples.SCANNER));
    String roster =
        "username,name,section\n%s,Étudiant Łøß,A\n%s,Second,B\n"
            .formatted(room.student.username, room.classmate.username);
    room.instructor.upload("/api/v1" + room.path + "/roster", roster.getBytes(UTF_8)).expect(200);
    room.scored(80, Samples.perfect(), room.student);
    room.ta
        .post(
            room.path + "/assignments/second/students/" + room.student.username + "/adjustments",
            "points",
            "2.5",
            "reason",
            "Déjà vu")
        .expect(302);

    for (String query : List.of("section=A", "q=etudiant+loss")) {
      assertThat(room.ta.page(room.path + "/grades?" + query).page().select("tbody td").eachText())
          .containsExactly("80", "2.5", "82.5");
    }
    for (String query : List.of("q=DEJA", "q=d%C3%A9j%C3%A0", "page=7")) {
      assertThat(room.instructor.page(room.path + "/audit?" + query).text()).contains("Déjà vu");
    }
    assertThat(room.instructor.page(room.path + "/audit?q=P%C3%93LICY").page().select("main li"))
        .hasSize(2);
  }

  @Test
  void aRefusedActionReturnsToItsPageWithTheReason() {
    room.addRubric();
    room.scored(80, Samples.perfect(), room.student);
    String export = room.path + "/grades.csv";

    String back =
        from(service.url + room.path + "/grades?q=a%20b", export).expect(302).header("Location");

    assertThat(back).isEqualTo(room.path + "/grades?q=a%20b");
    assertThat(room.instructor.page(back).page().select("[role=alert]").text())
        .contains("may still change");
    for (String referer :
        List.of(
            service.url + export,
            service.url + "//example.edu/",
            service.url + ".example.edu/",
            "https://example.edu/")) {
      from(referer, export).expect(409);
    }
  }

  private Reply from(String referer, String path) {
    return room.instructor.send(room.instructor.request(path).header("Referer", referer).GET());
  }

  @Test
  void aRegradeWaitsForAVersionWhoseReferenceHasNotRun() throws Exception {
    service.stopWorker();
    room.scored(80, Samples.perfect(), room.student);
    room.instructor
        .upload(
            room.scanner + "/versions", Samples.scannerWith("visible/three.tny", "x := 3\n").pack())
        .expect(302);
    String newest =
        " where number = 2 and assignment_id = (select id from assignment where course_id = "
            + room.course.id()
            + ")";
    service.db().sql("update assignment_version set own_reference = true" + newest).update();

    assertThat(room.instructor.post(room.scanner + "/regrades").expect(409).text())
        .contains("Version 2 is not ready", "Wait");
    service.db().sql("update assignment_version set problem = 'It crashed'" + newest).update();
    assertThat(room.instructor.post(room.scanner + "/regrades", "all", true).expect(409).text())
        .contains("reference failed");
  }
}
