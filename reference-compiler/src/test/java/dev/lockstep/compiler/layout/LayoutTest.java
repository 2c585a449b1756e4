package dev.lockstep.compiler.layout;

import static dev.lockstep.compiler.testing.Calls.output;
import static dev.lockstep.compiler.testing.Calls.rejection;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.compiler.testing.OutsideTool;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LayoutTest {
  private static final String WRITTEN =
      """
      #ifndef GUARD
      #define GUARD
      #include <stdint.h>
      #include <stdbool.h>
      #include <stddef.h>
      #define N 3 /* three */
      typedef struct Node Node;
      struct Node { bool on; Node *next; };
      enum Colour { RED, GREEN = N + 1, BLUE, };
      typedef int Row[BLUE * (N - 1)];
      struct Outer {
        char c; Node whole; enum Colour colour; Row rows[010];
        struct Inner { const char *const s; unsigned short int u; } inner;
        union { char tag; long double wide; };
        int (*handler)(int, void (*)(char)); uint16_t half; size_t size; signed char last[];
      };
      union Either { char bytes[9]; int n; };
      struct Empty { };
      int grid[10][20], count(void);
      #endif
      """;
  private static final List<String> SCALARS =
      List.of(
          "char",
          "short",
          "int",
          "long",
          "float",
          "double",
          "long double",
          "_Bool",
          "long unsigned long int");

  private static String declarator(Random random, String name, int depth) {
    return depth == 0
        ? name
        : switch (random.nextInt(4)) {
          case 0 -> "*" + declarator(random, name, depth - 1);
          case 1 ->
              "(" + declarator(random, name, depth - 1) + ")[" + (1 + random.nextInt(5)) + "]";
          case 2 -> declarator(random, name, depth - 1) + "[" + (1 + random.nextInt(3)) + "]";
          default -> name;
        };
  }

  @Test
  void everyNumberIsGccs(@TempDir Path folder) throws IOException {
    OutsideTool.assumeInstalled("gcc");
    org.junit.jupiter.api.Assumptions.assumeTrue(
        System.getProperty("os.arch").matches("amd64|x86_64"), "needs x86-64");
    Random random = new Random(5);
    var header = new StringBuilder(WRITTEN);
    List<String> types = new ArrayList<>(SCALARS);
    for (int i = 0; i < 500; i++) {
      types.subList(SCALARS.size(), i % 5 == 0 ? types.size() : SCALARS.size()).clear();
      String name = (random.nextInt(5) == 0 ? "union" : "struct") + " T" + i;
      header.append(name).append(" {");
      for (int field = random.nextInt(6); field >= 0; field--) {
        header.append(
            " "
                + types.get(random.nextInt(types.size()))
                + " "
                + declarator(random, "f" + field, random.nextInt(4))
                + ";");
      }
      header.append(" };\n");
      types.add(name);
    }
    List<String> lines = output("layout a.h --variables", header.toString()).lines().toList();
    assertThat(lines)
        .contains("variable grid 800 4", "Outer.wide 368 16", "struct Inner 16 8")
        .hasSizeGreaterThan(2000);
    String type = "";
    for (String line : lines) {
      String[] words = line.split("[ .]");
      String first;
      String second;
      if (words[0].matches("struct|union|variable")) {
        type = words[0].equals("variable") ? words[1] : words[0] + " " + words[1];
        first = "sizeof(" + type + ")";
        second = "__alignof__(" + type + ")";
      } else {
        first = "offsetof(" + type + ", " + words[1] + ")";
        second = words[1].equals("last") ? "0" : "sizeof(((" + type + " *) 0)->" + words[1] + ")";
      }
      header.append(
          "_Static_assert(%s == %s && %s == %s, \"%s\");\n"
              .formatted(first, words[2], second, words[3], line));
    }
    Files.writeString(folder.resolve("a.c"), header);
    assertThat(OutsideTool.run(folder, "", "gcc", "-fsyntax-only", "a.c")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
      struct S { struct S s; }; => the size of struct S is not known
      struct S { void v[2]; }; => the size of void is not known
      struct S { int a; char a; }; => have the same name
      struct S { int a; }; struct S { int b; }; => defined twice
      struct S { int a : 3; }; => bit-fields
      struct S { short char a; }; => make no type
      struct S { Thing t; }; => expected a type, but found 'Thing'
      struct S { int a[4000000000][4000000000]; }; => does not fit
      struct S { int a[1 - 2]; }; => negative length
      struct S { int a } => expected ';'
      struct S { int a; /* => has no closing
      `#pragma pack(1)` => the only directives
      """)
  void wrongDeclarationsAreToldWhy(String text, String message) {
    assertThat(rejection("layout a.h", text)).contains(message);
  }
}
