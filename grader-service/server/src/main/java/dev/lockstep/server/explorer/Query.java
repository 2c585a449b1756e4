package dev.lockstep.server.explorer;

import dev.lockstep.compiler.lr.LrMethod;
import dev.lockstep.compiler.source.Source;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/**
 * One thing to explore.
 *
 * @param input the terminals to parse, the program's standard input, or for MiniJava, which reads
 *     nothing, the step at which to show its memory
 * @param stages those that the sender may see
 */
record Query(
    Subject subject,
    String text,
    String input,
    Notation notation,
    Method method,
    Set<Stage> stages) {
  /** How a grammar is written. */
  enum Notation {
    BNF("BNF", "bnf"),
    EBNF("EBNF", "ebnf"),
    YACC("yacc", "y");

    private final String title;
    private final String extension;

    Notation(String title, String extension) {
      this.title = title;
      this.extension = extension;
    }

    public String title() {
      return title;
    }
  }

  /** How to parse. Each has the name of a {@code --method} of refc. */
  enum Method {
    LL1("LL(1)"),
    LR0("LR(0)"),
    SLR("SLR(1)"),
    LALR("LALR(1)"),
    LR1("LR(1)"),
    BFS("Breadth-first search"),
    LEFTMOST_BFS("Leftmost breadth-first search"),
    LEFTMOST_DFS("Leftmost depth-first search");

    private final String title;

    Method(String title) {
      this.title = title;
    }

    public String title() {
      return title;
    }

    Optional<LrMethod> lr() {
      return LrMethod.ofPhase(name().toLowerCase(Locale.ROOT));
    }
  }

  Source source() {
    return Source.of(
        "input." + (subject == Subject.GRAMMAR ? notation.extension : subject.extension()), text);
  }
}
