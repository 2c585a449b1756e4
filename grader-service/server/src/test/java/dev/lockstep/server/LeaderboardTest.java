package dev.lockstep.server;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.harness.files.FileTree;
import dev.lockstep.server.course.Role;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(RunningService.Shared.class)
class LeaderboardTest {
  private static final String GROUPS =
      """
        - {name: code, phase: tm, tests: visible, points: 10, efficiency: {share: 0.5, within: 20}}
        - {name: more, phase: tm, tests: hidden, points: 10, hidden: true, efficiency: {share: 0.5, within: 1}}
      """;

  private final RunningService service;
  private final Classroom room;
  private final String page;

  LeaderboardTest(RunningService service) {
    this.service = service;
    this.room = new Classroom(service);
    this.page = room.path + "/assignments/numbers/leaderboard";
    room.add("numbers", SimilarWorkTest.numbers(GROUPS));
  }

  private void handIn(Client who, FileTree files) {
    who.upload("/api/v1" + room.path + "/assignments/numbers/submissions", files.pack())
        .expect(202);
  }

  private static FileTree wrongOn(int number, int idle) {
    return SimilarWorkTest.with(
        SimilarWorkTest.emitting(idle, 0),
        "run",
        "#!/bin/sh\nread w n <\"$2\"; [ $n = " + number + " ] && n=0; sed s/N/$n/ a.tm\n");
  }

  @Test
  void itIsOffUntilTurnedOnAndNeedsEfficiency() {
    room.student.get(page).expect(404);
    assertThat(room.student.page(room.path + "/assignments/numbers").text())
        .doesNotContain("Leaderboard");
    room.instructor.post(room.scanner + "/leaderboard", "on", true).expect(409);

    room.instructor.post(page, "on", true).expect(302);
    assertThat(room.student.page(page).text()).contains("Leaderboard", "No compiler is listed");

    room.instructor.post(page, "on", false).expect(302);
    room.student.get(page).expect(404);
  }

  @Test
  void itRanksByPseudonymWhatIsCorrectOnTheVisibleTestsAndWithinTheQuota() {
    room.setPolicy("numbers", Map.of("resultsPerDay", 2));
    room.instructor.post(page, "on", true).expect(302);
    Client incorrect = room.enrol("student03", Role.STUDENT);
    handIn(room.student, SimilarWorkTest.emitting(3, 0));
    handIn(room.student, SimilarWorkTest.emitting(9, 0));
    handIn(room.student, SimilarWorkTest.emitting(0, 0));
    handIn(room.classmate, wrongOn(9, 0));
    handIn(incorrect, wrongOn(2, 0));
    service.drain();

    List<String> rows = room.ta.page(page).page().select("tbody tr").eachText();
    assertThat(rows).hasSize(2);
    assertThat(rows.get(0))
        .as("a hidden failure plays no part")
        .startsWith("1 ")
        .contains(room.classmate.username);
    assertThat(rows.get(1)).startsWith("2 ").contains(room.student.username);
    assertThat(costIn(rows.get(1)) / costIn(rows.get(0)))
        .as("6 instructions against 3")
        .isBetween(1.99, 2.01);

    String seen = room.student.page(page).page().select("main").text();
    assertThat(seen)
        .contains("in place 2 of 2")
        .doesNotContain(room.classmate.username, room.student.username);
    assertThat(incorrect.page(page).text()).doesNotContain("You are");
  }

  private static double costIn(String row) {
    return Double.parseDouble(row.substring(row.lastIndexOf(' ')));
  }
}
