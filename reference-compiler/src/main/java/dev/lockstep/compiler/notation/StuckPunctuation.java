package dev.lockstep.compiler.notation;

import dev.lockstep.compiler.source.Cursor;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Finds the words of BNF in which punctuation touches a name, as in {@code E+T}, {@code args,} or
 * {@code a|b}. Terminals such as {@code :=}, {@code int-literal} and {@code #include} stay whole.
 */
final class StuckPunctuation {
  private static final String SEPARATORS = "()[]{},;";
  private static final int LONGEST_NAME = 100;
  private static final Pattern ONE_QUOTED =
      Pattern.compile("(['\"])(?:.|\\\\.*|(?:(?!\\1).)*+)\\1");
  private static final Pattern SIGIL = Pattern.compile("[.#@\\\\%$&:]|--");
  private static final Pattern INFIX = Pattern.compile("[+*=<>]|[:=<>!]=");
  private static final Pattern PAIR_OR_DOUBLE = Pattern.compile("\\(\\)|\\[]|\\{}|(.)\\1++");

  /** An escape, an HTML entity, or a symbol with the number of a state. */
  private static final Pattern ODD_TERMINAL = Pattern.compile("\\\\.*|.*&#?\\w{2,6};|.+@\\d++");

  private final Vocabulary words;
  private final Map<String, List<String>> splits = new HashMap<>();
  private final Map<String, String> doubts;

  private StuckPunctuation(Vocabulary words, Map<String, String> doubts) {
    this.words = words;
    this.doubts = doubts;
  }

  /**
   * The words to split, with their pieces. Advice on those that might be split is added to {@code
   * doubts}.
   */
  static Map<String, List<String>> splits(Vocabulary words, Map<String, String> doubts) {
    var finder = new StuckPunctuation(words, doubts);
    Map<String, List<String>> unclear = new HashMap<>();
    for (String word : words.terminals()) {
      List<String> pieces = finder.pieces(word);
      if (pieces.size() > 1 && !finder.staysWhole(word, pieces)) {
        (finder.isClear(word, pieces) ? finder.splits : unclear).put(word, pieces);
      }
    }
    // Someone who leaves out spaces in one place does so in others.
    if (!finder.splits.isEmpty()) {
      unclear.forEach(finder::splitIfLikely);
    }
    return finder.splits;
  }

  private boolean staysWhole(String word, List<String> pieces) {
    String first = pieces.get(0);
    String last = pieces.get(pieces.size() - 1);
    if (pieces.size() == 2 && Vocabulary.isName(last) && !Vocabulary.isOneLetter(last)) {
      return SIGIL.matcher(first).matches() && !isRunTogether(last);
    }
    if (pieces.size() == 2 && "*+?!".contains(last) && isLongName(first) && !isRunTogether(first)) {
      if (words.isNonterminal(first) && !last.equals("!")) {
        doubts.put(
            word,
            "for a repetition or an option, use EBNF; for two symbols, put a space between them");
      }
      return true;
    }
    return (first.equals("|") && last.equals("|")) || ODD_TERMINAL.matcher(word).matches();
  }

  private static boolean isLongName(String piece) {
    return (Vocabulary.isName(piece) && !Vocabulary.isOneLetter(piece)) || isBracketed(piece);
  }

  private static boolean isBracketed(String piece) {
    return piece.length() > 2 && piece.startsWith("<") && piece.endsWith(">");
  }

  private boolean isClear(String word, List<String> pieces) {
    List<String> names = pieces.stream().filter(StuckPunctuation::isNameOrQuoted).toList();
    if (names.isEmpty()) {
      return word.matches("[-+*/](?:\\|[-+*/])++|[^|]++(?:\\|[^|]++){2,}+")
          || (pieces.stream().allMatch(SEPARATORS::contains)
              && !PAIR_OR_DOUBLE.matcher(word).matches());
    }
    return names.stream().anyMatch(words::isNonterminal)
        || pieces.stream().anyMatch(piece -> piece.equals("|") || SEPARATORS.contains(piece))
        || (pieces.size() > 2 && INFIX.matcher(pieces.get(1)).matches() && names.size() > 1)
        || names.stream().allMatch(this::isKnown);
  }

  /** A symbol, or symbols that are run together, as in {@code +TE'}. */
  private boolean isKnown(String name) {
    return words.isSymbol(name) || isRunTogether(name);
  }

  private boolean isRunTogether(String name) {
    List<String> cut = new NameCutter(words).cut(name);
    return cut.size() > 1
        && cut.stream().allMatch(piece -> words.isNonterminal(piece) || piece.matches("[a-d01]++"));
  }

  private void splitIfLikely(String word, List<String> pieces) {
    boolean hasName = pieces.stream().anyMatch(StuckPunctuation::isNameOrQuoted);
    boolean innerBar = pieces.indexOf("|") > 0 && pieces.lastIndexOf("|") < pieces.size() - 1;
    if (hasName || innerBar || word.equals("()") || word.equals("[]") || word.equals("{}")) {
      splits.put(word, pieces);
    }
  }

  private static boolean isNameOrQuoted(String piece) {
    return Vocabulary.isName(piece)
        || isBracketed(piece)
        || (piece.length() > 2 && ONE_QUOTED.matcher(piece).matches());
  }

  private List<String> pieces(String word) {
    if (ONE_QUOTED.matcher(word).matches()
        || Spellings.isArrow(word)
        || EmptyStrings.isUnmistakable(word)) {
      return List.of(word);
    }
    List<String> pieces = new ArrayList<>();
    for (var in = new Cursor(word); !in.atEnd(); ) {
      int start = in.offset();
      if (Vocabulary.isNamePart(in.peek())) {
        pieces.addAll(atMinusSign(name(in, word)));
        continue;
      }
      if (!skipEnclosed(in, word)) {
        skipMark(in, word);
      }
      pieces.add(in.since(start));
    }
    return pieces;
  }

  /** A name may hold hyphens and primes, and a number a point. */
  private String name(Cursor in, String word) {
    int start = in.offset();
    while (Vocabulary.isNamePart(in.peek())
        || (in.sees("-") && Vocabulary.isNamePart(in.peek(1)))
        || (in.sees(".") && Character.isDigit(in.peek(1)))
        || (Vocabulary.isPrime(in.peek()) && !opensQuotedMark(in, start))) {
      in.next();
    }
    return word.substring(start, in.offset());
  }

  /** The first quote of {@code E'+'T}. */
  private boolean opensQuotedMark(Cursor in, int nameStart) {
    return in.peek(2) == '\''
        && in.peek(1) != '\''
        && !Vocabulary.isNamePart(in.peek(1))
        && in.offset() - nameStart < LONGEST_NAME
        && !words.isNonterminal(in.since(nameStart) + "'");
  }

  /** {@code E-T} is a subtraction, and {@code type-name} is not. */
  private List<String> atMinusSign(String name) {
    if (name.length() < LONGEST_NAME && !words.isNonterminal(name)) {
      for (int at = name.indexOf('-'); at > 0; at = name.indexOf('-', at + 1)) {
        List<String> sides = List.of(name.substring(0, at), name.substring(at + 1));
        if (sides.stream().allMatch(words::isNonterminal)
            || (sides.stream().allMatch(this::isKnown)
                && sides.stream()
                    .anyMatch(s -> Vocabulary.isOneLetter(s) && words.isNonterminal(s)))) {
          return List.of(sides.get(0), "-", sides.get(1));
        }
      }
    }
    return List.of(name);
  }

  /** A quoted terminal, or a name in angle brackets. */
  private static boolean skipEnclosed(Cursor in, String word) {
    int start = in.offset();
    boolean quoted = in.seesAnyOf("'\"");
    if (!quoted && !in.sees("<")) {
      return false;
    }
    int closing = quoted ? in.peek() : '>';
    for (int at = start + 1; at < Math.min(word.length(), start + LONGEST_NAME); at++) {
      char c = word.charAt(at);
      if (c == closing && at > start + 1) {
        in.moveTo(at + 1);
        return true;
      }
      if (!quoted && !Vocabulary.isNamePart(c) && "-'/".indexOf(c) < 0) {
        break;
      }
    }
    return false;
  }

  /** A bar, a separator, or an operator such as {@code <=} or {@code ||}. */
  private static void skipMark(Cursor in, String word) {
    if (in.match("||") || in.match("|") || SEPARATORS.indexOf(in.next()) >= 0) {
      return;
    }
    for (int end = in.offset(); !in.atEnd(); end = in.offset()) {
      if (Vocabulary.isNamePart(in.peek())
          || in.seesAnyOf(SEPARATORS + "|$")
          || skipEnclosed(in, word)) {
        in.moveTo(end);
        return;
      }
      in.next();
    }
  }
}
