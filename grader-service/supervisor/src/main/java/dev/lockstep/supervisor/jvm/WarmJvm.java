package dev.lockstep.supervisor.jvm;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockstep.supervisor.Shield;
import dev.lockstep.supervisor.wire.JvmJob;
import dev.lockstep.supervisor.wire.JvmJob.Reply;
import dev.lockstep.supervisor.wire.JvmJob.Status;
import dev.lockstep.supervisor.wire.Wire;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Map;
import java.util.Objects;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * Answers each job with a reply, until its input closes or a job may have left it in a bad state.
 */
public final class WarmJvm {
  private static final byte[] NOTHING = new byte[0];

  private final DataInputStream jobs = new DataInputStream(new BufferedInputStream(System.in));
  private final DataOutputStream replies =
      new DataOutputStream(new BufferedOutputStream(new FileOutputStream(FileDescriptor.out)));
  private boolean inDoubt;

  private WarmJvm() {}

  public static void main(String[] args) throws IOException {
    Shield.forbidTracing();
    var jvm = new WarmJvm();
    Reply warmUp = jvm.answer(warmUpJob());
    if (warmUp.status() != Status.HALTED) {
      throw new IllegalStateException(warmUp.status() + " " + warmUp.text());
    }
    jvm.send(warmUp);
    while (!jvm.inDoubt) {
      jvm.send(jvm.answer(JvmJob.of(Wire.readBytes(jvm.jobs, Integer.MAX_VALUE))));
    }
    Runtime.getRuntime().halt(0);
  }

  /** Run before the jars are deleted, so that every one of them is open by then. */
  private static JvmJob warmUpJob() {
    var writer = new ClassWriter(0);
    writer.visit(Opcodes.V1_1, Opcodes.ACC_PUBLIC, "WarmUp", null, "java/lang/Object", null);
    MethodVisitor main =
        writer.visitMethod(
            Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC, "main", "([Ljava/lang/String;)V", null, null);
    main.visitInsn(Opcodes.RETURN);
    main.visitMaxs(0, 1);
    return new JvmJob("WarmUp", Map.of("WarmUp", writer.toByteArray()), NOTHING, NOTHING, 0);
  }

  private void send(Reply reply) throws IOException {
    Wire.writeBytes(replies, reply.toBytes());
    replies.flush();
  }

  private Reply answer(JvmJob job) {
    var emitted = new EmittedClass(job.name(), job.classes());
    Method main;
    try {

      main = emitted.load(job.runtime()).getMethod("main", String[].class);
      if (!Modifier.isStatic(main.getModifiers()) || main.getReturnType() != void.class) {
        throw new NoSuchMethodException();
      }
    } catch (NoSuchMethodException e) {
      return new Reply(
          Status.NOT_VERIFIED, NOTHING, "it has no 'public static main([Ljava/lang/String;)V'");
    } catch (NoClassDefFoundError | ClassNotFoundException e) {
      return new Reply(Status.NOT_VERIFIED, NOTHING, e.toString());
    } catch (LinkageError | SecurityException e) {
      return new Reply(Status.NOT_VERIFIED, NOTHING, String.valueOf(e.getMessage()));
    }
    var fresh = new Reply(Status.NEEDS_FRESH_JVM, NOTHING, "");
    return Harmless.isHarmless(emitted) ? run(main, job, fresh) : fresh;
  }

  private Reply run(Method main, JvmJob job, Reply fresh) {
    var output = new CappedOutput(job.outputBytes());
    System.setIn(new ByteArrayInputStream(job.stdin()));
    System.setOut(new PrintStream(output, true, UTF_8));
    Throwable thrown;
    try {
      main.setAccessible(true);
      main.invoke(null, (Object) new String[0]);
      return new Reply(Status.HALTED, output.toByteArray(), "");
    } catch (InvocationTargetException e) {
      thrown = Objects.requireNonNullElse(e.getCause(), e);
    } catch (IllegalAccessException | Error e) {
      // Errors arrive unwrapped from the class's static initialiser.
      thrown = e;
    }
    if (thrown instanceof CappedOutput.Full) {
      return new Reply(Status.OUTPUT_LIMIT, NOTHING, "");
    }
    if (thrown instanceof VirtualMachineError) {
      // It may have happened inside the JDK and left a class half initialised. A fresh JVM decides
      // the result.
      inDoubt = true;
      return fresh;
    }
    var trace = new StringWriter();
    thrown.printStackTrace(new PrintWriter(trace));
    return new Reply(Status.THREW, output.toByteArray(), trace.toString());
  }

  private static final class CappedOutput extends ByteArrayOutputStream {
    /** A harmless class catches nothing, so this ends it. */
    private static final class Full extends Error {
      private static final long serialVersionUID = 1;
    }

    private final int limit;

    CappedOutput(int limit) {
      this.limit = limit;
    }

    @Override
    public synchronized void write(int oneByte) {
      write(new byte[] {(byte) oneByte}, 0, 1);
    }

    @Override
    public synchronized void write(byte[] bytes, int offset, int length) {
      if (length > limit - count) {
        throw new Full();
      }
      super.write(bytes, offset, length);
    }
  }
}
