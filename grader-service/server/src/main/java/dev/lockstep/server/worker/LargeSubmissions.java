package dev.lockstep.server.worker;

import dev.lockstep.harness.files.FileTree;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;

/**
 * A submission stays in the heap while it is graded, in case its sandbox must be rebuilt. So
 * however many threads grade, only a few large ones are held at a time.
 */
final class LargeSubmissions {
  private static final long LARGE_BYTES = 8 << 20;
  private static final int AT_ONCE = 2;

  private final Semaphore places;

  LargeSubmissions() {
    this(AT_ONCE);
  }

  LargeSubmissions(int atOnce) {
    this.places = new Semaphore(atOnce, true);
  }

  /** A submission's files, and their place among the large ones if they need one. */
  record Held(FileTree files, Runnable release) implements AutoCloseable {
    @Override
    public void close() {
      release.run();
    }
  }

  /** A large submission is freed while it waits for a place, and then loaded again. */
  Held hold(Supplier<FileTree> load) throws InterruptedException {
    Optional<FileTree> small = Optional.of(load.get()).filter(files -> !isLarge(files));
    if (small.isPresent()) {
      return new Held(small.get(), () -> {});
    }
    places.acquire();
    try {
      return new Held(load.get(), places::release);
    } catch (RuntimeException e) {
      places.release();
      throw e;
    }
  }

  private static boolean isLarge(FileTree tree) {
    return tree.files().values().stream().mapToLong(file -> file.bytes().length).sum()
        > LARGE_BYTES;
  }
}
