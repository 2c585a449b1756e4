package dev.lockstep.harness.similar;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.lockstep.harness.Fixtures;
import dev.lockstep.harness.files.Archives;
import dev.lockstep.harness.files.FileTree;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What may change in a file without changing its fingerprints, and what may not. */
class FingerprintsTest {
  private static final String C =
      """
      int weigh(struct node *tree, int depth) {
        int total = 0;
        for (struct node *child = tree->first; child; child = child->next) {
          total += weigh(child, depth + 1);
        }
        if (total > depth) report("heavy", tree->line);
        return total * depth + tree->weight;
      }
      """;

  private static final String OTHER_C =
      """
      char *skip(char *text, char stop) {
        while (*text && *text != stop) { text = text + width(text[0], text[1]); }
        return *text ? text + 1 : text;
      }
      """;

  private static final String PYTHON =
      """
      def weigh(tree, depth):
          total = 0
          for child in tree.children:
              total += weigh(child, depth + 1)
          if total > depth:
              report("heavy", tree.line)
          return total * depth + tree.weight
      """;

  private static final String JAVA =
      "class A { %s }".formatted(C.replace("struct node *", "Node ").replace("->", "."));

  private static final String LEX =
      """
      %%
      [^/*]+   { column += yyleng; if (depth > 0) append(buffer, yytext, yyleng); }
      "a b"\\"  { column += 1; if (--depth == 0) BEGIN(INITIAL); else note(line, column); }
      %%
      """;

  private static final String RUST =
      "fn weigh<'a>(tree: &'a Node, depth: i32) -> i32 { let total = sum(tree.first, depth + 1);"
          + " if total > depth { report('x', tree.line); } total * depth + tree.weight }";

  private static final String ML =
      "let rec weigh tree depth = match tree with\n  | Leaf total -> total * depth\n"
          + "  | Node (left, right) -> weigh left (depth + 1) + weigh right (depth + 1)\n";

  static long[] fingerprints(String... pathsAndTexts) {
    return SourceFiles.of(Fixtures.tree(pathsAndTexts)).fingerprints();
  }

  static Stream<Arguments> disguises() {
    return Stream.of(
        Arguments.of("c", C, C.replace("total", "größe").replace("report", "printf")),
        Arguments.of("c", C, C.replace("\n", " ").replace(" = ", "=")),
        Arguments.of("c", C, "\uFEFF" + C.replace("\n", " // it's \"so\r\n/* a\r\n\r\nb */")),
        Arguments.of("c", C, C.replace("\n", " // so\r")),
        Arguments.of("c", C, C.replace("\"heavy\"", "\"too \" \"big\"").replace("1)", "0x1)")),
        Arguments.of("c", C, "#include <stdio.h>\n#include \"a.h\"\nstatic inline " + C),
        Arguments.of("c", C, C.replace("report(", "{ report(").replace("line);", "line); }")),
        Arguments.of("c", C, C.replace(' ', '\u00A0').replace("total", "gro\u0308sse")),
        Arguments.of("c", C + OTHER_C, OTHER_C + C),
        Arguments.of("c", C, C.replace("= 0;", "= 0; int a = depth; int b = a * 2; b++; b += 3;")),
        Arguments.of("c", C, C.replace("= 0;", "= 0; if (0) { total = f(tree); { g(); } }")),
        Arguments.of("java", JAVA, JAVA.replace("report", "this.list").replace("Node", "List")),
        Arguments.of(
            "java", JAVA, JAVA.replace("int weigh", "/** <b>x */ @Override public int weigh")),
        Arguments.of("java", JAVA, JAVA.replace("\"heavy\"", "\"\"\"\n a; {\n\n \"\"\"")),
        Arguments.of("py", PYTHON, PYTHON.replace("    ", "\t").replace("total", "len")),
        Arguments.of("py", PYTHON, PYTHON.replace("depth):", "depth):\n    '''A\n\nb.'''  # c")),
        Arguments.of("py", PYTHON, PYTHON.replace("child, ", "child,\n").replace("* ", "* \\\n")),
        Arguments.of(
            "py", PYTHON, PYTHON.replace("= 0\n", "= 0\n    a = 1\n    if False:\n        f()\n")),
        Arguments.of("l", LEX, LEX.replace("[^/*]+", "[a-z ]").replace("column", "x")),
        Arguments.of("rs", RUST, RUST.replace("tree", "t").replace("{", "{ /* x */\n // y\n")),
        Arguments.of(
            "ml", ML, "(* A tree. *)\n" + ML.replace("left", "l").replace("->", "->\n  ")));
  }

  @ParameterizedTest
  @MethodSource("disguises")
  void aDisguiseChangesNothing(String extension, String original, String copy) {
    assertThat(copy).isNotEqualTo(original);
    assertThat(fingerprints("src/b." + extension, copy))
        .isNotEmpty()
        .isEqualTo(fingerprints("a." + extension, original));
  }

