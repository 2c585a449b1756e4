package dev.lockstep.server.files;

import java.util.concurrent.locks.ReentrantLock;

/**
 * The right to fill a large part of the heap. A few kilobytes can unpack to the limit of a
 * submission, which takes several times its size to work on, so one thread does that at a time. An
 * ordinary turn lasts milliseconds, and arrival times are taken before it.
 */
public final class HeapTurn implements AutoCloseable {
  private static final ReentrantLock LOCK = new ReentrantLock(true);

  private HeapTurn() {}

  /** Waits for the turn. A thread that has it may take it again. */
  public static HeapTurn take() {
    LOCK.lock();
    return new HeapTurn();
  }

  @Override
  public void close() {
    LOCK.unlock();
  }
}
