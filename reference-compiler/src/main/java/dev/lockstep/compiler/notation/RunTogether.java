package dev.lockstep.compiler.notation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * Finds the names that are several symbols with no spaces, as in {@code aABe} or {@code TE'}. The
 * whole grammar is the evidence, since {@code ELSE} and {@code True} also hold nonterminals.
 */
final class RunTogether {
  /** The letters that books use for terminals. */
  private static final Pattern BOOK_LETTERS = Pattern.compile("[a-d0-9]++|[w-z]++|(.)\\1*+");

  private static final Pattern CAPITALS = Pattern.compile("\\p{Lu}{2,}+");
  private static final Pattern CAPITALISED = Pattern.compile("\\p{Lu}\\p{Ll}++");
  private static final Pattern SUBSCRIPT = Pattern.compile("_?[0-9₀-₉]");

  private final Vocabulary words;
  private final Map<String, String> doubts;

  /** Each terminal that is a name, cut at the nonterminals in it. */
  private final Map<String, List<String>> cuts = new LinkedHashMap<>();

  private final boolean spaced;
  private final boolean tokensInCapitals;
  private final boolean tokensCapitalised;

  private RunTogether(Vocabulary words, boolean spaced, Map<String, String> doubts) {
    this.words = words;
    this.spaced = spaced;
    this.doubts = doubts;
    var cutter = new NameCutter(words);
    for (String word : words.terminals()) {
      if (Vocabulary.isName(word) && !EmptyStrings.isUnmistakable(word)) {
        cuts.put(word, cutter.cut(word));
      }
    }
    tokensInCapitals = hasTokenLike(CAPITALS);
    tokensCapitalised = hasTokenLike(CAPITALISED);
  }

  /**
   * The names to split, with their pieces. Advice on those that might be split is added to {@code
   * doubts}.
   *
   * @param spaced whether some alternative has blanks between its symbols
   */
  static Map<String, List<String>> splits(
      Vocabulary words, boolean spaced, Map<String, String> doubts) {
    return new RunTogether(words, spaced, doubts).find();
  }

  private Map<String, List<String>> find() {
    Map<String, List<String>> splits = new HashMap<>();
    List<String> clear = cuts.keySet().stream().filter(this::isClear).toList();
    clear.forEach(name -> splits.put(name, piecesOf(name)));
    if (clear.stream().allMatch(name -> piecesOf(name).size() == 1)) {
      noteDoubts(name -> !splits.containsKey(name));
      return splits;
    }
    boolean hasLetters = splits.values().stream().flatMap(List::stream).anyMatch(this::isLetter);
    for (String name : cuts.keySet()) {
      if (splits.containsKey(name) || isUsualToken(name) || isTokenByStyle(name)) {
        continue;
      }
      if (holdsNonterminal(name) ? !hasWord(name) || !spaced : areLetters(name, hasLetters)) {
        splits.put(name, piecesOf(name));
      } else if (hasLetters && !spaced && !Vocabulary.isOneLetter(name)) {
        doubts.put(name, "if it is several symbols, put spaces between them");
      }
    }
    return splits;
  }

  /** Whether the name must be several symbols, whatever the other names are. */
  private boolean isClear(String name) {
    List<String> cut = cutOf(name);
    if (!holdsNonterminal(name) || isUsualToken(name)) {
      return false;
    }
    if (cut.size() == 1) {
      return true;
    }
    boolean reachesMore = cut.stream().anyMatch(words::isUnreachable);
    if (isSubscripted(cut) && spaced && !words.isSymbol(cut.get(1))) {
      return false;
    }
    if (!cut.stream().filter(words::isNonterminal).allMatch(Vocabulary::isOneLetter)) {
      return reachesMore && cut.stream().allMatch(words::isSymbol);
    }
    if (reachesMore && !spaced) {
      return true;
    }
    return (reachesMore || !isTokenByStyle(name))
        && cut.stream().allMatch(piece -> words.isNonterminal(piece) || isTerminals(piece));
  }

  /** Where nothing has spaces, {@code AS} and {@code Le} are two symbols each. */
  private boolean isUsualToken(String name) {
    return Vocabulary.isUsualToken(name)
        && (spaced
            || !(cutOf(name).stream().allMatch(words::isNonterminal)
                || (name.length() == 2 && holdsNonterminal(name))));
  }

  private boolean isSubscripted(List<String> cut) {
    return cut.size() == 2
        && words.isNonterminal(cut.get(0))
        && SUBSCRIPT.matcher(cut.get(1)).matches();
  }

  /** What may appear between the nonterminals of a name that is clearly several symbols. */
  private boolean isTerminals(String stretch) {
    return stretch.chars().allMatch(c -> Character.isLowerCase(c) || Character.isDigit(c))
        && (words.isSymbol(stretch)
            || areLetters(stretch, !spaced)
            || (!spaced && Vocabulary.isUsualToken(stretch)));
  }

  /** Whether a text is one-letter terminals. If those are likely, any text but a word counts. */
  private boolean areLetters(String stretch, boolean likely) {
    return !Vocabulary.isUsualToken(stretch)
        && stretch.chars().allMatch(Character::isLetterOrDigit)
        && (BOOK_LETTERS.matcher(stretch).matches()
            || areAllTerminals(stretch)
            || (likely && (stretch.length() == 2 || stretch.matches("[a-h]++|[^aeiou]++"))));
  }

  private boolean areAllTerminals(String stretch) {
    return stretch.chars().allMatch(c -> words.terminals().contains(Character.toString(c)));
  }

  private boolean hasWord(String name) {
    return cutOf(name).stream()
        .anyMatch(
            piece ->
                !words.isSymbol(piece)
                    && !Vocabulary.isUsualToken(piece)
                    && !areLetters(piece, true));
  }

  private List<String> piecesOf(String name) {
    List<String> pieces = new ArrayList<>();
    for (String piece : cutOf(name)) {
      if (!words.isNonterminal(piece) && areLetters(piece, true)) {
        piece.chars().forEach(c -> pieces.add(Character.toString(c)));
      } else {
        pieces.add(piece);
      }
    }
    return pieces;
  }

  /** In a grammar that has its spaces, a few names are still more likely slips than terminals. */
  private void noteDoubts(Predicate<String> open) {
    boolean onlyLetters = cuts.keySet().stream().allMatch(this::areAllTerminals);
    for (String name : cuts.keySet().stream().filter(open).toList()) {
      List<String> cut = cutOf(name);
      if (isSubscripted(cut)) {
        doubts.put(name, "if you mean the nonterminal " + cut.get(0) + ", leave out the number");
      } else if (!Vocabulary.isUsualToken(name)
          && name.length() > 1
          && (onlyLetters
              || cut.stream().anyMatch(words::isUnreachable)
              || (!spaced && holdsSmallNonterminal(name)))) {
        doubts.put(name, "if it is several symbols, put spaces between them");
      }
    }
  }

  private boolean holdsSmallNonterminal(String name) {
    return name.chars()
        .anyMatch(c -> Character.isLowerCase(c) && words.isNonterminal(Character.toString(c)));
  }

  /** Beside {@code THEN}, which can only be a token, {@code LET} is a token too. */
  private boolean isTokenByStyle(String name) {
    return (tokensInCapitals && CAPITALS.matcher(name).matches())
        || (tokensCapitalised && CAPITALISED.matcher(name).matches());
  }

  private boolean hasTokenLike(Pattern style) {
    return cuts.keySet().stream()
        .filter(name -> style.matcher(name).matches())
        .anyMatch(
            name ->
                isUsualToken(name)
                    || (spaced
                        && !cutOf(name).stream()
                            .allMatch(piece -> words.isNonterminal(piece) || isTerminals(piece))));
  }

  private boolean holdsNonterminal(String name) {
    return cutOf(name).stream().anyMatch(words::isNonterminal);
  }

  private boolean isLetter(String piece) {
    return piece.length() == 1 && !words.isNonterminal(piece);
  }

  private List<String> cutOf(String name) {
    return cuts.getOrDefault(name, List.of(name));
  }
}
