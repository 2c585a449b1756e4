package dev.lockstep.compiler.jvm;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An assembled class. Its stack traces give lines of the Jasmin text. */
public final class JvmClass {
  private static final Pattern BLAMED_METHOD =
      Pattern.compile("method: (\\S+) signature: (\\([^)]*\\)[^)]+)\\)");

  private final String name;
  private final byte[] bytes;
  private final Map<String, Integer> methodLines;

  JvmClass(String name, byte[] bytes, Map<String, Integer> methodLines) {
    this.name = name;
    this.bytes = bytes;
    this.methodLines = methodLines;
  }

  /** The class that compiled programs call for input and output. */
  public static JvmClass runtime() {
    try (InputStream in =
        requireNonNull(VC.lang.System.class.getResourceAsStream("System.class"))) {
      return new JvmClass(VC.lang.System.class.getName(), in.readAllBytes(), Map.of());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The binary name, with dots. In untrusted text it can be anything, so it is no file name. */
  public String name() {
    return name;
  }

  public byte[] bytes() {
    return bytes.clone();
  }

  /** The line of the method that a {@link VerifyError}'s message blames, or 0. */
  public int lineOfVerifyError(String message) {
    Matcher blamed = BLAMED_METHOD.matcher(message);
    return blamed.find() ? methodLines.getOrDefault(blamed.group(1) + blamed.group(2), 0) : 0;
  }
}
