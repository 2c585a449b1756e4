package dev.lockstep.server.worker;

import dev.lockstep.server.database.DatabaseAddress;
import dev.lockstep.server.queue.GradingQueue;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import org.postgresql.PGConnection;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Wakes a worker the moment that work is queued. If it fails, polling still finds the work. */
final class Doorbell {
  private static final Logger LOG = LoggerFactory.getLogger(Doorbell.class);
  private static final int LISTEN_MILLIS = 1_000;

  private final DatabaseAddress database;
  private final Runnable ring;

  Doorbell(DatabaseAddress database, Runnable ring) {
    this.database = database;
    this.ring = ring;
  }

  /** Listens until the thread is interrupted or the connection is lost. */
  void listen() {
    try (Connection connection = database.connect();
        Statement listen = connection.createStatement()) {
      listen.execute("listen " + GradingQueue.CHANNEL);
      ring.run();
      PGConnection postgres = connection.unwrap(PGConnection.class);
      while (!Thread.currentThread().isInterrupted()) {
        if (postgres.getNotifications(LISTEN_MILLIS).length > 0) {
          ring.run();
        }
      }
    } catch (SQLException e) {
      LOG.debug("Not listening for work", e);
    }
  }
}
