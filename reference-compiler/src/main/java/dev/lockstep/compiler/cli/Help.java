package dev.lockstep.compiler.cli;

/** The text of {@code --help}, made from the file types themselves so that it stays true. */
final class Help {
  private static final String OPENING =
      """
      Usage: refc PHASE FILE [OPTION...]

      Lockstep's reference compiler. Runs one phase on a file. The extension gives the language.

      Examples:
        refc ll1 expressions.bnf
        echo 5 | refc run factorial.tny
        refc lalr --help                  the options of one phase
        refc --version
      """;

  private static final String CLOSING =
      """

      Exit status: 0 done, 1 input rejected, 2 wrong command line, 3 run-time error in the program,
      70 a bug in refc.
      """;

  private Help() {}

  /** The options of the phase with this name, or the overview if there is no such phase. */
  static String about(String phaseName) {
    var text = new StringBuilder();
    for (FileType type : FileTypes.all()) {
      for (Phase phase : type.phases()) {
        if (phase.name().equals(phaseName)) {
          text.append("refc %s FILE, for %s\n".formatted(phaseName, heading(type)));
          text.append("  ").append(phase.summary()).append('\n');
          phase.options().forEach(option -> text.append(row(option.usage(), option.help())));
          text.append(
              "  Example: refc %s example.%s".formatted(phaseName, type.extensions().get(0)));
          text.append(phase.summary().contains("standard input") ? " < input.txt\n" : "\n");
        }
      }
    }
    return text.isEmpty() ? overview() : text.toString();
  }

  private static String overview() {
    var text = new StringBuilder(OPENING);
    for (FileType type : FileTypes.all()) {
      text.append("\nPhases for ").append(heading(type)).append('\n');
      type.phases().forEach(phase -> text.append(row(phase.name(), phase.summary())));
    }
    return text.append(CLOSING).toString();
  }

  private static String heading(FileType type) {
    return type.description() + " (." + String.join(" .", type.extensions()) + "):";
  }

  private static String row(String term, String meaning) {
    String gap = term.length() > 23 ? "\n" + " ".repeat(26) : " ".repeat(24 - term.length());
    return "  " + term + gap + meaning + "\n";
  }
}
