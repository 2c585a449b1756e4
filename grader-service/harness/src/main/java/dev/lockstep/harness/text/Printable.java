package dev.lockstep.harness.text;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;

/** Text that is safe for a terminal, a page, XML and PostgreSQL, and hides nothing. */
public final class Printable {
  private static final int QUOTE_CHARACTERS = 80;
  private static final int LINE_CHARACTERS = 200;

  /** A byte that is not UTF-8 is kept as a lone surrogate, which no valid text can hold. */
  private static final int RAW_BYTE = 0xDC00;

  private Printable() {}

  /** Decodes UTF-8 without loss, so that different bytes never compare as equal. */
  public static String decode(byte[] bytes) {
    CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    while (decoder.decode(in, out, true).isError()) {
      out.put((char) (RAW_BYTE + (in.get() & 0xFF)));
    }
    return out.flip().toString();
  }

  /** The inverse of {@link #decode}. */
  public static byte[] encode(String text) {
    var bytes = new ByteArrayOutputStream(text.length());
    for (int c : text.codePoints().toArray()) {
      if (c < 0x80 || (c & ~0xFF) == RAW_BYTE) {
        bytes.write(c);
      } else {
        bytes.writeBytes(Character.toString(c).getBytes(StandardCharsets.UTF_8));
      }
    }
    return bytes.toByteArray();
  }

  /** A short text in quotes, for use in a sentence. */
  public static String quote(String text) {
    return "'" + spell(text, QUOTE_CHARACTERS, false) + "'";
  }

  /** A text on one line. */
  public static String line(String text) {
    return spell(text, LINE_CHARACTERS, false);
  }

  /** A text that keeps its line feeds and tabs, cut after the given number of characters. */
  public static String block(String text, int limit) {
    return spell(text.replace("\r\n", "\n"), limit, true);
  }

  /** Like {@link #block}, but keeps the end too, where logs give their errors. */
  public static String headAndTail(String text, int limit) {
    if (text.length() <= limit) {
      return block(text, limit);
    }
    int half = limit / 2;
    return block(text.substring(0, half), half)
        + "\n… "
        + (text.length() - 2 * half)
        + " characters left out …\n"
        + block(text.substring(text.length() - half), half);
  }

  private static String spell(String text, int limit, boolean keepLayout) {
    var out = new StringBuilder();
    int at = 0;
    for (int count = 0; at < text.length() && count < limit; count++) {
      int c = text.codePointAt(at);
      at += Character.charCount(c);
      if (isVisible(c) || (keepLayout && (c == '\n' || c == '\t'))) {
        out.appendCodePoint(c);
      } else {
        out.append(escape(c));
      }
    }
    return at < text.length() ? out + "…" : out.toString();
  }

  private static boolean isVisible(int c) {
    return switch (Character.getType(c)) {
      case Character.CONTROL,
          Character.FORMAT,
          Character.SURROGATE,
          Character.UNASSIGNED,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR ->
          false;
      case Character.SPACE_SEPARATOR -> c == ' ';
      default -> true;
    };
  }

  private static String escape(int c) {
    return switch (c) {
      case '\n' -> "\\n";
      case '\r' -> "\\r";
      case '\t' -> "\\t";
      default ->
          c < 0x80 || (c & ~0xFF) == RAW_BYTE
              ? "\\x%02X".formatted(c & 0xFF)
              : "\\u{%X}".formatted(c);
    };
  }
}
