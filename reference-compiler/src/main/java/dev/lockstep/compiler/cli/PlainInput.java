package dev.lockstep.compiler.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockstep.compiler.source.Source;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;

/**
 * A running program's input, however it was saved: as UTF-8 with no byte-order mark, and with LF
 * line ends. It never waits for more than a person has typed.
 */
final class PlainInput extends InputStream {
  private InputStream in;
  private boolean started;
  private boolean afterReturn;

  PlainInput(InputStream in) {
    this.in = new BufferedInputStream(in);
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    if (!started) {
      started = true;
      decodeIfMarked();
    }
    int kept = 0;
    while (kept == 0 && length > 0) {
      int count = in.read(into, offset, length);
      if (count < 0) {
        return count;
      }
      for (int i = offset; i < offset + count; i++) {
        byte next = into[i];
        if (next != '\n' || !afterReturn) {
          into[offset + kept++] = next == '\r' ? (byte) '\n' : next;
        }
        afterReturn = next == '\r';
      }
    }
    return kept;
  }

  /** Byte-order marks start with these bytes, and a typed number never does. */
  private void decodeIfMarked() throws IOException {
    in.mark(1);
    int first = in.read();
    in.reset();
    if (first == 0 || first == 0xEF || first >= 0xFE) {
      String text =
          Source.decode("", Inputs.read(in, "standard input", Inputs.MAX_MEGABYTES)).text();
      in = new ByteArrayInputStream(text.getBytes(UTF_8));
    }
  }
}
