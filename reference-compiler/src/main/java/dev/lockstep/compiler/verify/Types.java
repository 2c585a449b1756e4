package dev.lockstep.compiler.verify;

import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.BasicInterpreter;
import org.objectweb.asm.tree.analysis.BasicValue;

/**
 * The type of each instruction's result. No class is loaded, so a reference of which little is
 * known is an {@code Object}, and fits wherever a reference does.
 */
final class Types extends BasicInterpreter {
  static final Type OBJECT = Type.getType(Object.class);
  static final Type ANY_ARRAY = Type.getObjectType("any array");

  /** What a local holds where two paths have stored different types. */
  static final BasicValue MIXED = new BasicValue(Type.getObjectType("mixed types"));

  private static final String UNMADE = "unmade ";

  Types() {
    super(Opcodes.ASM9);
  }

  @Override
  public @Nullable BasicValue newValue(@Nullable Type type) {
    return type != null && isReference(type) ? new BasicValue(type) : super.newValue(type);
  }

  @Override
  public BasicValue newOperation(AbstractInsnNode instruction) throws AnalyzerException {
    return instruction instanceof TypeInsnNode creation
        ? new BasicValue(Type.getObjectType(UNMADE + creation.desc))
        : super.newOperation(instruction);
  }

  @Override
  public BasicValue merge(BasicValue one, BasicValue other) {
    if (one.equals(other)) {
      return one;
    }
    if (one.getType() == null || other.getType() == null) {
      return BasicValue.UNINITIALIZED_VALUE;
    }
    if (!one.isReference() || !other.isReference() || one.equals(MIXED) || other.equals(MIXED)) {
      return MIXED;
    }
    if (one.getType().equals(NULL_TYPE) || other.getType().equals(NULL_TYPE)) {
      return one.getType().equals(NULL_TYPE) ? other : one;
    }
    return BasicValue.REFERENCE_VALUE;
  }

  /** An object from {@code new} whose constructor has not been called. */
  static boolean isUnmade(Type type) {
    return type.getSort() == Type.OBJECT && type.getInternalName().startsWith(UNMADE);
  }

  /** False only where the JVM is sure to reject the code. */
  static boolean fits(Type found, Type needed) {
    if (!isReference(needed) || !isReference(found)) {
      return !isReference(needed) && !isReference(found) && onStack(found) == onStack(needed);
    }
    if (found.equals(needed)
        || found.equals(NULL_TYPE)
        || found.equals(OBJECT)
        || needed.equals(OBJECT)) {
      return true;
    }
    if (needed.equals(ANY_ARRAY)) {
      return found.getSort() == Type.ARRAY;
    }
    if (needed.getSort() == Type.ARRAY) {
      return found.getSort() == Type.ARRAY
          && (holdsReferences(needed) ? holdsReferences(found) : isBytes(found) && isBytes(needed));
    }
    // Nothing extends String, and an array is none of the classes that a program uses.
    String name = needed.getInternalName();
    return !name.equals("java/lang/String")
        && (found.getSort() != Type.ARRAY || name.matches("java/.*(Cloneable|Serializable)"));
  }

  /** On the stack, the small types are ints. */
  private static int onStack(Type type) {
    return type.getSort() >= Type.BOOLEAN && type.getSort() < Type.INT ? Type.INT : type.getSort();
  }

  private static boolean holdsReferences(Type array) {
    return array.getDescriptor().length() > 2;
  }

  private static boolean isBytes(Type array) {
    return array.getDescriptor().equals("[B") || array.getDescriptor().equals("[Z");
  }

  static boolean isReference(Type type) {
    return type.getSort() == Type.OBJECT || type.getSort() == Type.ARRAY;
  }

  /** With its article: "an int", "a float array", "a String". */
  static String describe(Type type) {
    String name = nameOf(type);
    return name.equals("null")
        ? name
        : ("aeiouAEIOU".indexOf(name.charAt(0)) >= 0 ? "an " : "a ") + name;
  }

  private static String nameOf(Type type) {
    if (type.equals(OBJECT) || type.equals(ANY_ARRAY)) {
      return type.equals(OBJECT) ? "reference" : "array";
    }
    if (type.getSort() == Type.ARRAY) {
      return nameOf(Type.getType(type.getDescriptor().substring(1))) + " array";
    }
    if (type.getSort() == Type.VOID) {
      return "return address";
    }
    String name =
        isUnmade(type) ? type.getClassName().substring(UNMADE.length()) : type.getClassName();
    return name.substring(name.lastIndexOf('.') + 1);
  }
}
