import dev.lockstep.harness.compare.Judgement;
import dev.lockstep.harness.text.Printable;
import java.util.List;
import java.util.function.Supplier;

/**
 * One reader and its first inputs. It may refuse anything, but must not throw, hang or run out of
 * memory.
 */
record FuzzReader(Supplier<List<byte[]>> seeds, Action action) {
  private static final int LONGEST_MESSAGE_LINE = 2_500;

  interface TextAction {
    void read(String input) throws Exception;
  }

  interface Action {
    void read(byte[] input) throws Exception;
  }

  static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new IllegalStateException(otherwise);
    }
  }

  /** Bytes that are not UTF-8 reach the action as they reach a comparison. */
  static FuzzReader ofText(List<String> seeds, TextAction action) {
    return new FuzzReader(seeds(seeds), input -> action.read(Printable.decode(input)));
  }

  static Supplier<List<byte[]>> seeds(List<String> texts) {
    return () -> texts.stream().map(Printable::encode).toList();
  }

  static void requireReadable(Judgement judgement) {
    if (!judgement.passed()) {
      requireReadable(judgement.message());
    }
  }

  /** A message is shown on a terminal and stored in the database, whatever it quotes. */
  static void requireReadable(String message) {
    require(!message.isBlank(), "a refusal with no reason");
    require(
        message.lines().allMatch(line -> line.length() <= LONGEST_MESSAGE_LINE),
        "a very long message: " + Printable.line(message));
    require(
        message.codePoints().noneMatch(FuzzReader::isUnprintable),
        "an unprintable message: " + Printable.block(message, LONGEST_MESSAGE_LINE));
  }

  private static boolean isUnprintable(int c) {
    return (c < ' ' && c != '\n' && c != '\t') || Character.getType(c) == Character.SURROGATE;
  }
}
