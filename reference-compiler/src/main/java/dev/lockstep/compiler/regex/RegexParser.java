package dev.lockstep.compiler.regex;

import dev.lockstep.compiler.automaton.CharSet;
import dev.lockstep.compiler.source.Cursor;
import dev.lockstep.compiler.source.Diagnostic;
import dev.lockstep.compiler.source.RejectedException;
import dev.lockstep.compiler.source.Source;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Parses lex patterns by recursive descent. A pattern ends at a blank that is not quoted. */
public final class RegexParser {
  private static final int MAX_DEPTH = 1000;
  private static final int MAX_COUNT = 100_000;
  private static final int MAX_ATOMS = 1_000_000;
  private static final String BLANKS = " \t\n";

  /** The part of the file that defines a {@code {name}}. */
  public record Definition(int start, int end) {}

  /** The switches of {@code (?isx:...)}. */
  private record Flags(boolean ignoreCase, boolean dotMatchesAll, boolean skipBlanks) {}

  private final Map<String, Definition> definitions;
  private final Consumer<Diagnostic> warnings;
  private final Set<String> expanding = new HashSet<>();
  private final Set<Integer> warnedOffsets = new HashSet<>();

  /** In a {@code .re} file, ε is the empty string. In a lex file it is a letter. */
  private final boolean standalone;

  private Cursor in;
  private Flags flags;
  private int depth;
  private int atoms;
  private boolean warnedOfBlanks;

  /** A parser for the patterns of a lex file, each of which starts where the cursor then is. */
  public RegexParser(
      Cursor in,
      Map<String, Definition> definitions,
      boolean ignoreCase,
      Consumer<Diagnostic> warnings) {
    this(in, definitions, new Flags(ignoreCase, false, false), false, warnings);
  }

  private RegexParser(
      Cursor in,
      Map<String, Definition> definitions,
      Flags flags,
      boolean standalone,
      Consumer<Diagnostic> warnings) {
    this.in = in;
    this.definitions = definitions;
    this.flags = flags;
    this.standalone = standalone;
    this.warnings = warnings;
  }

  /** Reads a {@code .re} file: one expression, on one line. */
  public static Regex read(Source source, Consumer<Diagnostic> warnings) {
    var in = new Cursor(source.text());
    in.skipAnyOf(BLANKS);
    if (in.atEnd()) {
      throw RejectedException.syntax(0, 0, "the file has no expression; the empty string is ε");
    }
    if (in.sees("^")) {
      throw anchorError(in);
    }
    Regex regex =
        new RegexParser(in, Map.of(), new Flags(false, false, false), true, warnings).pattern();
    if (in.seesAnyOf("/$")) {
      throw anchorError(in);
    }
    in.skipAnyOf(BLANKS);
    if (!in.atEnd()) {
      throw in.error("a .re file holds one expression, on one line");
    }
    return regex;
  }

  private static RejectedException anchorError(Cursor in) {
    String mark = Character.toString(in.peek());
    return in.error(
        "'" + mark + "' looks at context, which only a scanner's rule can; write \\" + mark);
  }

  /** Stops before a blank, a {@code /}, or a {@code $} that ends the pattern. */
  public Regex pattern() {
    Regex regex = choice();
    if (in.sees(")")) {
      throw in.error("this ')' has no opening '('");
    }
    return regex;
  }

  /** choice: sequence ('|' sequence)* */
  private Regex choice() {
    List<Regex> options = new ArrayList<>();
    do {
      options.add(sequence());
    } while (in.match("|"));
    return options.size() == 1 ? options.get(0) : new Regex.Choice(options);
  }

  /** sequence: repetition+ */
  private Regex sequence() {
    List<Regex> parts = new ArrayList<>();
    skipIgnored();
    while (!in.atEnd() && !in.seesAnyOf(" \t\n|)/") && !seesEndAnchor()) {
      parts.add(repetition());
    }
    if (parts.isEmpty()) {
      String empty = standalone ? "ε" : "\"\"";
      throw in.error("expected an expression here; the empty string is written " + empty);
    }
    return parts.size() == 1 ? parts.get(0) : new Regex.Sequence(parts);
  }

