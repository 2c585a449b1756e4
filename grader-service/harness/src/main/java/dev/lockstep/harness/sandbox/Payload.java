package dev.lockstep.harness.sandbox;

import com.sun.jna.Native;
import dev.lockstep.harness.files.Archives;
import dev.lockstep.harness.files.RefusedException;
import dev.lockstep.supervisor.wire.Request;
import dev.lockstep.supervisor.wire.Wire;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;

/** The jars that are sent into a sandbox, taken from our own class path. */
public final class Payload {
  private static final Map<Class<?>, byte[]> JARS = new ConcurrentHashMap<>();

  /** JNA's native libraries for the platforms on which no sandbox runs. */
  private static final Pattern OTHER_PLATFORM =
      Pattern.compile("com/sun/jna/(?!linux-(x86-64|aarch64)/)[^/]+/[^/]*jnidispatch.*");

  private Payload() {}

  /** JNA, for the end of a class path. Its whole jar is six times as large, and slow to send. */
  public static Request.File jna() {
    return new Request.File(
        Wire.JNA_JAR,
        JARS.computeIfAbsent(Native.class, type -> withoutOtherPlatforms(read(type))),
        false);
  }

  private static byte[] withoutOtherPlatforms(byte[] jar) {
    var kept = new ByteArrayOutputStream();
    try (ZipFile whole = ZipFile.builder().setByteArray(jar).get();
        var copy = new ZipArchiveOutputStream(kept)) {
      whole.copyRawEntries(copy, entry -> !OTHER_PLATFORM.matcher(entry.getName()).matches());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return kept.toByteArray();
  }

  /** The whole jar that holds a class. Never pass one of the reference compiler's. */
  public static byte[] jarOf(Class<?> type) {
    return JARS.computeIfAbsent(type, Payload::read);
  }

  private static byte[] read(Class<?> type) {
    Path location = locationOf(type);
    try {
      return Files.isDirectory(location)
          ? Archives.read(location).pack()
          : Files.readAllBytes(location);
    } catch (IOException | RefusedException e) {
      throw new IllegalStateException("cannot read " + location, e);
    }
  }

  static Path locationOf(Class<?> type) {
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }
}
