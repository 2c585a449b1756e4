package dev.lockstep.harness.pipeline;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a step starts. */
public sealed interface Command {
  /** The submission's own script, as {@code ./run PHASE FILE [OPTION...]}. */
  record RunScript() implements Command {}

  /** A shell command that the staff wrote. */
  record Shell(String text) implements Command {
    /** Words and redirections, with nothing that nests, pipes or runs in the background. */
    private static final String SIMPLE =
        "(?:[<>]&\\d|[^'\"\\\\`;&|()#\\n]|'[^']*+'|\"[^\"\\\\`(]*+\")++";

    /** A chain that ends with a program named by its path, which no shell has built in. */
    private static final Pattern ENDS_WITH_A_PROGRAM =
        Pattern.compile(
            "((?:" + SIMPLE + "&&\\s*+)*+)(?=\"?(?:\\.?/|\\$\\{?(?:GIVEN|SUPPORT)\\b))" + SIMPLE);

    /**
     * The same command, in which the last program takes the shell's place if that is safe. A shell
     * would report a signal as an exit status.
     */
    public String endingInExec() {
      String command = text.strip();
      Matcher chain = ENDS_WITH_A_PROGRAM.matcher(command);
      return chain.matches() ? chain.group(1) + "exec " + command.substring(chain.end(1)) : text;
    }
  }

  default boolean mentions(String variable) {
    return this instanceof Shell shell
        && Pattern.compile("\\$\\{?" + variable + "\\b").matcher(shell.text()).find();
  }

  /** Its first word, such as {@code gcc} or {@code ./run}. */
  default String program() {
    return this instanceof Shell shell
        ? shell
            .text()
            .replaceFirst("^(exec\\s+)?(\\w+=\\S*\\s+)*", "")
            .split("[\\s<>;|&]", 2)[0]
            .replaceAll("[\"']", "")
        : "./run";
  }
}
