package dev.lockstep.harness.generate;

import dev.lockstep.harness.feature.Trait;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The classes of a MiniJava program that is being written, and how much more it may grow. */
final class ObjectModel {
  private static final int MAX_CLASSES = 7;

  /** A class. Its members are text. */
  static final class Draft {
    final String name;
    final @Nullable Draft parent;

    /** The type of each field, by its name. */
    final Map<String, String> fields = new LinkedHashMap<>();

    final List<String> methods = new ArrayList<>();

    Draft(String name, @Nullable Draft parent) {
      this.name = name;
      this.parent = parent;
    }

    boolean isA(String type) {
      return name.equals(type) || (parent != null && parent.isA(type));
    }

    Map<String, String> visibleFields() {
      Map<String, String> visible = parent == null ? new LinkedHashMap<>() : parent.visibleFields();
      visible.putAll(fields);
      return visible;
    }
  }

  /**
   * A method and all that override it.
   *
   * @param counts whether it calls itself, counting its first parameter down
   */
  record Family(Draft owner, String name, List<String> parameters, String result, boolean counts) {}

  final Random random;
  final LanguageGenerators language;
  final int size;
  final List<Draft> classes = new ArrayList<>();

  /** Only those whose bodies are all written. A body calls no others, so every program ends. */
  final List<Family> finished = new ArrayList<>();

  private int methodsLeft;
  private int names;

  ObjectModel(Random random, LanguageGenerators language, int size) {
    this.random = random;
    this.language = language;
    this.size = size;
    this.methodsLeft = (size + 2) / 3;
  }

  boolean oneIn(int chances) {
    return random.nextInt(chances) == 0;
  }

  <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  String fresh(String stem) {
    return stem + ++names;
  }

  Draft anyClass() {
    if (classes.isEmpty() || (canGrow() && oneIn(4))) {
      return newClass(classes.isEmpty() || oneIn(3) ? null : pick(classes));
    }
    return pick(classes);
  }

  /** The named class, or one of its subclasses. */
  Draft subclassOf(String type) {
    return pick(classes.stream().filter(each -> each.isA(type)).toList());
  }

  boolean fits(String type, String wanted) {
    return type.equals(wanted)
        || classes.stream().anyMatch(each -> each.name.equals(type) && each.isA(wanted));
  }

  String anyType() {
    return switch (random.nextInt(7)) {
      case 0 -> "boolean";
      case 1 -> arrayType();
      case 2, 3 -> anyClass().name;
      default -> "int";
    };
  }

  String arrayType() {
    return language.has(Trait.BOOLEAN_ARRAYS) && oneIn(3) ? "boolean[]" : "int[]";
  }

  /** A method whose result fits the type: an old one, or a new one while there is room. */
  Optional<Family> methodReturning(String type) {
    List<Family> old = finished.stream().filter(family -> fits(family.result(), type)).toList();
    if (methodsLeft > 0 && (old.isEmpty() || oneIn(2))) {
      return Optional.of(newFamily(type));
    }
    return old.isEmpty() ? Optional.empty() : Optional.of(pick(old));
  }

  private Family newFamily(String result) {
    methodsLeft--;
    List<String> parameters = new ArrayList<>();
    boolean counts = size > 3 && oneIn(6);
    if (counts) {
      parameters.add("int");
    }
    for (int count = random.nextInt(Math.min(2 + size / 3, 5)); count > 0; count--) {
      parameters.add(anyType());
    }
    var family = new Family(anyClass(), fresh("m"), parameters, result, counts);
    write(family, family.owner(), result);
    while (size > 2 && canGrow() && oneIn(2)) {
      newClass(subclassOf(family.owner().name));
    }
    for (Draft other : List.copyOf(classes)) {
      if (!other.equals(family.owner()) && other.isA(family.owner().name) && oneIn(2)) {
        // A class with no subclass can narrow the result, since nothing overrides it further.
        boolean narrows =
            classes.stream().noneMatch(each -> other.equals(each.parent))
                && isClass(result)
                && oneIn(2);
        write(family, other, narrows ? subclassOf(result).name : result);
      }
    }
    finished.add(family);
    return family;
  }

  private void write(Family family, Draft owner, String result) {
    owner.methods.add(ObjectMethod.of(this, family, owner, result));
  }

  static boolean isClass(String type) {
    return Character.isUpperCase(type.charAt(0));
  }

  private boolean canGrow() {
    return classes.size() < Math.min(MAX_CLASSES, 1 + size / 2);
  }

  private Draft newClass(@Nullable Draft parent) {
    var made = new Draft(String.valueOf((char) ('A' + classes.size())), parent);
    classes.add(made);
    return made;
  }

  /** On one line. A class may come before its parent, and a method before one that it calls. */
  String classesInAnyOrder() {
    List<Draft> order = new ArrayList<>(classes);
    if (oneIn(3)) {
      Collections.shuffle(order, random);
    }
    StringJoiner text = new StringJoiner(" ");
    for (Draft each : order) {
      text.add(
          "class "
              + each.name
              + (each.parent == null ? "" : " extends " + each.parent.name)
              + " {");
      each.fields.forEach((name, type) -> text.add(type + " " + name + ";"));
      Collections.shuffle(each.methods, random);
      each.methods.forEach(text::add);
      text.add("}");
    }
    return text.toString();
  }
}
