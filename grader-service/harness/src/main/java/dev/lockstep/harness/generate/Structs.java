package dev.lockstep.harness.generate;

import java.util.List;
import java.util.Random;

/** C structs whose fields are numbers, pointers, arrays and earlier structs. */
final class Structs implements Generator {
  private static final List<String> SCALARS =
      List.of(
          "char",
          "char",
          "short",
          "int",
          "int",
          "long",
          "float",
          "double",
          "unsigned char",
          "unsigned",
          "long long",
          "long double");

  @Override
  public Generated generate(Random random, Request request) {
    var text = new StringBuilder();
    for (int struct = 0, count = 1 + random.nextInt(4); struct < count; struct++) {
      text.append(struct == 0 ? "" : "\n").append("struct S").append(struct).append(" {\n");
      char field = 'a';
      for (int line = 1 + random.nextInt(5); line > 0; line--) {
        boolean nests = struct > 0 && random.nextInt(3) == 0;
        String type =
            nests
                ? "struct S" + random.nextInt(struct)
                : SCALARS.get(random.nextInt(SCALARS.size()));
        text.append("  ").append(type).append(' ').append(declarator(random, field++));
        if (random.nextInt(5) == 0) {
          text.append(", ").append(declarator(random, field++));
        }
        text.append(";\n");
      }
      text.append(random.nextInt(6) == 0 ? "  struct S" + struct + " *next;\n" : "").append("};\n");
    }
    return new Generated(text.toString(), "");
  }

  private static String declarator(Random random, char name) {
    String length = "[" + (1 + random.nextInt(7)) + "]";
    return switch (random.nextInt(14)) {
      case 0, 1 -> "*" + name;
      case 2, 3 -> name + length;
      case 4 -> name + length + "[" + (2 + random.nextInt(3)) + "]";
      case 5 -> "*" + name + length;
      case 6 -> "(*" + name + ")" + length;
      default -> String.valueOf(name);
    };
  }
}
