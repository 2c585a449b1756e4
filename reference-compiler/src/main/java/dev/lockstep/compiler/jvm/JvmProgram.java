package dev.lockstep.compiler.jvm;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockstep.compiler.assembler.Listing;
import dev.lockstep.compiler.run.Console;
import dev.lockstep.compiler.run.Ending;
import dev.lockstep.compiler.run.Executable;
import dev.lockstep.compiler.run.Fault;
import dev.lockstep.compiler.run.Limits;
import dev.lockstep.compiler.run.Loaded;
import dev.lockstep.compiler.run.Trap;
import dev.lockstep.compiler.verify.Explanation;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/**
 * Runs a class inside this JVM, with all of its permissions and with no limit on time. It is for
 * our own code and for a user's own files. A student's class must run in a sandbox.
 */
public final class JvmProgram implements Executable {
  /** {@code System.in} and {@code System.out} belong to the whole process, so runs take turns. */
  private static final Object STANDARD_STREAMS = new Object();

  private static final long STACK_BYTES_A_WORD = 16;

  private final JvmClass code;

  private JvmProgram(JvmClass code) {
    this.code = code;
  }

  private static final class Loader extends ClassLoader {
    private final Map<String, JvmClass> own = new LinkedHashMap<>();

    Loader() {
      super(JvmProgram.class.getClassLoader());
    }

    /** The text's own classes come first, whatever else is on the class path. */
    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
      JvmClass code = own.get(name);
      return code == null ? super.loadClass(name, resolve) : define(code);
    }

    private Class<?> define(JvmClass code) {
      Class<?> loaded = findLoadedClass(code.name());
      byte[] bytes = code.bytes();
      return loaded != null ? loaded : defineClass(null, bytes, 0, bytes.length);
    }

    /** Asking for a method links the class, which is when it is verified. */
    @SuppressWarnings("ReturnValueIgnored")
    Method mainOf(JvmClass code) throws NoSuchMethodException {
      code.withCompanions().forEach(each -> own.put(each.name(), each));
      own.values().stream().map(this::define).forEach(Class::getMethods);
      return define(code).getMethod("main", String[].class);
    }
  }

  /** Verifies the class, and runs none of it. */
  public static Loaded<Executable> load(JvmClass code) {
    try {
      Method main = new Loader().mainOf(code);
      if (Modifier.isStatic(main.getModifiers()) && main.getReturnType() == void.class) {
        return new Loaded.Ready<>(new JvmProgram(code));
      }
    } catch (LinkageError | SecurityException e) {
      Explanation why =
          code.explain(e instanceof NoClassDefFoundError ? e.toString() : "" + e.getMessage());
      return new Loaded.Refused<>(why.line(), 1, "the JVM refuses the class: " + why.message());
    } catch (NoSuchMethodException e) {
      // Reported below, like a main that is not static.
    }
    return new Loaded.Refused<>(0, 0, "there is no 'public static main([Ljava/lang/String;)V'");
  }

  @Override
  public Ending run(Console console, Limits limits) {
    // A fresh copy of the class each time, so that its static fields start at zero.
    FutureTask<Ending> run = new FutureTask<>(() -> invoke(new Loader().mainOf(code)));
    Thread thread = new Thread(null, run, "program", STACK_BYTES_A_WORD * limits.memoryWords());
    thread.setDaemon(true);
    synchronized (STANDARD_STREAMS) {
      InputStream in = System.in;
      PrintStream out = System.out;
      try {
        System.setIn(inputFrom(console));
        System.setOut(new PrintStream(outputTo(console, thread, out), false, UTF_8));
        thread.start();
        return run.get();
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new IllegalStateException("interrupted while running a class", e);
      } catch (ExecutionException e) {
        throw new IllegalStateException("the class could not be started", e);
      } finally {
        System.setIn(in);
        System.setOut(out);
      }
    }
  }

  private Ending invoke(Method main) throws IllegalAccessException {
    try {
      main.setAccessible(true);
      main.invoke(null, (Object) new String[0]);
      return Ending.halted(0);
    } catch (InvocationTargetException | ExceptionInInitializerError e) {
      return Ending.faulted(faultFor(Objects.requireNonNullElse(e.getCause(), e)), 0);
    } catch (VirtualMachineError | LinkageError e) {
      return Ending.faulted(faultFor(e), 0);
    }
  }

  private Fault faultFor(Throwable thrown) {
    int line =
        Arrays.stream(thrown.getStackTrace())
            .filter(frame -> Listing.SOURCE_NAME.equals(frame.getFileName()))
            .mapToInt(frame -> Math.max(0, frame.getLineNumber()))
            .findFirst()
            .orElse(0);
    if (thrown instanceof Trap trap) {
      return trap.at(line);
    }
    if (thrown instanceof ArithmeticException) {
      return Trap.divisionByZero().at(line);
    }
    if (thrown instanceof NumberFormatException) {
      return new Fault(
          Fault.Kind.BAD_INPUT,
          "the program reads a number, but the input has ended or holds something else",
          line);
    }
    if (thrown instanceof ArrayIndexOutOfBoundsException) {
      return new Fault(
          Fault.Kind.BAD_ADDRESS, "subscript out of range: " + thrown.getMessage(), line);
    }
    boolean exhausted = thrown instanceof StackOverflowError || thrown instanceof OutOfMemoryError;
    return exhausted
        ? new Fault(Fault.Kind.MEMORY_LIMIT, "out of memory: " + thrown, line)
        : new Fault(Fault.Kind.EXCEPTION, thrown.toString(), line);
  }

  private static InputStream inputFrom(Console console) {
    return new InputStream() {
      @Override
      public int read() {
        return console.readByte();
      }

      /** One byte at a time, so that a buffered reader never waits for more than it needs. */
      @Override
      public int read(byte[] into, int offset, int length) {
        int next = length == 0 ? 0 : read();
        if (length == 0 || next < 0) {
          return next;
        }
        into[offset] = (byte) next;
        return 1;
      }
    };
  }

  /** What other threads print meanwhile goes where it always did. */
  private static OutputStream outputTo(Console console, Thread program, PrintStream others) {
    return new OutputStream() {
      @Override
      public void write(int next) {
        write(new byte[] {(byte) next}, 0, 1);
      }

      @Override
      public void write(byte[] bytes, int offset, int length) {
        if (program.equals(Thread.currentThread())) {
          console.write(Arrays.copyOfRange(bytes, offset, offset + length));
        } else {
          others.write(bytes, offset, length);
        }
      }
    };
  }
}
