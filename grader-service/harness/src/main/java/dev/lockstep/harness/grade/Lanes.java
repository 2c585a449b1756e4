package dev.lockstep.harness.grade;

import dev.lockstep.harness.run.Runner;
import dev.lockstep.harness.sandbox.SandboxException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs one submission's cases side by side. The first lane is the grading's own thread. Each other
 * lane has a thread, and a copy of the build in a sandbox of its own, so no case can see another.
 */
final class Lanes implements AutoCloseable {
  private static final System.Logger LOG = System.getLogger(Lanes.class.getName());

  /** A lane with fewer cases would save less time than it takes to start. */
  private static final int FEWEST_BATCHES_EACH = 8;

  private final Runner first;
  private final IntSupplier idleCores;
  private final Deque<Batch> waiting;
  private final List<Thread> threads = new ArrayList<>();
  private long millisLeft;
  private boolean admitsHidden;

  Lanes(Runner first, List<Batch> batches, long totalMillis, IntSupplier idleCores) {
    this.first = first;
    this.idleCores = idleCores;
    this.waiting = new ArrayDeque<>(batches);
    this.millisLeft = totalMillis;
  }

  /** How many lanes beside the first are worth having now. */
  synchronized int wanted() {
    int useful = Math.min(Grader.MOST_EXTRA_CORES, waiting.size() / FEWEST_BATCHES_EACH - 1);
    return Math.max(0, Math.min(useful, idleCores.getAsInt()));
  }

  /** Call after the build. The first case is always the first lane's. */
  void start(Suite suite) throws SandboxException {
    int count = wanted();
    Optional<byte[]> built = count == 0 ? Optional.empty() : first.pack();
    Batch opening = next();
    for (int number = 1; number <= count && built.isPresent(); number++) {
      int lane = number;
      var thread = new Thread(() -> work(lane, suite, built.get()), "lane-" + lane);
      thread.setDaemon(true);
      threads.add(thread);
      thread.start();
    }
    if (opening != null) {
      charge(opening.run(suite, first));
    }
  }

  /** Call for each batch in turn. While another lane has it, this one goes on with later ones. */
  Batch.Ran await(Batch batch, Suite suite) throws SandboxException, InterruptedException {
    if (batch.isHidden()) {
      admitHidden();
    }
    for (Batch other; !batch.isDone() && (other = next()) != null; ) {
      charge(other.run(suite, first));
    }
    return batch.await();
  }

  private void work(int lane, Suite suite, byte[] built) {
    try (Runner runner = first.copy(built).orElse(null)) {
      for (Batch batch;
          runner != null && !runner.isBroken() && (batch = awaitNext(lane)) != null; ) {
        charge(batch.run(suite, runner));
      }
    } catch (SandboxException | InterruptedException e) {
      LOG.log(System.Logger.Level.DEBUG, "The other lanes continue without this one", e);
    }
  }

  /** Null when the work is over, or another submission needs this lane's core. */
  private synchronized @Nullable Batch awaitNext(int lane) throws InterruptedException {
    while (isAtClosedGate()) {
      wait();
    }
    return lane <= idleCores.getAsInt() ? next() : null;
  }

  private synchronized @Nullable Batch next() {
    return millisLeft <= 0 || isAtClosedGate() ? null : waiting.poll();
  }

  private boolean isAtClosedGate() {
    return !admitsHidden && !waiting.isEmpty() && waiting.element().isHidden();
  }

  /** By now, all that a student is shown has left every lane. */
  private synchronized void admitHidden() {
    admitsHidden = true;
    notifyAll();
  }

  private synchronized void charge(long millis) {
    millisLeft -= millis;
  }

  /** Waits for the other lanes, so that nothing of the submission is left running. */
  @Override
  public void close() {
    synchronized (this) {
      waiting.clear();
      notifyAll();
    }
    boolean interrupted = false;
    for (Thread thread : threads) {
      while (thread.isAlive()) {
        try {
          thread.join();
        } catch (InterruptedException e) {
          interrupted = true;
          threads.forEach(Thread::interrupt);
        }
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
