package dev.lockstep.harness.compare;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * An assignment's choices about how a group is asked and marked.
 *
 * @param options words after FILE, such as {@code --method ll1}, for student and reference alike
 * @param dialect the languages' switches that are on
 * @param columns whether a token's column must be right
 * @param allowUnfair whether tests may do what textbook compilers are free to do differently
 * @param tmExtensions whether TM code may use more than the 17 standard opcodes
 * @param ownReference whether the language and its answers are the course's own
 */
public record Marking(
    List<String> options,
    List<String> dialect,
    boolean columns,
    boolean allowUnfair,
    boolean tmExtensions,
    boolean ownReference) {

  public static final Marking DEFAULT = withOptions();

  /** The word after the last mention of an option, or the empty string if none follows it. */
  public static Optional<String> option(List<String> options, String name) {
    List<String> words = options.stream().flatMap(word -> Stream.of(word.split("=", 2))).toList();
    int at = words.lastIndexOf(name);
    return at < 0 ? Optional.empty() : Optional.of(at + 1 < words.size() ? words.get(at + 1) : "");
  }

  /** For a test whose answer the course gives itself. */
  public Marking withOwnAnswers() {
    return new Marking(options, dialect, columns, allowUnfair, tmExtensions, true);
  }

  /** The defaults, except for the words after FILE. */
  public static Marking withOptions(String... options) {
    return new Marking(List.of(options), List.of(), false, false, true, false);
  }
}
