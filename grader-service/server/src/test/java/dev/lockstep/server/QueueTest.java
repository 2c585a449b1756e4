package dev.lockstep.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.lockstep.harness.files.FileTree;
import dev.lockstep.harness.report.Outcome;
import dev.lockstep.server.account.Accounts;
import dev.lockstep.server.course.Role;
import dev.lockstep.server.queue.Outcomes;
import dev.lockstep.server.queue.Run;
import dev.lockstep.server.queue.Runs;
import dev.lockstep.server.submission.Receipts;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import tools.jackson.databind.JsonNode;

@ExtendWith(RunningService.Shared.class)
class QueueTest {
  private final RunningService service;
  private final Classroom room;

  QueueTest(RunningService service) throws Exception {
    this.service = service;
    this.room = new Classroom(service);
    service.drain();
    service.stopWorker();
  }

  @AfterEach
  void leaveNoSingleThreadBehind() throws Exception {
    service.stopWorker();
  }

  private long runOf(long submission) {
    return service.bean(Receipts.class).find(submission).orElseThrow().runId();
  }

  @Test
  void studentsTakeTurnsAndRegradesComeLast() {
    long a1 = room.submit(room.student, Samples.perfect());
    room.instructor.post(room.scanner + "/regrades", "all", true).expect(302);
    long a2 = room.submit(room.student, Samples.perfect());
    long a3 = room.submit(room.student, Samples.perfect());
    long b1 = room.submit(room.classmate, Samples.perfect());
    long b2 = room.submit(room.classmate, Samples.perfect());

    assertThat(room.classmate.get("/api/v1/submissions/" + b1).json().path("place").asInt())
        .isEqualTo(2);
    assertThat(room.classmate.page(room.result(b1)).text())
        .contains("Number 2 in the queue", "No grader");

    service.startWorker(1);
    service.drain();
    assertThat(
            service
                .db()
                .sql("select submission_id from run where submission_id >= ? order by started_at")
                .param(a1)
                .query(Long.class)
                .list())
        .containsExactly(a1, b1, a2, b2, a3, a1);
  }

  /** With these statistics, PostgreSQL runs a subquery with a LIMIT once for each row. */
  @Test
  void aWorkerLeasesNoMoreThanItCanStartAfterAQuietDay() throws Exception {
    FileTree slow = Samples.tree(Map.of("run", "#!/bin/sh\n", "build", "#!/bin/sh\nsleep 10\n"));
    long first = room.submit(room.student, slow);
    service.db().sql("vacuum full analyze scheduled_tasks").update();
    for (int i = 0; i < 12; i++) {
      room.submit(room.student, slow);
    }

    try {
      service.startWorker(1);
      await()
          .atMost(Duration.ofMinutes(1))
          .until(() -> room.student.page(room.result(first)).text().contains("Building"));
      assertThat(leases()).isEqualTo(1);
      service.stopWorker();
      assertThat(leases()).isZero();
    } finally {
      service.stopWorker();
      service.db().sql("delete from scheduled_tasks").update();
      service.db().sql("update run set status = 'GRADER_FAILED' where status = 'QUEUED'").update();
    }
  }

  @Test
  void theSameFilesGetTheSameResultWithoutRunningAgain() {
    FileTree hiddenCrash = stampedAndCrashingOn("gamma");
    String log = buildLogOf(room.graded(room.student, hiddenCrash));

    long again = room.graded(room.student, hiddenCrash);
    assertThat(buildLogOf(again)).isEqualTo(log).isNotBlank();
    assertThat(buildLogOf(room.graded(room.classmate, hiddenCrash))).isNotEqualTo(log);

    room.instructor.post(room.scanner + "/regrades", "all", true).expect(302);
    service.drain();
    Run regraded = service.bean(Runs.class).of(again).get(0);
    assertThat(regraded.regradeId()).isNotNull();
    assertThat(buildLogOf(regraded)).isNotEqualTo(log);
  }

  @Test
  void theSameFilesRunAgainAfterAVisibleCrash() {
    FileTree visibleCrash = stampedAndCrashingOn("alpha");

    assertThat(buildLogOf(room.graded(room.student, visibleCrash)))
        .isNotEqualTo(buildLogOf(room.graded(room.student, visibleCrash)));
  }

  private static FileTree stampedAndCrashingOn(String word) {
    return Samples.tree(
        Map.of(
            "run",
            "#!/bin/sh\n! grep -q " + word + " \"$2\" || exit 7\n",
            "build",
            "#!/bin/sh\ndate +%N\n"));
  }

  private String buildLogOf(long submission) {
    return buildLogOf(service.bean(Runs.class).get(runOf(submission)));
  }

  private String buildLogOf(Run run) {
    return ((Outcome.Graded) service.bean(Outcomes.class).of(run)).buildLog();
  }

  private int leases() {
    return service
        .db()
        .sql("select count(*) from scheduled_tasks where picked")
        .query(Integer.class)
        .single();
  }

