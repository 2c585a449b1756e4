package dev.lockstep.server;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.server.database.DatabaseAddress;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(RunningService.Shared.class)
class DoctorTest {
  @TempDir private Path folder;

  @Test
  void aSoundMachinePassesAndAWarningIsNoFailure(RunningService service) throws IOException {
    Programs.require("bwrap");
    Path data = folder.resolve("data");

    DatabaseAddress database = service.newDatabase("sound");
    service.db().sql("alter database sound set synchronous_commit = off").update();

    try (var doctor =
        new Command(
            folder, Command.using(database), "doctor", "--sandbox", "bubblewrap", "--data", data)) {
      assertThat(doctor.ending(0))
          .containsSubsequence(
              "bubblewrap starts",
              "These are enforced: processor time",
              "a Java program builds",
              "A power cut could lose submissions",
              "agrees with the database",
              "GB free",
              "No check failed.");
    }
    assertThat(data).doesNotExist();
  }

  @Test
  void eachFailureHasItsRemedyAndStopsNoOtherCheck(RunningService service) throws Exception {
    DatabaseAddress foreign = service.newDatabase("foreign_tables");
    try (Connection connection = foreign.connect()) {
      connection.createStatement().execute("create table theirs (id int)");
    }
    Map<String, String> environment = new HashMap<>(Command.using(foreign));
    environment.put("DOCKER_HOST", "unix://" + folder.resolve("none.sock"));
    environment.put("LOCKSTEP_LEASE_SECONDS", "1");
    Path data = Files.createFile(folder.resolve("file")).resolve("data");

    try (var doctor =
        new Command(folder, environment, "doctor", "--sandbox", "docker", "--data", data)) {
      assertThat(doctor.ending(1))
          .containsSubsequence(
              "must be a number from 5",
              "No Docker engine answers",
              "a database of its own",
              "choose another with --data",
              "4 checks failed.");
    }
  }
}
