import java.util.List;
import java.util.function.Supplier;

/**
 * One reader and its first inputs. It may refuse anything, but must not throw, hang or run out of
 * memory.
 */
record FuzzReader(Supplier<List<byte[]>> seeds, Action action) {
  interface Action {
    void read(byte[] input) throws Exception;
  }

  static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new IllegalStateException(otherwise);
    }
  }
}
