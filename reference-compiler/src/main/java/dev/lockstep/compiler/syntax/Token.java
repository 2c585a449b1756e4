package dev.lockstep.compiler.syntax;

import dev.lockstep.compiler.source.Span;
import java.util.Locale;

/** A token, spelt as in the source. Within one file, equal texts are the same string. */
public record Token(Kind kind, String text, Span span) implements Node {
  /** The names are those that the token files return. */
  public enum Kind {
    KEYWORD(""),
    SYMBOL(""),
    IDENTIFIER("ID"),
    INTEGER("INT"),
    FLOAT("FLOAT"),
    BOOLEAN("BOOL"),
    STRING("STRING"),

    // Text that is not a token. No grammar mentions these, so every parser stops at them.
    STRAY_CHARACTER("error"),
    UNCLOSED_COMMENT("error"),
    UNCLOSED_STRING("error"),
    UNKNOWN_ESCAPE("error"),

    /** Comes after the last token, on its line. */
    END("$");

    private final String terminal;

    Kind(String terminal) {
      this.terminal = terminal;
    }

    /** As {@code tokens} prints it. */
    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** The token's name in the grammars: for a keyword or symbol, its own text. */
  public String terminal() {
    return isFixed() ? text : kind.terminal;
  }

  public boolean isFixed() {
    return kind == Kind.KEYWORD || kind == Kind.SYMBOL;
  }

  public boolean is(String terminal) {
    return terminal().equals(terminal);
  }

  public boolean isError() {
    return kind.terminal.equals("error");
  }
}
