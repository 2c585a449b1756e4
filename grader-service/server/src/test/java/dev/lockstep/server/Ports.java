package dev.lockstep.server;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;

final class Ports {
  private Ports() {}

  /** An address on the loopback on which nothing listens. */
  static InetSocketAddress free() throws IOException {
    try (var socket = new ServerSocket()) {
      socket.bind(new InetSocketAddress("127.0.0.1", 0));
      return new InetSocketAddress("127.0.0.1", socket.getLocalPort());
    }
  }
}
