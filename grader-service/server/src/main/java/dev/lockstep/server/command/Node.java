package dev.lockstep.server.command;

import dev.lockstep.harness.sandbox.Sandbox;
import dev.lockstep.harness.sandbox.SandboxException;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** The parts of one running process. They stop in reverse order when the process is told to end. */
final class Node {
  private final Deque<AutoCloseable> parts = new ArrayDeque<>();
  private boolean stopped;

  /** Starts something that must be stopped again. */
  interface Starter<T> {
    T start() throws IOException;
  }

  Node() {
    Runtime.getRuntime().addShutdownHook(new Thread(this::stop, "shutdown"));
  }

  /** A signal that comes while a part is starting waits for it, and so leaves nothing behind. */
  synchronized <T extends AutoCloseable> T add(Starter<T> starter) throws IOException {
    if (stopped) {
      throw new IOException("Stopped.");
    }
    T part = starter.start();
    parts.push(part);
    return part;
  }

  /** Chooses and tests a sandbox. */
  Sandbox sandbox(Sandbox.@Nullable Kind kind) throws SandboxException, IOException {
    Sandbox sandbox = Sandbox.choose(kind, notice -> System.err.println("lockstep: " + notice));
    return add(() -> sandbox);
  }

  /** Finds out early that an address is not available. */
  static InetSocketAddress freeAddress(String host, int port) throws IOException {
    try (ServerSocket socket = new ServerSocket()) {
      socket.bind(new InetSocketAddress(host, port));
      return new InetSocketAddress(host, socket.getLocalPort());
    } catch (IOException | IllegalArgumentException e) {
      throw new IOException(
          "Cannot listen on "
              + host
              + ":"
              + port
              + " ("
              + e.getMessage()
              + "). Choose another --port.",
          e);
    }
  }

  /** Waits for the signal that ends the process. */
  static int runUntilStopped() throws InterruptedException {
    Thread.currentThread().join();
    return 0;
  }

  private synchronized void stop() {
    stopped = true;
    while (!parts.isEmpty()) {
      try {
        parts.pop().close();
      } catch (Exception e) {
        System.err.println("lockstep: while stopping: " + e.getMessage());
      }
    }
  }
}
