package dev.lockstep.supervisor.jvm;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockstep.supervisor.Shield;
import dev.lockstep.supervisor.wire.JasminJob;
import dev.lockstep.supervisor.wire.JasminJob.Reply;
import dev.lockstep.supervisor.wire.JasminJob.Status;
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
import java.util.Objects;

/** Answers each job with a reply, until its input closes or a job leaves it in doubt. */
public final class WarmJvm {
  private static final byte[] NOTHING = new byte[0];

  /** Run before the jars are deleted, so that every one of them is open by then. */
  private static final String WARM_UP =
      """
      .class public WarmUp
      .super java/lang/Object
      .method public static main([Ljava/lang/String;)V
      .limit locals 1
      return
      .end method
      """;

  private final DataInputStream jobs = new DataInputStream(new BufferedInputStream(System.in));
  private final DataOutputStream replies =
      new DataOutputStream(new BufferedOutputStream(new FileOutputStream(FileDescriptor.out)));
  private boolean inDoubt;

  private WarmJvm() {}

  public static void main(String[] args) throws IOException {
    Shield.forbidTracing();
    var jvm = new WarmJvm();
    Reply warmUp = jvm.answer(new JasminJob(WARM_UP.getBytes(UTF_8), NOTHING, NOTHING, 0));
    if (warmUp.status() != Status.HALTED) {
      throw new IllegalStateException(warmUp.status() + " " + warmUp.text());
    }
    jvm.send(warmUp);
    while (!jvm.inDoubt) {
      jvm.send(jvm.answer(JasminJob.of(Wire.readBytes(jvm.jobs, Integer.MAX_VALUE))));
    }
    Runtime.getRuntime().halt(0);
  }

  private void send(Reply reply) throws IOException {
    Wire.writeBytes(replies, reply.toBytes());
    replies.flush();
  }

  private Reply answer(JasminJob job) {
    EmittedClass emitted;
    try {
      emitted = EmittedClass.assemble(job.text());
    } catch (EmittedClass.NotAssembled e) {
      return new Reply(Status.NOT_ASSEMBLED, NOTHING, String.valueOf(e.getMessage()));
    }
    Method main;
    try {
      // Looking a method up links the class, which verifies it and runs none of its code.
      main = emitted.load(job.runtime()).getMethod("main", String[].class);
      if (!Modifier.isStatic(main.getModifiers()) || main.getReturnType() != void.class) {
        throw new NoSuchMethodException();
      }
    } catch (NoSuchMethodException e) {
      return new Reply(
          Status.NOT_VERIFIED, NOTHING, "it has no 'public static main([Ljava/lang/String;)V'");
    } catch (LinkageError | SecurityException | ClassNotFoundException e) {
      return new Reply(Status.NOT_VERIFIED, NOTHING, e.toString());
    }
    var fresh = new Reply(Status.NEEDS_FRESH_JVM, emitted.bytes(), emitted.name());
    return Harmless.isHarmless(emitted) ? run(main, job, fresh) : fresh;
  }

  private Reply run(Method main, JasminJob job, Reply fresh) {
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
      // It may have struck inside the JDK and left a class half made. A fresh JVM has the last
      // word.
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
