package dev.lockstep.harness.cli;

import dev.lockstep.harness.sandbox.SandboxException;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;

/**
 * Work that a command starts early on a thread of its own, and collects when it needs the result.
 */
final class Background {
  private Background() {}

  static <T> CompletableFuture<T> start(String name, Callable<T> work) {
    var result = new CompletableFuture<T>();
    Runnable task =
        () -> {
          try {
            result.complete(work.call());
          } catch (Exception | Error e) {
            result.completeExceptionally(e);
          }
        };
    var thread = new Thread(task, name);
    thread.setDaemon(true);
    thread.start();
    return result;
  }

  /** Throws what the work threw, if that is of the given type or is a failure of the sandbox. */
  static <T, E extends Exception> T await(Future<T> work, Class<E> thrown)
      throws E, SandboxException {
    try {
      return work.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new SandboxException("Grading was interrupted.");
    } catch (ExecutionException e) {
      if (thrown.isInstance(e.getCause())) {
        throw thrown.cast(e.getCause());
      }
      if (e.getCause() instanceof SandboxException failed) {
        throw failed;
      }
      throw new IllegalStateException(e.getCause());
    }
  }
}
