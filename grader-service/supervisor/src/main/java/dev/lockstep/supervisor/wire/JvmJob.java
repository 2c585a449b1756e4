package dev.lockstep.supervisor.wire;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A program for the warm JVM to verify and run.
 *
 * @param name that of the class to start, with slashes
 * @param classes every class file of the program, by its name
 * @param runtime the class file of {@link #RUNTIME_CLASS}
 */
@SuppressWarnings("ArrayRecordComponent")
public record JvmJob(
    String name, Map<String, byte[]> classes, byte[] runtime, byte[] stdin, int outputBytes) {
  public static final String RUNTIME_CLASS = "VC/lang/System";

  /** The same in a warm JVM and in a fresh one, so that recursion goes as deep in both. */
  public static final int STACK_MB = 64;

  /** How a job went, and the fields of {@link Reply} that go with it. */
  public enum Status {
    /** The data is the output. */
    HALTED,
    /** The data is the output, and the text a stack trace. */
    THREW,
    /** The text is the verifier's or the loader's complaint. */
    NOT_VERIFIED,
    OUTPUT_LIMIT,
    NEEDS_FRESH_JVM
  }

  /** The warm JVM's answer. */
  public record Reply(Status status, byte[] data, String text) {
    private static final int TEXT_CHARACTERS = 4_000;

    public byte[] toBytes() throws IOException {
      var bytes = new ByteArrayOutputStream();
      var out = new DataOutputStream(bytes);
      Wire.writeChoice(out, status);
      Wire.writeBytes(out, data);
      Wire.writeText(out, text.substring(0, Math.min(text.length(), TEXT_CHARACTERS)));
      return bytes.toByteArray();
    }

    public static Reply of(byte[] bytes) throws IOException {
      var in = new DataInputStream(new ByteArrayInputStream(bytes));
      return new Reply(
          Wire.readChoice(in, Status.class), Wire.readBytes(in, bytes.length), Wire.readText(in));
    }
  }

  public byte[] toBytes() throws IOException {
    var bytes = new ByteArrayOutputStream();
    var out = new DataOutputStream(bytes);
    Wire.writeBytes(out, name.getBytes(UTF_8));
    out.writeInt(classes.size());
    for (Map.Entry<String, byte[]> each : classes.entrySet()) {
      Wire.writeBytes(out, each.getKey().getBytes(UTF_8));
      Wire.writeBytes(out, each.getValue());
    }
    Wire.writeBytes(out, runtime);
    Wire.writeBytes(out, stdin);
    out.writeInt(outputBytes);
    return bytes.toByteArray();
  }

  public static JvmJob of(byte[] bytes) throws IOException {
    var in = new DataInputStream(new ByteArrayInputStream(bytes));
    int most = bytes.length;
    String name = new String(Wire.readBytes(in, most), UTF_8);
    Map<String, byte[]> classes = new LinkedHashMap<>();
    for (int count = in.readInt(); count > 0; count--) {
      classes.put(new String(Wire.readBytes(in, most), UTF_8), Wire.readBytes(in, most));
    }
    return new JvmJob(
        name, classes, Wire.readBytes(in, most), Wire.readBytes(in, most), in.readInt());
  }
}
