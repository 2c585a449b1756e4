package dev.lockstep.server.forge;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockstep.server.database.Secrets;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.util.Arrays;
import java.util.HexFormat;
import javax.crypto.Cipher;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.SecretKeySpec;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Component;

/** Encrypts tokens and hook secrets with AES-GCM, under a key that is kept outside the database. */
@Component
class Vault {
  private static final int NONCE_BYTES = 12;
  private static final int TAG_BITS = 128;
  private static final int SHORTEST_KEY = 32;

  private final SecureRandom random = new SecureRandom();
  private final SecretKeySpec key;

  Vault(@Value("${lockstep.secret-key:}") String given, @Value("${lockstep.data}") String data)
      throws IOException {
    String secret = given.isEmpty() ? keptIn(Path.of(data, "secret.key")) : given;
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

  String seal(String text) {
    byte[] nonce = new byte[NONCE_BYTES];
    random.nextBytes(nonce);
    return HexFormat.of().formatHex(nonce)
        + HexFormat.of().formatHex(crypt(Cipher.ENCRYPT_MODE, nonce, text.getBytes(UTF_8)));
  }

  String open(String sealed) {
    byte[] bytes = HexFormat.of().parseHex(sealed);
    byte[] nonce = Arrays.copyOf(bytes, NONCE_BYTES);
    return new String(
        crypt(Cipher.DECRYPT_MODE, nonce, Arrays.copyOfRange(bytes, NONCE_BYTES, bytes.length)),
        UTF_8);
  }

  private byte[] crypt(int mode, byte[] nonce, byte[] input) {
    try {
      Cipher cipher = Cipher.getInstance("AES/GCM/NoPadding");
      cipher.init(mode, key, new GCMParameterSpec(TAG_BITS, nonce));
      return cipher.doFinal(input);
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("The secret key is not the one that encrypted this link", e);
    }
  }
}
