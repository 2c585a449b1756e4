package dev.lockstep.harness.files;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Optional;

/** Files from the repository that the build packs into the harness's jar. */
public final class Resources {
  private Resources() {}

  public static Optional<byte[]> find(String path) {
    try (InputStream in = Resources.class.getResourceAsStream("/lockstep/" + path)) {
      return in == null ? Optional.empty() : Optional.of(in.readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static byte[] require(String path) {
    return find(path)
        .orElseThrow(() -> new IllegalStateException("the jar does not contain " + path));
  }
}
