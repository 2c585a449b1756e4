package dev.lockstep.harness.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.lang.Character.UnicodeScript;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the code page of file names that an archive does not mark. Windows writes them in that of
 * its own language. Names are too short for a statistical detector, so each code page is judged by
 * how many of the characters that it gives are in everyday use.
 */
final class NameEncoding {
  private static final Charset CYRILLIC = Charset.forName("IBM866");
  private static final Charset KOREAN = Charset.forName("x-windows-949");
  private static final Charset CHINESE = Charset.forName("GBK");

  /** Korean is also valid GBK, but this many characters of Chinese are almost never all Hangul. */
  private static final int SYLLABLES_THAT_SHOW_KOREAN = 10;

  /**
   * The ranges of codes that each standard gives to punctuation, kana and its common characters.
   */
  private static final List<CodePage> EAST_ASIAN =
      List.of(
          new CodePage(
              CHINESE,
              code ->
                  (code & 0xff) >= 0xa1
                      && (within(code, 0xa1a1, 0xa3fe) || within(code, 0xb0a1, 0xd7f9))),
          new CodePage(
              Charset.forName("windows-31j"),
              code ->
                  within(code, 0x8140, 0x8396)
                      || within(code, 0x8740, 0x875d)
                      || within(code, 0x889f, 0x9872)),
          new CodePage(Charset.forName("x-windows-950"), code -> within(code, 0xa140, 0xc67e)));

  private static final Pattern WORD = Pattern.compile("[A-Za-z\\P{ASCII}]+");
  private static final Pattern USUAL_CASE =
      Pattern.compile("\\p{Lu}?\\p{Ll}+(\\p{Lu}\\p{Ll}+)*+|[\\p{Lu}ß]+");

  private NameEncoding() {}

  private record CodePage(Charset charset, IntPredicate isCommon) {
    /** The share of common characters among those outside ASCII; -1 if the names are not valid. */
    double score(byte[] names) {
      return decode(names, charset)
          .map(text -> foreign(text).mapToDouble(this::weight).average().orElse(0))
          .orElse(-1.0);
    }

    /** A rare character is still likelier than Japanese half-width kana, which take one byte. */
    private double weight(int character) {
      byte[] bytes = Character.toString(character).getBytes(charset);
      if (bytes.length != 2 || Character.getType(character) == Character.PRIVATE_USE) {
        return 0;
      }
      return isCommon.test(Short.toUnsignedInt(ByteBuffer.wrap(bytes).getShort())) ? 1 : 0.3;
    }
  }

  /**
   * The code page of all the unmarked names in one archive.
   *
   * @param western what the format's tools use in Western Europe, and the answer when the evidence
   *     is unclear
   */
  static Charset of(List<byte[]> rawNames, Charset western) {
    byte[] names =
        rawNames.stream()
            .map(name -> new String(name, ISO_8859_1))
            .collect(joining("\n"))
            .getBytes(ISO_8859_1);
    Optional<String> unicode = decode(names, UTF_8);
    if (unicode.isPresent()) {
      // Some Chinese words are valid UTF-8 by chance, and then read as stray signs such as ¼.
      boolean strays =
          foreign(unicode.get()).anyMatch(c -> c < 0x300 && !Character.isLetter(c))
              && foreign(unicode.get()).count() > 1;
      return strays && EAST_ASIAN.get(0).score(names) == 1 ? CHINESE : UTF_8;
    }
    if (looksWestern(new String(names, western))) {
      return western;
    }
    if (isWrittenIn(UnicodeScript.CYRILLIC, new String(names, CYRILLIC))) {
      return CYRILLIC;
    }
    if (decode(names, KOREAN).filter(NameEncoding::looksKorean).isPresent()) {
      return KOREAN;
    }
    return EAST_ASIAN.stream()
        .filter(page -> page.score(names) > 0)
        .max(Comparator.comparingDouble(page -> page.score(names)))
        .map(CodePage::charset)
        .orElse(western);
  }

  /** Empty if the bytes are not valid in the code page. */
  static Optional<String> decode(byte[] name, Charset charset) {
    try {
      return Optional.of(charset.newDecoder().decode(ByteBuffer.wrap(name)).toString());
    } catch (CharacterCodingException e) {
      return Optional.empty();
    }
  }

  /** Accents are a small part of a word. In Shift-JIS, a backslash can be half of a character. */
  private static boolean looksWestern(String names) {
    return !Pattern.compile("\\P{ASCII}\\\\").matcher(names).find()
        && foreignWords(names).allMatch(word -> isWord(word, UnicodeScript.LATIN))
        && 2 * foreign(names).count() < foreignWords(names).mapToInt(String::length).sum();
  }

  private static boolean isWrittenIn(UnicodeScript script, String names) {
    return foreignWords(names).allMatch(word -> isWord(word, script))
        && foreignWords(names).anyMatch(word -> word.length() > 2);
  }

  private static boolean looksKorean(String names) {
    return foreign(names)
            .allMatch(
                c ->
                    UnicodeScript.of(c) == UnicodeScript.HANGUL
                        && (Character.toString(c).getBytes(KOREAN)[0] & 0xff) >= 0xb0)
        && foreign(names).distinct().count() >= SYLLABLES_THAT_SHOW_KOREAN;
  }

  private static boolean isWord(String word, UnicodeScript script) {
    return word.codePoints().allMatch(c -> UnicodeScript.of(c) == script)
        && USUAL_CASE.matcher(word).matches();
  }

  private static Stream<String> foreignWords(String names) {
    return WORD.matcher(names)
        .results()
        .map(MatchResult::group)
        .filter(word -> foreign(word).findAny().isPresent());
  }

  private static IntStream foreign(String text) {
    return text.codePoints().filter(c -> c > 0x7f);
  }

  private static boolean within(int code, int first, int last) {
    return first <= code && code <= last;
  }
}
