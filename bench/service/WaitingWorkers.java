import dev.lockstep.harness.sandbox.Sandbox;
import dev.lockstep.server.database.DatabaseAddress;
import dev.lockstep.server.startup.Application;
import dev.lockstep.server.worker.Worker;
import dev.lockstep.supervisor.wire.CommandResult;
import dev.lockstep.supervisor.wire.Ending;
import dev.lockstep.supervisor.wire.Request;
import dev.lockstep.supervisor.wire.Wire;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/**
 * Many real workers in one process, for workers.py. Each has its own connections and threads. Only
 * the sandbox is a stand-in, whose build waits and whose cases print nothing. A line of input with
 * a number starts them, with builds of so many milliseconds. An empty line stops them.
 */
final class WaitingWorkers {
  private static final String SANDBOXES = Sandbox.class.getPackageName();

  private WaitingWorkers() {}

  /** The arguments are the numbers of workers and of threads for each, and the database's URL. */
  public static void main(String[] args) throws Exception {
    // The workers' threads would keep the process alive.
    Thread.currentThread()
        .setUncaughtExceptionHandler(
            (thread, failure) -> {
              failure.printStackTrace();
              System.exit(1);
            });
    var database = new DatabaseAddress(args[2], "lockstep", System.getenv("PGPASSWORD"));

    List<Worker> workers = new ArrayList<>();
    while (workers.size() < Integer.parseInt(args[0])) {
      workers.add(Application.start(database, null, Map.of()).getBean(Worker.class));
    }
    System.out.println("ready");
    var orders = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    List<AutoCloseable> running = new ArrayList<>();
    for (String order; (order = orders.readLine()) != null; System.out.println("ready")) {
      if (order.isEmpty()) {
        for (AutoCloseable worker : running) {
          worker.close();
        }
        running.clear();
      } else {
        for (Worker worker : workers) {
          running.add(
              worker.start(waitingSandbox(Long.parseLong(order)), Integer.parseInt(args[1])));
        }
      }
    }
    System.exit(0);
  }

  private static Sandbox waitingSandbox(long buildMillis) throws ReflectiveOperationException {
    Class<?> launcher = Class.forName(SANDBOXES + ".Launcher");
    Class<?> launched = Class.forName(SANDBOXES + ".Launcher$Launched");
    Constructor<Sandbox> make =
        Sandbox.class.getDeclaredConstructor(Sandbox.Kind.class, launcher, List.class);
    make.setAccessible(true);
    InvocationHandler launches =
        (self, method, arguments) ->
            method.getName().equals("launch")
                ? implement(launched, new StandIn(buildMillis))
                : null;
    return make.newInstance(Sandbox.Kind.BUBBLEWRAP, implement(launcher, launches), List.of());
  }

  private static Object implement(Class<?> type, InvocationHandler handler) {
    return Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler);
  }

  /** Answers each request as it is flushed. The first thing flushed is the supervisor's jars. */
  private static final class StandIn extends OutputStream implements InvocationHandler {
    private final long buildMillis;
    private final ByteArrayOutputStream request = new ByteArrayOutputStream();
    private ByteArrayInputStream reply = new ByteArrayInputStream(new byte[0]);
    private boolean started;

    StandIn(long buildMillis) {
      this.buildMillis = buildMillis;
    }

    @Override
    public Object invoke(Object self, Method method, Object[] arguments) {
      return switch (method.getName()) {
        case "input" -> this;
        case "output" ->
            new InputStream() {
              @Override
              public int read() {
                return reply.read();
              }
            };
        default -> null;
      };
    }

    @Override
    public void write(int oneByte) {
      write(new byte[] {(byte) oneByte}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
      request.write(bytes, offset, started ? length : 0);
    }

    @Override
    public void flush() throws IOException {
      var bytes = new ByteArrayOutputStream();
      var out = new DataOutputStream(bytes);
      if (started) {
        Request asked =
            Request.readFrom(new DataInputStream(new ByteArrayInputStream(request.toByteArray())));
        boolean builds = asked.kind() == Request.Kind.BUILD && !asked.files().isEmpty();
        long until = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(builds ? buildMillis : 0);
        while (System.nanoTime() < until) {
          LockSupport.parkNanos(until - System.nanoTime());
        }
        CommandResult.of(Ending.EXITED, "").writeTo(out);
        out.writeBoolean(true);
      } else {
        out.writeInt(Wire.READY);
      }
      started = true;
      request.reset();
      reply = new ByteArrayInputStream(bytes.toByteArray());
    }
  }
}
