package dev.lockstep.compiler.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Cuts a name at the nonterminals in it, taking the longest each time: {@code aa B' cd}. */
record NameCutter(Vocabulary words) {
  private static final int LONGEST_NONTERMINAL = 30;
  private static final int LONGEST_NAME = 100;

  /** The nonterminals, and the text between them. Only one with a capital is looked for. */
  List<String> cut(String name) {
    if (name.length() > LONGEST_NAME) {
      return List.of(name);
    }
    List<String> pieces = new ArrayList<>();
    int stretch = 0;
    for (int at = 0; at < name.length(); ) {
      Optional<String> found = nonterminalAt(name, at);
      if (found.isEmpty()) {
        at++;
        continue;
      }
      if (stretch < at) {
        pieces.add(name.substring(stretch, at));
      }
      pieces.add(found.get());
      at += found.get().length();
      stretch = at;
    }
    if (stretch < name.length()) {
      pieces.add(name.substring(stretch));
    }
    return pieces;
  }

  /** {@code E'} does not hold E, and {@code A12} does not hold A1. */
  private static boolean continues(char last, char next) {
    return Vocabulary.isPrime(next) || (Character.isDigit(last) && Character.isDigit(next));
  }

  private Optional<String> nonterminalAt(String name, int at) {
    if (!Character.isUpperCase(name.charAt(at))) {
      return Optional.empty();
    }
    for (int end = Math.min(name.length(), at + LONGEST_NONTERMINAL); end > at; end--) {
      if (end < name.length() && continues(name.charAt(end - 1), name.charAt(end))) {
        continue;
      }
      // Word processors turn some primes into curly quotes, but not all.
      String written = name.substring(at, end);
      String straight = written.replace('’', '\'').replace('′', '\'').replace('`', '\'');
      for (String spelling :
          List.of(written, straight, straight.replace('\'', '’'), straight.replace('\'', '′'))) {
        if (words.isNonterminal(spelling)) {
          return Optional.of(spelling);
        }
      }
    }
    return Optional.empty();
  }
}
