package dev.lockstep.supervisor;

import java.io.ByteArrayOutputStream;

/** The read end of a pipe, and what has come through it, up to a limit. */
final class Capture {
  private final byte[] buffer = new byte[1 << 14];
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private int fd;
  private boolean overflowed;

  Capture(int fd) {
    this.fd = fd;
  }

  /** Negative once closed, which makes poll ignore it. */
  int fd() {
    return fd;
  }

  /** Call only when poll says that it will not block. */
  void read(int limit) {
    int count = (int) Libc.read(fd, buffer, buffer.length);
    if (count <= 0) {
      close();
      return;
    }
    int room = limit - bytes.size();
    overflowed |= count > room;
    bytes.write(buffer, 0, Math.min(count, room));
  }

  boolean overflowed() {
    return overflowed;
  }

  int size() {
    return bytes.size();
  }

  byte[] bytes() {
    return bytes.toByteArray();
  }

  void clear() {
    bytes.reset();
  }

  void close() {
    if (fd >= 0) {
      Libc.close(fd);
      fd = -1;
    }
  }
}
