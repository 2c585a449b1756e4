import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockstep.harness.files.Archives;
import dev.lockstep.harness.files.FileTree;
import dev.lockstep.harness.similar.Ignored;
import dev.lockstep.harness.similar.ReferenceCopies;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** What students hand in: source code, compiled code and names in a zip. */
final class SubmissionInputs {
  private SubmissionInputs() {}

  static void all() {
    source(
        "Java methods",
        "java",
        n ->
            "class A {" + Growth.each(n, i -> "int f" + i + "() { int a = 1; return a; }\n") + "}");
    source("C on one line", "c", n -> "int f() {" + "a = b + 1; /* www. */".repeat(n) + "}");
    source("C strings with no end", "c", n -> "x = \"\\\\ a\n".repeat(n));
    source("Python blocks", "py", n -> "def f():\n" + "  if 0:\n    a = 'b'\n".repeat(n));
    source("lex rules", "l", n -> "%%\n" + "[a-z]+ { return A; }\n".repeat(n));
    source("ML quotes", "ml", n -> "let f (x : 'a) = '\\ ".repeat(n));
    var copies = new ReferenceCopies(() -> FileTree.EMPTY);
    Growth.measure(
        "classes in a jar",
        100,
        n -> file("a.jar", zip(n, i -> "C" + i + ".class", UTF_8, ownClass())),
        copies::in);
    for (String page : List.of("GBK", "windows-31j")) {
      Growth.measure(
          "names in a zip (" + page + ")",
          400,
          n -> zip(n, i -> "作業/表" + i + ".c", Charset.forName(page), new byte[1]),
          Archives::unpack);
    }
  }

  private static void source(String name, String extension, IntFunction<String> text) {
    Growth.measure(
        name + " (similar)",
        2000,
        n -> file("a." + extension, text.apply(n).getBytes(UTF_8)),
        Ignored.NOTHING::and);
  }

  private static FileTree file(String name, byte[] content) {
    return new FileTree(Map.of(name, new FileTree.File(content, false)));
  }

  private static byte[] ownClass() {
    try (InputStream in = Growth.class.getResourceAsStream("Growth.class")) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static byte[] zip(int count, IntFunction<String> name, Charset page, byte[] content) {
    var zip = new ByteArrayOutputStream();
    try (var entries = new ZipOutputStream(zip, page)) {
      for (int i = 0; i < count; i++) {
        entries.putNextEntry(new ZipEntry(name.apply(i)));
        entries.write(content);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return zip.toByteArray();
  }
}
