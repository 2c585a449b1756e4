package dev.lockstep.compiler.run;

import static java.util.Objects.requireNonNull;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs a recursive pass on a thread with a large stack, so that passes can be written as plain
 * recursion however deep the tree. The system only commits the pages that are touched.
 */
public final class DeepStack {
  private static final long STACK_BYTES = 512L << 20;

  private DeepStack() {}

  private static final class Worker<T> extends Thread {
    private final Supplier<T> task;
    private @Nullable T result;
    private @Nullable Throwable failure;

    Worker(Supplier<T> task) {
      super(null, null, "deep-stack", STACK_BYTES);
      this.task = task;
      setDaemon(true);
    }

    @Override
    public void run() {
      try {
        result = task.get();
      } catch (RuntimeException | Error e) {
        failure = e;
      }
    }
  }

  /** On such a thread already, this costs nothing. */
  public static <T> T call(Supplier<T> task) {
    if (Thread.currentThread() instanceof Worker) {
      return task.get();
    }
    Worker<T> worker = new Worker<>(task);
    worker.start();
    awaitEnd(worker);
    if (worker.failure instanceof RuntimeException exception) {
      throw exception;
    }
    if (worker.failure instanceof Error error) {
      throw error;
    }
    return requireNonNull(worker.result);
  }

  /** Passes an interrupt on, but still waits: the task may be using the caller's streams. */
  private static void awaitEnd(Thread thread) {
    boolean interrupted = false;
    while (thread.isAlive()) {
      try {
        thread.join();
      } catch (InterruptedException e) {
        interrupted = true;
        thread.interrupt();
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
