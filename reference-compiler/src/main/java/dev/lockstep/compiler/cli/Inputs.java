package dev.lockstep.compiler.cli;

import java.io.File;
import java.io.FileInputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;

/** Reads a file or standard input whole, within the limit on its size. */
final class Inputs {
  private static final int MAX_MEGABYTES = 64;
  private static final int MAX_BYTES = MAX_MEGABYTES << 20;

  private Inputs() {}

  static byte[] readFile(String name) throws IOException {
    if (new File(name).length() > MAX_BYTES) {
      throw tooLarge(name);
    }
    try (var in = new FileInputStream(name)) {
      return read(in, name);
    } catch (FileNotFoundException e) {
      throw new IOException("cannot read " + e.getMessage(), e);
    }
  }

  static byte[] read(InputStream in, String name) throws IOException {
    byte[] bytes = in.readNBytes(MAX_BYTES + 1);
    if (bytes.length > MAX_BYTES) {
      throw tooLarge(name);
    }
    return bytes;
  }

  private static IOException tooLarge(String name) {
    return new IOException(name + " is larger than the limit of " + MAX_MEGABYTES + " MB");
  }
}
