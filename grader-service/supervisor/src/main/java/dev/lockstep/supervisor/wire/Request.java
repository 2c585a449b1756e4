package dev.lockstep.supervisor.wire;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Write these files, then run this command. */
@SuppressWarnings("ArrayRecordComponent")
public record Request(
    Kind kind, List<File> files, List<String> command, byte[] stdin, Budget budget, Setup setup) {
  public Request(Kind kind, List<File> files, List<String> command, byte[] stdin, Budget budget) {
    this(kind, files, command, stdin, budget, Setup.PLAIN);
  }

  /** What happens to the command's processes and files. */
  public enum Kind {
    /** What it leaves in the submission's folder is kept. The command may be empty. */
    BUILD,
    /** Nothing of it is kept. */
    CASE,
    /** Starts a server that stays between cases, and waits for its first frame. */
    START_RESIDENT,
    /** Sends the input to that server as a frame, and returns the frame that answers it. */
    ASK_RESIDENT
  }

  /** A file, by its absolute path in the sandbox. */
  public record File(String path, byte[] bytes, boolean executable) {
    void writeTo(DataOutputStream out) throws IOException {
      Wire.writeText(out, path);
      Wire.writeBytes(out, bytes);
      out.writeBoolean(executable);
    }

    static File readFrom(DataInputStream in, int mostBytes) throws IOException {
      return new File(Wire.readText(in), Wire.readBytes(in, mostBytes), in.readBoolean());
    }
  }

  public Request within(Budget other) {
    return new Request(kind, files, command, stdin, other, setup);
  }

  public void writeTo(DataOutputStream out) throws IOException {
    Wire.writeChoice(out, kind);
    out.writeInt(files.size());
    for (File file : files) {
      file.writeTo(out);
    }
    Wire.writeTexts(out, command);
    Wire.writeBytes(out, stdin);
    out.writeInt(budget.cpuMillis());
    out.writeInt(budget.wallMillis());
    out.writeInt(budget.memoryMb());
    out.writeInt(budget.outputBytes());
    setup.writeTo(out);
    out.flush();
  }

  public static Request readFrom(DataInputStream in) throws IOException {
    Kind kind = Wire.readChoice(in, Kind.class);
    List<File> files = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      files.add(File.readFrom(in, Integer.MAX_VALUE));
    }
    List<String> command = Wire.readTexts(in, Integer.MAX_VALUE);
    byte[] stdin = Wire.readBytes(in, Integer.MAX_VALUE);
    var budget = new Budget(in.readInt(), in.readInt(), in.readInt(), in.readInt());
    return new Request(kind, files, command, stdin, budget, Setup.readFrom(in));
  }
}
