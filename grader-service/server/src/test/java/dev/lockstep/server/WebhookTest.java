package dev.lockstep.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.lockstep.harness.files.FileTree;
import dev.lockstep.server.course.Role;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class WebhookTest extends LinkedRepository {
  WebhookTest(RunningService service) {
    super(service);
  }

  @ParameterizedTest
  @EnumSource
  void aPushIsGradedOnceAndItsStatusIsPosted(Vendor sender) throws Exception {
    vendor = sender;
    service.stopWorker();
    link("private", ForgeStandIn.TOKEN, "");
    String commit = push(Samples.failingOn("gamma"));
    String payload = Vendor.push(MAIN, NONE, commit);

    room.student
        .send(vendor.request(hook, "whsec_d3Jvbmc=", "push", "forged", payload))
        .expect(401);
    assertThat(send("push", "first", payload).expect(202).body()).contains("has arrived");
    assertThat(send("push", "first", payload).expect(202).body()).contains("delivered before");
    awaitStatuses(commit, 1);

    assertThat(scores(1)).containsExactly(50);
    awaitStatuses(commit, 2);
    assertThat(statusesOf(commit))
        .extracting(status -> status.body().path("state").asString())
        .containsExactly("pending", "success");
    ForgeStandIn.Status last = statusesOf(commit).get(1);
    assertThat(last.body().path("description").asString()).startsWith("50 / 50");
    assertThat(last.body().path("target_url").asString())
        .startsWith(service.url + room.path + "/submissions/");
    assertThat(last.credentials().replace(ForgeStandIn.TOKEN, "T") + " " + last.path())
        .isEqualTo(
            switch (vendor.forge) {
                  case "github" -> "Bearer T /api/v3/repos/" + project;
                  case "gitlab" ->
                      "PRIVATE-TOKEN T /api/v4/projects/" + project.replace("/", "%2F");
                  default -> "token T /api/v1/repos/" + project;
                }
                + "/statuses/"
                + commit);
    assertThat(room.student.page(gitPage).text())
        .contains("signature is wrong", "Submission ")
        .doesNotContain(ForgeStandIn.TOKEN);
    assertThat(service.db().sql("select l::text from repository_link l").query(String.class).list())
        .noneMatch(row -> row.contains(ForgeStandIn.TOKEN) || row.contains(secret));
  }

  @Test
  void whatIsNoPushToTheBranchGetsA2xxAndAReason() throws IOException {
    link("public", "", "");
    String commit = "a".repeat(40);

    assertThat(send("ping", "1", "{\"zen\": \"x\"}").expect(202).body()).contains("ping");
    assertThat(send("issues", "2", "{}").expect(202).body()).contains("Only pushes");
    assertThat(send("push", "3", Vendor.push("refs/tags/main", NONE, commit)).expect(202).body())
        .contains("Tags");
    assertThat(send("push", "4", Vendor.push("refs/heads/<b>", NONE, commit)).expect(202).body())
        .contains("Only main");
    assertThat(send("push", "5", "{nope").expect(202).body()).contains("not JSON");
    assertThat(deliver(commit, NONE)).contains("deleted");
    assertThat(deliver(commit, commit)).contains("A test");
    assertThat(deliver(NONE, "--upload-pack=x")).contains("no commit");
    assertThat(room.student.page(gitPage).page().select("#live li").eachText())
        .hasSize(8)
        .anyMatch(row -> row.contains("'<b>'"));
    assertThat(room.student.get(room.submissions()).json()).isEmpty();
  }

  @Test
  void deliveriesOutOfOrderAndForcePushesKeepEachCommitInItsPlace() throws IOException {
    vendor = Vendor.GITEA_JSON;
    link("public", "", "");
    String first = push(Samples.perfect());
    String second = push(Samples.failingOn("alpha"));
    deliver(first, second);
    deliver(NONE, first);
    assertThat(scores(2)).containsExactly(25, 50);

    copy.git("reset", "--hard", first).succeed();
    copy.git("push", "--force", "origin", "main").succeed();
    new WorkingCopy(Path.of(copy.git("remote", "get-url", "origin").succeed().strip()))
        .git("gc", "--prune=now")
        .succeed();
    assertThat(deliver(second, first)).contains("has arrived");
    assertThat(deliver(second, first)).contains("delivered before");

    assertThat(scores(3)).containsExactly(50, 25, 50);
    long lost = room.student.get(room.submissions()).json().get(1).path("id").asLong();
    assertThat(room.student.page(room.result(lost) + "/files").text()).contains("\" alpha \"");
  }

  @Test
  void aForgeThatIsDownCostsNoTimeAndAStatusThatFailsIsSentAgain() throws IOException {
    vendor = Vendor.GITLAB_TOKEN;
    link("private", ForgeStandIn.TOKEN, "");
    String commit = push(Samples.failingOn("alpha"));
    forge.gitIsDown = true;
    forge.apiIsDown = true;
    Instant sent = Instant.now().truncatedTo(ChronoUnit.MILLIS);
    deliver(NONE, commit);
    Instant answered = Instant.now();
    awaitOnPage("keeps its arrival time");
    assertThat(room.instructor.get(room.path + "/grades.csv").expect(409).text())
        .contains("Pushes by " + room.student.username);
    assertThat(room.grade(room.student, "scanner").path("pending").asBoolean()).isTrue();

    forge.gitIsDown = false;
    assertThat(scores(1)).containsExactly(25);
    assertThat(
            Instant.parse(
                room.student.get(room.submissions()).json().get(0).path("arrivedAt").asString()))
        .isBetween(sent, answered);
    awaitOnPage("answered 502");

    forge.apiIsDown = false;
    awaitStatuses(commit, 1);
    assertThat(statusesOf(commit).get(0).body().toString())
        .contains("\"state\":\"failed\"", "\"ref\":\"main\"");
  }

  @Test
  void aLostDeliveryIsFoundByFetchingNowOrByThePeriodicLook() throws IOException {
    link("public", "", "labs/one/");
    String first = push(Samples.tree(Map.of("labs/one/run", "#!/bin/sh\n", "run", "other")));
    room.student.post(gitPage + "/fetch").expect(302);
    room.student.post(gitPage + "/fetch").expect(302);
    assertThat(deliver(NONE, first)).contains("delivered before");
    assertThat(scores(1)).containsExactly(0);

    assertThat(room.student.page(gitPage).text()).doesNotContain("does not reach");

    push(new FileTree(Map.of("labs/one/run", Samples.perfect().files().get("run"))));
    lookSoon();
    assertThat(scores(2)).containsExactly(50, 0);

    assertThat(room.student.page(gitPage).text())
        .contains("Your webhook does not reach Lockstep")
        .doesNotContain("ALLOWED_HOST_LIST");
    assertThat(room.ta.page(gitPage).text())
        .contains("Pushes by " + room.student.username, "ALLOWED_HOST_LIST");
    send("ping", "1", "{}").expect(202);
    assertThat(room.student.page(gitPage).text()).doesNotContain("does not reach");
  }

  private void lookSoon() {
    service
        .db()
        .sql("update repository_link set looked_at = now() - interval '1 hour' where url like ?")
        .param("%" + project)
        .update();
    service
        .db()
        .sql("update forge_tasks set execution_time = now() where task_name = 'plan-looks'")
        .update();
  }

  @Test
  void theDefaultBranchHandsInAndALinkIsCheckedWhenItIsMade() throws IOException {
    link("public", "", "");
    String first = copy.commit(Samples.perfect());
    copy.git("push", "origin", "main:master").succeed();
    assertThat(send("push", "1", Vendor.push("refs/heads/master", NONE, first)).body())
        .contains("has arrived");
    assertThat(send("push", "2", Vendor.push(MAIN, first, "b".repeat(40))).body())
        .contains("Only master");
    assertThat(scores(1)).containsExactly(50);

    copy.commit(Samples.failingOn("alpha"));
    copy.git("push", "origin", "main:trunk").succeed();
    new WorkingCopy(Path.of(copy.git("remote", "get-url", "origin").succeed().strip()))
        .git("symbolic-ref", "HEAD", "refs/heads/trunk")
        .succeed();
    assertThat(linkAgain("branch", "main").text())
        .contains("could not hand in", "no branch main. It has 'master', 'trunk'");
    assertThat(room.ta.page(gitPage).page().select("#attention").text()).contains("no branch main");
    assertThat(linkAgain("subfolder", "lab").text()).contains("has no folder 'lab'");
    for (boolean old : List.of(true, false)) {
      forge.speaksOldProtocol = old;
      linkAgain("branch", "master");
      assertThat(linkAgain().text())
          .contains("linked, on the branch trunk")
          .doesNotContain("could not hand in");
    }
    room.student.post(gitPage + "/fetch").expect(302);
    assertThat(scores(2)).containsExactly(25, 50);
  }

  @Test
  void gitLabsTestButtonHandsNothingIn() throws IOException {
    vendor = Vendor.GITLAB_TOKEN;
    link("public", "", "");
    List<String> ids =
        List.of(push(Samples.perfect()), push(Samples.perfect()), push(Samples.perfect()));
    Function<List<String>, String> listing =
        commits ->
            Vendor.push(MAIN, ids.get(0), ids.get(2))
                .replace(
                    "[]",
                    commits.stream().map(id -> "{\"id\": \"" + id + "\"}").toList().toString());

    assertThat(send("push", "test", listing.apply(ids)).expect(202).body()).contains("A test");
    assertThat(send("push", "real", listing.apply(ids.subList(1, 3))).body())
        .contains("has arrived");
    assertThat(scores(1)).containsExactly(50);
  }

  @Test
  void anOversizedDeliveryMakesItLookAndAnOversizedCommitIsRefused() throws IOException {
    link("public", "", "");
    String small = push(Samples.perfect());
    send("push", "big", Vendor.push(MAIN, NONE, small) + " ".repeat(3 << 20)).expect(413);
    assertThat(scores(1)).containsExactly(50);

    deliver(small, push(WorkingCopy.noise(3, 8)));
    awaitOnPage("over the limit of 20 MB");
  }

  @Test
  void aCommitThatIsSmallOnlyWhilePackedIsRefused() throws IOException {
    link("public", "", "");
    Map<String, FileTree.File> files = new HashMap<>();
    for (int i = 1; i <= 12; i++) {
      files.put("large" + i, new FileTree.File(new byte[(9 << 20) + i], false));
    }

    deliver(NONE, push(new FileTree(files)));
    awaitOnPage("100 MB unpacked");
  }

  @Test
  void goingBackAndForthHandsInEachTimeButARedeliveryOfAStepDoesNot() throws IOException {
    vendor = Vendor.GITEA_JSON;
    link("public", "", "");
    String first = push(Samples.perfect());
    room.student.post(gitPage + "/fetch").expect(302);
    String second = push(Samples.failingOn("alpha"));
    deliver(first, second);
    moveTo(first);
    deliver(second, first);
    assertThat(scores(3)).containsExactly(50, 25, 50);

    deliver(first, second);
    awaitOnPage("delivered before");
    assertThat(scores(3)).containsExactly(50, 25, 50);

    moveTo(second);
    deliver(first, second);
    assertThat(scores(4)).containsExactly(25, 50, 25, 50);
  }

  private void moveTo(String commit) {
    copy.git("push", "--force", "origin", commit + ":refs/heads/main").succeed();
  }

  @Test
  void aLinkThatWasSealedUnderAnotherKeySaysSoAndCanBeMadeAgain() throws IOException {
    link("private", ForgeStandIn.TOKEN, "");
    service
        .db()
        .sql(
            "update repository_link set secret = reverse(secret), token = reverse(token) where url like ?")
        .param("%" + project)
        .update();

    assertThat(room.student.page(gitPage).text()).contains("secret key has changed");
    assertThat(room.student.post(gitPage + "/fetch").expect(409).text())
        .contains("key has changed");
    assertThat(send("ping", "1", "{}").expect(409).text()).contains("key has changed");

    room.student
        .post(gitPage, "forge", "github", "url", forge.origin() + "/" + project)
        .expect(302);
    secret = room.student.page(gitPage).page().select(".copy code").get(2).text();
    send("ping", "2", "{}").expect(202);
  }

  @Test
  void aStatusIsPostedAfterTheLinkHasGoneToANewTeammate() throws IOException {
    link("private", ForgeStandIn.TOKEN, "");
    forge.apiIsDown = true;
    String commit = push(Samples.perfect());
    deliver(NONE, commit);
    scores(1);
    room.instructor
        .post(
            room.scanner + "/teams",
            "lines",
            "red: " + room.student.username + " " + room.classmate.username)
        .expect(302);
    room.instructor.post(room.path + "/people/" + room.student.username + "/drop").expect(302);
    assertThat(room.classmate.page(gitPage).text()).contains(hook);

    forge.apiIsDown = false;
    awaitStatuses(commit, 1);
  }

  @Test
  void aStudentCannotLeaveATeamWhileTheirLinkHandsInForIt() throws IOException {
    String team = room.scanner + "/team/";
    room.instructor.post(team + "size", "size", 2).expect(302);
    room.student.post(team + "start").expect(302);
    String code = room.student.page(room.scanner).page().select("#team code").text();
    room.classmate.post(team + "join", "code", code).expect(302);
    link("public", "", "");

    assertThat(room.student.post(team + "leave").expect(409).text()).contains("First unlink");
    room.student.post(gitPage + "/unlink").expect(302);
    room.student.post(team + "leave").expect(302);
  }

  @Test
  void aTeamsLinkOutlivesItsErasedOwnerButTheirTokenDoesNot() throws IOException {
    String owner = room.student.username;
    room.instructor
        .post(room.scanner + "/teams", "lines", "red: " + owner + " " + room.classmate.username)
        .expect(302);
    link("public", ForgeStandIn.TOKEN, "");
    String commit = push(Samples.perfect());

    room.instructor.post(room.path + "/people/" + owner + "/erase", "confirm", owner).expect(302);
    room.classmate
        .send(vendor.request(hook, secret, "push", commit, Vendor.push(MAIN, NONE, commit)))
        .expect(202);

    hurryUntil(() -> room.classmate.get(room.submissions()).json().size() == 1);
    service.drain();
    assertThat(room.score(room.classmate)).isEqualTo(100);
    assertThat(
            service
                .db()
                .sql("select token is null from repository_link where url like ?")
                .param("%" + project)
                .query(Boolean.class)
                .single())
        .isTrue();
  }

  @Test
  void aCorrectedSubfolderCanBeFetchedAgain() throws IOException {
    link("public", "", "");
    push(
        new FileTree(
            Map.of("run", FileTree.File.of(""), "lab/run", Samples.perfect().files().get("run"))));
    room.student.post(gitPage + "/fetch").expect(302);
    scores(1);
    room.student
        .post(gitPage, "forge", "github", "url", forge.origin() + "/" + project, "subfolder", "lab")
        .expect(302);
    room.student.post(gitPage + "/fetch").expect(302);

    assertThat(scores(2)).containsExactly(50, 0);
  }

  @Test
  void aLinkStaysWithItsTeamAndSpendsNoOnesLateDaysWithoutAGain() throws Exception {
    Client third = room.enrol("student03", Role.STUDENT);
    String others = room.classmate.username + " " + third.username;
    room.instructor
        .post(room.path + "/settings", "title", "T", "zone", "UTC", "lateDays", 3)
        .expect(302);
    LocalDate due = LocalDate.now(ZoneOffset.UTC).minusDays(1);
    room.setPolicy("scanner", Map.of("due", due + "T12:00", "penaltyPercent", 10));
    room.instructor
        .post(room.scanner + "/teams", "lines", "red: " + room.student.username + " " + others)
        .expect(302);
    link("public", "", "");
    room.gradedAt(due + "T11:00:00Z", "scanner", third, Samples.perfect());
    String first = push(Samples.perfect());
    deliver(NONE, first);
    scores(2);
    assertThat(room.grade(room.student, "scanner").path("lateDaysSpent").asInt()).isZero();

    room.instructor.post(room.scanner + "/teams", "lines", "red: " + others).expect(302);
    room.instructor.post(room.path + "/people/" + room.classmate.username + "/drop").expect(302);
    deliver(first, push(Samples.failingOn("alpha")));

    await()
        .atMost(Duration.ofMinutes(1))
        .until(() -> third.get(room.submissions()).json().size() == 3);
    assertThat(room.student.get(room.submissions()).json()).hasSize(2);
    assertThat(room.student.page(gitPage).text()).doesNotContain(hook);
  }

  @Test
  void anOlderServerGivesACommitThroughItsBranch() throws IOException {
    forge.speaksOldProtocol = true;
    link("public", "", "");
    String first = push(Samples.perfect());
    push(Samples.failingOn("alpha"));
    deliver(NONE, first);

    assertThat(scores(1)).containsExactly(50);
  }

  @Test
  void aRedirectIsFollowedOnlyToAnAllowedHostAndWithoutTheToken() throws IOException {
    link("public", ForgeStandIn.TOKEN, "");
    copy.commit(Samples.perfect());
    copy.git("push", service.mirror.create(project), "main").succeed();
    try (ForgeStandIn stranger = new ForgeStandIn(folder.resolve("stranger"))) {
      forge.redirectTo = stranger.origin();
      assertThat(room.student.post(gitPage + "/fetch").expect(409).text())
          .contains("may not contact");
      room.classmate
          .post(gitPage, "forge", "github", "url", stranger.origin() + "/a/b")
          .expect(422);
      assertThat(stranger.credentialsSeen).isEmpty();
    }

    forge.redirectTo = service.mirror.origin();
    room.student.post(gitPage + "/fetch").expect(302);
    assertThat(scores(1)).containsExactly(50);
    assertThat(service.mirror.credentialsSeen).containsOnly("");
  }

  @Test
  void staffLinkAClassAndItsTokenCannotBeTurnedOnAnotherRepository() throws IOException {
    String mine = "private/" + room.course.name() + "-mine";
    String theirs = "private/" + room.course.name() + "-theirs";
    forge.create(mine);
    forge.create(theirs);
    String path = gitPage + "/class.csv?forge=github&token=" + ForgeStandIn.TOKEN;
    String csv =
        "Username;URL\n" + room.student.username + ";" + forge.origin() + "/" + mine + "\n";

    assertThat(room.ta.upload(path, (csv + "nobody;x\n").getBytes(UTF_8)).expect(422).text())
        .contains("Nothing is linked", "Row 3");
    room.student.post(gitPage + "/fetch").expect(409);
    assertThat(room.ta.upload(path, csv.getBytes(UTF_8)).expect(200).body())
        .contains(service.url + "/hooks/", "whsec_");
    assertThat(room.student.post(gitPage + "/fetch").text()).contains("has no branch main");

    room.student.post(gitPage, "forge", "github", "url", forge.origin() + "/" + theirs).expect(302);
    assertThat(room.student.post(gitPage + "/fetch").text())
        .contains("does not show this repository");
  }
}
