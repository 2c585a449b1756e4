package dev.lockstep.compiler.minijava;

import dev.lockstep.compiler.syntax.Decl;
import dev.lockstep.compiler.typed.ClassLayout;
import dev.lockstep.compiler.typed.NamedType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The members of one class. A name that it lacks is looked up in its parent, and so on. */
final class ClassScope {
  final Decl.ClassDecl declaration;
  final int number;
  final int depth;
  private final @Nullable ClassScope parent;
  private final Map<String, ClassLayout.Field> ownFields = new HashMap<>();
  private final Map<String, ClassLayout.Method> ownMethods = new HashMap<>();
  private final List<ClassLayout.Field> fields = new ArrayList<>();
  private final List<ClassLayout.Method> methodTable = new ArrayList<>();

  /** The parent must have all its members already. */
  ClassScope(Decl.ClassDecl declaration, int number, @Nullable ClassScope parent) {
    this.declaration = declaration;
    this.number = number;
    this.parent = parent;
    this.depth = parent == null ? 1 : parent.depth + 1;
    if (parent != null) {
      fields.addAll(parent.fields);
      methodTable.addAll(parent.methodTable);
    }
  }

  String name() {
    return declaration.name().text();
  }

  /** A field that hides an ancestor's still gets a word of its own. */
  void addField(String name, NamedType type) {
    var field = new ClassLayout.Field(name(), name, type, fields.size());
    fields.add(field);
    ownFields.put(name, field);
  }

  /** A method that overrides another takes its place in the table. Any other goes at the end. */
  void addMethod(String name, List<NamedType> parameters, NamedType result, int function) {
    ClassLayout.Method overridden = method(name);
    int index = overridden == null ? methodTable.size() : overridden.index();
    NamedType firstResult = overridden == null ? result : overridden.firstResult();
    var method =
        new ClassLayout.Method(name(), name, parameters, result, firstResult, index, function);
    if (overridden == null) {
      methodTable.add(method);
    } else {
      methodTable.set(index, method);
    }
    ownMethods.put(name, method);
  }

  ClassLayout.@Nullable Field field(String name) {
    ClassLayout.Field own = ownFields.get(name);
    return own != null || parent == null ? own : parent.field(name);
  }

  ClassLayout.@Nullable Method method(String name) {
    ClassLayout.Method own = ownMethods.get(name);
    return own != null ? own : inheritedMethod(name);
  }

  ClassLayout.@Nullable Method inheritedMethod(String name) {
    return parent == null ? null : parent.method(name);
  }

  /** Whether this is the named class or one of its subclasses. */
  boolean isA(String className) {
    return name().equals(className) || (parent != null && parent.isA(className));
  }

  int memberCount() {
    return fields.size() + methodTable.size();
  }

  ClassLayout layout() {
    return new ClassLayout(
        name(),
        Optional.ofNullable(parent).map(ClassScope::name),
        List.copyOf(fields),
        List.copyOf(methodTable));
  }
}
