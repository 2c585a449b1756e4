package dev.lockstep.server.database;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.security.SecureRandom;
import java.util.HexFormat;
import org.apache.commons.codec.digest.DigestUtils;

/** Random secrets, their hashes, and files that only their owner can read. */
public final class Secrets {
  private static final SecureRandom RANDOM = new SecureRandom();

  private Secrets() {}

  /** A new secret of 160 bits, in hexadecimal so that it is safe in a URL or a shell. */
  public static String random() {
    byte[] bytes = new byte[20];
    RANDOM.nextBytes(bytes);
    return HexFormat.of().formatHex(bytes);
  }

  /** SHA-256 in hexadecimal. It needs no salt where the text is a random secret. */
  public static String hash(String secret) {
    return hash(secret.getBytes(UTF_8));
  }

  /** SHA-256 in hexadecimal. */
  public static String hash(byte[] bytes) {
    return DigestUtils.sha256Hex(bytes);
  }

  /** Replaces a file in one step, so that no reader sees it half written or open to others. */
  public static void writePrivately(Path file, String text) throws IOException {
    Path draft = Files.createTempFile(file.toAbsolutePath().getParent(), ".draft", "");
    Files.writeString(draft, text, StandardOpenOption.WRITE, StandardOpenOption.SYNC);
    Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
  }
}
