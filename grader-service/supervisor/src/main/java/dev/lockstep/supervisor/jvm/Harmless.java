package dev.lockstep.supervisor.jvm;

import dev.lockstep.supervisor.wire.JvmJob;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * Decides whether a class does only what compiled programs do: compute, read and print. Such a
 * class cannot tell a warm JVM from a fresh one, nor leave anything in it for the next.
 */
final class Harmless extends ClassVisitor {
  /** Members outside the program itself, as {@code owner.name} followed by the descriptor. */
  private static final Pattern MEMBERS =
      Pattern.compile(
          String.join(
              "|",
              JvmJob.RUNTIME_CLASS + "\\.(get(Int|Float)|put\\w+)\\(.*",
              "java/lang/Object\\.<init>.*",
              "java/lang/System\\.(in|out)L.*",
              "java/io/PrintStream\\.(print|println|flush)\\(([ZCIJFD]|Ljava/lang/String;)?\\)V",
              "java/util/Scanner\\.(<init>\\(Ljava/io/InputStream;\\)V|(next|hasNext)(Int|Line)?\\(\\).*)",
              "java/io/InputStreamReader\\.<init>\\(Ljava/io/InputStream;\\)V",
              "java/io/BufferedReader\\.(<init>|readLine).*",
              "java/lang/(Integer|Float)\\.(parseInt|parseFloat|toString|compare)\\(.*",
              "java/lang/String\\.(trim|strip|length)\\(.*",
              "java/lang/Math\\.(abs|min|max)\\(.*",
              "java/lang/\\w*Exception\\.<init>\\((Ljava/lang/String;)?\\)V"));

  private final Set<String> own;
  private boolean harmless = true;

  private Harmless(Set<String> own) {
    super(Opcodes.ASM9);
    this.own = own;
  }

  static boolean isHarmless(EmittedClass emitted) {
    var inspection = new Harmless(emitted.classes().keySet());
    try {
      for (byte[] file : emitted.classes().values()) {
        new ClassReader(file).accept(inspection, ClassReader.SKIP_DEBUG);
      }
    } catch (RuntimeException e) {
      return false;
    }
    return inspection.harmless;
  }

  @Override
  public void visit(
      int version,
      int access,
      String name,
      @Nullable String signature,
      @Nullable String parent,
      String[] interfaces) {
    harmless &=
        ("java/lang/Object".equals(parent) || own.contains(parent)) && interfaces.length == 0;
  }

  @Override
  public MethodVisitor visitMethod(
      int access,
      String name,
      String descriptor,
      @Nullable String signature,
      String @Nullable [] exceptions) {
    // A finalizer would run during a later case.
    harmless &= !name.equals("finalize");
    return new Code();
  }

  private final class Code extends MethodVisitor {
    Code() {
      super(Opcodes.ASM9);
    }

    @Override
    public void visitFieldInsn(int opcode, String owner, String name, String descriptor) {
      harmless &=
          own.contains(owner) || (opcode == Opcodes.GETSTATIC && isListed(owner, name, descriptor));
    }

    @Override
    public void visitMethodInsn(
        int opcode, String owner, String name, String descriptor, boolean onInterface) {
      harmless &= own.contains(owner) || isListed(owner, name, descriptor);
    }

    /** A handler could swallow the errors by which a limit ends the program. */
    @Override
    public void visitTryCatchBlock(Label start, Label end, Label handler, @Nullable String type) {
      harmless = false;
    }

    @Override
    public void visitInsn(int opcode) {
      harmless &= opcode != Opcodes.MONITORENTER;
    }

    @Override
    public void visitTypeInsn(int opcode, String type) {
      harmless &=
          opcode != Opcodes.NEW || own.contains(type) || type.matches("java/(lang|io|util)/\\w+");
    }

    @Override
    public void visitInvokeDynamicInsn(
        String name, String descriptor, Handle bootstrap, Object... arguments) {
      harmless = false;
    }

    private boolean isListed(String owner, String name, String descriptor) {
      return MEMBERS.matcher(owner + "." + name + descriptor).matches();
    }
  }
}
