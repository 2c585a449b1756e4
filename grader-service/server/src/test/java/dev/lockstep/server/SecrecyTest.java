package dev.lockstep.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.lockstep.harness.files.Archives;
import dev.lockstep.harness.files.RefusedException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import tools.jackson.databind.JsonNode;

/** Nothing about a hidden test reaches a student by any route, until staff release it. */
@ExtendWith(RunningService.Shared.class)
class SecrecyTest {
  private final RunningService service;
  private final Classroom room;

  SecrecyTest(RunningService service) {
    this.service = service;
    this.room = new Classroom(service);
  }

  @Test
  void aCompilerThatRepeatsHiddenInputsLeaksNothing() throws RefusedException {
    long id = room.graded(room.student, Samples.failingOn("alpha", "gamma", "delta"));
    assertThat(everythingSeenBy(room.ta, id)).contains(Samples.SECRET);

    for (String disclosure : List.of("nothing", "pass-or-fail", "scores")) {
      room.disclose(disclosure);
      assertThat(everythingSeenBy(room.student, id))
          .as(disclosure)
          .contains("alpha := 1")
          .doesNotContain(Samples.SECRET);
    }
    room.disclose("everything");
    assertThat(everythingSeenBy(room.student, id)).contains("gamma := " + Samples.SECRET);
  }

  /** The strongest check: what a student sees does not depend on the hidden results at all. */
  @Test
  void changingOnlyTheHiddenResultsChangesNothingThatAStudentSees() throws RefusedException {
    long passesHidden = room.graded(room.student, Samples.failingOn("alpha"));
    long failsHidden = room.graded(room.student, Samples.failingOn("alpha", "gamma", "delta"));
    String before = everythingSeenBy(room.student, passesHidden);
    String staffBefore = everythingSeenBy(room.ta, passesHidden);

    copyResult(failsHidden, passesHidden);
    room.ta
        .post(
            room.scanner + "/students/" + room.student.username + "/override",
            "score",
            99,
            "reason",
            Samples.SECRET)
        .expect(302);

    assertThat(everythingSeenBy(room.ta, passesHidden)).isNotEqualTo(staffBefore);
    assertThat(everythingSeenBy(room.student, passesHidden)).isEqualTo(before);
  }

  private void copyResult(long from, long to) {
    for (String update :
        List.of(
            "update run set (score, verdicts) = (select score, verdicts from run where submission_id = ?) where submission_id = ?",
            """
            update run_outcome
            set outcome = (select outcome from run_outcome join run on id = run_id where submission_id = ?)
            where run_id = (select run_id from submission where id = ?)
            """)) {
      assertThat(service.db().sql(update).params(from, to).update()).isOne();
    }
  }

  @Test
  void passOrFailShowsNoPointsAndNoKindOfFailure() {
    long id = room.graded(room.student, Samples.failingOn("gamma"));
    room.disclose("pass-or-fail");

    JsonNode report = room.student.report(id);
    assertThat(report.path("score").asInt()).isEqualTo(50);
    assertThat(report.path("maxScore").asInt()).isEqualTo(50);
    assertThat(report.path("cases").valueStream().skip(2))
        .extracting(c -> c.path("name").asString(), c -> c.path("verdict").asString())
        .containsExactly(tuple("hidden-1", "wrong"), tuple("hidden-2", "passed"));
    room.disclose("scores");
    assertThat(room.student.report(id).path("score").asInt()).isEqualTo(75);
  }

  @Test
  void theReasonForOurOwnFailureIsForStaff() throws RefusedException {
    long id = room.graded(room.student, Samples.perfect());
    service
        .db()
        .sql(
            "update run set status = 'GRADER_FAILED', score = null, last_fault = ? where submission_id = ?")
        .params("choked on " + Samples.SECRET, id)
        .update();

    assertThat(everythingSeenBy(room.student, id))
        .contains("not your fault")
        .doesNotContain(Samples.SECRET);
    assertThat(room.ta.page(room.path + "/queue").text()).contains("choked on");
  }

  @Test
  void overTheQuotaASubmissionCountsButShowsNoResult() throws Exception {
    room.setPolicy("scanner", Map.of("resultsPerDay", 1));
    room.gradedAt(
        "2024-03-01T10:00:00Z", "scanner", room.student, Samples.failingOn("alpha", "beta"));
    long over =
        room.gradedAt("2024-03-01T11:00:00Z", "scanner", room.student, Samples.failingOn("beta"));

    assertThat(room.student.report(over).has("score")).isFalse();
    assertThat(everythingSeenBy(room.student, over))
        .contains("over the daily quota")
        .doesNotContain("25 / 50", "\"score\":25");
    assertThat(room.score(room.student)).isEqualTo(75);
    room.disclose("scores");
    assertThat(room.student.report(over).path("score").asInt()).isEqualTo(75);
  }

  /** Every page, JSON document and download, with every position in a result tried. */
  private String everythingSeenBy(Client client, long submission) throws RefusedException {
    Set<String> paths = new TreeSet<>();
    Map<String, Object> values = Routes.values(room, submission);
    for (int group = 0; group < 3; group++) {
      for (int test = 0; test < 2; test++) {
        values.putAll(Map.of("group", group, "test", test));
        Routes.of(service, values).stream()
            .filter(
                route -> route.method().equals("GET") && !route.path().startsWith("/api/openapi"))
            .forEach(route -> paths.add(route.path()));
      }
    }
    StringBuilder seen = new StringBuilder();
    for (String path : paths) {
      Reply reply = client.get(path);
      seen.append(path).append(reply.status());
      if (Archives.isArchive(reply.bytes())) {
        Archives.unpack(reply.bytes())
            .files()
            .forEach((name, file) -> seen.append(name).append(new String(file.bytes(), UTF_8)));
      } else {
        seen.append(reply.body().replaceAll("name=\"_csrf\" value=\"[^\"]*\"", ""))
            .append(reply.page().text());
      }
    }
    return seen.toString();
  }
}
