package dev.lockstep.harness.compare.grammar;

import dev.lockstep.compiler.grammar.Grammar;
import dev.lockstep.compiler.lr.Items;
import dev.lockstep.compiler.notation.Spellings;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Reads LR items however they are written, and spells them as the reference does. */
final class ItemReader {
  static final String DOT = "•";
  private static final Set<String> DOTS = Set.of(DOT, "·", ".");

  private final Grammar grammar;
  private final String addedStart;

  ItemReader(Grammar grammar) {
    this.grammar = grammar;
    String accepting = new Items(grammar).spell(Items.ACCEPTING);
    this.addedStart = accepting.substring(0, accepting.indexOf(' '));
  }

  /** {@code A -> α • β}. Empty if the words are not of that form. */
  Optional<String> lr0(List<String> written) {
    List<String> words = withoutBrackets(written);
    if (words.size() < 3 || !Spellings.isArrow(words.get(1))) {
      return Optional.empty();
    }
    List<String> right = new ArrayList<>();
    for (String word : words.subList(2, words.size())) {
      if (isSymbol(word)) {
        right.add(word);
      } else if (!Spellings.isEmptyString(word)) {
        right.add(DOTS.contains(word) ? DOT : word);
      }
    }
    int dot = right.indexOf(DOT);
    if (dot < 0 || dot != right.lastIndexOf(DOT)) {
      return Optional.empty();
    }
    // The added start symbol can have any name that the grammar does not use.
    boolean added =
        !isSymbol(words.get(0)) && right.size() == 2 && right.contains(grammar.start().name());
    return Optional.of((added ? addedStart : words.get(0)) + " -> " + String.join(" ", right));
  }

  /** {@code A -> α • β, t}, with or without a space before the comma. */
  Optional<String> lr1(List<String> written) {
    List<String> words = new ArrayList<>(withoutBrackets(written));
    if (words.size() < 2 || !words.get(words.size() - 2).endsWith(",")) {
      return Optional.empty();
    }
    String lookahead = words.remove(words.size() - 1);
    String last = words.remove(words.size() - 1);
    if (last.length() > 1) {
      words.add(last.substring(0, last.length() - 1));
    }
    return lr0(words).map(core -> core + ", " + lookahead);
  }

  /** Books put an item in square brackets. */
  private List<String> withoutBrackets(List<String> words) {
    String text = String.join(" ", words);
    return text.startsWith("[") && text.endsWith("]") && !isNonterminal(words.get(0))
        ? List.of(text.substring(1, text.length() - 1).strip().split(" ", -1))
        : words;
  }

  private boolean isSymbol(String word) {
    return grammar.symbol(word).isPresent();
  }

  private boolean isNonterminal(String word) {
    return grammar.symbol(word).filter(symbol -> !symbol.isTerminal()).isPresent();
  }
}
