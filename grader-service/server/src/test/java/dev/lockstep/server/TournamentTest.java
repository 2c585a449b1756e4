package dev.lockstep.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.lockstep.harness.files.FileTree;
import dev.lockstep.server.course.Role;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Students write tests, which run against the class's compilers. */
@ExtendWith(RunningService.Shared.class)
class TournamentTest {
  private static final String GROUPS =
      """
        - {name: basics, phase: run, tests: visible, points: 10}
        - {name: corners, phase: run, tests: hidden, points: 10, hidden: true}
      """;

  /** Stands in all that a compiler or the course's reference prints when it goes wrong. */
  private static final String PRIVATE = "privateoutput";

  private final RunningService service;
  private final Classroom room;
  private final String assignment;
  private final String page;

  TournamentTest(RunningService service) {
    this.service = service;
    this.room = new Classroom(service);
    this.assignment = room.path + "/assignments/numbers";
    this.page = assignment + "/tournament";
  }

  /** An interpreter of {@code write NUMBER}. */
  private static FileTree wrongOn(String numbers) {
    return Samples.script(
        "read w n <\"$2\"; case ' %s ' in *\" $n \"*) echo %s; echo %<s >&2;; *) echo $n;; esac"
            .formatted(numbers, PRIVATE));
  }

  private long handIn(Client who, FileTree files) {
    return who.upload("/api/v1" + assignment + "/submissions", files.pack())
        .expect(202)
        .json()
        .path("id")
        .asLong();
  }

  private Reply setRules(Object... changed) {
    Map<Object, Object> form =
        new HashMap<>(
            Map.of(
                "group",
                "basics",
                "closes",
                "2999-01-01T00:00",
                "testsEach",
                2,
                "checksPerDay",
                5,
                "bugPoints",
                2,
                "cataloguePoints",
                0,
                "mostPoints",
                5));
    for (int i = 0; i < changed.length; i += 2) {
      form.put(changed[i], changed[i + 1]);
    }
    return room.instructor.post(
        page + "/rules",
        form.entrySet().stream().flatMap(e -> Stream.of(e.getKey(), e.getValue())).toArray());
  }

  private Reply send(Client who, String text) {
    return who.post(page + "/tests", "text", text);
  }

  /** Until every test is checked, and a look for new pairs has then found none. */
  private void settle() {
    service.drain();
    for (String step :
        List.of(
            "select count(*) = 0 from tournament_test where state = 'CHECKING'",
            """
            with hurried as (update background_tasks set execution_time = now(), version = version + 1 where not picked)
            select count(*) = 0 from background_tasks where picked
            """,
            "select count(*) = 0 from background_tasks where picked or execution_time < now() + interval '10 seconds'")) {
      await()
          .atMost(Duration.ofMinutes(2))
          .until(() -> service.db().sql(step).query(Boolean.class).single());
    }
  }

  private String points(Client who) {
    return who.page(page).page().select("#own .score b").text();
  }

  private String testPage(Client author) {
    return room.ta
        .page(page + "/matrix")
        .page()
        .select("#matrix tbody a:contains(" + author.username + ")")
        .attr("href");
  }

  /** An open tournament would go on looking for pairs during other tests. */
  @AfterEach
  void close() {
    setRules("closes", "2020-01-01T00:00");
  }

