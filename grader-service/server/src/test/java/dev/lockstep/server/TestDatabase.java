package dev.lockstep.server;

import dev.lockstep.server.database.DatabaseAddress;
import dev.lockstep.server.database.EmbeddedDatabase;
import java.io.IOException;
import java.nio.file.Path;
import org.testcontainers.DockerClientFactory;
import org.testcontainers.postgresql.PostgreSQLContainer;
import org.testcontainers.utility.DockerImageName;

/** A real PostgreSQL: in a container where an engine answers, and the embedded one otherwise. */
record TestDatabase(DatabaseAddress address, AutoCloseable server) implements AutoCloseable {
  static boolean engineAnswers() {
    return DockerClientFactory.instance().isDockerAvailable();
  }

  static TestDatabase start(Path folder) throws IOException {
    if (!engineAnswers()) {
      EmbeddedDatabase embedded = EmbeddedDatabase.start(folder);
      return new TestDatabase(embedded.address(), embedded);
    }
    String image = System.getenv().getOrDefault("LOCKSTEP_POSTGRES_IMAGE", "postgres:17");
    var container =
        new PostgreSQLContainer(DockerImageName.parse(image).asCompatibleSubstituteFor("postgres"));
    container.start();
    return new TestDatabase(
        new DatabaseAddress(
            container.getJdbcUrl(), container.getUsername(), container.getPassword()),
        container);
  }

  @Override
  public void close() throws Exception {
    server.close();
  }
}
