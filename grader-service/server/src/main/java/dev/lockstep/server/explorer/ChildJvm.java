package dev.lockstep.server.explorer;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockstep.server.web.Formats;
import dev.lockstep.server.web.Refusal;
import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.json.JsonMapper;

/**
 * Runs queries in {@link ChildMain}, one at a time, so that the explorer can never take more than
 * one processor and its own small heap. The child starts on first use, and again after it is
 * killed.
 */
@Component
final class ChildJvm implements AutoCloseable {
  static final Duration TIME_LIMIT = Duration.ofSeconds(5);

  private static final Logger LOG = LoggerFactory.getLogger(ChildJvm.class);
  private static final int HEAP_MEGABYTES = 128;
  private static final Duration START_LIMIT = Duration.ofSeconds(60);
  private static final Duration WAIT_LIMIT = Duration.ofSeconds(20);
  private static final int MAX_WAITING = 16;

  /** What the JVM exits with under -XX:+ExitOnOutOfMemoryError. */
  private static final int OUT_OF_MEMORY = 3;

  /** The panels that were finished, and whether a limit stopped the rest. */
  record Output(List<Panel> panels, boolean cutShort) {}

  private final JsonMapper json = JsonMapper.shared();
  private final ReentrantLock turn = new ReentrantLock(true);
  private final int heapMegabytes;
  private volatile @Nullable Process child;

  ChildJvm() {
    this(HEAP_MEGABYTES);
  }

  ChildJvm(int heapMegabytes) {
    this.heapMegabytes = heapMegabytes;
  }

  Output explore(Query query, Duration timeLimit) throws IOException, InterruptedException {
    if (turn.getQueueLength() >= MAX_WAITING
        || !turn.tryLock(WAIT_LIMIT.toMillis(), TimeUnit.MILLISECONDS)) {
      throw new Refusal(
          HttpStatus.TOO_MANY_REQUESTS, "The explorer is busy. Try again in a moment.");
    }
    try {
      return ask(running(), query, timeLimit);
    } finally {
      turn.unlock();
    }
  }

  private Output ask(Process process, Query query, Duration timeLimit)
      throws IOException, InterruptedException {
    BufferedWriter in = process.outputWriter(UTF_8);
    in.write(json.writeValueAsString(query) + "\n");
    in.flush();
    List<Panel> panels = new ArrayList<>();
    long deadline = System.nanoTime() + timeLimit.toNanos();
    if (readAnswer(process, timeLimit, line -> panels.add(json.readValue(line, Panel.class)))) {
      return new Output(panels, false);
    }
    boolean late = System.nanoTime() - deadline >= 0;
    if (!late && process.exitValue() != OUT_OF_MEMORY) {
      throw new IOException(
          "The explorer's JVM exited with " + process.exitValue() + " on " + query);
    }
    String spent =
        late ? Formats.count(timeLimit.toSeconds(), "second") : heapMegabytes + " MB of memory";
    panels.add(
        Panel.problem(
            "Stopped",
            "The rest would take more than " + spent + ". Try something smaller, or use refc."));
    return new Output(panels, true);
  }

  /**
   * Reads up to an empty line. If none comes in time, the child is dead when this returns false.
   */
  private static boolean readAnswer(Process process, Duration limit, Consumer<String> lines)
      throws InterruptedException {
    // Cancelling does nothing once the deadline has passed, so exactly one of the two happens.
    CompletableFuture<Boolean> deadline =
        new CompletableFuture<Boolean>()
            .completeOnTimeout(true, limit.toMillis(), TimeUnit.MILLISECONDS);
    CompletableFuture<Process> killed = deadline.thenApply(passed -> process.destroyForcibly());
    boolean finished = false;
    try {
      BufferedReader out = process.inputReader(UTF_8);
      String line = out.readLine();
      for (; line != null && line.startsWith("{"); line = out.readLine()) {
        lines.accept(line);
      }
      finished = line != null && line.isEmpty();
    } catch (IOException | JacksonException cutOff) {
      LOG.debug("The explorer's JVM stopped in the middle of an answer", cutOff);
    } finally {
      // One that is dying by itself gets a moment, so that its exit status tells why.
      if (!finished && !process.waitFor(1, TimeUnit.SECONDS)) {
        process.destroyForcibly().waitFor();
      }
      if (!deadline.cancel(false)) {
        killed.join().waitFor();
      }
    }
    return finished;
  }

  private Process running() throws IOException, InterruptedException {
    Process process = child;
    if (process != null && process.isAlive()) {
      return process;
    }
    var builder =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-Xmx" + heapMegabytes + "m",
            "-XX:+ExitOnOutOfMemoryError",
            "-XX:+DisplayVMOutputToStderr",
            "-XX:+UseSerialGC",
            "-XX:-UsePerfData",
            "-XX:TieredStopAtLevel=1",
            "-cp",
            System.getProperty("java.class.path"),
            ChildMain.class.getName());
    // It has no use for the database's password, or for anything else that is there.
    builder.environment().keySet().retainAll(Set.of("LANG", "LC_ALL", "LC_CTYPE"));
    process = builder.redirectError(ProcessBuilder.Redirect.INHERIT).start();
    child = process;
    if (!readAnswer(process, START_LIMIT, line -> {})) {
      throw new IOException("The explorer's JVM did not start");
    }
    return process;
  }

  @Override
  public void close() {
    Process process = child;
    if (process != null) {
      process.destroyForcibly();
    }
  }
}
