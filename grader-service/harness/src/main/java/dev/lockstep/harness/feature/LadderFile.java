package dev.lockstep.harness.feature;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockstep.compiler.language.Language;
import dev.lockstep.harness.files.Resources;
import java.util.ArrayList;
import java.util.List;

/** Reads the ladder's files, whose notation is described at the top of {@code braces.txt}. */
final class LadderFile {
  private static final String HEADING = "== ";
  private static final String INPUT = " <<< ";
  private static final String VERBATIM = "| ";
  private static final String MAIN = "MAIN:";

  /** A line of a file. Whether it is a rung depends on the language and its dialect. */
  record Candidate(Feature feature, String line, String program, String stdin) {}

  private LadderFile() {}

  static List<Candidate> read(Definition language, Stage stage) {
    String ofPrograms =
        switch (language.language()) {
          case TINY -> "tiny";
          case C_MINUS, VC -> "braces";
          case MINI_JAVA -> "objects";
        };
    String name = stage == Stage.TOKENS ? "tokens" : ofPrograms;
    List<Candidate> candidates = new ArrayList<>();
    Feature feature = null;
    for (String line :
        new String(Resources.require("ladder/" + name + ".txt"), UTF_8).lines().toList()) {
      if (line.startsWith(HEADING)) {
        String[] parts = line.substring(HEADING.length()).split(" \\| ", 3);
        boolean matters = parts[1].equals("all") || parts[1].contains(stage.word());
        feature = matters ? new Feature(parts[0], parts[2]) : null;
      } else if (feature != null && !line.isBlank() && !line.startsWith("#")) {
        String[] parts = line.strip().split(INPUT, 2);
        String stdin = parts.length == 1 ? "" : parts[1].replace(' ', '\n') + "\n";
        candidates.add(new Candidate(feature, line, expand(parts[0], language), stdin));
      }
    }
    return candidates;
  }

  private static String expand(String line, Definition language) {
    boolean vc = language.is(Language.VC);
    String text =
        (language.hasObjects() ? withClasses(line) : line)
            .replace("PRINT", vc ? "putIntLn" : "output")
            .replace("TRUTH", vc ? "putBoolLn" : "output")
            .replace("INPUT", vc ? "getInt" : "input")
            .replace("VOID", vc ? "" : "void")
            .replace("HEAD", vc ? "int main()" : "void main(void)")
            .replace("END", vc ? "return 0; }" : "}");
    if (text.contains(MAIN)) {
      return expand(text.replace(MAIN, "HEAD {") + " END", language);
    }
    text =
        text.startsWith(VERBATIM)
            ? text.substring(VERBATIM.length())
            : Layout.of(text, language.language());
    return (text + "\n")
        .replace("∎\n", "")
        .replace('⏎', '\n')
        .replace('␍', '\r')
        .replace('⇥', '\t')
        .replace('␌', '\f')
        .replace('⌂', '\uFEFF');
  }

  /** The notation at the top of {@code objects.txt}. */
  private static String withClasses(String line) {
    String text =
        line.replaceFirst("^F: (.*)", "CALL class A { public int f() { $1 } }")
            .replace("CALL", "START PRINT(new A().f()); STOP");
    return text.replaceFirst("^MAIN: (.*)", "START $1 STOP")
        .replace("START", "class Main { public static void main(String[] a) {")
        .replace("STOP", "} }")
        .replace("PRINT", "System.out.println");
  }
}
