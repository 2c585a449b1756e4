package dev.lockstep.supervisor.wire;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;

/**
 * Jasmin for the warm JVM to assemble and run.
 *
 * @param runtime the class file of {@link #RUNTIME_CLASS}
 */
@SuppressWarnings("ArrayRecordComponent")
public record JasminJob(byte[] text, byte[] runtime, byte[] stdin, int outputBytes) {
  public static final String RUNTIME_CLASS = "VC/lang/System";

  /** What stack traces call the emitted text, whose line numbers they give, plus one. */
  public static final String SOURCE_NAME = "emitted.j";

  /** The same in a warm JVM and in a fresh one, so that recursion goes as deep in both. */
  public static final int STACK_MB = 64;

  /** How a job went, and the fields of {@link Reply} that go with it. */
  public enum Status {
    /** The data is the output. */
    HALTED,
    /** The data is the output, and the text a stack trace. */
    THREW,
    /** The text is the assembler's complaint. */
    NOT_ASSEMBLED,
    /** The text is the verifier's or the loader's complaint. */
    NOT_VERIFIED,
    OUTPUT_LIMIT,
    /** The data is the class file, and the text its name. */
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
    Wire.writeBytes(out, text);
    Wire.writeBytes(out, runtime);
    Wire.writeBytes(out, stdin);
    out.writeInt(outputBytes);
    return bytes.toByteArray();
  }

  public static JasminJob of(byte[] bytes) throws IOException {
    var in = new DataInputStream(new ByteArrayInputStream(bytes));
    int most = bytes.length;
    return new JasminJob(
        Wire.readBytes(in, most), Wire.readBytes(in, most), Wire.readBytes(in, most), in.readInt());
  }
}
