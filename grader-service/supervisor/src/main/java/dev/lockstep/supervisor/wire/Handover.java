package dev.lockstep.supervisor.wire;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * The files that a command left.
 *
 * @param given those that were asked for, each under its name without a folder
 * @param problem why one of them cannot be read, as the end of a sentence; empty if all can
 * @param written the paths of a few new files, as a hint for a student who wrote to the wrong place
 */
public record Handover(List<Request.File> given, String problem, List<String> written) {
  public static final Handover NOTHING = new Handover(List.of(), "", List.of());
  public static final int MAX_MB = 32;
  public static final int MAX_FILES = 1_000;
  public static final int MAX_WRITTEN = 5;

  void writeTo(DataOutputStream out) throws IOException {
    out.writeInt(given.size());
    for (Request.File file : given) {
      file.writeTo(out);
    }
    Wire.writeText(out, problem);
    Wire.writeTexts(out, written);
  }

  static Handover readFrom(DataInputStream in) throws IOException {
    List<Request.File> given = new ArrayList<>();
    int bytesLeft = MAX_MB << 20;
    for (int left = Wire.readBelow(in, MAX_FILES + 1); left > 0; left--) {
      Request.File file = Request.File.readFrom(in, bytesLeft);
      // The name goes into a path in another sandbox.
      if (!isPlainName(file.path())) {
        throw new IOException("a garbled message");
      }
      bytesLeft -= file.bytes().length;
      given.add(file);
    }
    return new Handover(given, Wire.readText(in), Wire.readTexts(in, MAX_WRITTEN));
  }

  /** Whether a file of this name can be handed over. */
  public static boolean isPlainName(String name) {
    return name.matches("[\\w+@$][\\w.+@$=,% -]{0,199}");
  }
}