  private boolean seesEndAnchor() {
    return depth == 0
        && in.peek() == '$'
        && (in.peek(1) == Cursor.END || BLANKS.indexOf(in.peek(1)) >= 0);
  }

  /** repetition: atom ('*' | '+' | '?' | count)* */
  private Regex repetition() {
    Regex regex = atom();
    int outerDepth = depth;
    for (skipIgnored(); in.seesAnyOf("*+?") || seesCount(); skipIgnored()) {
      descend();
      if (seesCount()) {
        regex = count(regex);
      } else {
        int mark = in.next();
        regex =
            new Regex.Repeat(regex, mark == '+' ? 1 : 0, mark == '?' ? 1 : Regex.Repeat.UNBOUNDED);
      }
    }
    depth = outerDepth;
    return regex;
  }

  private boolean seesCount() {
    return in.peek() == '{' && CharSyntax.digit(in.peek(1), 10) >= 0;
  }

  /** count: '{' number (',' number?)? '}' */
  private Regex count(Regex body) {
    int start = in.offset();
    in.next();
    int min = number();
    int max = !in.match(",") ? min : in.sees("}") ? Regex.Repeat.UNBOUNDED : number();
    if (!in.match("}")) {
      throw Cursor.neverClosed(start, "{", "}");
    }
    if (max != Regex.Repeat.UNBOUNDED && max < min) {
      throw in.errorSince(start, "the counts in " + in.since(start) + " run backwards");
    }
    return new Regex.Repeat(body, min, max);
  }

  private int number() {
    int start = in.offset();
    String digits = in.takeWhile(c -> CharSyntax.digit(c, 10) >= 0);
    if (digits.isEmpty() || digits.length() > 9 || Integer.parseInt(digits) > MAX_COUNT) {
      throw in.errorSince(start, "expected a count from 0 to " + MAX_COUNT);
    }
    return Integer.parseInt(digits);
  }

  /** atom: group | string | '{' name '}' | classes | '.' | 'ε' | character */
  private Regex atom() {
    countAtom();
    return switch (in.peek()) {
      case '(' -> group();
      case '"' -> string();
      case '{' -> expansion();
      case '[' -> classes();
      case '*', '+', '?' ->
          throw in.error("'" + Character.toString(in.peek()) + "' has nothing to repeat");
      case '}' -> throw in.error("this '}' has no opening '{'; for the character, write \\}");
      case '.' -> {
        in.next();
        yield new Regex.Chars(flags.dotMatchesAll() ? CharSet.ALL : CharSyntax.NOT_NEWLINE);
      }
      default -> standalone && (in.match("ε") || in.match("ϵ")) ? Regex.EPSILON : character();
    };
  }

  private Regex character() {
    if (in.peek() == '\\' && "dwsDWS".indexOf(in.peek(1)) >= 0) {
      warn("in lex this is just the letter " + (char) in.peek(1) + "; use a class such as [0-9]");
    }
    CharSet set = CharSet.of(CharSyntax.character(in));
    return new Regex.Chars(flags.ignoreCase() ? set.ignoringCase() : set);
  }

  /** group: '(' ('?' flags ':')? choice ')' */
  private Regex group() {
    int start = in.offset();
    Flags outerFlags = flags;
    descend();
    in.next();
    if (in.match("?")) {
      flags = flags();
    }
    Regex regex = in.atEnd() ? Regex.EPSILON : choice();
    if (in.sees("/")) {
      throw in.error("trailing context cannot be in parentheses; for a slash, write \\/");
    }
    if (!in.match(")")) {
      throw Cursor.neverClosed(start, "(", ")");
    }
    flags = outerFlags;
    depth--;
    return regex;
  }

  /** flags: [isx]* ('-' [isx]*)? */
  private Flags flags() {
    String on = in.takeWhile(c -> "isx".indexOf(c) >= 0);
    String off = in.match("-") ? in.takeWhile(c -> "isx".indexOf(c) >= 0) : "";
    if (!in.match(":")) {
      throw in.error("after '(?' lex has only the flags i, s and x, and then ':'");
    }
    return new Flags(
        (flags.ignoreCase() || on.contains("i")) && !off.contains("i"),
        (flags.dotMatchesAll() || on.contains("s")) && !off.contains("s"),
        (flags.skipBlanks() || on.contains("x")) && !off.contains("x"));
  }

