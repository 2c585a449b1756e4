package dev.lockstep.compiler.lex;

import static java.util.Objects.requireNonNull;

import dev.lockstep.compiler.automaton.Dfa;
import dev.lockstep.compiler.automaton.Edge;
import dev.lockstep.compiler.automaton.Minimisation;
import dev.lockstep.compiler.automaton.Nfa;
import dev.lockstep.compiler.automaton.SubsetConstruction;
import dev.lockstep.compiler.collect.IntList;
import dev.lockstep.compiler.regex.Thompson;
import dev.lockstep.compiler.source.Diagnostic;
import dev.lockstep.compiler.source.Source;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The tables generated from a lex file. Immutable, so one serves any number of scanners. */
public final class Lexer {
  final LexFile file;
  final Dfa dfa;

  /** By rule. */
  final LexAction[] actions;

  final int[] tokens;
  final @Nullable TrailingContext[] contexts;

  private final List<String> tokenNames;

  private Lexer(LexFile file) {
    this.file = file;
    this.dfa = Minimisation.of(automatonOf(file));
    int count = file.rules().size();
    actions = new LexAction[count];
    tokens = new int[count];
    contexts = new TrailingContext[count];
    Map<String, Integer> numbers = new LinkedHashMap<>();
    for (int i = 0; i < count; i++) {
      LexRule rule = file.rules().get(i);
      actions[i] = rule.action();
      tokens[i] = number(rule.action(), numbers);
      if (rule.trailing() != null) {
        contexts[i] = TrailingContext.of(rule.pattern(), rule.trailing());
      }
    }
    for (LexAction action : file.endActions().values()) {
      number(action, numbers);
    }
    tokenNames = List.copyOf(numbers.keySet());
  }

  /**
   * Generates the scanner of a lex file.
   *
   * @throws RejectedException at the first error
   */
  public static Lexer of(Source lexFile, Consumer<Diagnostic> warnings) {
    return new Lexer(LexReader.read(lexFile, warnings));
  }

  /** The same, for a caller with no use for warnings. */
  public static Lexer of(Source lexFile) {
    return of(lexFile, warning -> {});
  }

  /** The names that the actions return. {@link Scanner#next} gives indices into this list. */
  public List<String> tokenNames() {
    return tokenNames;
  }

  /** Whether the file has {@code %option nodefault}, which makes unmatched text an error. */
  public boolean rejectsUnmatched() {
    return file.rejectsUnmatched();
  }

  public Scanner scan(String text) {
    return new Scanner(this, text);
  }

  /**
   * The DFA's entry for a start condition. Rules with {@code ^} use the second of each pair of
   * entries.
   */
  static int entry(int condition, boolean atLineStart) {
    return 2 * condition + (atLineStart ? 1 : 0);
  }

  private static int number(LexAction action, Map<String, Integer> numbers) {
    if (action.effect() != LexAction.Effect.TOKEN) {
      return Scanner.END;
    }
    numbers.putIfAbsent(action.token(), numbers.size());
    return requireNonNull(numbers.get(action.token()));
  }

  /** One NFA holds all the rules, and each rule's last state is tagged with its number. */
  private static Dfa automatonOf(LexFile file) {
    var nfa = new Nfa();
    int[] entries = new int[2 * file.conditions().size()];
    for (int condition = 0; condition < file.conditions().size(); condition++) {
      entries[entry(condition, false)] = nfa.addState();
      entries[entry(condition, true)] = nfa.addState();
      nfa.addEpsilon(entries[entry(condition, true)], entries[entry(condition, false)]);
    }
    var thompson = new Thompson(nfa);
    for (int number = 0; number < file.rules().size(); number++) {
      LexRule rule = file.rules().get(number);
      int first = nfa.addState();
      int last = thompson.build(rule.pattern(), first);
      if (rule.trailing() != null) {
        first = withoutEmptyMatch(nfa, first);
        last = thompson.build(rule.trailing(), last);
      }
      nfa.accept(last, number);
      BitSet active = rule.conditions();
      for (int c = active.nextSetBit(0); c >= 0; c = active.nextSetBit(c + 1)) {
        nfa.addEpsilon(entries[entry(c, rule.atLineStart())], first);
      }
    }
    return new SubsetConstruction(nfa).from(entries);
  }

  /** An {@code r/s} that matched with an empty r would never move on; flex loops for ever there. */
  private static int withoutEmptyMatch(Nfa nfa, int first) {
    int strictFirst = nfa.addState();
    for (int state : nfa.epsilonClosure(IntList.of(first)).stream().toArray()) {
      for (Edge edge : nfa.edges(state)) {
        if (edge.label() != null) {
          nfa.addEdge(strictFirst, edge.label(), edge.target());
        }
      }
    }
    return strictFirst;
  }
}
