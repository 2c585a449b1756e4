package dev.lockstep.supervisor.jvm;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Handle;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Makes the classes in a folder start faster. Since Java 9, each {@code +} on strings makes new
 * classes when it first runs, which takes a third of a small compiler's run. This gives each one a
 * method that uses a StringBuilder. The operands are evaluated first and turned to text afterwards,
 * as before, so the result is always the same.
 */
public final class PlainConcatenation extends ClassVisitor {
  private static final String FACTORY = "java/lang/invoke/StringConcatFactory";
  private static final String BUILDER = "java/lang/StringBuilder";
  private static final char OPERAND = '\u0001';
  private static final char CONSTANT = '\u0002';

  /** One use of {@code +}. In its recipe, marks represent the operands and the constants. */
  private record Site(String method, String descriptor, String recipe, List<Object> constants) {}

  private final List<Site> sites = new ArrayList<>();
  private String owner = "";
  private boolean isInterface;

  private PlainConcatenation(ClassVisitor next) {
    super(Opcodes.ASM9, next);
  }

  /** If this fails, the supervisor puts the whole folder back as it was. */
  public static void main(String[] args) throws IOException {
    Files.walkFileTree(
        Path.of(args[0]),
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes facts)
              throws IOException {
            if (facts.isRegularFile() && file.toString().endsWith(".class")) {
              Optional<byte[]> faster = rewrite(Files.readAllBytes(file));
              if (faster.isPresent()) {
                Files.write(file, faster.get());
                // By this time, javac and make tell whether the file is out of date.
                Files.setLastModifiedTime(file, facts.lastModifiedTime());
              }
            }
            return FileVisitResult.CONTINUE;
          }
        });
  }

  /** Empty for a class that has no such {@code +}, or that cannot be read. */
  private static Optional<byte[]> rewrite(byte[] classFile) {
    if (!new String(classFile, ISO_8859_1).contains(FACTORY)) {
      return Optional.empty();
    }
    try {
      var reader = new ClassReader(classFile);
      var writer = new ClassWriter(reader, 0);
      var rewriter = new PlainConcatenation(writer);
      reader.accept(rewriter, 0);
      return rewriter.sites.isEmpty() ? Optional.empty() : Optional.of(writer.toByteArray());
    } catch (RuntimeException unreadable) {
      return Optional.empty();
    }
  }

  @Override
  public void visit(
      int version, int access, String name, String signature, String parent, String[] interfaces) {
    owner = name;
    isInterface = (access & Opcodes.ACC_INTERFACE) != 0;
    super.visit(version, access, name, signature, parent, interfaces);
  }

  @Override
  public MethodVisitor visitMethod(
      int access, String name, String descriptor, String signature, String[] exceptions) {
    return new MethodVisitor(
        api, super.visitMethod(access, name, descriptor, signature, exceptions)) {
      @Override
      public void visitInvokeDynamicInsn(
          String called, String type, Handle linker, Object... fixed) {
        List<Object> parts = List.of(fixed);
        if (!linker.getOwner().equals(FACTORY)
            || !linker.getName().equals("makeConcatWithConstants")
            || !allAreText(parts)) {
          super.visitInvokeDynamicInsn(called, type, linker, fixed);
          return;
        }
        var site =
            new Site(
                "concat$" + sites.size(), type, (String) fixed[0], parts.subList(1, fixed.length));
        sites.add(site);
        super.visitMethodInsn(Opcodes.INVOKESTATIC, owner, site.method(), type, isInterface);
      }
    };
  }

  private static boolean allAreText(List<Object> constants) {
    for (Object constant : constants) {
      if (!(constant instanceof String)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public void visitEnd() {
    for (Site site : sites) {
      write(site);
    }
    super.visitEnd();
  }

  private void write(Site site) {
    int access = Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC | Opcodes.ACC_SYNTHETIC;
    MethodVisitor code = super.visitMethod(access, site.method(), site.descriptor(), null, null);
    code.visitCode();
    code.visitTypeInsn(Opcodes.NEW, BUILDER);
    code.visitInsn(Opcodes.DUP);
    code.visitMethodInsn(Opcodes.INVOKESPECIAL, BUILDER, "<init>", "()V", false);
    Iterator<Type> operands = List.of(Type.getArgumentTypes(site.descriptor())).iterator();
    Iterator<Object> constants = site.constants().iterator();
    var text = new StringBuilder();
    int slot = 0;
    for (int i = 0; i < site.recipe().length(); i++) {
      char mark = site.recipe().charAt(i);
      if (mark == OPERAND) {
        appendText(code, text);
        Type operand = operands.next();
        code.visitVarInsn(operand.getOpcode(Opcodes.ILOAD), slot);
        slot += operand.getSize();
        append(code, operand);
      } else if (mark == CONSTANT) {
        text.append(constants.next());
      } else {
        text.append(mark);
      }
    }
    appendText(code, text);
    code.visitMethodInsn(Opcodes.INVOKEVIRTUAL, BUILDER, "toString", "()Ljava/lang/String;", false);
    code.visitInsn(Opcodes.ARETURN);
    code.visitMaxs(3, slot);
    code.visitEnd();
  }

  private static void appendText(MethodVisitor code, StringBuilder text) {
    if (!text.isEmpty()) {
      code.visitLdcInsn(text.toString());
      append(code, Type.getType(String.class));
      text.setLength(0);
    }
  }

  private static void append(MethodVisitor code, Type type) {
    String parameter =
        switch (type.getSort()) {
          case Type.BYTE, Type.SHORT -> "I";
          case Type.OBJECT, Type.ARRAY -> "Ljava/lang/Object;";
          default -> type.getDescriptor();
        };
    code.visitMethodInsn(
        Opcodes.INVOKEVIRTUAL, BUILDER, "append", "(" + parameter + ")L" + BUILDER + ";", false);
  }
}
