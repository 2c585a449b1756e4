package dev.lockstep.server;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.server.database.DatabaseAddress;
import dev.lockstep.server.queue.Outcomes;
import dev.lockstep.server.queue.Runs;
import dev.lockstep.server.startup.Application;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.jdbc.core.simple.JdbcClient;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Today's application, running on a database that a release has left. */
record StoredRelease(ConfigurableApplicationContext application, String url)
    implements AutoCloseable {
  /** A new database that holds the dump NAME.sql, and is not migrated yet. */
  static DatabaseAddress load(RunningService service, String name)
      throws IOException, SQLException {
    DatabaseAddress database = service.newDatabase(name.replace('-', '_'));
    try (Connection connection = database.connect()) {
      connection.createStatement().execute(Samples.resource(name + ".sql"));
    }
    return database;
  }

  static StoredRelease start(
      RunningService service, DatabaseAddress database, Path data, String secretKey)
      throws IOException {
    InetSocketAddress web = Ports.free();
    Map<String, Object> settings =
        Map.of(
            "lockstep.data",
            data.toString(),
            "lockstep.secret-key",
            secretKey,
            "lockstep.git-hosts",
            service.forge.origin());
    return new StoredRelease(
        Application.start(database, web, settings), "http://127.0.0.1:" + web.getPort());
  }

  <T> T bean(Class<T> type) {
    return application.getBean(type);
  }

  JdbcClient db() {
    return bean(JdbcClient.class);
  }

  /** Checks that every stored result is read whole, and gives the JSON of them all. */
  String readResults() {
    var all = new StringBuilder();
    for (long id :
        db().sql("select id from run where score is not null").query(Long.class).list()) {
      String stored =
          db().sql("select convert_from(outcome, 'UTF8') from run_outcome where run_id = ?")
              .param(id)
              .query(String.class)
              .single();
      assertHolds(bean(Outcomes.class).of(bean(Runs.class).get(id)), stored);
      all.append(stored);
    }
    return all.toString();
  }

  /** Unknown fields are passed over in reading, so a renamed one would be lost without a word. */
  static void assertHolds(Object read, String stored) {
    JsonMapper json = JsonMapper.shared();
    assertThat(leaves("", json.readTree(json.writeValueAsString(read))))
        .containsAll(leaves("", json.readTree(stored)));
  }

  static List<String> leaves(String pointer, JsonNode node) {
    if (node.isValueNode()) {
      return List.of(pointer + " = " + node);
    }
    List<String> leaves = new ArrayList<>();
    node.forEachEntry((name, child) -> leaves.addAll(leaves(pointer + "/" + name, child)));
    for (int i = 0; node.isArray() && i < node.size(); i++) {
      leaves.addAll(leaves(pointer + "/" + i, node.get(i)));
    }
    return leaves;
  }

  @Override
  public void close() {
    application.close();
  }
}
