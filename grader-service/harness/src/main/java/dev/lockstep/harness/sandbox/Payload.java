package dev.lockstep.harness.sandbox;

import dev.lockstep.harness.files.Archives;
import dev.lockstep.harness.files.RefusedException;
import dev.lockstep.harness.files.Resources;
import dev.lockstep.supervisor.wire.Request;
import dev.lockstep.supervisor.wire.Wire;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The jars that are sent into a sandbox, taken from our own class path. */
public final class Payload {
  private static final Map<Class<?>, byte[]> JARS = new ConcurrentHashMap<>();

  private static final Request.File JNA =
      new Request.File(Wire.JNA_JAR, Resources.require("harness-jna.jar"), false);

  private Payload() {}

  /** JNA for Linux alone, which the build makes. Put it at the end of a class path. */
  public static Request.File jna() {
    return JNA;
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
