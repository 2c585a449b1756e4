package dev.lockstep.harness.sandbox;

import com.github.dockerjava.api.DockerClient;
import com.github.dockerjava.api.async.ResultCallback;
import com.github.dockerjava.api.command.WaitContainerResultCallback;
import com.github.dockerjava.api.model.Frame;
import com.github.dockerjava.api.model.StreamType;
import java.io.Closeable;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.Pipe;
import java.nio.charset.StandardCharsets;
import java.util.OptionalInt;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;

/** A running container, with its standard streams attached to pipes. */
final class Container implements Launcher.Launched {
  private static final int COMPLAINT_CHARACTERS = 4_000;

  private final DockerClient client;
  private final String id;
  private final Executor removals;
  private final Pipe toContainer = Pipe.open();
  private final Pipe fromContainer = Pipe.open();
  private final StringBuilder complaint = new StringBuilder();
  private final Frames frames = new Frames();
  private final WaitContainerResultCallback exit = new WaitContainerResultCallback();

  private Container(DockerClient client, String id, Executor removals) throws IOException {
    this.removals = removals;
    this.client = client;
    this.id = id;
  }

  /** Attaches first, so that nothing it prints is missed. */
  static Container start(DockerClient client, String id, Executor removals) throws IOException {
    var container = new Container(client, id, removals);
    boolean started = false;
    try {
      client
          .attachContainerCmd(id)
          .withStdIn(container.new Requests())
          .withStdOut(true)
          .withStdErr(true)
          .withFollowStream(true)
          .exec(container.frames);
      if (!container.frames.awaitStarted(30, TimeUnit.SECONDS)) {
        throw new IOException("the engine did not attach to it");
      }
      client.startContainerCmd(id).exec();
      client.waitContainerCmd(id).exec(container.exit);
      started = true;
      return container;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException("interrupted", e);
    } finally {
      if (!started) {
        container.kill();
      }
    }
  }

  @Override
  public OutputStream input() {
    return Channels.newOutputStream(toContainer.sink());
  }

  @Override
  public InputStream output() {
    return Channels.newInputStream(fromContainer.source());
  }

  @Override
  public OptionalInt exitStatus() {
    try {
      return OptionalInt.of(exit.awaitStatusCode(10, TimeUnit.SECONDS));
    } catch (RuntimeException e) {
      // docker-java wraps an interruption, and clears the flag that stops the grading.
      if (e.getCause() instanceof InterruptedException) {
        Thread.currentThread().interrupt();
      }
      return OptionalInt.empty();
    }
  }

  @Override
  public String complaint() {
    synchronized (complaint) {
      return complaint.toString();
    }
  }

  @Override
  public void kill() {
    closeQuietly(toContainer.sink());
    closeQuietly(fromContainer.source());
    removals.execute(
        () -> {
          remove(client, id);
          closeQuietly(frames);
          closeQuietly(exit);
        });
  }

  static void remove(DockerClient client, String id) {
    try {
      client.removeContainerCmd(id).withForce(true).withRemoveVolumes(true).exec();
    } catch (RuntimeException gone) {
      // One that has ended removes itself.
    }
  }

  static void closeQuietly(Closeable resource) {
    try {
      resource.close();
    } catch (IOException broken) {
      // Nothing more was to pass through it.
    }
  }

  /** Ends quietly when closed: docker-java's copying thread would print any exception. */
  private final class Requests extends FilterInputStream {
    Requests() {
      super(Channels.newInputStream(toContainer.source()));
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      try {
        return super.read(buffer, offset, length);
      } catch (ClosedChannelException e) {
        return -1;
      }
    }
  }

  private final class Frames extends ResultCallback.Adapter<Frame> {
    private final OutputStream sink = Channels.newOutputStream(fromContainer.sink());

    @Override
    public void onNext(Frame frame) {
      if (frame.getStreamType() == StreamType.STDERR) {
        synchronized (complaint) {
          if (complaint.length() < COMPLAINT_CHARACTERS) {
            complaint.append(new String(frame.getPayload(), StandardCharsets.UTF_8));
          }
        }
        return;
      }
      try {
        sink.write(frame.getPayload());
      } catch (IOException nobodyIsReading) {
        closeQuietly(this);
      }
    }

    /** Called at the stream's end and on an error. It frees whoever is reading or writing. */
    @Override
    public void close() throws IOException {
      closeQuietly(fromContainer.sink());
      closeQuietly(toContainer.source());
      super.close();
    }
  }
}
