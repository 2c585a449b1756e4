package dev.lockstep.supervisor;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockstep.supervisor.wire.CommandResult;
import dev.lockstep.supervisor.wire.Ending;
import dev.lockstep.supervisor.wire.Request;
import dev.lockstep.supervisor.wire.Wire;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.util.List;

/**
 * Serves requests until the host closes the pipe. Its end is the sandbox's end, since the kernel
 * kills a namespace with its process 1.
 */
public final class Supervisor {
  private final Workspace workspace = new Workspace();
  private final Resident resident = new Resident();

  private final ExecGuard guard;

  private Supervisor(ExecGuard guard) throws IOException {
    this.guard = guard;
  }

  /** The one argument is a hard limit on tasks, or 0 where the sandbox sets its own. */
  public static void main(String[] args) {
    var in = new DataInputStream(new BufferedInputStream(System.in));
    var out =
        new DataOutputStream(new BufferedOutputStream(new FileOutputStream(FileDescriptor.out)));
    try {
      var guard = new ExecGuard();
      Shield.raise(Integer.parseInt(args[0]));
      new Supervisor(guard).serve(in, out);
    } catch (EOFException e) {
      Runtime.getRuntime().halt(0);
    } catch (IOException e) {
      System.err.println(e.getMessage());
      Runtime.getRuntime().halt(1);
    }
  }

  /** Each answer is a result, then whether the sandbox is still fit for another command. */
  private void serve(DataInputStream in, DataOutputStream out) throws IOException {
    out.writeInt(Wire.READY);
    out.flush();
    boolean fit = true;
    while (fit) {
      Request request = Request.readFrom(in);
      workspace.write(request.files());
      CommandResult result = run(request);
      fit = tidy(request.kind() == Request.Kind.BUILD && result.succeeded());
      result.writeTo(out);
      out.writeBoolean(fit);
      out.flush();
    }
  }

  private CommandResult run(Request request) throws IOException {
    guard.forbid(request.setup().forbidden());
    return switch (request.kind()) {
      case BUILD ->
          request.command().isEmpty()
              ? CommandResult.of(Ending.EXITED, "")
              : Execution.run(request, resident);
      case CASE -> runCase(request);
      case START_RESIDENT -> resident.start(request);
      case ASK_RESIDENT -> resident.ask(request);
    };
  }

  private CommandResult runCase(Request request) throws IOException {
    CommandResult result = Execution.run(request, resident);
    String caught = guard.caught();
    if (caught != null) {
      return new CommandResult(
          Ending.FORBIDDEN,
          0,
          result.cpuMillis(),
          result.wallMillis(),
          new byte[0],
          caught.getBytes(UTF_8));
    }
    List<String> wanted = result.succeeded() ? request.setup().gives() : List.of();
    return result.with(GivenFiles.collect(wanted, workspace.newFiles(request)));
  }

  /** Fails on what cannot be named or held, such as folders nested past the longest path. */
  private boolean tidy(boolean keep) {
    try {
      if (keep) {
        workspace.keepSubmission();
      }
      workspace.reset();
      return true;
    } catch (IOException | StackOverflowError | OutOfMemoryError e) {
      return false;
    }
  }
}
