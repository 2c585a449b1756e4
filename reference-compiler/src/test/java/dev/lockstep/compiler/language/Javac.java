package dev.lockstep.compiler.language;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.StringWriter;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.URI;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/** The JDK's own compiler and this JVM, as the oracle for MiniJava. */
final class Javac {
  record Run(String output, boolean threw) {}

  private static final JavaCompiler COMPILER = ToolProvider.getSystemJavaCompiler();
  private static final JavaFileManager FILES = COMPILER.getStandardFileManager(null, null, UTF_8);

  private Javac() {}

  /**
   * Empty if javac refuses the program. It prints to a stream of its own, as tests run together.
   */
  static synchronized Optional<Run> run(String program) {
    Map<String, ByteArrayOutputStream> classes = new HashMap<>();
    var files =
        new ForwardingJavaFileManager<>(FILES) {
          @Override
          public JavaFileObject getJavaFileForOutput(
              Location location, String name, JavaFileObject.Kind kind, FileObject sibling) {
            return new SimpleJavaFileObject(URI.create("memory:///Out.class"), kind) {
              @Override
              public OutputStream openOutputStream() {
                return classes.computeIfAbsent(name, unseen -> new ByteArrayOutputStream());
              }
            };
          }
        };
    var source =
        new SimpleJavaFileObject(URI.create("memory:///In.java"), JavaFileObject.Kind.SOURCE) {
          @Override
          public String getCharContent(boolean ignoreErrors) {
            return program + "\nclass System { static java.io.PrintStream out; }";
          }
        };
    boolean compiled =
        COMPILER
            .getTask(new StringWriter(), files, null, List.of("-proc:none"), null, List.of(source))
            .call();
    return compiled ? start(classes) : Optional.empty();
  }

  private static Optional<Run> start(Map<String, ByteArrayOutputStream> classes) {
    var loader =
        new ClassLoader(null) {
          @Override
          protected Class<?> findClass(String name) {
            byte[] bytes = classes.get(name).toByteArray();
            return defineClass(name, bytes, 0, bytes.length);
          }
        };
    var output = new ByteArrayOutputStream();
    try {
      var out = loader.loadClass("System").getDeclaredField("out");
      out.setAccessible(true);
      out.set(null, new PrintStream(output, true, UTF_8));
      for (String name : classes.keySet()) {
        for (Method method : loader.loadClass(name).getDeclaredMethods()) {
          if (method.getName().equals("main") && method.getReturnType() == void.class) {
            method.setAccessible(true);
            method.invoke(null, (Object) new String[0]);
            return Optional.of(new Run(output.toString(UTF_8), false));
          }
        }
      }
      return Optional.empty();
    } catch (InvocationTargetException e) {
      return Optional.of(new Run(output.toString(UTF_8), true));
    } catch (ReflectiveOperationException e) {
      throw new AssertionError(e);
    }
  }
}
