package dev.lockstep.compiler.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import VC.lang.Floats;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Optional;

/** A running program's input and output. Bad input and too much output throw a {@link Trap}. */
public final class Console {
  private static final int LONGEST_WORD = 1000;
  private static final int LONGEST_QUOTATION = 20;

  private final InputStream in;
  private final OutputStream out;
  private final long outputLimit;
  private final byte[] input = new byte[1 << 12];
  private int inputStart;
  private int inputEnd;
  private long written;

  public Console(InputStream in, OutputStream out, Limits limits) {
    this.in = in;
    this.out = new BufferedOutputStream(out);
    this.outputLimit = limits.outputBytes();
  }

  /** The next word as an integer, on this line or a later one. */
  public int readInt() {
    return parseInt(nextWord(false));
  }

  /** The first word of the next line as an integer. The rest of the line is dropped. */
  public int readIntLine() {
    return parseInt(nextWord(true));
  }

  /** The first word of the next line as a float. The rest of the line is dropped. */
  public float readFloatLine() {
    String word = nextWord(true);
    try {
      return Float.parseFloat(word);
    } catch (NumberFormatException e) {
      throw badInput("a float", word);
    }
  }

  /** The next line without its end, or nothing when the input is used up. */
  public Optional<String> readLine() {
    StringBuilder line = new StringBuilder();
    int next = readByte();
    for (; next >= 0 && next != '\n'; next = readByte()) {
      line.append((char) next);
    }
    return next < 0 && line.isEmpty() ? Optional.empty() : Optional.of(line.toString());
  }

  /** The next byte, or -1 when the input is used up. */
  public int readByte() {
    if (inputStart == inputEnd) {
      flush(); // A person must see the prompt before we wait for them.
      try {
        inputEnd = Math.max(0, in.read(input));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      inputStart = 0;
    }
    return inputStart < inputEnd ? input[inputStart++] & 0xFF : -1;
  }

  public void print(float value) {
    print(Floats.format(value));
  }

  public void print(String text) {
    write(text.getBytes(UTF_8));
  }

  public void write(byte[] bytes) {
    int fitting = (int) Math.min(bytes.length, outputLimit - written);
    try {
      out.write(bytes, 0, fitting);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    written += fitting;
    if (fitting < bytes.length) {
      throw new Trap(Fault.Kind.OUTPUT_LIMIT, "printed more than " + outputLimit + " bytes");
    }
  }

  public void flush() {
    try {
      out.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private String nextWord(boolean wholeLine) {
    int next = readByte();
    while (next >= 0 && next <= ' ' && !(wholeLine && next == '\n')) {
      next = readByte();
    }
    if (next < 0) {
      throw new Trap(Fault.Kind.BAD_INPUT, "the program reads a number, but the input has ended");
    }
    StringBuilder word = new StringBuilder();
    for (; next > ' '; next = readByte()) {
      if (word.length() == LONGEST_WORD) {
        throw badInput("a number", word.toString());
      }
      word.append((char) next);
    }
    while (wholeLine && next >= 0 && next != '\n') {
      next = readByte();
    }
    return word.toString();
  }

  private static int parseInt(String word) {
    try {
      return Integer.parseInt(word);
    } catch (NumberFormatException e) {
      throw badInput("a 32-bit integer", word);
    }
  }

  private static Trap badInput(String wanted, String word) {

    String start =
        word.length() > LONGEST_QUOTATION ? word.substring(0, LONGEST_QUOTATION) + "..." : word;
    String found = word.isEmpty() ? "an empty line" : "'" + start.replaceAll("[^ -~]", "?") + "'";
    return new Trap(Fault.Kind.BAD_INPUT, "the program reads " + wanted + ", but found " + found);
  }
}
