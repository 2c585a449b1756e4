package dev.lockstep.server.background;

import com.github.kagkarlsson.scheduler.task.TaskDescriptor;
import dev.lockstep.server.queue.GradingQueue;
import dev.lockstep.server.queue.Tickets;
import java.util.List;
import javax.sql.DataSource;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** The tickets of background jobs. */
@Repository
public class BackgroundQueue {
  public static final String TABLE = "background_tasks";

  /** Jobs of the same priority take turns, in the order of their due times. */
  public enum Urgency {
    ORDINARY(10),
    /** Someone is watching for it, so it is the next to start. */
    AWAITED(50);

    private final int priority;

    Urgency(int priority) {
      this.priority = priority;
    }
  }

  private final JdbcClient db;
  private final Tickets tickets;

  BackgroundQueue(JdbcClient db, DataSource source) {
    this.db = db;
    this.tickets = new Tickets(source, TABLE);
  }

  /** Adds a ticket, or ends its pause. Call in the transaction that stores what it is about. */
  @Transactional(propagation = Propagation.MANDATORY)
  public void add(TaskDescriptor<Void> task, long ticket, Urgency urgency) {
    tickets.addIfAbsent(task, ticket, urgency.priority);
    tickets.hurry(task, List.of(ticket));
    db.sql("notify " + GradingQueue.CHANNEL).update();
  }

  /** Gives back what a stopping worker holds. */
  @Transactional
  public void release(String worker) {
    tickets.endLeases(worker);
  }
}
