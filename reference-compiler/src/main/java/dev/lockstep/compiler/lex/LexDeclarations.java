package dev.lockstep.compiler.lex;

import dev.lockstep.compiler.regex.RegexParser;
import dev.lockstep.compiler.source.Cursor;
import dev.lockstep.compiler.source.EmbeddedCode;
import dev.lockstep.compiler.source.RejectedException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** The first section of a lex file: definitions, start conditions and options. */
final class LexDeclarations {
  private static final String BLANKS = " \t";
  private static final int MAX_CONDITIONS = 1000;

  /** Table sizes for the original lex, and the type of yytext. */
  private static final Set<String> IGNORED_DIRECTIVES =
      Set.of("a", "e", "k", "n", "o", "p", "array", "pointer");

  final Map<String, RegexParser.Definition> definitions = new HashMap<>();
  final List<String> conditions = new ArrayList<>(List.of("INITIAL"));

  /** The conditions in which a rule that names none is active. */
  final BitSet inclusive = new BitSet();

  boolean ignoreCase;
  boolean rejectsUnmatched;

  private final Cursor in;

  /** Reads up to the first {@code %%}, and leaves the cursor on the line after. */
  LexDeclarations(Cursor in) {
    this.in = in;
    inclusive.set(0);
    while (!in.sees("%%")) {
      if (in.atEnd()) {
        throw in.error("expected a line with '%%', and then the rules");
      }
      line();
      in.skipToLineEnd();
      in.next();
    }
    in.skipToLineEnd();
    in.next();
  }

  private void line() {
    if (in.sees("%{")) {
      in.skipBetween("%{", "%}");
    } else if (in.sees("/*")) {
      in.skipBetween("/*", "*/");
    } else if (in.match("%")) {
      directive();
    } else if (!in.atLineEnd() && !in.seesAnyOf(BLANKS) && !in.sees("//") && !in.sees("#")) {
      definition();
    }
  }

  private void directive() {
    int start = in.offset() - 1;
    String name = in.takeWhile(Character::isLetter).toLowerCase(Locale.ROOT);
    if (name.equals("option")) {
      options();
    } else if (name.equals("top")) {
      in.skipAnyOf(BLANKS);
      EmbeddedCode.skipBlock(in);
    } else if (name.startsWith("s") || name.startsWith("x")) {
      startConditions(name.startsWith("s"));
    } else if (!IGNORED_DIRECTIVES.contains(name)) {
      throw in.errorSince(start, "the directive '" + in.since(start) + "' is not supported");
    }
  }

  /** Most options shape the C that flex writes, and change no token. */
  private void options() {
    for (in.skipAnyOf(BLANKS); !in.atLineEnd(); in.skipAnyOf(BLANKS)) {
      int start = in.offset();
      switch (in.takeWhile(RegexParser::isNamePart)) {
        case "case-insensitive", "caseless" -> ignoreCase = true;
        case "case-sensitive", "caseful" -> ignoreCase = false;
        case "nodefault" -> rejectsUnmatched = true;
        case "lex-compat", "posix-compat" ->
            throw in.errorSince(start, "the option " + in.since(start) + " is not supported");
        case "" -> EmbeddedCode.skipPiece(in);
        default -> {}
      }
    }
  }

  private void startConditions(boolean areInclusive) {
    for (in.skipAnyOf(" \t,"); !in.atLineEnd(); in.skipAnyOf(" \t,")) {
      if (EmbeddedCode.skipComment(in)) {
        continue;
      }
      String name = in.takeWhile(RegexParser::isNamePart);
      if (name.isEmpty()) {
        throw in.error("expected the name of a start condition");
      }
      if (conditions.size() == MAX_CONDITIONS) {
        throw in.error("there are more than " + MAX_CONDITIONS + " start conditions");
      }
      if (!conditions.contains(name)) {
        inclusive.set(conditions.size(), areInclusive);
        conditions.add(name);
      }
    }
  }

  /** definition: name blanks pattern */
  private void definition() {
    int start = in.offset();
    String name = in.takeWhile(RegexParser::isNamePart);
    in.skipAnyOf(BLANKS);
    if (name.isEmpty() || in.atLineEnd()) {
      throw RejectedException.syntax(
          start, 1, "expected a definition such as 'digit [0-9]'; rules go after '%%'");
    }
    int bodyStart = in.offset();
    in.skipToLineEnd();
    int bodyEnd = bodyStart + in.since(bodyStart).stripTrailing().length();
    if (definitions.put(name, new RegexParser.Definition(bodyStart, bodyEnd)) != null) {
      throw RejectedException.semantic(start, name.length(), name + " is defined twice");
    }
  }
}
