package dev.lockstep.supervisor.jvm;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.net.MalformedURLException;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * Loads a student's compiler for one call, so that its static fields start with their initial
 * values. Its calls of {@code System.exit} go to {@link WarmCompiler#exit} instead.
 */
final class CompilerLoader extends URLClassLoader {
  private static final String EXITS = WarmCompiler.class.getName();
  private static final Map<ByteBuffer, byte[]> REWRITTEN = new ConcurrentHashMap<>();

  CompilerLoader(JavaCall call) throws MalformedURLException {
    super(urlsOf(call.classPath()), ClassLoader.getPlatformClassLoader());
    setDefaultAssertionStatus(call.assertions());
  }

  private static URL[] urlsOf(List<Path> paths) throws MalformedURLException {
    List<URL> urls = new ArrayList<>();
    for (Path path : paths) {
      urls.add(path.toUri().toURL());
    }
    return urls.toArray(URL[]::new);
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    if (name.equals(EXITS)) {
      return WarmCompiler.class;
    }
    URL found = findResource(name.replace('.', '/') + ".class");
    if (found == null) {
      throw new ClassNotFoundException(name);
    }
    try (InputStream in =
        found.getProtocol().equals("file")
            ? Files.newInputStream(Path.of(URI.create(found.toString())))
            : found.openStream()) {
      byte[] original = in.readAllBytes();
      byte[] bytes =
          REWRITTEN.computeIfAbsent(ByteBuffer.wrap(original), unused -> withoutExits(original));
      return defineClass(name, bytes, 0, bytes.length);
    } catch (IOException e) {
      throw new ClassNotFoundException(name, e);
    }
  }

  static byte[] withoutExits(byte[] bytes) {
    if (!new String(bytes, ISO_8859_1).contains("exit")) {
      return bytes;
    }
    var writer = new ClassWriter(0);
    new ClassReader(bytes)
        .accept(
            new ClassVisitor(Opcodes.ASM9, writer) {
              @Override
              public MethodVisitor visitMethod(
                  int access,
                  String name,
                  String type,
                  @Nullable String signature,
                  String @Nullable [] thrown) {
                return new Exits(super.visitMethod(access, name, type, signature, thrown));
              }
            },
            0);
    return writer.toByteArray();
  }

  private static final class Exits extends MethodVisitor {
    Exits(MethodVisitor next) {
      super(Opcodes.ASM9, next);
    }

    @Override
    public void visitMethodInsn(
        int opcode, String owner, String name, String type, boolean onInterface) {
      if (!name.equals("exit") || !owner.matches("java/lang/(System|Runtime)")) {
        super.visitMethodInsn(opcode, owner, name, type, onInterface);
        return;
      }
      super.visitMethodInsn(Opcodes.INVOKESTATIC, EXITS.replace('.', '/'), "exit", "(I)V", false);
      if (opcode != Opcodes.INVOKESTATIC) {
        super.visitInsn(Opcodes.POP);
      }
    }
  }
}
