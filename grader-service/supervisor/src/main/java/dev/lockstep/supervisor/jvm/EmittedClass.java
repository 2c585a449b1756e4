package dev.lockstep.supervisor.jvm;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockstep.supervisor.wire.JasminJob;
import jasmin.ClassFile;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.Objects;

/** An assembled class. Its name has slashes. */
@SuppressWarnings("ArrayRecordComponent")
record EmittedClass(String name, byte[] bytes) {
  /** The message is the assembler's own, which starts with the file and line where it has them. */
  static final class NotAssembled extends Exception {
    private static final long serialVersionUID = 1;

    NotAssembled(String complaint) {
      super(complaint);
    }
  }

  static EmittedClass assemble(byte[] text) throws NotAssembled {
    // With our .source and no .line, stack traces give the text's own lines, plus one.
    String plain =
        ".source "
            + JasminJob.SOURCE_NAME
            + "\n"
            + new String(text, ISO_8859_1).replaceAll("(?m)^[ \t]*+\\.(source|line)[ \t].*", "");
    var complaints = new ByteArrayOutputStream();
    // The library complains on both streams.
    System.setOut(new PrintStream(OutputStream.nullOutputStream()));
    PrintStream err = System.err;
    System.setErr(new PrintStream(complaints, true, UTF_8));
    try {
      var assembler = new ClassFile();
      assembler.readJasmin(
          new ByteArrayInputStream(plain.getBytes(ISO_8859_1)), JasminJob.SOURCE_NAME, true);
      if (assembler.errorCount() == 0) {
        var bytes = new ByteArrayOutputStream();
        assembler.write(bytes);
        return new EmittedClass(assembler.getClassName(), bytes.toByteArray());
      }
    } catch (Exception e) {
      System.err.println(
          Objects.requireNonNullElse(e.getMessage(), "the assembler cannot read it"));
    } finally {
      System.setErr(err);
    }
    throw new NotAssembled(complaints.toString(UTF_8));
  }

  /** In a loader of its own, with its own run-time class, so that no static state is shared. */
  Class<?> load(byte[] runtime) throws ClassNotFoundException {
    var loader =
        new ClassLoader(ClassLoader.getPlatformClassLoader()) {
          @Override
          protected Class<?> findClass(String wanted) throws ClassNotFoundException {
            String path = wanted.replace('.', '/');
            if (!path.equals(name) && !path.equals(JasminJob.RUNTIME_CLASS)) {
              throw new ClassNotFoundException(wanted);
            }
            byte[] file = path.equals(name) ? bytes : runtime;
            return defineClass(wanted, file, 0, file.length);
          }
        };
    Class<?> loaded = loader.loadClass(name.replace('/', '.'));
    if (loaded.getClassLoader() != loader) {
      throw new SecurityException("the JDK already has a class named " + name);
    }
    return loaded;
  }
}
