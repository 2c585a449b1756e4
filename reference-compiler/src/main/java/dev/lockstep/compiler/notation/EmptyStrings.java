package dev.lockstep.compiler.notation;

import dev.lockstep.compiler.grammar.Grammar;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Finds what was typed for ε by someone whose keyboard has none, such as {@code e} or {@code λ}.
 */
final class EmptyStrings {
  private static final Pattern UNMISTAKABLE =
      Pattern.compile(
          "[(<\\[{](?i:ε|ϵ|epsilon|eps|empty|nothing|empty-string)[)>\\]}]"
              + "|\\$?\\\\(?:var)?epsilon\\$?|[λΛ∈∊єЄɛƐℇ𝜀𝜖𝛆𝝐\uF065]|EPS");

  /** Each is also a good name for a terminal. */
  private static final Set<String> LIKELY = Set.of("e", "empty", "Empty", "EMPTY", "lambda", "€");

  /** These are terminals far more often than not. */
  private static final Set<String> POSSIBLE = Set.of("^", "#", "@", "null", "NULL", "nil");

  private final Vocabulary words;
  private final boolean respaced;

  /** For each word, the left sides of which it is a whole alternative. */
  private final Map<String, Set<String>> wholeAlternativeOf = new HashMap<>();

  private final Set<String> besideOthers = new HashSet<>();
  private final Map<String, Integer> alternatives = new HashMap<>();
  private final Set<String> recursive = new HashSet<>();
  private boolean hasEpsilon;

  private EmptyStrings(List<WrittenRule> rules, boolean respaced) {
    this.words = new Vocabulary(rules, List::of);
    this.respaced = respaced;
    rules.forEach(this::survey);
  }

  static boolean isUnmistakable(String word) {
    return UNMISTAKABLE.matcher(word).matches();
  }

  /**
   * The rules with ε for each word that means ε.
   *
   * @param respaced whether the grammar lacked spaces, so that it was probably copied from print
   */
  static List<WrittenRule> spelt(List<WrittenRule> rules, boolean respaced, Slips slips) {
    var finder = new EmptyStrings(rules, respaced);
    Map<String, Verdict> verdicts = new HashMap<>();
    return WrittenRule.replacing(
        rules,
        word -> {
          Verdict verdict = verdicts.computeIfAbsent(word.text(), finder::judge);
          if (verdict == Verdict.EMPTY) {
            return epsilonFor(word, slips);
          }
          if (verdict == Verdict.DOUBTFUL) {
            slips.doubted(word, "a terminal", "for the empty string, write 'ε' or 'epsilon'");
          }
          return List.of(word);
        });
  }

  /** For BNF, where quotes are otherwise part of a name. */
  static List<WrittenRule> withoutEmptyQuotes(List<WrittenRule> rules, Slips slips) {
    return WrittenRule.replacing(
        rules, word -> word.is("''") || word.is("\"\"") ? epsilonFor(word, slips) : List.of(word));
  }

  private static List<Word> epsilonFor(Word word, Slips slips) {
    slips.mended(word, "the empty string", "write 'ε' or 'epsilon'");
    return List.of(new Word(Grammar.EPSILON, word.offset()));
  }

  /**
   * Some notes put {@code /} between alternatives, which can be recognised when it is next to an ε.
   */
  static List<WrittenRule> withSlashesAsBars(List<WrittenRule> rules, Slips slips) {
    List<Word> all = new ArrayList<>();
    rules.forEach(rule -> all.addAll(rule.body()));
    boolean besideEpsilon = false;
    for (int i = 1; i < all.size(); i++) {
      String text = all.get(i).text();
      besideEpsilon |=
          all.get(i - 1).is("/")
              && all.get(i).offset() - all.get(i - 1).end() < 3
              && (Spellings.isEmptyString(text) || (isUnmistakable(text) && !text.equals("λ")));
    }
    if (!besideEpsilon) {
      return rules;
    }
    return WrittenRule.replacing(
        rules,
        word -> {
          if (!word.is("/")) {
            return List.of(word);
          }
          slips.mended(word, "a bar", "write '|' between alternatives");
          return List.of(new Word("|", word.offset()));
        });
  }

  private enum Verdict {
    SYMBOL,
    DOUBTFUL,
    EMPTY
  }

  private void survey(WrittenRule rule) {
    String left = rule.left().text();
    WrittenRule plain =
        rule.with(
            rule.body().stream().filter(w -> !w.text().startsWith(BnfLines.ANNOTATION)).toList());
    alternatives.merge(left, 1, Integer::sum);
    hasEpsilon |= plain.body().isEmpty();
    for (int i = 0; i < plain.body().size(); i++) {
      String text = plain.body().get(i).text();
      hasEpsilon |= Spellings.isEmptyString(text) && !words.isNonterminal(text);
      if (text.equals("|")) {
        alternatives.merge(left, 1, Integer::sum);
      } else if (plain.isAlternative(i, i)) {
        wholeAlternativeOf.computeIfAbsent(text, key -> new HashSet<>()).add(left);
      } else {
        besideOthers.add(text);
      }
      if (text.equals(left)) {
        recursive.add(left);
      }
    }
  }

  private Verdict judge(String word) {
    Set<String> lefts = wholeAlternativeOf.getOrDefault(word, Set.of());
    if (lefts.isEmpty() || words.isNonterminal(word)) {
      return Verdict.SYMBOL;
    }
    if (besideOthers.contains(word) || hasEpsilon) {
      return word.length() > 2 && isUnmistakable(word) ? Verdict.EMPTY : Verdict.SYMBOL;
    }
    boolean endsRecursion = lefts.stream().anyMatch(recursive::contains);
    boolean isOption = lefts.stream().allMatch(left -> alternatives.getOrDefault(left, 0) == 2);
    if (isUnmistakable(word)) {
      // In a list of operators or of Greek letters, ∈ and λ are ordinary terminals.
      return word.length() > 1 || endsRecursion || isOption || respaced || lefts.size() > 1
          ? Verdict.EMPTY
          : Verdict.DOUBTFUL;
    }
    if (POSSIBLE.contains(word)) {
      return respaced && endsRecursion && word.length() == 1 ? Verdict.DOUBTFUL : Verdict.SYMBOL;
    }
    return LIKELY.contains(word)
        ? judgeLikely(word, lefts, endsRecursion, isOption)
        : Verdict.SYMBOL;
  }

  private Verdict judgeLikely(
      String word, Set<String> lefts, boolean endsRecursion, boolean isOption) {
    // In E -> e, the word names a kind of phrase, or is all that the nonterminal derives.
    if (lefts.stream()
        .anyMatch(
            left -> alternatives.getOrDefault(left, 0) == 1 || left.matches("E|(?i:exp\\p{L}*)"))) {
      return respaced ? Verdict.DOUBTFUL : Verdict.SYMBOL;
    }
    // After d, or beside E as in 1e5, the letter e is probably an ordinary terminal.
    if (word.equals("e") && (words.terminals().contains("d") || words.terminals().contains("E"))) {
      return lefts.size() > 1 || (respaced && endsRecursion) ? Verdict.DOUBTFUL : Verdict.SYMBOL;
    }
    if (lefts.size() > 1 || (endsRecursion && (isOption || respaced))) {
      return Verdict.EMPTY;
    }
    return endsRecursion || isOption || word.equals("empty") ? Verdict.DOUBTFUL : Verdict.SYMBOL;
  }
}
