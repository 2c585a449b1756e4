package dev.lockstep.supervisor.wire;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;

/**
 * How a command went.
 *
 * @param code the exit status or the signal's number
 */
@SuppressWarnings("ArrayRecordComponent")
public record CommandResult(
    Ending ending,
    int code,
    int cpuMillis,
    int wallMillis,
    byte[] stdout,
    byte[] stderr,
    Handover files) {
  public CommandResult(
      Ending ending, int code, int cpuMillis, int wallMillis, byte[] stdout, byte[] stderr) {
    this(ending, code, cpuMillis, wallMillis, stdout, stderr, Handover.NOTHING);
  }

  /** A command that left no output, except for a remark of ours. */
  public static CommandResult of(Ending ending, String remark) {
    return new CommandResult(ending, 0, 0, 0, new byte[0], remark.getBytes(StandardCharsets.UTF_8));
  }

  public boolean succeeded() {
    return ending == Ending.EXITED && code == 0;
  }

  public CommandResult endedBy(Ending other) {
    return new CommandResult(other, code, cpuMillis, wallMillis, stdout, stderr, files);
  }

  public CommandResult with(Handover left) {
    return new CommandResult(ending, code, cpuMillis, wallMillis, stdout, stderr, left);
  }

  public void writeTo(DataOutputStream out) throws IOException {
    Wire.writeChoice(out, ending);
    out.writeInt(code);
    out.writeInt(cpuMillis);
    out.writeInt(wallMillis);
    Wire.writeBytes(out, stdout);
    Wire.writeBytes(out, stderr);
    files.writeTo(out);
  }

  public static CommandResult readFrom(DataInputStream in, int outputLimit) throws IOException {
    return new CommandResult(
        Wire.readChoice(in, Ending.class),
        Wire.readBelow(in, 256),
        Wire.readBelow(in, Integer.MAX_VALUE),
        Wire.readBelow(in, Integer.MAX_VALUE),
        Wire.readBytes(in, outputLimit),
        Wire.readBytes(in, outputLimit),
        Handover.readFrom(in));
  }
}
