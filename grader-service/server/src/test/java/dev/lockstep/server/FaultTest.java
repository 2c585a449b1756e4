package dev.lockstep.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.lockstep.harness.files.FileTree;
import dev.lockstep.server.database.DatabaseAddress;
import dev.lockstep.server.database.EmbeddedDatabase;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongPredicate;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Kills each part of a cluster while gradings are in flight. */
class FaultTest {
  private static final String SUBMISSIONS =
      "/api/v1/courses/faults/assignments/scanner/submissions";

  @TempDir private Path folder;
  private final Deque<AutoCloseable> running = new ArrayDeque<>();
  private final List<Long> acknowledged = new ArrayList<>();
  private Map<String, String> environment;
  private DatabaseAddress address;
  private Client admin;
  private int port;

  @AfterEach
  void stopEverything() throws Exception {
    while (!running.isEmpty()) {
      running.pop().close();
    }
  }

  @Test
  void everyAcknowledgedSubmissionIsGradedOnceWithTheSameScore() throws Exception {
    assumeTrue(TestDatabase.engineAnswers(), "needs a Docker engine");
    EmbeddedDatabase database = EmbeddedDatabase.start(folder);
    running.push(database);
    connect(database.address());
    Command web = serve();
    Command worker = start("worker", "--threads", 2, "--sandbox", "docker");
    String token = start("admin", "admin", "--token").ending(0).strip();
    admin = new Client("http://127.0.0.1:" + port, null, null, token);
    start("load-course", writeCourse(folder.resolve("course"), "faults"), "--instructor", "admin")
        .ending(0);
    web.printing("serving");

    putInFlight();
    worker.kill();
    start("worker", "--threads", 2, "--sandbox", "docker");
    settle();
    assertThat(count("select count(*) from run where starts > 1")).isPositive();

    putInFlight();
    web.kill();
    serve().printing("serving");
    settle();

    putInFlight();
    database.close();
    assertThat(admin.upload(SUBMISSIONS, Samples.perfect().pack()).expect(503).text())
        .contains("Try again");
    running.addLast(EmbeddedDatabase.start(folder));
    settle();

    Programs.run("docker", "rm", "--force", containerOf(putInFlight())).succeed();
    settle();

    for (long id : acknowledged) {
      assertThat(admin.report(id).path("score").asDouble())
          .as(admin.report(id).toString())
          .isEqualTo(75);
    }
    assertThat(count("select count(*) from run")).isEqualTo(acknowledged.size());
    assertThat(count("select count(*) from run_outcome")).isEqualTo(acknowledged.size());
  }

  /** A course.yml with the one assignment "scanner". */
  static Path writeCourse(Path course, String name) throws IOException {
    Samples.tree(Samples.SCANNER).writeTo(course.resolve("scanner"));
    Files.writeString(
        course.resolve("course.yml"),
        "name: " + name + "\ntitle: T\nzone: UTC\nassignments:\n  scanner: {opensOnDay: 0}\n");
    return course;
  }

  private void connect(DatabaseAddress database) throws IOException {
    address = database;
    port = Ports.free().getPort();
    environment = new HashMap<>(Command.using(database));
    environment.put("LOCKSTEP_LEASE_SECONDS", "5");
  }

  private Command serve() throws IOException {
    return start("serve", "--port", port, "--threads", 0, "--data", folder.resolve("web"));
  }

  private Command start(Object... arguments) throws IOException {
    Command command = new Command(folder, environment, arguments);
    running.push(command);
    return command;
  }

  /**
   * Hands in three whose builds pause, and gives the pause, by which their containers are known.
   */
  private String putInFlight() {
    String pause = "sleep 3." + ProcessHandle.current().pid() + acknowledged.size();
    Map<String, FileTree.File> files = new HashMap<>(Samples.failingOn("gamma").files());
    files.put("build", FileTree.File.of("#!/bin/sh\n" + pause + "\n"));
    for (int i = 0; i < 3; i++) {
      Reply reply =
          await()
              .atMost(Duration.ofMinutes(1))
              .pollDelay(Duration.ZERO)
              .until(
                  () -> admin.upload(SUBMISSIONS, new FileTree(files).pack()),
                  r -> r.status() != 503);
      acknowledged.add(reply.expect(202).json().path("id").asLong());
    }
    waitFor(
        "select count(*) from run where status = 'RUNNING' and progress = 'Building'",
        runs -> runs > 0);
    return pause;
  }

  /** The engine may be shared, so only a container that runs this test's build is touched. */
  private static String containerOf(String pause) {
    return await()
        .atMost(Duration.ofMinutes(1))
        .pollDelay(Duration.ZERO)
        .until(
            () ->
                Programs.run("docker", "ps", "--quiet")
                    .succeed()
                    .lines()
                    .filter(id -> Programs.run("docker", "top", id).output().contains(pause))
                    .findFirst(),
            Optional::isPresent)
        .orElseThrow();
  }

  private void settle() {
    waitFor("select count(*) from scheduled_tasks", tasks -> tasks == 0);
  }

  private void waitFor(String query, LongPredicate done) {
    await().atMost(Duration.ofMinutes(4)).ignoreExceptions().until(() -> done.test(count(query)));
  }

  private long count(String query) throws SQLException {
    try (Connection connection = address.connect();
        ResultSet result = connection.createStatement().executeQuery(query)) {
      result.next();
      return result.getLong(1);
    }
  }
}
