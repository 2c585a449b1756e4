package dev.lockstep.compiler.lex;

import dev.lockstep.compiler.automaton.CharSet;
import dev.lockstep.compiler.regex.Regex;
import dev.lockstep.compiler.regex.RegexParser;
import dev.lockstep.compiler.source.Cursor;
import dev.lockstep.compiler.source.Diagnostic;
import dev.lockstep.compiler.source.EmbeddedCode;
import dev.lockstep.compiler.source.RejectedException;
import dev.lockstep.compiler.source.Source;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Reads a lex file. The C after the second {@code %%} is not looked at. */
final class LexReader {
  private static final String BLANKS = " \t";

  /** Start conditions before a braced block, whose rules are all active in those conditions. */
  private record Scope(BitSet conditions, int offset) {}

  private final Cursor in;
  private final Consumer<Diagnostic> warnings;
  private final LexDeclarations declared;
  private final RegexParser patterns;
  private final Deque<Scope> scopes = new ArrayDeque<>();
  private final List<LexRule> rules = new ArrayList<>();
  private final Map<Integer, LexAction> endActions = new HashMap<>();

  /** How many rules have their action. Those after them said {@code |}: the same as the next. */
  private int rulesWithActions;

  private LexReader(Source source, Consumer<Diagnostic> warnings) {
    this.in = new Cursor(source.text());
    this.warnings = warnings;
    this.declared = new LexDeclarations(in);
    this.patterns = parserAt(in);
  }

  static LexFile read(Source source, Consumer<Diagnostic> warnings) {
    return new LexReader(source, warnings).rules();
  }

  private RegexParser parserAt(Cursor cursor) {
    return new RegexParser(cursor, declared.definitions, declared.ignoreCase, warnings);
  }

  private LexFile rules() {
    while (!in.atEnd() && !in.sees("%%")) {
      line();
      in.skipToLineEnd();
      in.next();
    }
    if (!scopes.isEmpty()) {
      throw Cursor.neverClosed(scopes.element().offset(), "{", "}");
    }
    if (rulesWithActions < rules.size()) {
      throw in.error("the last rule's action is '|', but no rule follows it");
    }
    return new LexFile(declared.conditions, rules, endActions, declared.rejectsUnmatched);
  }

  private void line() {
    boolean indented = in.seesAnyOf(BLANKS);
    in.skipAnyOf(BLANKS);
    if (in.sees("%{")) {
      in.skipBetween("%{", "%}");
    } else if (in.atLineEnd() || EmbeddedCode.skipComment(in)) {
      return;
    } else if (!scopes.isEmpty() && in.match("}")) {
      scopes.pop();
    } else if (!indented || !scopes.isEmpty()) {
      rule();
    } else if (!rules.isEmpty()) {
      String message = "an indented line is C code, not a rule, and is ignored";
      warnings.accept(Diagnostic.warning(Diagnostic.Kind.SYNTAX, in.offset(), 1, message));
    }
  }

  /** rule: conditions? ('{' | '&lt;&lt;EOF&gt;&gt;' action | pattern action) */
  private void rule() {
    BitSet active =
        scopes.isEmpty() ? new BitSet() : (BitSet) scopes.element().conditions().clone();
    if (in.sees("<") && !in.sees("<<EOF>>")) {
      active.or(conditions());
      int end = in.offset();
      in.skipAnyOf(" \t\n");
      if (in.sees("{") && (in.peek(1) == '/' || Character.isWhitespace(in.peek(1)))) {
        scopes.push(new Scope(active, in.offset()));
        return;
      }
      in.moveTo(end);
    }
    if (in.match("<<EOF>>")) {
      endRule(active);
      return;
    }
    rules.add(pattern(active.isEmpty() ? declared.inclusive : active));
    in.skipAnyOf(BLANKS);
    if (!in.match("|")) {
      action();
    }
  }

  /** conditions: '&lt;' ('*' | name (',' name)*) '&gt;' */
  private BitSet conditions() {
    var named = new BitSet();
    int opening = in.offset();
    in.next();
    if (in.match("*>")) {
      named.set(0, declared.conditions.size());
      return named;
    }
    do {
      int start = in.offset();
      String name = in.takeWhile(RegexParser::isNamePart);
      if (name.isEmpty()) {
        throw in.error("expected a start condition; to match '<', write it in quotes");
      }
      if (!declared.conditions.contains(name)) {
        throw RejectedException.semantic(
            start, name.length(), "the start condition " + name + " has no %s or %x line");
      }
      named.set(declared.conditions.indexOf(name));
    } while (in.match(","));
    if (!in.match(">")) {
      throw Cursor.neverClosed(opening, "<", ">");
    }
    return named;
  }

  /** A rule that is just {@code {name}} takes its anchors from the definition, as in flex. */
  private LexRule pattern(BitSet active) {
    int start = in.offset();
    if (in.match("{")) {
      RegexParser.Definition whole =
          declared.definitions.get(in.takeWhile(RegexParser::isNamePart));
      if (whole != null && in.match("}") && (in.atLineEnd() || in.seesAnyOf(BLANKS))) {
        Cursor body = in.stretch(whole.start(), whole.end());
        LexRule rule = pattern(active, body, parserAt(body));
        if (body.atEnd()) {
          return rule;
        }
      }
      in.moveTo(start);
    }
    return pattern(active, in, patterns);
  }

  /** pattern: '^'? regex ('/' regex | '$')? */
  private static LexRule pattern(BitSet active, Cursor text, RegexParser parser) {
    boolean atLineStart = text.match("^");
    Regex head = parser.pattern();
    Regex trailing = null;
    if (text.match("/")) {
      trailing = parser.pattern();
    } else if (text.match("$")) {
      trailing = new Regex.Chars(CharSet.of('\n'));
    }
    if (text.seesAnyOf("/$")) {
      throw text.error("a rule can have only one trailing context, by '/' or by '$'");
    }
    return new LexRule(active, atLineStart, head, trailing, LexAction.SKIP);
  }

  /** Without conditions, it serves all those that have no such rule yet. */
  private void endRule(BitSet active) {
    in.skipAnyOf(BLANKS);
    LexAction action = in.match("|") ? LexAction.SKIP : action();
    for (int condition = 0; condition < declared.conditions.size(); condition++) {
      if (active.isEmpty() || active.get(condition)) {
        endActions.putIfAbsent(condition, action);
      }
    }
  }

  /** An action runs to the first line end outside braces, and serves the rules that wait for it. */
  private LexAction action() {
    int start = in.offset();
    if (in.sees("%{")) {
      in.skipBetween("%{", "%}");
    }
    while (!in.atLineEnd()) {
      if (in.sees("{")) {
        EmbeddedCode.skipBlock(in);
      } else {
        EmbeddedCode.skipPiece(in);
      }
    }
    LexAction action =
        ActionReader.read(in.stretch(start, in.offset()), declared.conditions, warnings);
    for (; rulesWithActions < rules.size(); rulesWithActions++) {
      rules.set(rulesWithActions, rules.get(rulesWithActions).withAction(action));
    }
    return action;
  }
}
