package dev.lockstep.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.server.course.Role;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import tools.jackson.databind.JsonNode;

/** From a rubric to released marks, and what they do to a grade. */
@ExtendWith(RunningService.Shared.class)
class MarkingTest {
  private final RunningService service;
  private final Classroom room;
  private final Map<String, Long> items;

  MarkingTest(RunningService service) {
    this.service = service;
    this.room = new Classroom(service);
    this.items = room.addRubric();
  }

  private Reply mark(Client marker, long submission, int revision, String... ticked) {
    String ids = Stream.of(ticked).map(title -> items.get(title).toString()).collect(joining(","));
    return marker.post(
        "/api/v1" + room.marks(submission),
        "revision",
        revision,
        "items",
        ids,
        "note",
        "A <b>note</b>");
  }

  private void release() {
    room.instructor.post(room.scanner + "/marking/release", "released", true).expect(302);
  }

  private String seenScore() {
    return room.student.page(room.scanner).page().select("#history .score").text();
  }

  private List<JsonNode> pile() {
    return room.ta
        .get("/api/v1" + room.scanner + "/marking")
        .expect(200)
        .json()
        .valueStream()
        .toList();
  }

  @Test
  void marksAddToTheGradeAndFollowTheRubric() {
    long id = room.scored(80, Samples.perfect(), room.student);
    assertThat(room.grade(room.student, "scanner").path("pending").asBoolean()).isTrue();
    assertThat(room.instructor.get(room.path + "/grades.csv").expect(409).text())
        .contains("marking by hand");
    assertThat(room.ta.page(room.path).text()).contains("1 unmarked", "1 of 2 handed in");

    mark(room.ta, id, 0, "Tangled", "Clear", "Optimiser").expect(200);
    assertThat(room.score(room.student)).isEqualTo(80 + 6 + 7.5 + 5);
    assertThat(room.instructor.page(room.path + "/grades.csv?format=canvas").body())
        .contains("Points Possible,,,,,120.00", ",98.50");

    long design =
        room.ta.get("/api/v1" + room.scanner + "/rubric").json().at("/criteria/0/id").asLong();
    room.ta
        .post(
            room.scanner + "/rubric/items",
            "criterion",
            design,
            "id",
            items.get("Tangled"),
            "title",
            "Tangled",
            "points",
            "−3")
        .expect(302);
    assertThat(room.score(room.student)).isEqualTo(99.5);
    mark(room.ta, id, 1, "Tangled", "Copied").expect(200);
    assertThat(room.score(room.student)).as("a criterion stops at zero").isEqualTo(80);
    room.instructor
        .post(room.scanner + "/rubric/items/" + items.get("Copied") + "/delete")
        .expect(302);
    assertThat(room.score(room.student)).isEqualTo(87);
    assertThat(mark(room.ta, id, 2, "Copied").expect(409).text()).contains("not in the rubric");
    assertThat(room.ta.page(room.scanner + "/rubric").text()).contains("−3 Tangled ticked 1 time");
    assertThat(room.instructor.page(room.path + "/audit").text())
        .contains("Tangled (−4) became Tangled (−3)", "18.5 points in scanner");
  }

  @Test
  void aRubricRefusesWhatMakesNoSense() {
    String criteria = room.scanner + "/rubric/criteria";
    assertThat(room.instructor.post(criteria, "title", "Design", "points", 5).expect(422).text())
        .contains("already");
    room.instructor.post(criteria, "title", "Style", "points", 0).expect(422);
    room.instructor.post(criteria, "title", "Style", "points", "1e9").expect(422);
    Classroom other = new Classroom(service);
    long foreign =
        room.ta.get("/api/v1" + room.scanner + "/rubric").json().at("/criteria/0/id").asLong();
    other
        .instructor
        .post(other.scanner + "/rubric/criteria", "id", foreign, "title", "Mine", "points", 1)
        .expect(404);
    other
        .instructor
        .post(other.scanner + "/rubric/items/" + items.get("Clear") + "/delete")
        .expect(404);
    assertThat(room.ta.page(room.scanner + "/rubric").text()).contains("the rubric 20", "Clear");
  }

  @Test
  void ofTwoMarkersWhoSaveAtOnceOneIsToldOfTheOther() {
    long id = room.scored(80, Samples.perfect(), room.student);
    for (int revision : List.of(0, 1)) {
      CompletableFuture<Reply> one =
          CompletableFuture.supplyAsync(() -> mark(room.ta, id, revision, "Clear"));
      Reply other = mark(room.instructor, id, revision, "Tangled");

      assertThat(List.of(one.join().status(), other.status())).containsExactlyInAnyOrder(200, 409);
      boolean taWon = other.status() == 409;
      assertThat((taWon ? other : one.join()).text())
          .startsWith((taWon ? room.ta : room.instructor).username);
      assertThat(room.score(room.student)).isEqualTo(taWon ? 97.5 : 86);
    }
  }

