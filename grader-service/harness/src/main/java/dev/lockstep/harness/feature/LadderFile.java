package dev.lockstep.harness.feature;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockstep.harness.files.Resources;
import java.util.ArrayList;
import java.util.List;

/** Reads the ladder's files, whose notation is described at the top of {@code braces.txt}. */
final class LadderFile {
  private static final String HEADING = "== ";
  private static final String INPUT = " <<< ";
  private static final String VERBATIM = "| ";

  /** A line of a file. Whether it is a rung depends on the language and its dialect. */
  record Candidate(Feature feature, String line, String program, String stdin) {}

  private LadderFile() {}

  static List<Candidate> read(LanguageFeatures language, Stage stage) {
    String name = stage == Stage.TOKENS ? "tokens.txt" : language.ladderFile();
    List<Candidate> candidates = new ArrayList<>();
    Feature feature = null;
    for (String line : new String(Resources.require("ladder/" + name), UTF_8).lines().toList()) {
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

  private static String expand(String line, LanguageFeatures language) {
    String text = language.expandRung(line);
    text =
        text.startsWith(VERBATIM) ? text.substring(VERBATIM.length()) : Layout.of(text, language);
    return (text + "\n")
        .replace("∎\n", "")
        .replace('⏎', '\n')
        .replace('␍', '\r')
        .replace('⇥', '\t')
        .replace('␌', '\f')
        .replace('⌂', '\uFEFF');
  }
}