  @Test
  void testsEarnTheirShareOfBugsAndTheInstructorAwardsIt() {
    room.add("numbers", SimilarWorkTest.numbers(GROUPS));
    room.student.get(page).expect(404);
    setRules("group", "corners").expect(422);
    setRules().expect(302);
    Client third = room.enrol("student03", Role.STUDENT);
    handIn(room.student, wrongOn("50"));
    handIn(room.classmate, wrongOn("none"));
    long buggy = handIn(third, wrongOn("50 60"));
    send(room.student, "write 50").expect(302);
    send(room.classmate, "write 60").expect(302);
    settle();
    send(third, "write   50\r\n").expect(302);
    settle();

    assertThat(List.of(points(room.student), points(room.classmate), points(third)))
        .containsExactly("1", "1", "0");
    assertThat(third.page(page).text())
        .contains("same as an earlier test")
        .doesNotContain("write 60");
    assertThat(room.ta.page(page + "/matrix").page().select("#matrix tbody .fail")).hasSize(5);

    setRules("sharesTests", true).expect(302);
    Document shared = third.page(page).page();
    assertThat(shared.select("#failures pre").eachText()).containsExactly("write 50", "write 60");
    assertThat(shared.html())
        .doesNotContain(room.student.username, room.classmate.username, PRIVATE);
    assertThat(room.student.page(page).body()).doesNotContain(third.username, PRIVATE);
    assertThat(third.report(buggy).path("score").asInt()).isEqualTo(10);

    room.instructor.post(page + "/award").expect(409);
    setRules("closes", "2020-01-01T00:00").expect(302);
    send(room.student, "write 70").expect(409);
    room.instructor.post(page + "/award").expect(302);
    assertThat(room.grade(room.student, "numbers").path("score").asInt()).isEqualTo(21);

    room.ta.post(testPage(room.classmate) + "/scoring", "excluded", true).expect(302);
    room.instructor.post(page + "/award").expect(302);
    assertThat(room.grade(room.student, "numbers").path("score").asInt()).isEqualTo(22);
    assertThat(room.grade(room.classmate, "numbers").path("score").asInt()).isEqualTo(20);
    assertThat(room.ta.page(page + "/points.csv").body())
        .contains(room.student.username + ",1,1.00,");

    // The first instructor's session still holds the messages of the earlier awards.
    Client colleague = room.enrol("colleague", Role.INSTRUCTOR);
    colleague.post(page + "/award").expect(302);
    assertThat(colleague.page(page + "/matrix").text())
        .contains("points are awarded")
        .doesNotContain("could not run");
    service
        .db()
        .sql("update tournament_result set verdict = 'NOT_RUN' where submission_id = " + buggy)
        .update();
    colleague.post(page + "/award").expect(302);
    assertThat(colleague.page(page + "/matrix").text()).contains("could not run 2 pairs");
  }

  @Test
  void aPairIsRunAgainAfterItsSandboxesWereKilled() {
    room.add("numbers", SimilarWorkTest.numbers(GROUPS));
    setRules().expect(302);
    String marker = "build-" + UUID.randomUUID();
    Map<String, FileTree.File> files = new HashMap<>(wrongOn("50").files());
    files.put("build", FileTree.File.of("#!/bin/bash\n(exec -a " + marker + " sleep 60); true\n"));
    handIn(room.classmate, new FileTree(files));
    service.startWorker(2);
    kill(running(marker));
    service.drain();

    send(room.student, "write 50").expect(302);
    for (int lost = 0; lost < 2; lost++) {
      ProcessHandle build = running(marker);
      kill(supervisorOf(build));
      await().until(() -> !commandLine(build).startsWith(marker));
    }
    kill(running(marker));
    settle();

    assertThat(points(room.student)).isEqualTo("2");
  }

  private static ProcessHandle running(String marker) {
    return await()
        .atMost(Duration.ofMinutes(1))
        .until(
            () ->
                ProcessHandle.allProcesses()
                    .filter(process -> commandLine(process).startsWith(marker))
                    .findAny(),
            Optional::isPresent)
        .orElseThrow();
  }

  private static ProcessHandle supervisorOf(ProcessHandle inside) {
    return Stream.iterate(inside, process -> process.parent().orElseThrow())
        .filter(process -> commandLine(process).matches("(?s)java\0.*supervisor\\.Supervisor.*"))
        .findFirst()
        .orElseThrow();
  }

  private static void kill(ProcessHandle process) {
    assumeTrue(process.destroyForcibly(), "needs the right to end a sandbox's processes");
  }

  private static String commandLine(ProcessHandle process) {
    try {
      return Files.readString(Path.of("/proc/" + process.pid() + "/cmdline"));
    } catch (IOException ended) {
      return "";
    }
  }

  @Test
  void onlyNewPairsAreRunAndHiddenScoresDoNotChooseTheCompiler() {
    room.add("numbers", SimilarWorkTest.numbers(GROUPS));
    setRules("sharesTests", true).expect(302);
    long first = handIn(room.classmate, wrongOn("none"));
    send(room.student, "write 50").expect(302);
    settle();
    assertThat(points(room.student)).isEqualTo("0");
    String stored = "select xmin::text from tournament_result where submission_id = " + first;
    String before = service.db().sql(stored).query(String.class).single();

    // It fails the hidden test, so the first one gives the grade. Its student cannot know that.
    handIn(room.classmate, wrongOn("9 50"));
    settle();

    assertThat(points(room.student)).isEqualTo("2");
    assertThat(room.classmate.page(page).page().select("#failures pre").text())
        .isEqualTo("write 50");
    assertThat(service.db().sql(stored).query(String.class).single()).isEqualTo(before);

    room.instructor.post(testPage(room.student) + "/promote", "group", "basics").expect(302);
    room.instructor.post(testPage(room.student) + "/promote", "group", "basics").expect(409);
    long again = handIn(room.student, wrongOn("50"));
    settle();
    assertThat(room.student.report(again).path("cases").toString())
        .containsPattern("class-test-\\d+\",\"verdict\":\"wrong");
    assertThat(points(room.student)).as("checked and run again for the new version").isEqualTo("2");
  }

