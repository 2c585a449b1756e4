package dev.lockstep.harness.sandbox;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Sandboxes that are started before anyone needs them. Nothing of a student's has been in a spare,
 * and each is handed out once. Thread-safe.
 */
final class Spares implements AutoCloseable {
  private static final int MOST = 8;

  /** An operator may have changed the image or the tools since an older one was started. */
  private static final Duration LONGEST_WAIT = Duration.ofMinutes(10);

  /** What makes one sandbox different from another. */
  record Shape(Toolset tools, int memoryMb) {}

  private record Spare(Shape shape, FutureTask<Session> start, long since) {}

  private final Launcher launcher;
  private final List<Spare> spares = new ArrayList<>();

  /** One at a time, so that they do not slow the build that they wait for. */
  private final ExecutorService starter =
      Executors.newSingleThreadExecutor(
          work -> {
            var thread = new Thread(work, "spare-sandboxes");
            thread.setDaemon(true);
            return thread;
          });

  private int kept;
  private boolean closed;

  Spares(Launcher launcher) {
    this.launcher = launcher;
  }

  synchronized void add(Shape shape, Session started) {
    var done = new FutureTask<>(() -> started);
    done.run();
    spares.add(new Spare(shape, done, System.nanoTime()));
  }

  /** A spare if there is one, or else a new sandbox. */
  Session take(Shape shape) throws SandboxException {
    Session session = null;
    while (session == null) {
      Spare spare = remove(shape);
      session = spare == null ? open(shape) : claim(spare);
    }
    session.afterClosing(() -> replace(shape));
    return session;
  }

  private Session open(Shape shape) throws SandboxException {
    return Session.open(launcher, shape.tools(), shape.memoryMb());
  }

  private synchronized @Nullable Spare remove(Shape shape) throws SandboxException {
    if (closed) {
      throw new SandboxException("Lockstep is stopping.");
    }
    Spare oldest =
        spares.stream().filter(spare -> spare.shape().equals(shape)).findFirst().orElse(null);
    spares.remove(oldest);
    return oldest;
  }

  /** Null for one that failed or died while it waited, as when the engine restarts. */
  private @Nullable Session claim(Spare spare) throws SandboxException {
    boolean hasWaited = spare.start().isDone();
    // This does nothing if the starter has begun it.
    spare.start().run();
    try {
      Session session = spare.start().get();
      if (hasWaited && !session.answers()) {
        session.close();
        return null;
      }
      return session;
    } catch (ExecutionException e) {
      if (hasWaited) {
        return null;
      }
      throw e.getCause() instanceof SandboxException cause
          ? cause
          : new SandboxException("The sandbox did not start: " + e.getCause(), e);
    } catch (InterruptedException e) {
      discard(spare);
      Thread.currentThread().interrupt();
      throw new SandboxException("Grading was interrupted.", e);
    }
  }

  /** Makes sure that the given number of one shape are started or starting. */
  synchronized void provide(Shape shape, int count) {
    long present = spares.stream().filter(spare -> spare.shape().equals(shape)).count();
    for (long i = present; i < Math.min(count, MOST); i++) {
      start(shape, MOST);
    }
  }

  /**
   * From now on, each sandbox that is closed is replaced, up to the given number. Old ones are
   * renewed.
   */
  synchronized void keep(int count) {
    kept = Math.min(count, MOST);
    for (Spare spare : List.copyOf(spares)) {
      if (System.nanoTime() - spare.since() > LONGEST_WAIT.toNanos()) {
        spares.remove(spare);
        discard(spare);
        replace(spare.shape());
      }
    }
  }

  private synchronized void replace(Shape shape) {
    if (kept > 0) {
      start(shape, kept);
    }
  }

  /** With no room, the oldest spare of another shape is closed. */
  private void start(Shape shape, int most) {
    if (spares.size() >= most) {
      Optional<Spare> other =
          spares.stream().filter(spare -> !spare.shape().equals(shape)).findFirst();
      if (other.isEmpty()) {
        return;
      }
      spares.remove(other.get());
      discard(other.get());
    }
    if (!closed) {
      var spare =
          new Spare(
              shape,
              new FutureTask<>(() -> isClosed() ? refuse() : open(shape)),
              System.nanoTime());
      spares.add(spare);
      starter.execute(spare.start());
    }
  }

  private synchronized boolean isClosed() {
    return closed;
  }

  private static Session refuse() throws SandboxException {
    throw new SandboxException("Lockstep is stopping.");
  }

  /** On the starter's thread, which reaches this only after it has started that spare. */
  private synchronized void discard(Spare spare) {
    Runnable end =
        () -> {
          try {
            spare.start().get().close();
          } catch (ExecutionException | InterruptedException neverStarted) {
            // There is nothing to end.
          }
        };
    if (!starter.isShutdown()) {
      starter.execute(end);
    }
  }

  @Override
  public void close() {
    synchronized (this) {
      closed = true;
      spares.forEach(this::discard);
      spares.clear();
      starter.shutdown();
    }
    try {
      starter.awaitTermination(10, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