  @Test
  void aFaultIsNotQueuedAgainWhileItsWorkerCouldStillRemoveTheTicket() {
    long id = room.submit(room.student, Samples.perfect());
    Runs runs = service.bean(Runs.class);
    service.db().sql("update scheduled_tasks set picked = true, last_heartbeat = now()").update();
    runs.fault(runs.start(runOf(id), "slow").orElseThrow(), "no sandbox", true);

    assertThat(room.ta.post(room.path + "/queue/retry").expect(409).text()).contains("A worker");

    service.db().sql("update scheduled_tasks set picked = false").update();
    room.ta.post(room.path + "/queue/retry").expect(302);
    service.drain();
    assertThat(room.score(room.student)).isEqualTo(100);
  }

  @Test
  void ofTwoWorkersThatHoldOneRunOnlyTheFirstResultIsKept() {
    long id = room.submit(room.student, Samples.perfect());
    Runs runs = service.bean(Runs.class);
    Runs.Job slow = runs.start(runOf(id), "presumed dead").orElseThrow();
    service.drain();

    runs.finish(slow, new Outcome.BuildFailed("late", "", List.of()));
    runs.fault(slow, "late", true);

    assertThat(room.ta.report(id).path("score").asInt()).isEqualTo(100);
    assertThat(runs.start(runOf(id), "again")).isEmpty();
  }

  @Test
  void aWorkerThatIsStoppedHandsItsRunBack() throws Exception {
    FileTree slow =
        Samples.tree(
            Map.of(
                "run",
                new String(Samples.perfect().bytes("run").orElseThrow(), UTF_8),
                "build",
                "#!/bin/sh\nsleep 4\n"));
    long id = room.submit(room.student, slow);
    service.startWorker(1);
    await()
        .atMost(Duration.ofMinutes(1))
        .until(() -> room.student.page(room.result(id)).text().contains("Building"));

    service.stopWorker();
    assertThat(room.student.get("/api/v1/submissions/" + id).json().path("status").asString())
        .isEqualTo("queued");

    service.drain();
    assertThat(room.ta.report(id).path("score").asInt()).isEqualTo(100);
  }

  private static FileTree withABrokenReference() {
    Map<String, String> files = new HashMap<>(Samples.SCANNER);
    files.put("assignment.yml", files.get("assignment.yml") + "reference: broken\n");
    files.put("broken/run", "#!/bin/sh\nkill -SEGV $$\n");
    return Samples.tree(files);
  }

  @Test
  void aVersionWhoseReferenceIsBrokenNeverTakesOverAndCanBeTriedAgain() throws Exception {
    room.instructor.upload(room.scanner + "/versions", withABrokenReference().pack()).expect(302);
    room.graded(room.student, Samples.perfect());

    assertThat(room.score(room.student)).isEqualTo(100);
    await()
        .atMost(Duration.ofMinutes(1))
        .untilAsserted(
            () ->
                assertThat(room.instructor.page(room.scanner + "/setup").text())
                    .contains("Version 2 cannot be used", "1 in use"));

    service.stopWorker();
    room.instructor.upload(room.scanner + "/versions", withABrokenReference().pack()).expect(302);
    assertThat(room.instructor.page(room.scanner + "/setup").text())
        .contains("1 in use")
        .doesNotContain("cannot be used");
  }

  @Test
  void ourFailureIsRetriedHasNoScoreAndCanBeRetriedByStaff() throws Exception {
    room.add("own", withABrokenReference());
    long id = room.gradedAt("2024-01-01T00:00:00Z", "own", room.student, Samples.perfect());

    JsonNode report = room.student.report(id);
    assertThat(report.path("status").asString()).isEqualTo("grader-failed");
    assertThat(report.has("score")).isFalse();
    assertThat(
            service
                .db()
                .sql("select faults from run where submission_id = ?")
                .param(id)
                .query(Integer.class)
                .single())
        .isEqualTo(3);
    assertThat(room.grade(room.student, "own").path("pending").asBoolean()).isTrue();

    room.instructor
        .upload(room.path + "/assignments/own/versions", Samples.tree(Samples.SCANNER).pack())
        .expect(302);
    room.ta.post(room.path + "/queue/retry").expect(302);
    service.drain();
    assertThat(room.grade(room.student, "own").path("score").asInt()).isEqualTo(100);
  }

  @Test
  void healthIsPublicAndMetricsAreForAdministrators() {
    Client admin = room.enrol("admin", Role.TA);
    service.bean(Accounts.class).promote(service.bean(Accounts.class).obtain(admin.username));
    room.submit(room.student, Samples.perfect());
    Client visitor = Client.visitor(service.url);

    assertThat(visitor.get("/actuator/health").expect(200).json().path("status").asString())
        .isEqualTo("UP");
    visitor.get("/actuator/prometheus").expect(401);
    room.instructor.get("/actuator/prometheus").expect(403);
    assertThat(admin.get("/actuator/prometheus").expect(200).body())
        .contains(
            "lockstep_queue_depth 1.0",
            "lockstep_workers 0.0",
            "lockstep_queue_wait_seconds_sum",
            "lockstep_grading_seconds_count",
            "lockstep_grader_faults");
  }
}
