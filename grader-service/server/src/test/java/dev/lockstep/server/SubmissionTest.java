package dev.lockstep.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.awaitility.Awaitility.await;

import dev.lockstep.compiler.cli.Refc;
import dev.lockstep.harness.files.Archives;
import dev.lockstep.harness.files.FileTree;
import dev.lockstep.harness.sandbox.Payload;
import dev.lockstep.server.files.HeapTurn;
import dev.lockstep.server.files.StoredTrees;
import dev.lockstep.server.submission.Receipts;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import tools.jackson.databind.JsonNode;

@ExtendWith(RunningService.Shared.class)
class SubmissionTest {
  private final RunningService service;
  private final Classroom room;

  SubmissionTest(RunningService service) {
    this.service = service;
    this.room = new Classroom(service);
  }

  @Test
  void anUploadIsGradedAndListedNewestFirst() {
    long first = room.graded(room.student, Samples.failingOn("beta"));
    long second = room.graded(room.student, Samples.perfect());

    JsonNode report = room.student.report(first);
    assertThat(report.path("status").asString()).isEqualTo("graded");
    assertThat(report.path("score").asDouble()).isEqualTo(25);
    assertThat(report.path("maxScore").asDouble()).isEqualTo(50);
    assertThat(report.path("cases").valueStream())
        .extracting(
            c -> c.path("group").asString(),
            c -> c.path("name").asString(),
            c -> c.path("verdict").asString())
        .containsExactly(tuple("basics", "one", "passed"), tuple("basics", "two", "malformed"));
    assertThat(room.ta.report(first).path("score").asDouble()).isEqualTo(75);
    assertThat(
            room.student
                .get(room.submissions())
                .json()
                .valueStream()
                .map(s -> s.path("id").asLong()))
        .containsExactly(second, first);
    assertThat(room.classmate.get(room.submissions()).json()).isEmpty();
  }

  @Test
  void whatIsNoSubmissionIsRefusedAtOnceAndNotStored() {
    Map<String, byte[]> uploads =
        Map.of(
            "not an archive", "hello".getBytes(UTF_8),
            "empty", new byte[0],
            "'run'", Samples.tree(Map.of("main.c", "")).pack(),
            "outside", Samples.tree(Map.of("../run", "")).pack(),
            "damaged", Arrays.copyOf(Samples.perfect().pack(), 60));
    uploads.forEach(
        (cause, bytes) -> {
          Reply reply = room.student.upload(room.submissions(), bytes).expect(422);
          assertThat(reply.header("Content-Type")).startsWith("application/problem+json");
          assertThat(reply.text()).contains(cause);
          assertThat(room.student.upload(room.scanner + "/submissions", bytes).expect(422).text())
              .contains(cause);
        });
    assertThat(room.student.upload(room.submissions(), Map.of()).expect(422).text())
        .contains("No file");
    assertThat(room.student.post(room.submissions(), "file", "x").expect(415).text())
        .contains("not supported");
    assertThat(room.student.upload(room.submissions(), new byte[22 << 20]).expect(413).text())
        .contains("20 MB");
    assertThat(
            room.student
                .upload(room.scanner + "/submissions", new byte[22 << 20])
                .expect(413)
                .text())
        .contains("20 MB");
    assertThat(room.student.get(room.submissions()).json()).isEmpty();
  }

  @Test
  void aFailedBuildACrashAndALoopEachGetTheirOwnMessage() {
    long build =
        room.submit(
            room.student,
            Samples.tree(Map.of("run", "", "build", "#!/bin/sh\necho '<b>oops</b>'; exit 2\n")));
    long crash =
        room.submit(
            room.student,
            Samples.script("printf '\\0\\377'; printf '\\0\\377' >&2; kill -SEGV $$"));
    long loop = room.submit(room.student, Samples.script("while :; do :; done"));
    service.drain();

    assertThat(room.student.report(build).path("status").asString()).isEqualTo("build-failed");
    assertThat(room.student.page(room.result(build)).text())
        .contains("build failed", "<b>oops</b>");
    assertThat(room.student.report(crash).at("/cases/0/verdict").asString()).isEqualTo("crashed");
    assertThat(room.student.page(room.result(crash)).text()).contains("crashed", "\\x00\\xFF");
    assertThat(room.student.report(loop).at("/cases/0/verdict").asString()).isEqualTo("time-limit");
    assertThat(room.student.page(room.result(loop)).text()).contains("time limit");
  }

