package dev.lockstep.compiler.jvm;

import static java.util.stream.Collectors.joining;

import dev.lockstep.compiler.typed.Builtin;
import dev.lockstep.compiler.typed.Callee;
import dev.lockstep.compiler.typed.ClassLayout;
import dev.lockstep.compiler.typed.NamedType;
import dev.lockstep.compiler.typed.Type;
import dev.lockstep.compiler.typed.Variable;

/** How the JVM spells types, fields and methods. */
final class Descriptors {
  static final String CLASS = "Main";

  private Descriptors() {}

  /** The underscore keeps a global called {@code swap} from being read as an instruction. */
  static String field(Variable global) {
    return "_" + global.name() + " " + of(global.type());
  }

  static String method(Callee callee) {
    String name =
        callee == Builtin.INPUT
            ? "readInt"
            : callee == Builtin.OUTPUT ? "putIntLn" : callee.identifier();
    StringBuilder text = new StringBuilder(name).append('(');
    for (Type parameter : callee.parameters()) {
      text.append(of(parameter));
    }
    return text.append(')').append(of(callee.result())).toString();
  }

  /** Jasmin's own words all start in lower case, and a name in quotes is never one of them. */
  static String className(String name) {
    return Character.isUpperCase(name.charAt(0)) ? name : "'" + name + "'";
  }

  static String field(ClassLayout.Field field) {
    return "_" + field.name() + " " + of(field.type());
  }

  /** To override a method on the JVM, another must have the very same result type. */
  static String method(ClassLayout.Method method) {
    String parameters = method.parameters().stream().map(Descriptors::of).collect(joining());
    return method.name() + "(" + parameters + ")" + of(method.firstResult());
  }

  static String owner(Callee callee) {
    return callee instanceof Builtin ? "VC/lang/System" : CLASS;
  }

  /** The letter that starts a load, a store or a return of the type. Booleans are ints. */
  static String prefix(Type type) {
    return type.isArray() || type == Type.REFERENCE ? "a" : type == Type.FLOAT ? "f" : "i";
  }

  private static String of(NamedType type) {
    return type.isArray()
        ? "[" + of(type.element())
        : type.isClass() ? "L" + type.name() + ";" : of(type.kind());
  }

  private static String of(Type type) {
    return switch (type) {
      case INT -> "I";
      case FLOAT -> "F";
      case BOOLEAN -> "Z";
      case VOID -> "V";
      case STRING -> "Ljava/lang/String;";
      case INT_ARRAY, FLOAT_ARRAY, BOOLEAN_ARRAY -> "[" + of(type.element());
      case REFERENCE -> throw new IllegalArgumentException("a reference is spelt by its class");
      case ERROR -> throw new IllegalArgumentException("no valid program has the error type");
    };
  }
}