  /** string: '"' character* '"' */
  private Regex string() {
    int start = in.offset();
    in.next();
    List<Regex> parts = new ArrayList<>();
    while (!in.match("\"")) {
      if (in.atLineEnd()) {
        throw Cursor.neverClosed(start, "\"", "\"");
      }
      countAtom();
      parts.add(character());
    }
    return parts.size() == 1 ? parts.get(0) : new Regex.Sequence(parts);
  }

  /** classes: class (('{-}' | '{+}') class)* */
  private Regex classes() {
    CharSet set = CharSyntax.charClass(in, flags.ignoreCase());
    while (in.sees("{-}[") || in.sees("{+}[")) {
      boolean adds = in.peek(1) == '+';
      in.moveTo(in.offset() + "{+}".length());
      CharSet other = CharSyntax.charClass(in, flags.ignoreCase());
      set = adds ? set.plus(other) : set.minus(other);
    }
    return new Regex.Chars(set);
  }

  /** A definition is parsed where it is used, as if in parentheses, under the flags there. */
  private Regex expansion() {
    int start = in.offset();
    in.next();
    String name = in.takeWhile(RegexParser::isNamePart);
    if (name.isEmpty() || CharSyntax.digit(name.charAt(0), 10) >= 0 || !in.match("}")) {
      throw in.errorSince(start, "expected {name}, or a count such as {2,5} after an expression");
    }
    Definition definition = definitions.get(name);
    if (definition == null || !expanding.add(name)) {
      String problem = definition == null ? " is not defined" : " is defined in terms of itself";
      throw RejectedException.semantic(start, in.offset() - start, "{" + name + "}" + problem);
    }
    Cursor outer = in;
    descend();
    in = outer.stretch(definition.start(), definition.end());
    Regex regex = definitionBody();
    in = outer;
    depth--;
    expanding.remove(name);
    return regex;
  }

  private Regex definitionBody() {
    int start = in.offset();
    Regex regex = pattern();
    String body = in.since(start);
    if (in.sees("/") || body.startsWith("^") || (body.endsWith("$") && !body.endsWith("\\$"))) {
      throw in.errorSince(
          start, "a definition with '^', '$' or '/' is supported only as a rule's whole pattern");
    }
    if (!in.atEnd()) {
      throw in.error("a definition ends at its first blank; to match a blank, write \" \"");
    }
    return regex;
  }

  public static boolean isNamePart(int c) {
    return c == '_' || c == '-' || (c < 128 && Character.isLetterOrDigit(c));
  }

  private void skipIgnored() {
    while (true) {
      if (in.sees("(?#")) {
        in.skipBetween("(?#", ")");
      } else if (flags.skipBlanks() && in.sees("/*")) {
        in.skipBetween("/*", "*/");
      } else if (flags.skipBlanks() && in.seesAnyOf(BLANKS)) {
        in.next();
      } else if (standalone && in.seesAnyOf(" \t")) {
        in.skipAnyOf(" \t");
        if (!in.atLineEnd() && !warnedOfBlanks) {
          warnedOfBlanks = true;
          String message = "blanks are ignored; to match one, write \" \"";
          warnings.accept(Diagnostic.warning(Diagnostic.Kind.SYNTAX, in.offset() - 1, 1, message));
        }
      } else {
        return;
      }
    }
  }

  private void countAtom() {
    if (++atoms > MAX_ATOMS) {
      throw in.error("the patterns expand to more than " + MAX_ATOMS + " characters");
    }
  }

  private void descend() {
    if (++depth > MAX_DEPTH) {
      throw in.error("the expression nests more than " + MAX_DEPTH + " deep");
    }
  }

  private void warn(String message) {
    if (warnedOffsets.add(in.offset())) {
      warnings.accept(Diagnostic.warning(Diagnostic.Kind.SYNTAX, in.offset(), 2, message));
    }
  }
}
