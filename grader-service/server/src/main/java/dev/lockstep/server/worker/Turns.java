package dev.lockstep.server.worker;

import dev.lockstep.harness.grade.Grader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/**
 * Shares a worker's threads between scoring and diagnosis. A score never waits: a diagnosis has a
 * thread of its own, and pauses between two tries while scoring needs the threads.
 */
final class Turns {
  /** With a queue, one score follows another after a moment. That gap is not spare time. */
  private static final long QUIET_NANOS = TimeUnit.MILLISECONDS.toNanos(300);

  private static final long LOOK_NANOS = TimeUnit.MILLISECONDS.toNanos(50);

  private final int threads;
  private final int cores;
  private final Deque<Long> recentEnds = new ArrayDeque<>();

  /** The diagnoses in progress, the oldest first. */
  private final List<Object> diagnoses = new ArrayList<>();

  private int scoring;

  Turns(int threads, int cores) {
    this.cores = cores;
    this.threads = threads;
  }

  /** Something to end. */
  interface Turn extends AutoCloseable {
    @Override
    void close();
  }

  synchronized Turn score() {
    scoring++;
    recentEnds.pollFirst();
    return this::scored;
  }

  private synchronized void scored() {
    scoring--;
    recentEnds.add(System.nanoTime());
  }

  /** One diagnosis's place in the line. */
  final class Place implements Turn {
    /** Waits until there is room, or until it is no longer wanted. Returns whether it is wanted. */
    boolean await(BooleanSupplier isWanted) {
      while (isWanted.getAsBoolean() && !Thread.currentThread().isInterrupted()) {
        if (hasRoom(this)) {
          return true;
        }
        LockSupport.parkNanos(LOOK_NANOS);
      }
      return false;
    }

    @Override
    public void close() {
      synchronized (Turns.this) {
        diagnoses.remove(this);
      }
    }
  }

  synchronized Place diagnose() {
    var place = new Place();
    diagnoses.add(place);
    return place;
  }

  /** How many cores each score in progress may use beside its own. */
  synchronized int idleCores() {
    int idle = Math.max(0, notScoring() - Math.max(0, threads - cores));
    return Math.min(Grader.MOST_EXTRA_CORES, idle / Math.max(1, scoring));
  }

  private synchronized boolean hasRoom(Place place) {
    return diagnoses.indexOf(place) < notScoring() - scoring * idleCores();
  }

  private int notScoring() {
    recentEnds.removeIf(end -> System.nanoTime() - end > QUIET_NANOS);
    return threads - scoring - recentEnds.size();
  }
}
