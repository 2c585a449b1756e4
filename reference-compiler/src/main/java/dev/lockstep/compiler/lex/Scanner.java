package dev.lockstep.compiler.lex;

import dev.lockstep.compiler.automaton.Automaton;
import dev.lockstep.compiler.automaton.Dfa;
import dev.lockstep.compiler.collect.IntList;
import dev.lockstep.compiler.source.Diagnostic;
import dev.lockstep.compiler.source.RejectedException;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Runs a {@link Lexer} over one text, a token at a time, and allocates nothing as it goes. */
public final class Scanner {
  /** The text is used up. */
  public static final int END = -1;

  /** No rule matches here. The lexeme is one character, and scanning can go on after it. */
  public static final int UNMATCHED = -2;

  /** The action was {@code return yytext[0]}. */
  public static final int CHARACTER = -3;

  /** How far a match may read past its end before the failure is worth remembering. */
  private static final int LONG_OVERSHOOT = 64;

  /** Each can cost a bit for every character of the text. */
  private static final int MAX_REMEMBERED_STATES = 32;

  private final Lexer lexer;
  private final Dfa dfa;
  private final String text;
  private final IntList savedConditions = new IntList();
  private int condition;
  private int start;
  private int end;
  private boolean finished;

  /** By DFA state, the offsets from which it is known to accept nothing more. */
  private @Nullable Map<Integer, BitSet> deadEnds;

  Scanner(Lexer lexer, String text) {
    this.lexer = lexer;
    this.dfa = lexer.dfa;
    this.text = text;
  }

  /**
   * Moves to the next token, and gives its index in {@link Lexer#tokenNames}, or one of the
   * constants above. A token that an {@code <<EOF>>} rule returns comes once, with no text.
   *
   * @throws RejectedException about the text, if the matching rule's action cannot be followed
   */
  public int next() {
    while (!finished) {
      start = end;
      if (start == text.length()) {
        finished = true;
        LexAction action = lexer.file.endActions().getOrDefault(condition, LexAction.SKIP);
        return action.effect() == LexAction.Effect.TOKEN
            ? lexer.tokenNames().indexOf(action.token())
            : END;
      }
      int rule = longestMatch();
      if (rule == Automaton.NO_TAG) {
        end = start + Character.charCount(text.codePointAt(start));
        return UNMATCHED;
      }
      TrailingContext context = lexer.contexts[rule];
      if (context != null) {
        end = context.split(text, start, end);
      }
      LexAction action = lexer.actions[rule];
      if (!action.jumps().isEmpty()) {
        action.jumps().forEach(this::jump);
      }
      if (action.effect() == LexAction.Effect.TOKEN) {
        return lexer.tokens[rule];
      } else if (action.effect() == LexAction.Effect.CHARACTER) {
        return CHARACTER;
      } else if (action.effect() == LexAction.Effect.UNSUPPORTED) {
        throw stuck("this matches a rule with " + action.token() + ", which is not supported");
      }
      finished = action.effect() == LexAction.Effect.STOP;
    }
    return END;
  }

  /** The offset of the token's first character. */
  public int start() {
    return start;
  }

  /** The offset just past the token. */
  public int end() {
    return end;
  }

  public String lexeme() {
    return text.substring(start, end);
  }

  /**
   * Runs the DFA until it has no transition, sets {@code end} to where it last accepted, and gives
   * the rule.
   */
  private int longestMatch() {
    int state = dfa.start(Lexer.entry(condition, start == 0 || text.charAt(start - 1) == '\n'));
    int rule = Automaton.NO_TAG;
    int acceptedState = state;
    int at = start;
    while (at < text.length() && state != Dfa.NO_STATE) {
      int codePoint = text.codePointAt(at);
      state = dfa.next(state, codePoint);
      at += Character.charCount(codePoint);
      if (dfa.isAccepting(state)) {
        rule = dfa.tag(state);
        acceptedState = state;
        end = at;
      } else if (deadEnds != null && isDeadEnd(deadEnds.get(state), at)) {
        break;
      }
    }
    if (at - end > LONG_OVERSHOOT) {
      rememberDeadEnds(acceptedState, at);
    }
    return rule;
  }

  private static boolean isDeadEnd(@Nullable BitSet offsets, int at) {
    return offsets != null && offsets.get(at);
  }

  /**
   * Reps's memo for maximal munch. Without it, a text with many openings of a comment that never
   * closes is read to its end from each of them, in quadratic time.
   */
  private void rememberDeadEnds(int acceptedState, int stop) {
    Map<Integer, BitSet> memo = deadEnds != null ? deadEnds : new HashMap<>();
    int state = acceptedState;
    int at = end;
    while (at < stop) {
      state = dfa.next(state, text.codePointAt(at));
      at += Character.charCount(text.codePointAt(at));
      if (memo.size() < MAX_REMEMBERED_STATES || memo.containsKey(state)) {
        memo.computeIfAbsent(state, key -> new BitSet()).set(at);
      }
    }
    deadEnds = memo;
  }

  private void jump(LexAction.Jump jump) {
    if (jump.kind() == LexAction.Jump.Kind.PUSH) {
      savedConditions.add(condition);
    }
    if (jump.kind() != LexAction.Jump.Kind.POP) {
      condition = jump.condition();
    } else if (savedConditions.isEmpty()) {
      throw stuck("this matches a rule with yy_pop_state, but no start condition was pushed");
    } else {
      condition = savedConditions.removeLast();
    }
  }

  private RejectedException stuck(String message) {
    return new RejectedException(
        Diagnostic.error(Diagnostic.Kind.LEXICAL, start, end - start, message));
  }
}
