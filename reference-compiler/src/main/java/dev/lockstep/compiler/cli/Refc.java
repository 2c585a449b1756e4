package dev.lockstep.compiler.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.lockstep.compiler.run.DeepStack;
import dev.lockstep.compiler.source.Source;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;

/**
 * The {@code refc} command, as a process or as a call. Calls may be made on many threads at once.
 */
public final class Refc {
  private static final int BUFFER_BYTES = 1 << 14;

  /** All that a call printed, and how it ended. */
  public record Result(ExitStatus status, String out, String err) {}

  /** Gives the content of the file that the command line names. */
  private interface Files {
    byte[] read(String name, int megabytes) throws IOException;
  }

  private Refc() {}

  /** Reads FILE from the disk, uses the standard streams, and exits. */
  public static void main(String[] arguments) {
    var out = new FileOutputStream(FileDescriptor.out);
    var err = new FileOutputStream(FileDescriptor.err);
    System.exit(call(List.of(arguments), Inputs::readFile, System.in, out, err).code());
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
   * @param file the content of FILE, which is not read from the disk
   */
  public static ExitStatus run(
      List<String> arguments, byte[] file, InputStream in, OutputStream out, OutputStream err) {
    return call(arguments, (name, megabytes) -> file, in, out, err);
  }

  private static ExitStatus call(
      List<String> arguments, Files files, InputStream in, OutputStream out, OutputStream err) {
    var results = new PrintStream(new BufferedOutputStream(out, BUFFER_BYTES), false, UTF_8);
    var messages = new PrintStream(new BufferedOutputStream(err, BUFFER_BYTES), false, UTF_8);
    ExitStatus status = DeepStack.call(() -> guarded(arguments, files, in, results, messages));
    if (results.checkError() && status == ExitStatus.DONE) {
      messages.print("refc: could not write all of the output\n");
      status = ExitStatus.WRONG_CALL;
    }
    messages.flush();
    return status;
  }

  private static ExitStatus guarded(
      List<String> arguments, Files files, InputStream in, PrintStream out, PrintStream err) {
    try {
      return dispatch(arguments, files, in, out, err);
    } catch (WrongCallException e) {
      err.print("refc: " + e.getMessage() + "\nTry 'refc --help'.\n");
      return ExitStatus.WRONG_CALL;
    } catch (IOException e) {
      err.print("refc: " + e.getMessage() + "\n");
      return ExitStatus.WRONG_CALL;
    } catch (UncheckedIOException e) {
      err.print("refc: " + requireNonNull(e.getCause()).getMessage() + "\n");
      return ExitStatus.WRONG_CALL;
    } catch (OutOfMemoryError e) {
      err.print("refc: out of memory; allow more with, for example, REFC_JAVA_OPTIONS=-Xmx4g\n");
      return ExitStatus.INTERNAL_ERROR;
    } catch (RuntimeException | Error e) {
      err.print("refc: internal error; please report it, with the input\n");
      e.printStackTrace(err);
      return ExitStatus.INTERNAL_ERROR;
    }
  }

  private static ExitStatus dispatch(
      List<String> arguments, Files files, InputStream in, PrintStream out, PrintStream err)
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
    byte[] content = files.read(line.file(), line.type().maxMegabytes());
    Inputs.checkSize(content.length, line.file(), line.type().maxMegabytes());
    Source source = line.type().decode(line.file(), content);
    return new Invocation(source, line.options(), in, out, err)
        .about(source, line.phase().action());
  }
}
