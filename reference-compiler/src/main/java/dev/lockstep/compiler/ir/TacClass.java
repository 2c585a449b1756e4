package dev.lockstep.compiler.ir;

import dev.lockstep.compiler.typed.ClassLayout;
import dev.lockstep.compiler.typed.Type;
import java.util.List;

/**
 * A class in three-address code.
 *
 * @param fields those that it declares, and not those that it inherits
 * @param methods the method table: the number of a procedure at each index
 * @param references the offsets of all the fields that are known to hold references
 */
public record TacClass(
    String name,
    int fieldWords,
    List<Field> fields,
    List<Integer> methods,
    List<Integer> references) {
  /** A field's name is unique in its module. */
  public record Field(String name, int offset) {}

  static TacClass of(ClassLayout layout) {
    List<ClassLayout.Field> all = layout.fields();
    return new TacClass(
        layout.name(),
        all.size(),
        all.stream()
            .filter(field -> field.owner().equals(layout.name()))
            .map(TacClass::field)
            .toList(),
        layout.methods().stream().map(ClassLayout.Method::function).toList(),
        all.stream()
            .filter(field -> field.type().kind() == Type.REFERENCE)
            .map(ClassLayout.Field::offset)
            .toList());
  }

  static Field field(ClassLayout.Field field) {
    return new Field(field.owner() + "." + field.name(), field.offset());
  }
}
