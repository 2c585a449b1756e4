package dev.lockstep.server;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.server.backup.Inventory;
import dev.lockstep.server.backup.Restore;
import dev.lockstep.server.database.DatabaseAddress;
import dev.lockstep.server.database.EmbeddedDatabase;
import dev.lockstep.server.database.Schema;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(RunningService.Shared.class)
class BackupTest {
  @TempDir private Path folder;

  @Test
  void aBackupOfARunningServiceBringsItBackElsewhere(RunningService service) throws Exception {
    var room = new Classroom(service);
    long uploaded = room.graded(room.student, Samples.failingOn("beta"));
    WorkingCopy work = WorkingCopy.in(folder).init();
    String commit = work.commit(Samples.perfect());
    work.git("push", remote(service.url, room), "main").succeed();
    service.drain();

    var ltiKeys = room.ta.get("/lti/jwks").expect(200).json();

    Path backup = folder.resolve("back ups/monday.zip");
    Map<String, String> live = Command.using(service.bean(DatabaseAddress.class));
    Path secondWebProcess = Files.createDirectory(folder.resolve("second"));
    assertThat(new Command(folder, live, "backup", backup, "--data", secondWebProcess).ending(1))
        .contains("is not a service's data folder");
    for (String shared : List.of("git", "secret.key")) {
      Files.createSymbolicLink(secondWebProcess.resolve(shared), service.data().resolve(shared));
    }
    assertThat(new Command(folder, live, "backup", backup, "--data", secondWebProcess).ending(0))
        .contains("secret.key: yes");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(backup)))
        .isEqualTo("rw-------");
    assertThat(new Command(folder, live, "backup", backup).ending(1))
        .contains("overwrites nothing");

    Path data = folder.resolve("restored");
    refusesWhatIsNotWhole(Files.readAllBytes(backup), data);
    new Command(folder, Map.of(), "restore", backup, "--data", data).ending(0);
    assertThat(data.resolve("secret.key"))
        .hasSameBinaryContentAs(service.data().resolve("secret.key"));

    int port = Ports.free().getPort();
    String url = "http://127.0.0.1:" + port;
    try (Command restored =
        new Command(folder, Map.of(), "serve", "--port", port, "--threads", 0, "--data", data)) {
      restored.printing("serving");
      var student =
          new Client(url, room.student.username, room.student.password, room.student.token);
      var ta = new Client(url, null, null, room.ta.token);
      assertThat(ta.report(uploaded)).isEqualTo(room.ta.report(uploaded));
      // The service would add a key if it could not open a private one to sign with.
      assertThat(ta.get("/lti/jwks").json()).isEqualTo(ltiKeys).isNotEmpty();
      String grades = "/api/v1" + room.path + "/grades";
      assertThat(ta.get(grades).json()).isEqualTo(room.ta.get(grades).json()).isNotEmpty();
      assertThat(student.page(room.result(uploaded)).text()).contains("beta := 2");
      WorkingCopy clone = WorkingCopy.in(folder);
      clone.git("clone", remote(url, room), ".").succeed();
      assertThat(clone.git("rev-parse", "HEAD").succeed()).startsWith(commit);
      assertThat(room.submit(student, Samples.perfect())).isGreaterThan(uploaded + 1);

      DatabaseAddress inUse = EmbeddedDatabase.running(data).orElseThrow();
      assertThatThrownBy(() -> restore(Files.readAllBytes(backup), inUse, folder.resolve("other")))
          .hasMessageContaining("The database is not empty");
    }
  }

  /** It was made from the database in first-release.sql, with one repository. */
  @Test
  void aBackupFromTheFirstReleaseIsRestoredAndMigrated(RunningService service) throws Exception {
    DatabaseAddress database = service.newDatabase("first_backup");
    try (InputStream backup = BackupTest.class.getResourceAsStream("/first-release-backup.zip")) {
      assertThat(Restore.read(backup, database, folder)).isEqualTo(new Inventory(5, 5, 1, true));
    }
    Schema.migrate(database);

    var repository = new WorkingCopy(folder.resolve("git/1/0bf18b49509506f814906149d2950660.git"));
    assertThat(repository.git("show", "main:run").succeed()).startsWith("#!/bin/sh");
  }

  /** Each refusal must also leave things so that the next restore can go ahead. */
  private static void refusesWhatIsNotWhole(byte[] backup, Path data) throws IOException {
    try (EmbeddedDatabase embedded = EmbeddedDatabase.start(data)) {
      DatabaseAddress database = embedded.address();
      assertThatThrownBy(() -> restore(Samples.perfect().pack(), database, data))
          .hasMessageContaining("not a file that 'lockstep backup' wrote");
      assertThatThrownBy(() -> restore(ofSchemaVersion("9999"), database, data))
          .hasMessageContaining("from a newer Lockstep");
      int lastEntry = new String(backup, ISO_8859_1).lastIndexOf("PK\3\4");
      for (int length : new int[] {lastEntry / 2, lastEntry}) {
        assertThatThrownBy(() -> restore(Arrays.copyOf(backup, length), database, data))
            .hasMessageContaining("othing was restored");
      }
    }
    assertThat(data.toFile().list()).containsExactly("postgres");
  }

  private static void restore(byte[] backup, DatabaseAddress database, Path data)
      throws IOException {
    Restore.read(new ByteArrayInputStream(backup), database, data);
  }

  private static byte[] ofSchemaVersion(String version) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var zip = new ZipOutputStream(bytes)) {
      zip.putNextEntry(new ZipEntry("lockstep-backup-1/schema-version"));
      zip.write(version.getBytes(ISO_8859_1));
    }
    return bytes.toByteArray();
  }

  private static String remote(String url, Classroom room) {
    return url.replace("//", "//" + room.student.username + ":" + room.student.token + "@")
        + "/git/"
        + room.course.name()
        + "/scanner.git";
  }
}
