package dev.lockstep.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockstep.harness.files.FileTree;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;

/** A small assignment that grades in a moment, and compilers to hand in to it. */
final class Samples {
  /** Stands in the name and in the text of every hidden test. */
  static final String SECRET = "topsecret";

  /** Four cases of 25 points. {@link #failingOn} picks them by their first word. */
  static final Map<String, String> SCANNER =
      Map.of(
          "assignment.yml",
          """
          title: Scanner
          shrinkSeconds: 0
          limits: {seconds: 0.5}
          groups:
            - {name: basics, phase: tokens, tests: visible, points: 50}
            - {name: corners, phase: tokens, tests: hidden, points: 50, hidden: true}
          """,
          "handout.md",
          "# The scanner\n<script>alert(1)</script>\n\n[link](javascript:alert(2))\n",
          "starter/run",
          "#!/bin/sh\n",
          "visible/one.tny",
          "alpha := 1\n",
          "visible/two.tny",
          "beta := 2\n",
          "hidden/" + SECRET + "-a.tny",
          "gamma := " + SECRET + "\n",
          "hidden/" + SECRET + "-b.tny",
          "delta := " + SECRET + "\n");

  private Samples() {}

  static FileTree tree(Map<String, String> texts) {
    Map<String, FileTree.File> files = new TreeMap<>();
    texts.forEach((path, text) -> files.put(path, FileTree.File.of(text)));
    return new FileTree(files);
  }

  static FileTree scannerWith(String path, String text) {
    Map<String, String> files = new HashMap<>(SCANNER);
    files.put(path, text);
    return tree(files);
  }

  static FileTree script(String commands) {
    return tree(Map.of("run", "#!/bin/sh\n" + commands + "\n"));
  }

  /** A scanner for {@code NAME := VALUE} that, on inputs with certain names, repeats its input. */
  static FileTree failingOn(String... names) {
    return script(
        """
        read name assign value < "$2"
        case " %s " in *" $name "*) cat "$2"; cat "$2" >&2; exit 0;; esac
        case $value in [0-9]*) kind=integer;; *) kind=identifier;; esac
        echo "1:1 identifier $name"
        echo "1:$((${#name} + 2)) symbol $assign"
        echo "1:$((${#name} + 5)) $kind $value"
        """
            .formatted(String.join(" ", names)));
  }

  static FileTree perfect() {
    return failingOn();
  }

  /** A file among the tests' resources. */
  static String resource(String name) throws IOException {
    try (InputStream file = Samples.class.getResourceAsStream("/" + name)) {
      return new String(file.readAllBytes(), UTF_8);
    }
  }
}
