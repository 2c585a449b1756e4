package dev.lockstep.compiler.minijava;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.lockstep.compiler.problem.Code;
import dev.lockstep.compiler.source.Span;
import dev.lockstep.compiler.syntax.Decl;
import dev.lockstep.compiler.syntax.Token;
import dev.lockstep.compiler.typed.ClassLayout;
import dev.lockstep.compiler.typed.NamedType;
import dev.lockstep.compiler.typed.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The checker's first pass: every class with its members, but no method's body. */
final class ClassTable {
  private static final int MAX_DEPTH = 1_000;

  /** Each class has a copy of its parent's members, so their sum can far exceed the file's size. */
  private static final int MAX_MEMBERS = 1_000_000;

  private static final Set<String> NOT_CLASS_NAMES =
      Set.of("var", "yield", "record", "sealed", "permits");

  /** Every class inherits these from Java's Object, and none returns a type that MiniJava has. */
  private static final Set<String> OBJECT_METHODS =
      Set.of("toString", "getClass", "notify", "notifyAll", "wait", "finalize");

  /** A method whose body is still to be checked. Its place in the list is its function's number. */
  record Body(
      ClassScope owner, Decl.Function method, List<NamedType> parameters, NamedType result) {}

  final List<Body> bodies = new ArrayList<>();
  private final Log log;
  private final Map<String, Decl.ClassDecl> declared = new LinkedHashMap<>();

  /** Parents come before their children. */
  private final Map<String, ClassScope> scopes = new LinkedHashMap<>();

  private final Set<String> begun = new HashSet<>();
  private int members;
  private boolean isTooLarge;

  ClassTable(List<Decl.ClassDecl> classes, Log log) {
    this.log = log;
    Map<String, Token> names = new HashMap<>();
    for (Decl.ClassDecl type : classes) {
      log.construct = heading(type);
      if (NOT_CLASS_NAMES.contains(type.name().text())) {
        log.report(Code.RESERVED_NAME, type.name(), type.name().text(), "no class can have it");
      }
      if (log.declare(names, type.name())) {
        declared.put(type.name().text(), type);
      }
    }
    declared.values().forEach(this::scopeOf);
    // Only now are all the parents known, which the test of a result type needs.
    if (!isTooLarge) {
      bodies.forEach(this::checkOverriding);
    }
  }

  boolean isTooLarge() {
    return isTooLarge;
  }

  List<ClassLayout> layouts() {
    return scopes.values().stream().map(ClassScope::layout).toList();
  }

  @Nullable ClassScope scope(NamedType type) {
    return scopes.get(type.name());
  }

  /** The type that a token names, or the error type once it is reported that there is none. */
  NamedType resolve(Token type) {
    if (type.kind() == Token.Kind.IDENTIFIER && !declared.containsKey(type.text())) {
      log.report(Code.UNKNOWN_CLASS, type, type.text());
      return NamedType.ERROR;
    }
    return new NamedType(type.text());
  }

  /**
   * Whether a value can be used where another type is expected: it has that type, or a subclass.
   */
  boolean fits(NamedType value, NamedType wanted) {
    ClassScope scope = scope(value);
    return agree(value, wanted) || (scope != null && scope.isA(wanted.name()));
  }

  private static boolean agree(NamedType one, NamedType other) {
    return one.equals(other) || one.equals(NamedType.ERROR) || other.equals(NamedType.ERROR);
  }

  private ClassScope scopeOf(Decl.ClassDecl type) {
    String name = type.name().text();
    ClassScope scope = scopes.get(name);
    if (scope == null) {
      begun.add(name);
      ClassScope parent = parentOf(type);
      scope = new ClassScope(type, scopes.size(), parent);
      scopes.put(name, scope);
      addMembers(scope);
      members += scope.memberCount();
    }
    return scope;
  }

  /**
   * The parent, with all its members. A class whose parent is wrong is treated as having no parent.
   */
  private @Nullable ClassScope parentOf(Decl.ClassDecl type) {
    if (type.parent().isEmpty()) {
      return null;
    }
    Token name = type.parent().get();
    log.construct = heading(type);
    Decl.ClassDecl parent = declared.get(resolve(name).name());
    if (parent == null) {
      return null;
    }
    if (begun.contains(name.text()) && !scopes.containsKey(name.text())) {
      reportCycle(type);
      return null;
    }
    ClassScope scope = scopeOf(parent);
    if (scope.depth < MAX_DEPTH && members + scope.memberCount() <= MAX_MEMBERS) {
      return scope;
    }
    if (!isTooLarge) {
      isTooLarge = true;
      log.construct = heading(type);
      log.report(
          Code.TOO_LARGE,
          name,
          "classes can be at most %s deep, with %s members in all, counting inherited ones"
              .formatted(MAX_DEPTH, MAX_MEMBERS));
    }
    return null;
  }

  /** Every class of a cycle is equally wrong, so each gets the error. */
  private void reportCycle(Decl.ClassDecl first) {
    Decl.ClassDecl type = first;
    do {
      log.construct = heading(type);
      log.report(Code.CYCLIC_INHERITANCE, type.name(), type.name().text());
      type = requireNonNull(declared.get(type.parent().orElseThrow().text()));
    } while (!type.name().equals(first.name()));
  }

  /** Fields and methods have separate name spaces. */
  private void addMembers(ClassScope scope) {
    Map<String, Token> fieldNames = new HashMap<>();
    for (Decl.Var field : scope.declaration.fields()) {
      log.construct = field.span();
      NamedType type = resolve(field.type());
      if (log.declare(fieldNames, field.name())) {
        scope.addField(field.name().text(), type);
      }
    }
    Map<String, Token> methodNames = new HashMap<>();
    for (Decl.Function method : scope.declaration.methods()) {
      log.construct = Log.heading(method);
      NamedType result = resolve(method.type());
      List<NamedType> parameters =
          method.parameters().stream().map(parameter -> resolve(parameter.type())).toList();
      boolean isStatic = result.equals(NamedType.VOID);
      if (log.declare(methodNames, method.name()) && !isStatic) {
        scope.addMethod(method.name().text(), parameters, result, bodies.size());
      }
      bodies.add(new Body(scope, method, parameters, result));
    }
  }

  private void checkOverriding(Body body) {
    Token name = body.method().name();
    log.construct = Log.heading(body.method());
    if (body.parameters().isEmpty() && clashesWithObject(name.text(), body.result())) {
      log.report(Code.RESERVED_NAME, name, name.text(), "every object has such a method already");
    }
    ClassLayout.Method overridden = body.owner().inheritedMethod(name.text());
    if (overridden == null) {
      return;
    }
    List<NamedType> wanted = overridden.parameters();
    boolean sameParameters =
        wanted.size() == body.parameters().size()
            && IntStream.range(0, wanted.size())
                .allMatch(i -> agree(wanted.get(i), body.parameters().get(i)));
    if (!sameParameters) {
      String types = wanted.stream().map(NamedType::name).collect(joining(", "));
      log.report(Code.OVERLOADED, name, name.text(), types, overridden.owner());
    } else if (!fits(body.result(), overridden.result())) {
      log.report(Code.OVERRIDE_RESULT, name, name.text(), overridden.result(), body.result());
    }
  }

  private static boolean clashesWithObject(String method, NamedType result) {
    return switch (method) {
      case "hashCode" -> result.kind() != Type.INT;
      case "clone" -> result.kind() != Type.REFERENCE;
      default -> OBJECT_METHODS.contains(method);
    };
  }

  private static Span heading(Decl.ClassDecl type) {
    return type.type().span().to(type.parent().orElse(type.name()).span());
  }
}
