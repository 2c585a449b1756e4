package dev.lockstep.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.harness.sandbox.Sandbox;
import dev.lockstep.server.worker.Worker;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.http.HttpHeaders;
import org.springframework.jdbc.core.simple.JdbcClient;

/** What the first release stored opens in this one. All the secrets here are the dump's alone. */
@ExtendWith(RunningService.Shared.class)
class FirstReleaseTest {
  private static final String KEY = "the key of the first release, for tests";
  private static final String PASSWORD = "the first password";
  private static final String COURSE = "/courses/first";
  private static final String FRONT = COURSE + "/assignments/front";

  @TempDir private static Path data;
  private static StoredRelease release;
  private static JdbcClient db;
  private static String url;
  private static Client instructor;
  private static Client student;

  @BeforeAll
  static void upgrade(RunningService service) throws Exception {
    release = StoredRelease.start(service, StoredRelease.load(service, "first-release"), data, KEY);
    db = release.db();
    url = release.url();
    instructor =
        new Client(url, "instructor", PASSWORD, "lks_e5f5b7e05fa6e6234983e7dcba0c835ed2da799a");
    student = new Client(url, "student01", PASSWORD, null);
  }

  @AfterAll
  static void stop() {
    if (release != null) {
      release.close();
    }
  }

  @Test
  void gradesAreWhatTheyWere() {
    assertThat(instructor.page(COURSE + "/grades.csv?format=canvas&only=front").body().lines())
        .containsExactly(
            "Student,ID,SIS User ID,SIS Login ID,Section,Front end (4711)",
            "Points Possible,,,,,100.00",
            "Student 01,501,001,student01,A,42.66",
            "Student 02,502,002,student02,A,53.33",
            "Student 03,503,003,student03,A,42.66",
            "Student 04,504,004,student04,A,12.50");
    assertThat(instructor.page(FRONT + "/heatmap?q=student01").page().select("tbody tr").text())
        .isEqualTo("Student 01 student01 42.66 . . W W W W W .");
    assertThat(student.page(COURSE + "/submissions/1").text())
        .contains("13.33 / 60", "instructor: It stands", "hidden-1")
        .doesNotContain("topsecret");
    assertThat(student.page("/explorer/tiny").text()).contains("for now: Syntax tree; TM code.");
  }

  @Test
  void everyPartOfEveryResultIsReadAndShown() {
    assertThat(release.readResults())
        .contains("\"lines\"", "\"tables\"", "\"trees\"", "\"automata\"", "\"place\"", "\"cause\"");
    for (int group = 1; group <= 4; group++) {
      instructor.page(COURSE + "/submissions/1/cases/" + group + "/0");
    }
    assertThat(student.page(COURSE + "/submissions/2").text())
        .contains("build failed", "no compiler");
    assertThat(student.page(COURSE + "/submissions/4").text())
        .contains("A bug that the tests do not show");
  }

  @Test
  void filesAndTestsOpenAndAreKnownWhenTheyAreLoadedAgain() {
    String generated = student.page(COURSE + "/submissions/1/tests/1/0/0").body();
    String seen = instructor.report(1).at("/cases/3/input").asString();

    assertThat(seen).isNotBlank().startsWith(generated.lines().findFirst().orElseThrow());
    assertThat(student.page(COURSE + "/submissions/1/files").text())
        .contains("read name assign value");
    student.page(FRONT + "/kit");
    instructor
        .upload(FRONT + "/versions", instructor.page(FRONT + "/versions/2").bytes())
        .expect(302);
    assertThat(instructor.page(FRONT + "/setup").text()).contains("no new version");
  }

  @Test
  void whatWasLeftInTheQueueIsGradedWithTheRecordedAnswers() throws Exception {
    db.sql("update scheduled_tasks set execution_time = now()").update();
    try (Sandbox sandbox = RunningService.requireSandbox();
        AutoCloseable worker = release.bean(Worker.class).start(sandbox, 1)) {
      assertThat(instructor.report(5).path("score").asInt()).isEqualTo(8);
    }
  }

  @Test
  void anInvitationAHooksSecretAndAForgesTokenStillWork(RunningService service) {
    service.forge.reset();
    db.sql("update password_link set expires_at = 'infinity'").update();
    db.sql("update repository_link set url = ?")
        .param(service.forge.origin() + "/private/first")
        .update();
    Client visitor = Client.visitor(url);

    assertThat(visitor.page("/welcome/cb1e3172a1243056140c9003a606eb52e56a824c").body())
        .contains("student04");
    visitor
        .send(
            Vendor.GITHUB_JSON.request(
                url + "/hooks/eedf34b0018b896337c43a0c0541f97d043eb4ac",
                "whsec_16odp/hyCyDgwX9G03dU1XcSknZh8wnNArONO4fN/Z4=",
                "ping",
                "1",
                "{}"))
        .expect(202);
    student.post(FRONT + "/git/fetch");
    assertThat(service.forge.credentialsSeen)
        .contains("Basic " + HttpHeaders.encodeBasicAuth("oauth2", "the-first-forge-token", UTF_8));
  }

  @Test
  void aTeamsRepositoryIsFoundWhereItWasKept(@TempDir Path folder) throws IOException {
    Path kept = Files.createDirectories(data.resolve("git/1/0bf18b49509506f814906149d2950660.git"));
    new WorkingCopy(kept).git("init", "--bare").succeed();
    WorkingCopy copy = WorkingCopy.in(folder).init();
    String commit = copy.commit(Samples.perfect());
    copy.git("push", kept.toString(), "main").succeed();

    String signedIn =
        url.replace("//", "//student02:lks_3bb54373044870707e8bd869a3b18356505087f7@");
    assertThat(copy.git("ls-remote", signedIn + "/git/first/front.git").succeed()).contains(commit);
  }
}
