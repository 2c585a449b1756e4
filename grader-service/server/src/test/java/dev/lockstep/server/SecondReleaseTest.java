package dev.lockstep.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.lockstep.harness.assignment.Expected;
import dev.lockstep.harness.report.Diagnosis;
import dev.lockstep.harness.report.Witness;
import dev.lockstep.harness.sandbox.Sandbox;
import dev.lockstep.server.backup.Inventory;
import dev.lockstep.server.backup.Restore;
import dev.lockstep.server.database.DatabaseAddress;
import dev.lockstep.server.database.StoredJson;
import dev.lockstep.server.worker.Worker;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;
import tools.jackson.databind.json.JsonMapper;

/**
 * What the second release stored opens in this one. The database comes from its dump, and the data
 * folder from its backup. All the secrets here are theirs alone.
 */
@ExtendWith(RunningService.Shared.class)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class SecondReleaseTest {
  private static final String PASSWORD = "de47042288c67c323b1f6016c3a2fed15a7885c7";
  private static final String COURSE = "/courses/c2";
  private static final String SCANNER = COURSE + "/assignments/scanner";
  private static final String NUMBERS = COURSE + "/assignments/numbers";

  @TempDir private static Path data;
  private static StoredRelease release;
  private static Inventory restored;
  private static Map<String, List<String>> rowsOfBackup;
  private static Map<String, List<String>> rowsOfDump;
  private static Client instructor;
  private static Client student;

  @BeforeAll
  static void upgrade(RunningService service) throws Exception {
    DatabaseAddress fromBackup = service.newDatabase("second_backup");
    try (InputStream backup =
        SecondReleaseTest.class.getResourceAsStream("/second-release-backup.zip")) {
      restored = Restore.read(backup, fromBackup, data);
    }
    DatabaseAddress fromDump = StoredRelease.load(service, "second-release");
    rowsOfBackup = rowsOf(fromBackup);
    rowsOfDump = rowsOf(fromDump);
    String key = Files.readString(data.resolve("secret.key")).strip();
    release = StoredRelease.start(service, fromDump, data, key);
    instructor =
        new Client(
            release.url(),
            "instructor.c2",
            PASSWORD,
            "lks_800548d40f26ee3221552ca86b39f8e873ce7f85");
    student = new Client(release.url(), "student01.c2", PASSWORD, null);
  }

  private static Map<String, List<String>> rowsOf(DatabaseAddress database) throws Exception {
    try (var source = new SingleConnectionDataSource(database.connect(), true)) {
      JdbcClient db = JdbcClient.create(source);
      String tables =
          "select tablename from pg_tables where schemaname = 'public' and tablename not like 'flyway%'";
      Map<String, List<String>> rows = new TreeMap<>();
      for (String table : db.sql(tables).query(String.class).list()) {
        String all = "select to_jsonb(t)::text from " + table + " t order by 1";
        rows.put(table, db.sql(all).query(String.class).list());
      }
      return rows;
    }
  }

  @AfterAll
  static void stop() {
    if (release != null) {
      release.close();
    }
  }

  @Test
  void theBackupHoldsEveryRowOfTheDump() {
    assertThat(restored).isEqualTo(new Inventory(12, 8, 1, true));
    assertThat(rowsOfBackup).isEqualTo(rowsOfDump);
    assertThat(rowsOfBackup.get("submission")).hasSize(8);
  }

  /** They hold reports, bugs, grades, marks, adjustments, similar work and the LTI keys. */
  @Test
  void theApiGivesAllThatItGave() throws IOException {
    var answers = JsonMapper.shared().readTree(Samples.resource("second-release-answers.json"));

    assertThat(answers.size()).isEqualTo(17);
    answers.forEachEntry(
        (path, then) -> {
          String now = instructor.page(path).body().replace(release.url(), "");
          assertThat(StoredRelease.leaves(path, JsonMapper.shared().readTree(now)))
              .containsAll(StoredRelease.leaves(path, then));
        });
  }

  @Test
  void everyPartOfEveryResultAndDiagnosisIsRead() {
    assertThat(release.readResults()).contains("\"lines\"", "\"trees\"");
    assertReadWhole("diagnosis", "findings", Diagnosis.class);
    assertReadWhole("run_cause", "witness", Witness.class);
    assertReadWhole("tournament_test", "answer", Expected.class);
  }

  private static void assertReadWhole(String table, String column, Class<?> type) {
    String query =
        "select convert_from(%s, 'UTF8') from %s where %1$s is not null".formatted(column, table);
    assertThat(release.db().sql(query).query(String.class).list())
        .isNotEmpty()
        .allSatisfy(
            json -> StoredRelease.assertHolds(StoredJson.read(json.getBytes(UTF_8), type), json));
  }

  @Test
  void pagesShowWhatTheApiDoesNot() {
    assertThat(student.page(COURSE + "/submissions/4").text())
        .contains("Recursion on the right", "Use a loop.");
    assertThat(student.notices()).contains("The marks and comments for Scanner are released.");
    assertThat(student.page(NUMBERS + "/leaderboard").text()).contains("Olive Heap 5398", "2.000");
    assertThat(student.page(NUMBERS + "/tournament").text()).contains("write 50", "2 / 5");
    assertThat(instructor.page(SCANNER + "/similar/pairs/2/3").text()).contains("Ask both of them");
    assertThat(instructor.page(SCANNER + "/similar/sources").text()).contains("Library", "c1");
    assertThat(instructor.page(SCANNER + "/lti").text()).contains("91 / 120");
    assertThat(instructor.page(SCANNER + "/students/student02.c2").text()).contains("3 Jan 2099");
    assertThat(instructor.page("/courses/c1").text()).contains("archived");
    assertThat(new Client(release.url(), "student03.c2", PASSWORD, null).page(SCANNER).text())
        .contains("6e8a83d5caff");
  }

  @Test
  void aRepositoryStaysWithTheAccountThatItWasMergedInto(@TempDir Path folder) throws IOException {
    String signedIn =
        release.url().replace("//", "//student02.c2:lks_660b89d7b10cf16f877cba666c1b53d48e6884cc@");
    WorkingCopy copy = WorkingCopy.in(folder);
    copy.git("clone", signedIn + "/git/c2/scanner.git", ".").succeed();

    assertThat(copy.git("rev-parse", "HEAD").succeed())
        .startsWith("1eec8e87e07d2c4dec9fbe6ba891c71c2c728db1");
  }

  /** It comes last, since it changes the answers that the others check. */
  @Test
  @Order(Integer.MAX_VALUE)
  void aSubmissionAndATournamentTestThatWereWaitingAreDone() throws Exception {
    JdbcClient db = release.db();
    String state = "select state from tournament_test where id = 3";
    assertThat(db.sql(state).query(String.class).single()).isEqualTo("CHECKING");
    db.sql("update scheduled_tasks set execution_time = now()").update();
    db.sql("update background_tasks set execution_time = now()").update();

    try (Sandbox sandbox = RunningService.requireSandbox();
        AutoCloseable worker = release.bean(Worker.class).start(sandbox, 1)) {
      assertThat(instructor.report(8).path("score").asDouble()).isEqualTo(6.67);
      await()
          .atMost(Duration.ofMinutes(2))
          .until(() -> db.sql(state).query(String.class).single(), "VALID"::equals);
    }
  }
}
