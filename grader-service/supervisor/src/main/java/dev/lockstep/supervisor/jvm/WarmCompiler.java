package dev.lockstep.supervisor.jvm;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.lockstep.supervisor.Borrowing;
import dev.lockstep.supervisor.wire.Wire;
import java.io.BufferedInputStream;
import java.io.DataOutputStream;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.FilterInputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Properties;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Runs a student's compiler in a JVM that stays warm, for inputs that are not scored. A script
 * named {@code java} leaves its process id, class path and arguments in a file, signals on one
 * pipe, and reads the exit status from another. The reply {@code cold} tells it to start a real
 * JVM.
 */
public final class WarmCompiler {
  private static final String COLD = "cold";
  private static final long STACK_BYTES = 1 << 20;

  /** Streams that a compiler left open are closed only when they are collected. */
  private static final int CALLS_BETWEEN_COLLECTIONS = 100;

  private static final AtomicReference<@Nullable Integer> STATUS = new AtomicReference<>();

  private static final InputStream IN = new FileInputStream(FileDescriptor.in);
  private static final OutputStream OUT = new FileOutputStream(FileDescriptor.out);
  private static final OutputStream ERR = new FileOutputStream(FileDescriptor.err);

  private static final class Exit extends Error {
    private static final long serialVersionUID = 1;
  }

  private volatile boolean inDoubt;

  private WarmCompiler() {}

  /** The one argument is the file in which a call is left. */
  public static void main(String[] args) throws IOException, InterruptedException {
    // The jars are deleted after the first frame, so each must be open by then.
    try (InputStream own =
        requireNonNull(WarmCompiler.class.getResourceAsStream("WarmCompiler.class"))) {
      CompilerLoader.withoutExits(own.readAllBytes());
    }
    int[] calls = Borrowing.pipe();
    int[] replies = Borrowing.pipe();
    String self = "/proc/" + ProcessHandle.current().pid() + "/fd/";
    var frames = new DataOutputStream(new FileOutputStream(self + 1));
    Wire.writeBytes(
        frames,
        String.join("\n", self + calls[1], self + replies[0], System.getenv("PATH"))
            .getBytes(UTF_8));
    var jvm = new WarmCompiler();
    try (var bell = new FileInputStream(self + calls[0]);
        var reply = new FileOutputStream(self + replies[1])) {
      for (int count = 1; !jvm.inDoubt && bell.read() >= 0; count++) {
        Path call = Path.of(args[0]);
        String status = jvm.answer(List.of(Files.readString(call).split("\0", -1)));
        Files.delete(call);
        reply.write((status + "\n").getBytes(UTF_8));
        if (count % CALLS_BETWEEN_COLLECTIONS == 0) {
          System.gc();
        }
      }
    }
    Runtime.getRuntime().halt(0);
  }

  /** What the compiler's {@code System.exit} has become. Whatever it prints after this is lost. */
  public static void exit(int status) throws IOException {
    STATUS.compareAndSet(null, status & 0xFF);
    Borrowing.giveBack();
    throw new Exit();
  }

  private String answer(List<String> words) throws IOException, InterruptedException {
    int pid = Integer.parseInt(words.get(0));
    Properties before = System.getProperties();
    try {
      Path folder = Path.of("/proc/" + pid + "/cwd").toRealPath();
      JavaCall call =
          JavaCall.of(words.subList(2, words.size() - 1), words.get(1), folder).orElse(null);
      if (call == null) {
        return COLD;
      }
      try (var loader = new CompilerLoader(call)) {
        Method main = loader.loadClass(call.mainClass()).getMethod("main", String[].class);
        main.setAccessible(true);
        System.setProperties((Properties) before.clone());
        call.properties().forEach(System::setProperty);
        Borrowing.borrowFrom(pid);
        return String.valueOf(run(main, call.arguments()));
      }
    } catch (IOException
        | ReflectiveOperationException
        | LinkageError
        | IllegalArgumentException e) {
      return COLD;
    } finally {
      System.setProperties(before);
      Borrowing.giveBack();
      inDoubt |=
          !(FileDescriptor.in.valid() && FileDescriptor.out.valid() && FileDescriptor.err.valid());
    }
  }

  private int run(Method main, List<String> arguments) throws InterruptedException {
    STATUS.set(null);
    System.setIn(new BufferedInputStream(new KeptOpenInput()));
    System.setOut(new PrintStream(new KeptOpenOutput(OUT), false, UTF_8));
    System.setErr(new PrintStream(new KeptOpenOutput(ERR), false, UTF_8));

    var failed = new AtomicBoolean();
    var thread = new Thread(null, () -> failed.set(!invoke(main, arguments)), "main", STACK_BYTES);
    thread.setContextClassLoader(main.getDeclaringClass().getClassLoader());
    thread.start();
    thread.join();
    // A compiler may do its work on a thread with a larger stack.
    while (STATUS.get() == null && othersAreWorking()) {
      Thread.sleep(2);
    }
    inDoubt |= othersAreWorking();
    return requireNonNullElse(STATUS.get(), failed.get() ? 1 : 0);
  }

  private static boolean othersAreWorking() {
    Thread[] threads = new Thread[Thread.activeCount() + 1];
    return Arrays.stream(threads, 0, Thread.enumerate(threads))
            .filter(thread -> !thread.isDaemon())
            .count()
        > 1;
  }

  private boolean invoke(Method main, List<String> arguments) {
    try {
      main.invoke(null, (Object) arguments.toArray(String[]::new));
      return true;
    } catch (InvocationTargetException | IllegalAccessException | Error e) {
      Throwable thrown =
          e instanceof InvocationTargetException ? requireNonNullElse(e.getCause(), e) : e;
      // It may have happened inside the JDK, and left a class half initialised.
      inDoubt |= thrown instanceof OutOfMemoryError;
      System.err.print("Exception in thread \"main\" ");
      thrown.printStackTrace();
      return false;
    }
  }

  private static final class KeptOpenInput extends FilterInputStream {
    KeptOpenInput() {
      super(IN);
    }

    @Override
    public void close() {}
  }

  private static final class KeptOpenOutput extends FilterOutputStream {
    KeptOpenOutput(OutputStream out) {
      super(out);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      out.write(bytes, offset, length);
    }

    @Override
    public void close() {}
  }
}