  @Test
  void looseFilesAndFoldersAreListedOnTheReceipt() {
    byte[] run = Samples.perfect().bytes("run").orElseThrow();
    for (Map<String, byte[]> files :
        List.of(
            Map.of("run", run, "notes.txt", new byte[0]),
            Map.of("mine/run", run, "mine/notes.txt", new byte[0]))) {
      String result =
          room.student.upload(room.scanner + "/submissions", files).expect(302).header("Location");
      service.drain();
      assertThat(room.student.page(result).text()).contains("2 files: notes.txt, run", "50 / 50");
    }
  }

  @Test
  void aFailingTestCanBeDownloadedWithItsCommand() {
    long id = room.graded(room.student, Samples.failingOn("beta"));

    var first = room.student.page(room.result(id)).page().getElementById("first");
    assertThat(first.text()).contains("basics / two", "beta := 2", "./run tokens two.tny");
    assertThat(room.student.page(first.selectFirst("a").attr("href")).body())
        .isEqualTo("beta := 2\n");
  }

  @Test
  void staffReadTheCodeAndItsChanges() {
    room.submit(room.student, Samples.script("echo old"));
    long id = room.submit(room.student, Samples.script("echo new # <i>"));

    assertThat(room.ta.page(room.result(id) + "/files").text()).contains("new # <i>");
    assertThat(
            room.ta.page(room.result(id) + "/changes").page().select(".removed, .added").eachText())
        .containsExactly("-echo old", "+echo new # <i>");
  }

  @Test
  void aCopyOfTheReferenceIsFlaggedForStaffAlone() {
    var files = new HashMap<>(Samples.script("java -jar lib/mine.jar").files());
    files.put("lib/mine.jar", new FileTree.File(Payload.jarOf(Refc.class), false));
    long id = room.submit(room.student, new FileTree(files));

    assertThat(room.ta.page(room.scanner + "/dashboard").text())
        .contains("Flagged: 1", "Not started: 1");
    assertThat(room.ta.page(room.result(id)).text())
        .contains("reference compiler", "flagged", "lib/mine.jar");
    assertThat(room.student.page(room.result(id)).text())
        .doesNotContain("reference compiler", "flagged");
  }

  @Test
  void aLargeSubmissionComesBackWhole() throws Exception {
    FileTree files = WorkingCopy.noise(1, 1);
    long id = room.submit(room.student, files);

    assertThat(room.student.page(room.result(id) + "/archive").bytes()).isEqualTo(files.pack());
    assertThat(room.student.page(room.result(id) + "/files?path=noise0").text())
        .contains("1.0 MB", "too large to show");
  }

  @Test
  void whatUnpacksFilesWaitsItsTurnAndKeepsItsArrivalTime() throws Exception {
    service.stopWorker();
    List<Instant> turnsEnded = new ArrayList<>();
    long id = afterWaitingItsTurn(() -> room.submit(room.student, Samples.perfect()), turnsEnded);
    afterWaitingItsTurn(() -> room.student.page(room.result(id) + "/files"), turnsEnded);

    assertThat(service.bean(Receipts.class).find(id).orElseThrow().arrivedAt())
        .isBefore(turnsEnded.get(0));
  }