  @Test
  void studentsSeeNothingUntilReleaseAndCanThenAskAboutOneCriterion() {
    long id = room.graded(room.student, Samples.failingOn("gamma"));
    String before =
        room.student.page(room.marks(id)).text() + room.student.page(room.scanner).text();
    mark(room.ta, id, 0, "Clear").expect(200);
    room.ta
        .post(room.marks(id) + "/comments", "path", "run", "line", 2, "text", "Quote <this>")
        .expect(302);
    room.ta
        .post(room.marks(id) + "/comments", "path", "run", "line", 99, "text", "Past the end")
        .expect(422);
    long report =
        room.ta.get("/api/v1" + room.scanner + "/rubric").json().at("/criteria/1/id").asLong();

    assertThat(room.student.page(room.marks(id)).text() + room.student.page(room.scanner).text())
        .isEqualTo(before);
    release();
    // Which submission was marked would tell which is best on the hidden tests.
    room.student.get("/api/v1" + room.marks(id)).expect(404);
    room.student
        .post(room.marks(id) + "/request", "criterion", report, "message", "Why?")
        .expect(404);
    assertThat(seenScore()).isEqualTo("50 / 50");

    room.disclose("scores");
    assertThat(seenScore()).isEqualTo("92.5 / 120");
    var page = room.student.page(room.marks(id)).page();
    assertThat(page.select("#marks").text()).contains("17.5 / 20", "A <b>note</b>", "+7.5 Clear");
    assertThat(page.selectFirst(".remark").text()).startsWith("Quote <this>");
    assertThat(page.selectFirst(".remark").previousElementSibling().text()).startsWith("read name");

    room.student
        .post(room.marks(id) + "/request", "criterion", report, "message", "Why not 10?")
        .expect(302);
    room.student.post(room.result(id) + "/request", "message", "And the tests?").expect(302);
    assertThat(room.ta.page(room.path).page().select("nav a[href$=requests]").text())
        .isEqualTo("Requests 2");
    room.ta
        .post("/api/v1" + room.result(id) + "/answer", "topic", "Report", "answer", "No figures")
        .expect(204);
    assertThat(room.ta.get("/api/v1" + room.path + "/requests").json().valueStream())
        .extracting(
            request -> request.path("topic").asString() + ":" + request.path("answer").asString(""))
        .containsExactly(":", "Report:No figures");
    assertThat(room.student.page(room.result(id)).text())
        .contains("the marks for Report", "No figures");

    room.ta.post(room.marks(id), "revision", 1, "finished", false).expect(302);
    assertThat(room.student.page(room.marks(id)).text()).doesNotContain("Quote");
    assertThat(seenScore()).isEqualTo("75 / 120");
  }

  @Test
  void whenAnotherSubmissionCountsTheMarksStayAndTheMarkerIsTold() {
    long first = room.scored(60, Samples.perfect(), room.student, room.classmate);
    mark(room.ta, first, 0, "Clear").expect(200);
    long second = room.scored(90, Samples.failingOn("x"), room.student, room.classmate);
    service.lookForNews();

    assertThat(room.score(room.classmate)).isEqualTo(107.5);
    assertThat(pile())
        .extracting(piece -> piece.path("state").asString())
        .containsExactly("changed");
    assertThat(room.ta.notices())
        .singleElement()
        .asString()
        .contains("submission " + second + " now counts");
    assertThat(room.instructor.notices()).isEmpty();
    assertThat(
            room.ta
                .page(room.marks(second))
                .page()
                .select("[name=items][checked]")
                .eachAttr("value"))
        .containsExactly(items.get("Clear").toString());

    mark(room.ta, second, 0, "Tangled").expect(200);
    assertThat(room.score(room.student)).isEqualTo(96);
    assertThat(room.grade(room.student, "scanner").path("pending").asBoolean()).isFalse();
  }

