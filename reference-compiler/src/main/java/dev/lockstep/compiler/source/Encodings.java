package dev.lockstep.compiler.source;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;

/** Works out how a text was saved: UTF-8, UTF-16, UTF-32, or else Windows-1252. */
final class Encodings {
  private static final int SNIFFED_BYTES = 512;

  /** A text, and the offset of its first character that was guessed to be Windows-1252, or -1. */
  record Decoded(String text, int firstGuess) {}

  private Encodings() {}

  static Decoded decode(byte[] bytes) {
    if (startsWith(bytes, 0xFF, 0xFE, 0, 0)) {
      return decode(bytes, 4, Charset.forName("UTF-32LE"));
    }
    if (startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return decode(bytes, 4, Charset.forName("UTF-32BE"));
    }
    if (startsWith(bytes, 0xFF, 0xFE)) {
      return decode(bytes, 2, UTF_16LE);
    }
    if (startsWith(bytes, 0xFE, 0xFF)) {
      return decode(bytes, 2, UTF_16BE);
    }
    if (isMostlyZeroAtEveryOther(bytes, 1)) {
      return decode(bytes, 0, UTF_16LE);
    }
    if (isMostlyZeroAtEveryOther(bytes, 0)) {
      return decode(bytes, 0, UTF_16BE);
    }
    int start = startsWith(bytes, 0xEF, 0xBB, 0xBF) ? 3 : 0;
    Decoded utf8 = decode(bytes, start, UTF_8);
    return utf8.text().indexOf('\uFFFD') < 0 ? utf8 : decodeMixed(bytes, start);
  }

  private static Decoded decode(byte[] bytes, int start, Charset charset) {
    return new Decoded(new String(bytes, start, bytes.length - start, charset), -1);
  }

  /** Guesses byte by byte, so that one stray byte in a comment does not spoil the rest. */
  private static Decoded decodeMixed(byte[] bytes, int start) {
    Charset windows = Charset.forName("windows-1252");
    CharsetDecoder utf8 = UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes, start, bytes.length - start);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    int firstGuess = -1;
    while (utf8.decode(in, out, true).isError()) {
      if (firstGuess < 0) {
        firstGuess = out.position();
      }
      out.put(new String(new byte[] {in.get()}, windows));
    }
    return new Decoded(out.flip().toString(), firstGuess);
  }

  /** UTF-16 without a mark: the high halves are mostly zero, and the low halves hardly ever. */
  private static boolean isMostlyZeroAtEveryOther(byte[] bytes, int highHalf) {
    int units = Math.min(bytes.length, SNIFFED_BYTES) / 2;
    int balance = 0;
    for (int unit = 0; unit < units; unit++) {
      balance += bytes[2 * unit + highHalf] == 0 ? 1 : 0;
      balance -= bytes[2 * unit + 1 - highHalf] == 0 ? 1 : 0;
    }
    return bytes.length % 2 == 0 && units >= 2 && 2 * balance > units;
  }

  private static boolean startsWith(byte[] bytes, int... mark) {
    for (int i = 0; i < mark.length; i++) {
      if (i == bytes.length || bytes[i] != (byte) mark[i]) {
        return false;
      }
    }
    return true;
  }
}
