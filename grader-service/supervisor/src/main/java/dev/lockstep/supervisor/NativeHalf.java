package dev.lockstep.supervisor;

import com.sun.jna.Platform;
import dev.lockstep.supervisor.wire.Wire;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Unpacks JNA's native library. JNA would do it too, but under a random name, and starting Java's
 * secure random numbers is a sixth of the supervisor's start.
 */
final class NativeHalf {
  private static final String FILE = "libjnidispatch.so";

  private NativeHalf() {}

  /**
   * Call before the first use of JNA. The file is deleted with the jars. Outside a sandbox, it does
   * nothing.
   */
  static void unpack() {
    if (!System.getProperty("java.class.path", "").endsWith(Wire.JNA_JAR)) {
      return;
    }
    try (var jar = new ZipFile(Wire.JNA_JAR)) {
      ZipEntry entry = jar.getEntry("com/sun/jna/" + Platform.RESOURCE_PREFIX + "/" + FILE);
      if (entry != null) {
        try (var file = new FileOutputStream(Wire.SCRATCH + "/" + FILE)) {
          jar.getInputStream(entry).transferTo(file);
        }
        System.setProperty("jna.boot.library.path", Wire.SCRATCH);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
