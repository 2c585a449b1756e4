package dev.lockstep.compiler.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockstep.compiler.source.Source;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;

/**
 * A running program's input, however it was saved: as UTF-8 with no byte-order mark, and with LF
 * line ends. It never reads ahead of a person who is typing.
 */
@SuppressWarnings("InputStreamSlowMultibyteRead") // A console reads a byte at a time.
final class PlainInput extends InputStream {
  private InputStream in;
  private boolean started;
  private boolean afterReturn;

  PlainInput(InputStream in) {
    this.in = new BufferedInputStream(in);
  }

  @Override
  public int read() throws IOException {
    if (!started) {
      started = true;
      decodeIfMarked();
    }
    int next = in.read();
    if (afterReturn && next == '\n') {
      next = in.read();
    }
    afterReturn = next == '\r';
    return afterReturn ? '\n' : next;
  }

  /** The LF of a CRLF does not count, for reading on would wait for the byte after it. */
  @Override
  public int available() throws IOException {
    return Math.max(0, in.available() - (afterReturn ? 1 : 0));
  }

  /** These bytes open the marks, and nobody types them for a number. */
  private void decodeIfMarked() throws IOException {
    in.mark(1);
    int first = in.read();
    in.reset();
    if (first == 0 || first == 0xEF || first >= 0xFE) {
      String text = Source.decode("", Inputs.read(in, "standard input")).text();
      in = new ByteArrayInputStream(text.getBytes(UTF_8));
    }
  }
}
