package dev.lockstep.supervisor.wire;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** The fields from which messages are made, and the places that both ends know. */
public final class Wire {
  /** The supervisor's first word, once it has shielded itself. */
  public static final int READY = 0x4C4B5354;

  /** Where the submission lies, and every command starts. */
  public static final String SUBMISSION = "/submission";

  /** Emptied after every command. */
  public static final String SCRATCH = "/tmp";

  /** Where the host puts JNA, for each of our JVMs in turn. */
  public static final String JNA_JAR = SCRATCH + "/jna.jar";

  private static final int MAX_TEXT_BYTES = 1 << 16;

  private Wire() {}

  public static void writeBytes(DataOutputStream out, byte[] bytes) throws IOException {
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  public static byte[] readBytes(DataInputStream in, int limit) throws IOException {
    byte[] bytes = new byte[readBelow(in, limit + 1L)];
    in.readFully(bytes);
    return bytes;
  }

  static void writeText(DataOutputStream out, String text) throws IOException {
    writeBytes(out, text.getBytes(StandardCharsets.UTF_8));
  }

  static String readText(DataInputStream in) throws IOException {
    return new String(readBytes(in, MAX_TEXT_BYTES), StandardCharsets.UTF_8);
  }

  static void writeTexts(DataOutputStream out, List<String> texts) throws IOException {
    out.writeInt(texts.size());
    for (String text : texts) {
      writeText(out, text);
    }
  }

  static List<String> readTexts(DataInputStream in, int most) throws IOException {
    List<String> texts = new ArrayList<>();
    for (int left = readBelow(in, most + 1L); left > 0; left--) {
      texts.add(readText(in));
    }
    return texts;
  }

  static void writeChoice(DataOutputStream out, Enum<?> choice) throws IOException {
    writeText(out, choice.name());
  }

  static <E extends Enum<E>> E readChoice(DataInputStream in, Class<E> type) throws IOException {
    try {
      return Enum.valueOf(type, readText(in));
    } catch (IllegalArgumentException e) {
      throw new IOException("a garbled message", e);
    }
  }

  /** Reads a number from 0 up to, but not including, the bound. */
  static int readBelow(DataInputStream in, long bound) throws IOException {
    int value = in.readInt();
    if (value < 0 || value >= bound) {
      throw new IOException("a garbled message");
    }
    return value;
  }
}
