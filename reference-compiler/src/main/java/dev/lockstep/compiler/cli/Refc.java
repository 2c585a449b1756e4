package dev.lockstep.compiler.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.lockstep.compiler.source.Source;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** The {@code refc} command, as a process or as a call. Calls share no state. */
public final class Refc {
  private static final int MAX_FILE_MEGABYTES = 64;
  private static final int BUFFER_BYTES = 1 << 14;

  /** Reserved, not used: the passes recurse as deep as their input nests. */
  private static final long STACK_BYTES = 512L << 20;

  /** All that a call printed, and how it ended. */
  public record Result(ExitStatus status, String out, String err) {}

  private Refc() {}

  public static void main(String[] arguments) {
    var out = new FileOutputStream(FileDescriptor.out);
    var err = new FileOutputStream(FileDescriptor.err);
    System.exit(run(List.of(arguments), null, System.in, out, err).code());
  }

  /** Like {@link #run}, for a caller that trusts the output to be small. */
  public static Result capture(List<String> arguments, byte[] file, byte[] input) {
    var out = new ByteArrayOutputStream();
    var err = new ByteArrayOutputStream();
    ExitStatus status = run(arguments, file, new ByteArrayInputStream(input), out, err);
    return new Result(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  /**
   * Does what the command does, and closes none of the streams.
   *
   * @param arguments {@code PHASE FILE [OPTION...]}
   * @param file the content of FILE, or null to read it from the disk
   */
  public static ExitStatus run(
      List<String> arguments,
      byte @Nullable [] file,
      InputStream in,
      OutputStream out,
      OutputStream err) {
    var results = new PrintStream(new BufferedOutputStream(out, BUFFER_BYTES), false, UTF_8);
    var messages = new PrintStream(new BufferedOutputStream(err, BUFFER_BYTES), false, UTF_8);
    var status = new AtomicReference<>(ExitStatus.INTERNAL_ERROR);
    Runnable work = () -> status.set(guarded(arguments, file, in, results, messages));
    var thread = new Thread(null, work, "refc", STACK_BYTES);
    thread.start();
    awaitEnd(thread);
    if (results.checkError() && status.get() == ExitStatus.DONE) {
      messages.print("refc: could not write all of the output\n");
      status.set(ExitStatus.WRONG_CALL);
    }
    messages.flush();
    return requireNonNull(status.get());
  }

  private static ExitStatus guarded(
      List<String> arguments,
      byte @Nullable [] file,
      InputStream in,
      PrintStream out,
      PrintStream err) {
    try {
      return dispatch(arguments, file, in, out, err);
    } catch (WrongCallException | IOException e) {
      err.print("refc: " + e.getMessage() + "\nTry 'refc --help'.\n");
      return ExitStatus.WRONG_CALL;
    } catch (OutOfMemoryError e) {
      err.print("refc: out of memory; allow more with, say, REFC_JAVA_OPTIONS=-Xmx4g\n");
      return ExitStatus.INTERNAL_ERROR;
    } catch (RuntimeException | StackOverflowError e) {
      err.print("refc: internal error; please report it, with the input\n");
      e.printStackTrace(err);
      return ExitStatus.INTERNAL_ERROR;
    }
  }

  private static ExitStatus dispatch(
      List<String> arguments,
      byte @Nullable [] file,
      InputStream in,
      PrintStream out,
      PrintStream err)
      throws IOException {
    if (arguments.contains("--help") || arguments.contains("-h")) {
      out.print(Help.about(arguments.get(0)));
      return ExitStatus.DONE;
    }
    if (arguments.contains("--version")) {
      String version = Refc.class.getPackage().getImplementationVersion();
      out.print("refc " + Objects.requireNonNullElse(version, "(unpackaged)") + "\n");
      return ExitStatus.DONE;
    }
    CommandLine line = CommandLine.parse(arguments);
    Source source = Source.decode(line.file(), file != null ? file : read(line.file()));
    return new Invocation(source, line.options(), in, out, err)
        .about(source, line.phase().action());
  }

  private static byte[] read(String file) throws IOException {
    try (var in = new FileInputStream(file)) {
      return readBounded(in, file);
    } catch (FileNotFoundException e) {
      throw new IOException("cannot read " + e.getMessage(), e);
    }
  }

  static byte[] readBounded(InputStream in, String name) throws IOException {
    byte[] bytes = in.readNBytes((MAX_FILE_MEGABYTES << 20) + 1);
    if (bytes.length > MAX_FILE_MEGABYTES << 20) {
      throw new IOException(name + " is larger than the limit of " + MAX_FILE_MEGABYTES + " MB");
    }
    return bytes;
  }

  /** Passes an interrupt on, but waits all the same: the thread is using the caller's streams. */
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
