package dev.lockstep.harness.similar;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;

class CompiledStringsTest {
  @Test
  void aDamagedJarCountsAgainstTheLimitOnUnpackedBytes() throws IOException {
    byte[] sound = jar(getClass().getResourceAsStream("CompiledStringsTest.class").readAllBytes());
    byte[] damaged = jar(new byte[99_000]);
    int checksum = new String(damaged, ISO_8859_1).indexOf("PK\7\b") + 4;
    damaged[checksum]++;
    var strings = new CompiledStrings(150_000);
    List<String> found = new ArrayList<>();

    strings.read(damaged, found::add);
    strings.read(sound, found::add);
    assertThat(found).contains("this very literal");

    found.clear();
    strings.read(damaged, found::add);
    strings.read(sound, found::add);
    assertThat(found).isEmpty();
  }

  private static byte[] jar(byte[] entry) throws IOException {
    var jar = new ByteArrayOutputStream();
    try (var entries = new ZipOutputStream(jar)) {
      entries.putNextEntry(new ZipEntry("A.class"));
      entries.write(entry);
    }
    return jar.toByteArray();
  }
}