  @Test
  void workIsSharedOutAndEachMarkerGoesRoundTheirOwn() {
    Client third = room.enrol("student03", Role.STUDENT);
    List<Long> ids =
        Stream.of(room.student, room.classmate, third)
            .map(who -> room.scored(50, Samples.perfect(), who))
            .toList();
    room.instructor
        .post(room.scanner + "/marking/evenly", "markers", room.student.username)
        .expect(422);
    room.instructor
        .post(
            room.scanner + "/marking/evenly",
            "markers",
            room.ta.username,
            "markers",
            room.instructor.username)
        .expect(302);
    String go = room.scanner + "/marking/go";

    assertThat(room.ta.get(go + "?to=next&from=" + ids.get(0)).header("Location"))
        .isEqualTo(room.marks(ids.get(2)));
    assertThat(room.ta.get(go + "?to=previous&from=" + ids.get(0)).header("Location"))
        .isEqualTo(room.marks(ids.get(2)));
    mark(room.ta, ids.get(0), 0).expect(200);
    assertThat(room.ta.get(go).header("Location")).isEqualTo(room.marks(ids.get(2)));
    mark(room.ta, ids.get(2), 0).expect(200);
    assertThat(room.ta.get(go).header("Location")).isEqualTo(room.scanner + "/marking");
    assertThat(room.ta.page(room.scanner + "/marking").text())
        .contains("Left to mark: 1 of 3", room.student.username);

    room.instructor
        .upload(
            "/api/v1" + room.path + "/roster",
            ("username,section\n" + third.username + ",Lab A\n").getBytes(UTF_8))
        .expect(200);
    room.instructor
        .post(room.scanner + "/marking/sections", "section:Lab+A", room.ta.username)
        .expect(302);
    assertThat(pile())
        .extracting(piece -> piece.path("marker").asString(""))
        .containsExactly("", "", room.ta.username);

    room.instructor.post(room.scanner + "/marking/anonymous", "anonymous", true).expect(302);
    for (String page :
        List.of(
            room.scanner + "/marking",
            "/api/v1" + room.scanner + "/marking",
            room.marks(ids.get(0)),
            room.result(ids.get(0)) + "/changes")) {
      assertThat(room.ta.page(page).body()).as(page).doesNotContain("student0");
    }
  }

  @Test
  void aMarkerDeletesOnlyTheirOwnCommentsAndIsOfferedEarlierOnes() {
    long id = room.scored(50, Samples.perfect(), room.student);
    long other = room.scored(50, Samples.perfect(), room.classmate);
    long comment =
        room.instructor
            .post(
                "/api/v1" + room.marks(id) + "/comments",
                "path",
                "run",
                "line",
                1,
                "text",
                "Name this")
            .expect(200)
            .json()
            .at("/comments/0/id")
            .asLong();

    assertThat(
            room.ta.page(room.marks(other)).page().select("[data-reuse] option").eachAttr("value"))
        .contains("Name this");
    room.ta.post(room.marks(id) + "/comments/" + comment + "/delete").expect(403);
    room.instructor.post(room.marks(other) + "/comments/" + comment + "/delete").expect(404);
    room.instructor.post(room.marks(id) + "/comments/" + comment + "/delete").expect(302);
    assertThat(room.ta.page(room.marks(id)).text()).doesNotContain("Name this");
  }

  @Test
  void adjustmentsAndMarksSurviveARegradeAndAMerge() {
    long id = room.graded(room.student, Samples.perfect());
    mark(room.ta, id, 0, "Clear").expect(200);
    room.ta
        .post(room.about(room.student) + "/adjustments", "points", "+5", "reason", "Found our bug")
        .expect(302);
    long slip =
        room.ta
            .post(
                "/api/v1" + room.about(room.student) + "/adjustments",
                "points",
                "-50",
                "reason",
                "Slip")
            .json()
            .at("/adjustments/1/id")
            .asLong();
    room.ta
        .post(room.about(room.student) + "/adjustments", "points", "500", "reason", "Typo")
        .expect(422);
    assertThat(room.ta.page(room.about(room.student)).text()).contains("72.5 / 120", "−50 · Slip");
    room.ta.post(room.about(room.classmate) + "/adjustments/" + slip + "/withdraw").expect(404);
    room.ta.post(room.about(room.student) + "/adjustments/" + slip + "/withdraw").expect(302);

    room.instructor.post(room.scanner + "/regrades", "all", true).expect(302);
    service.drain();
    String apply =
        room.instructor
            .page(room.scanner + "/regrades")
            .page()
            .selectFirst("form[action~=regrades/\\d]")
            .attr("action");
    room.instructor.post(apply, "step", "apply").expect(302);
    assertThat(room.student.page(room.scanner).text()).doesNotContain("Found our bug");
    room.disclose("scores");
    assertThat(seenScore()).isEqualTo("105 / 100");
    assertThat(room.instructor.page(room.path + "/grades/notes?format=moodle").text())
        .contains("1 score over the maximum");

    room.instructor
        .post(
            room.path + "/people/merge",
            "from",
            room.student.username,
            "into",
            room.classmate.username)
        .expect(302);
    assertThat(room.score(room.classmate)).isEqualTo(122.5);
    room.ta
        .post("/api/v1" + room.about(room.classmate) + "/override", "score", 110, "reason", "Final")
        .expect(200);
    assertThat(room.score(room.classmate)).isEqualTo(110);
  }
}