  private static <T> T afterWaitingItsTurn(Supplier<T> request, List<Instant> turnsEnded) {
    CompletableFuture<T> answer;
    try (HeapTurn turn = HeapTurn.take()) {
      answer = CompletableFuture.supplyAsync(request);
      await()
          .atMost(Duration.ofMinutes(1))
          .until(
              () ->
                  Thread.getAllStackTraces().entrySet().stream()
                      .filter(thread -> thread.getKey().getName().startsWith("http-"))
                      .anyMatch(
                          thread -> Arrays.toString(thread.getValue()).contains("HeapTurn.take")));
      turnsEnded.add(Instant.now());
    }
    return answer.join();
  }

  @Test
  void generatedTestsAreThoseThatWereStoredWithTheVersion() throws Exception {
    room.add(
        "drawn",
        Samples.tree(
            Map.of(
                "assignment.yml",
                "title: T\nshrinkSeconds: 0\ngroups: [{name: g, phase: tokens, points: 1, generate: {count: 1, seed: 1, language: tny}}]")));
    String earlier =
        service
            .bean(StoredTrees.class)
            .store(
                Samples.tree(
                    Map.of("0/generated-001.file", "alpha := 7\n", "0/generated-001.in", "")));
    service
        .db()
        .sql(
            "update assignment_version set generated = ? where assignment_id in (select id from assignment where name = 'drawn')")
        .param(earlier)
        .update();

    long id =
        room.gradedAt("2024-01-01T00:00:00Z", "drawn", room.student, Samples.failingOn("alpha"));
    assertThat(room.student.report(id).at("/cases/0/input").asString()).startsWith("alpha := 7");
    assertThat(room.student.page(room.result(id) + "/tests/0/0/0").body())
        .isEqualTo("alpha := 7\n");
  }

  @Test
  void aHandoutCannotRunAScript() {
    var handout = room.student.page(room.scanner + "/handout").page().selectFirst("article");

    assertThat(handout.text()).contains("<script>alert(1)</script>");
    assertThat(handout.select("script")).isEmpty();
    assertThat(handout.selectFirst("a").attr("href")).isEmpty();
  }

  @Test
  void anAssignmentIsOutOfSightUntilItOpens() {
    room.setPolicy("scanner", Map.of("opens", "2999-01-01T00:00"));

    room.student.get(room.scanner + "/kit").expect(404);
    room.student.upload(room.submissions(), Samples.perfect().pack()).expect(404);
    assertThat(room.student.page(room.path).text()).contains("not open yet");
    room.submit(room.ta, Samples.perfect());
  }

  @Test
  void aBrokenAssignmentIsRefusedWithItsLine() {
    Reply reply =
        room.instructor.upload(
            room.scanner + "/versions",
            Samples.scannerWith("assignment.yml", "title: T\ngrups: []").pack());

    assertThat(reply.expect(422).text()).contains("assignment.yml:2", "grups");
    assertThat(room.student.page(room.scanner).text()).contains("Scanner");
  }

  @Test
  void aWorkerRecordsTheAnswersOfACoursesOwnReference() throws Exception {
    room.add(
        "own",
        Samples.tree(
            Map.of(
                "assignment.yml",
                    "title: Own\nreference: ref\ngroups: [{name: g, phase: tokens, tests: t, points: 8}]",
                "ref/run", "#!/bin/sh\necho \"1:1 identifier $(cat \"$2\")\"\n",
                "t/a.x", "word")));
    service.startWorker(2);
    String own = room.path + "/assignments/own";

    Reply kit =
        await()
            .atMost(Duration.ofMinutes(1))
            .until(() -> room.student.get(own + "/kit"), reply -> reply.status() == 200);
    assertThat(Archives.unpack(kit.bytes()).paths())
        .contains("expected/g/a.out")
        .noneMatch(path -> path.startsWith("ref"));
    long id =
        room.gradedAt(
            "2024-01-01T00:00:00Z",
            "own",
            room.student,
            Samples.script("echo 1:1 identifier word"));
    assertThat(room.student.report(id).path("score").asInt()).isEqualTo(8);
  }
}
