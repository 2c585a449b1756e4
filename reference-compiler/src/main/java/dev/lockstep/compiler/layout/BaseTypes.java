package dev.lockstep.compiler.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** C's own types, and the common ones of its standard headers. */
final class BaseTypes {
  static final Set<String> WORDS =
      Set.of(
          "void", "char", "short", "int", "long", "float", "double", "signed", "unsigned", "_Bool");

  private static final Map<String, Integer> SIZES =
      Map.of(
          "_Bool",
          1,
          "char",
          1,
          "short",
          2,
          "int",
          4,
          "long",
          8,
          "long long",
          8,
          "float",
          4,
          "double",
          8,
          "double long",
          16);

  private BaseTypes() {}

  /** The type that some of the words spell, in any order, such as {@code long unsigned int}. */
  static Optional<CType> spelt(List<String> words) {
    List<String> rest = new ArrayList<>(words);
    boolean isInteger = rest.remove("signed") || rest.remove("unsigned");
    if (rest.contains("short") || (rest.contains("long") && !rest.contains("double"))) {
      rest.remove("int");
    }
    Collections.sort(rest);
    String name = rest.isEmpty() ? "int" : String.join(" ", rest);
    if (isInteger && name.matches("void|_Bool|float|double.*")) {
      return Optional.empty();
    }
    return name.equals("void")
        ? Optional.of(new CType.Incomplete("void"))
        : Optional.ofNullable(SIZES.get(name)).map(CType.Scalar::new);
  }

  static Map<String, CType> ofStandardHeaders() {
    Map<String, CType> types = new HashMap<>(Map.of("bool", new CType.Scalar(1)));
    for (int bytes = 1; bytes <= 8; bytes *= 2) {
      types.put("int" + 8 * bytes + "_t", new CType.Scalar(bytes));
      types.put("uint" + 8 * bytes + "_t", new CType.Scalar(bytes));
    }
    List.of("size_t", "ssize_t", "ptrdiff_t", "intptr_t", "uintptr_t")
        .forEach(name -> types.put(name, CType.POINTER));
    return types;
  }
}
