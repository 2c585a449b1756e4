package dev.lockstep.harness.sandbox;

import com.sun.jna.Native;
import dev.lockstep.harness.files.Archives;
import dev.lockstep.harness.files.FileTree;
import dev.lockstep.harness.files.RefusedException;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;

/** The jars that are sent into a sandbox, taken from our own class path. */
public final class Payload {
  private static final Map<Class<?>, byte[]> JARS = new ConcurrentHashMap<>();

  private Payload() {}

  /** The whole jar that holds a class. Never pass one of the reference compiler's. */
  public static byte[] jarOf(Class<?> type) {
    return JARS.computeIfAbsent(type, Payload::read);
  }

  private static byte[] read(Class<?> type) {
    Path location = locationOf(type);
    try {
      if (Files.isDirectory(location)) {
        return Archives.read(location).pack();
      }
      return type == Native.class
          ? withoutOtherSystems(Archives.read(location))
          : Files.readAllBytes(location);
    } catch (IOException | RefusedException e) {
      throw new IllegalStateException("cannot read " + location, e);
    }
  }

  /** Nine tenths of JNA's jar is native code for systems that a sandbox never is. */
  private static byte[] withoutOtherSystems(FileTree jna) {
    var kept = new TreeMap<>(jna.files());
    kept.keySet()
        .removeIf(
            path -> path.contains("jnidispatch") && !path.matches(".*/linux-(x86-64|aarch64)/.*"));
    return new FileTree(kept).pack();
  }

  static Path locationOf(Class<?> type) {
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }
}
