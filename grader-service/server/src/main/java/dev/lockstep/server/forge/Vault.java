package dev.lockstep.server.forge;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockstep.server.database.Secrets;
import dev.lockstep.server.settings.ServiceSettings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Optional;
import javax.crypto.Cipher;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.SecretKeySpec;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** Encrypts tokens and hook secrets with AES-GCM, under a key that is kept outside the database. */
@Component
public class Vault {
  static final String WRONG_KEY =
      "this server's secret key has changed. Link the repository again, and give its webhook the new secret";

  private static final int NONCE_BYTES = 12;
  private static final int TAG_BITS = 128;
  private static final int SHORTEST_KEY = 32;

  private final SecureRandom random = new SecureRandom();
  private final SecretKeySpec key;

  Vault(ServiceSettings settings) throws IOException {
    String given = settings.secretKey();
    String secret = given.isEmpty() ? keptIn(settings.inDataFolder("secret.key")) : given;
    if (secret.length() < SHORTEST_KEY) {
      throw new IOException(
          "LOCKSTEP_SECRET_KEY needs at least " + SHORTEST_KEY + " random characters.");
    }
    key = new SecretKeySpec(HexFormat.of().parseHex(Secrets.hash(secret)), "AES");
  }

  private static String keptIn(Path file) throws IOException {
    if (!Files.exists(file)) {
      Files.createDirectories(file.getParent());
      Secrets.writePrivately(file, Secrets.random());
    }
    return Files.readString(file).strip();
  }

  /** The nonce, then the ciphertext with its tag, in hexadecimal. */
  public String seal(String text) {
    byte[] nonce = new byte[NONCE_BYTES];
    random.nextBytes(nonce);
    try {
      return HexFormat.of().formatHex(nonce)
          + HexFormat.of().formatHex(crypt(Cipher.ENCRYPT_MODE, nonce, text.getBytes(UTF_8)));
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("Every Java has AES-GCM", e);
    }
  }

  /** Empty if it was sealed under another key, as after a restore that left the key behind. */
  public Optional<String> open(String sealed) {
    byte[] bytes = HexFormat.of().parseHex(sealed);
    byte[] nonce = Arrays.copyOf(bytes, NONCE_BYTES);
    byte[] ciphertext = Arrays.copyOfRange(bytes, NONCE_BYTES, bytes.length);
    try {
      return Optional.of(new String(crypt(Cipher.DECRYPT_MODE, nonce, ciphertext), UTF_8));
    } catch (GeneralSecurityException wrongKey) {
      return Optional.empty();
    }
  }

  /** The token of a link, if it has one. */
  @Nullable String tokenOf(Link link) throws IOException {
    return link.token() == null
        ? null
        : open(link.token()).orElseThrow(() -> new IOException(WRONG_KEY));
  }

  private byte[] crypt(int mode, byte[] nonce, byte[] input) throws GeneralSecurityException {
    Cipher cipher = Cipher.getInstance("AES/GCM/NoPadding");
    cipher.init(mode, key, new GCMParameterSpec(TAG_BITS, nonce));
    return cipher.doFinal(input);
  }
}