  @Test
  void codeCanMoveBetweenFilesOfOneLanguage() {
    assertThat(fingerprints("a.cpp", C, "b.y", "%%\n%%\n" + OTHER_C))
        .contains(fingerprints("a.c", C + OTHER_C));
    assertThat(fingerprints("run", "#!/usr/bin/env python3\n" + PYTHON))
        .isEqualTo(fingerprints("a.py", PYTHON));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16LE", "UTF-16BE"})
  void savingInUtf16HidesNothing(String encoding) {
    var file = new FileTree.File(("\uFEFF" + C).getBytes(Charset.forName(encoding)), false);

    assertThat(SourceFiles.of(new FileTree(Map.of("a.c", file))).fingerprints())
        .isEqualTo(fingerprints("a.c", C));
  }

  @Test
  void theWayThatNamesRepeatMatters() {
    String sum = "int f(int a, int b, int c) { return a * b + a * c; }";

    assertThat(fingerprints("a.c", sum))
        .doesNotContain(fingerprints("a.c", sum.replace("a * c", "b * c")));
  }

  @Test
  void statementsThatUseOneNameStayTogetherWhateverComesBetween() {
    String padded = C.replace(";\n", "; trace(1);\n");

    assertThat(fingerprints("a.c", padded)).containsAnyOf(fingerprints("a.c", C));
  }

  @Test
  void aVariableThatIsReadOrIsNotLocalIsKept() {
    long[] plain = fingerprints("a.c", C);

    assertThat(fingerprints("a.c", C.replace("= 0;", "= 0; count = 1;"))).isNotEqualTo(plain);
    assertThat(fingerprints("a.c", C.replace("= 0;", "= 0; int line = 1;"))).isNotEqualTo(plain);
  }

  @Test
  void generatedParsersAreLeftOutButAPastedHeaderHidesNothing(@TempDir Path folder)
      throws Exception {
    Path example = Fixtures.ROOT.resolve("examples/cminus/c");
    generate(folder, "bison", "-d", "-o", "p.c", example.resolve("parser.y").toString());
    generate(folder, "flex", "-o", "s.c", example.resolve("scanner.l").toString());

    SourceFiles generated = SourceFiles.of(Archives.read(folder));

    assertThat(generated.fingerprints()).isEmpty();
    assertThat(generated.notes().get(0)).contains("parser generator", "'p.c'", "'p.h'", "'s.c'");
    assertThat(fingerprints("a.c", "/* A Bison parser, made by GNU Bison 3.8.2. */\n" + C))
        .isEqualTo(fingerprints("a.c", C));
  }

  @Test
  void aFalseGuardThatNeverClosesHidesNothing() {
    assertThat(fingerprints("a.c", "#if 0\nif (0) {\n#endif\n" + C)).isNotEmpty();
  }

  private static void generate(Path folder, String... command) throws Exception {
    assumeTrue(
        Stream.of(System.getenv("PATH").split(":"))
            .anyMatch(place -> Files.isExecutable(Path.of(place, command[0]))),
        command[0] + " is not installed");
    assertThat(new ProcessBuilder(command).directory(folder.toFile()).start().waitFor()).isZero();
  }

  @Test
  void whatIsOverALimitIsNamedAndTheRestIsCompared() {
    SourceFiles files =
        SourceFiles.of(
            Fixtures.tree(
                "a.c",
                C,
                "big.c",
                " ".repeat(1 << 20) + OTHER_C,
                "node_modules/x.c",
                OTHER_C,
                "README.md",
                OTHER_C));

    assertThat(files.fingerprints()).isEqualTo(fingerprints("a.c", C));
    assertThat(files.notes())
        .containsExactly(
            "Not compared (downloaded packages): 'node_modules/x.c'.",
            "Not compared (over the limit of 1 MB for a file): 'big.c'.");
  }

  @Test
  void anyTextCanBeReadAndMatchesItself() {
    String[] pieces =
        "{|}|(|)|;|\n|\n |\r|\"|'|'''|\"\"\"|/*|*/|/**|//|#|\\|%%|[|if|0|false|x|y =|this|.|é|\0|(*|--|:|class|@|http://a"
            .split("\\|");
    var random = new Random(21);
    for (int i = 0; i < 900; i++) {
      String text =
          random
              .ints(random.nextInt(120), 0, pieces.length)
              .mapToObj(n -> pieces[n])
              .collect(joining());
      String name =
          "a." + List.of("c", "l", "java", "py", "ml", "hs", "scm", "sh", "go").get(i % 9);
      SourceFiles files = SourceFiles.of(Fixtures.tree(name, text));

      assertThat(new SharedCode(files, files, Ignored.NOTHING).matches(5).isEmpty())
          .as(text)
          .isEqualTo(files.fingerprints().length == 0);
    }
  }

  @Test
  void aFileIsReadHoweverItWasSaved() {
    String text = RUST.replace("total", "größe");
    for (String encoding : new String[] {"UTF-16", "x-UTF-16LE-BOM", "UTF-16LE", "windows-1252"}) {
      var file = new FileTree.File(text.getBytes(Charset.forName(encoding)), false);
      assertThat(SourceFiles.of(new FileTree(Map.of("a.rs", file))).fingerprints())
          .as(encoding)
          .isNotEmpty()
          .isEqualTo(fingerprints("a.rs", text));
    }
  }
}
