package dev.lockstep.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.lockstep.harness.example.Examples;
import dev.lockstep.harness.files.FileTree;
import dev.lockstep.server.course.Members;
import dev.lockstep.server.course.Person;
import dev.lockstep.server.course.Role;
import dev.lockstep.server.diagnosis.BugNotes;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** The score first, then the bugs, as students and staff meet them. */
@ExtendWith(RunningService.Shared.class)
class DiagnosisTest {
  private static final FileTree TREES =
      Samples.tree(
          Map.of(
              "assignment.yml",
              """
              title: Trees
              groups:
                - {name: open, phase: tm, tests: open, points: 30}
                - {name: closed, phase: tm, tests: closed, points: 70, hidden: true}
              """,
              "open/chain.tny",
              "x := 20; write x - 5 - 3",
              "open/sum.tny",
              "x := 20; write x + 5",
              "open/choice.tny",
              "if 1 < 2 then write 3 end",
              "closed/a.tny",
              Samples.SECRET + " := 9; write " + Samples.SECRET + " - 2 - 1"));

  @TempDir Path folder;
  private RunningService service;
  private Classroom room;

  @BeforeEach
  void openTheAssignment(RunningService running) {
    service = running;
    room = new Classroom(service);
    room.add("trees", TREES);
  }

  private static FileTree buggy(String bug) throws Exception {
    return Examples.tinyWithBugs(RunningService.ROOT).get(bug);
  }

  private long handIn(Client who, FileTree files) {
    return who.upload("/api/v1" + room.path + "/assignments/trees/submissions", files.pack())
        .expect(202)
        .json()
        .path("id")
        .asLong();
  }

  private JsonNode awaitReport(Client who, long id, Predicate<JsonNode> isReady) {
    service.startWorker(2);
    return await()
        .atMost(Duration.ofMinutes(3))
        .until(() -> who.get("/api/v1/submissions/" + id).json(), isReady);
  }

  private JsonNode diagnosed(Client who, long id) {
    return awaitReport(who, id, report -> report.path("diagnosis").asString().equals("done"));
  }

  @Test
  void aBugIsExplainedNamedByStaffAndSeenToBeFixed() throws Exception {
    long first = handIn(room.student, buggy("right-associative"));
    JsonNode report = diagnosed(room.student, first);

    assertThat(report.path("bugs")).hasSize(1);
    assertThat(report.at("/bugs/0/smallestInput").asString()).matches("write \\d - \\d - \\d\n");
    assertThat(report.at("/bugs/0/cases").toString()).isEqualTo("[\"open/chain\"]");
    assertThat(report.toString()).doesNotContain(Samples.SECRET);
    var page = room.student.page(room.result(first)).page();
    assertThat(page.select("#bugs summary").first().text()).contains("1 case, 10 points");
    assertThat(page.select("#features").text()).contains("broken", "works");
    assertThat(page.select(page.select(".trace a").last().attr("href")).text()).contains("OUT");
    assertThat(room.student.get(page.select("#bugs a[href*=/bugs/]").attr("href")).body())
        .isEqualTo(report.at("/bugs/0/smallestInput").asString());

    long classmates = handIn(room.classmate, buggy("right-associative"));
    diagnosed(room.classmate, classmates);
    String dashboard = room.path + "/assignments/trees/dashboard";
    var bugs = room.ta.page(dashboard).page().select("li:has(input[name=bug])");
    assertThat(bugs)
        .singleElement()
        .satisfies(row -> assertThat(row.text()).contains("2 students"));
    String key = bugs.select("input[name=bug]").val();
    room.ta
        .post(
            room.path + "/assignments/trees/bugs",
            "bug",
            key,
            "name",
            "Recursion on the <right>",
            "hint",
            "Use a loop.")
        .expect(302);
    assertThat(room.classmate.page(room.result(classmates)).text())
        .contains("Recursion on the <right>", "Use a loop.");

    long second = handIn(room.student, buggy("crash-without-else"));
    diagnosed(room.student, second);
    page = room.student.page(room.result(second)).page();
    assertThat(page.select("#bugs .notice.good").text())
        .contains("Fixed since your last submission", report.at("/bugs/0/title").asString());
    assertThat(page.select("#bugs summary").first().text()).endsWith("new");

    long right = handIn(room.student, Examples.tiny(RunningService.ROOT));
    assertThat(diagnosed(room.student, right).path("bugs")).isEmpty();
    assertThat(room.student.page(room.result(right)).text()).contains("Fixed since your last");

    Classroom nextTerm = new Classroom(service);
    BugNotes notes = service.bean(BugNotes.class);
    assertThat(notes.of(nextTerm.course, List.of(key))).isEmpty();
    service
        .bean(Members.class)
        .enrol(nextTerm.course, Person.named(room.instructor.username, ""), Role.INSTRUCTOR);
    assertThat(notes.of(nextTerm.course, List.of(key)).get(key).hint()).isEqualTo("Use a loop.");
  }

  @Test
  void theScoreComesFirstAndHandingInAgainDropsTheSearch() {
    FileTree slow = Samples.script("sleep 1; printf '0: LDC 0,25(0)\\n1: OUT 0,0,0\\n'");
    long first = handIn(room.student, slow);

    JsonNode scored =
        awaitReport(
            room.student, first, report -> report.path("diagnosis").asString().equals("running"));
    assertThat(scored.path("score").asInt()).isEqualTo(10);
    long second = handIn(room.student, Samples.tree(Map.of("run", "", "build", "exit 1")));

    assertThat(diagnosed(room.student, second).path("status").asString()).isEqualTo("build-failed");
    assertThat(
            diagnosed(room.student, first)
                .path("features")
                .valueStream()
                .filter(feature -> feature.path("state").asString().equals("not-tried")))
        .isNotEmpty();
  }

  @Test
  void aPushShowsTheScoreAndThenTheBug() throws Exception {
    service.startWorker(2);
    String address =
        service.url.replace("//", "//" + room.student.username + ":" + room.student.token + "@");
    WorkingCopy copy = WorkingCopy.in(folder).init();
    copy.commit(buggy("right-associative"));

    String terminal =
        copy.git("push", address + "/git/" + room.course.name() + "/trees.git", "HEAD:main")
            .succeed();

    assertThat(terminal)
        .containsSubsequence(
            "20 / 30", "Looking for bugs", "Bug: ", "printed the wrong value", "1 case, 10 points")
        .doesNotContain(Samples.SECRET);
  }
}