  @Test
  void aTestThatBecomesAHiddenTestIsNoLongerShownToClassmates() {
    room.add("numbers", SimilarWorkTest.numbers(GROUPS));
    setRules("sharesTests", true).expect(302);
    Client third = room.enrol("student03", Role.STUDENT);
    handIn(third, wrongOn("50 60"));
    send(room.student, "write 50").expect(302);
    send(room.classmate, "write 60").expect(302);
    settle();

    room.instructor.post(testPage(room.student) + "/promote", "group", "corners").expect(302);
    settle();

    assertThat(third.page(page).page().select("#failures pre").eachText())
        .containsExactly("write 60");
  }

  @Test
  void theReferenceSaysWhyATestIsInvalidAndItsChecksAreRationed() {
    room.add("numbers", SimilarWorkTest.numbers(GROUPS));
    setRules("testsEach", 3, "cataloguePoints", 5).expect(302);
    send(room.student, " ").expect(422);
    send(room.student, "x".repeat(8_001)).expect(422);
    send(room.student, "write <b>").expect(302);
    send(room.student, "repeat x := 1 until 1 < 0").expect(302);
    send(room.student, "write 10 - 3 - 2").expect(302);
    assertThat(send(room.student, "write 10 - 3 - 2").expect(409).text()).contains("already sent");
    settle();

    Document seen = room.student.page(page).page();
    assertThat(seen.text())
        .contains(
            "The reference rejects this test",
            "write <b>",
            "never ends",
            "2 of 5 left",
            "typical bug");
    assertThat(Double.parseDouble(points(room.student))).isStrictlyBetween(0.0, 5.0);

    String withdraw = seen.select("#own form").attr("action");
    room.classmate.post(withdraw).expect(404);
    send(room.student, "write 1").expect(302);
    setRules("testsEach", 2).expect(302);
    assertThat(send(room.student, "write 2").expect(409).text()).contains("Withdraw one first");
    room.student.post(withdraw).expect(302);
    setRules("checksPerDay", 4).expect(302);
    assertThat(send(room.student, "write 2").expect(409).text()).contains("today's 4 checks");
  }

  @Test
  void aCheckThatFailsOnOurSideCostsNothingAndStaffCanRepeatIt() throws Exception {
    room.add("numbers", SimilarWorkTest.numbers(GROUPS));
    setRules().expect(302);
    service.stopWorker();
    send(room.student, "write 50").expect(302);
    long id =
        service
            .db()
            .sql("update tournament_test set starts = 3 where state = 'CHECKING' returning id")
            .query(Long.class)
            .single();
    settle();
    assertThat(room.student.page(page).text()).contains("not your fault", "5 of 5 left");

    room.ta
        .post(room.ta.page(page + "/tests/" + id).page().select("main form").attr("action"))
        .expect(302);
    settle();

    assertThat(room.student.page(page).text())
        .contains("It catches 0 compilers")
        .doesNotContain("your fault");
  }

  @Test
  void aTestCannotMakeTheCoursesOwnReferenceRevealAnything() {
    room.instructor
        .upload(
            room.path + "/assignments?name=numbers",
            Samples.tree(
                    Map.of(
                        "assignment.yml",
                        """
                        title: Shell
                        shrinkSeconds: 0
                        reference: model
                        pipelines: {shell: [{run: 'exec sh main.sh "$TEST"', rejects: [1]}]}
                        groups: [{name: basics, pipeline: shell, tests: "visible/*.src", points: 10}]
                        """,
                        "model/main.sh",
                        ". \"$1\" # " + PRIVATE + "\n",
                        "visible/one.src",
                        "echo 1\n"))
                .pack())
        .expect(302);
    service.drain();
    room.setPolicy("numbers", Map.of());
    setRules("testsEach", 4, "sharesTests", true).expect(302);
    handIn(room.classmate, Samples.tree(Map.of("main.sh", ". \"$1\" # mine\n")));
    send(room.student, "cat main.sh >&2; kill -SEGV $$").expect(302);
    send(room.student, "cat main.sh >&2; exit 1").expect(302);
    send(room.student, "date +%N").expect(302);
    send(room.student, "cat main.sh").expect(302);
    settle();

    assertThat(room.student.page(page).body())
        .contains("no single answer", "It catches 1 compiler")
        .doesNotContain(PRIVATE, "# mine");
    assertThat(room.classmate.page(page).body()).contains("cat main.sh").doesNotContain(PRIVATE);
    assertThat(room.ta.page(page + "/matrix").text()).contains(PRIVATE, "different answers");
  }
}
