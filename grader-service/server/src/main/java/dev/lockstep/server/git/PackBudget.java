package dev.lockstep.server.git;

import dev.lockstep.server.files.HeapTurn;
import org.eclipse.jgit.errors.CorruptObjectException;
import org.eclipse.jgit.lib.AnyObjectId;
import org.eclipse.jgit.lib.BlobObjectChecker;
import org.eclipse.jgit.lib.ObjectChecker;
import org.jspecify.annotations.Nullable;

/**
 * Counts what a pack unpacks to, and stops JGit at a limit. A delta of a few bytes can expand to a
 * whole file, and JGit holds every object of a delta chain on which another still depends.
 */
public final class PackBudget extends ObjectChecker implements AutoCloseable {
  private static final long MAX_BYTES = 100 << 20;
  private static final long HELD_WITHOUT_A_TURN = 1 << 20;

  private final @Nullable ObjectChecker soundness;
  private long unpacked;
  private long held;
  private @Nullable HeapTurn turn;

  private PackBudget(@Nullable ObjectChecker soundness) {
    this.soundness = soundness;
  }

  /**
   * For a pack from a forge. It waits on the network, so it takes the heap's turn only when it
   * must.
   */
  public static PackBudget forFetch() {
    return new PackBudget(null);
  }

  /** For a pack that has all arrived. Others may clone it, so its objects must also be valid. */
  static PackBudget forPush() {
    var budget = new PackBudget(new ObjectChecker());
    budget.turn = HeapTurn.take();
    return budget;
  }

  /** Whether the pack was stopped for its size. */
  public boolean isSpent() {
    return unpacked > MAX_BYTES;
  }

  /** JGit comes here with each object that it holds whole, which every resolved delta is. */
  @Override
  public void check(@Nullable AnyObjectId id, int type, byte[] content)
      throws CorruptObjectException {
    unpacked += content.length;
    held += content.length;
    stopIfSpent();
    if (turn == null && held > HELD_WITHOUT_A_TURN) {
      turn = HeapTurn.take();
    }
    if (soundness != null) {
      soundness.check(id, type, content);
    }
  }

  /** A file that is not a delta streams past, and costs only time. */
  @Override
  public BlobObjectChecker newBlobObjectChecker() {
    return new BlobObjectChecker() {
      @Override
      public void update(byte[] bytes, int offset, int length) {
        unpacked += length;
      }

      @Override
      public void endBlob(AnyObjectId id) throws CorruptObjectException {
        stopIfSpent();
      }
    };
  }

  private void stopIfSpent() throws CorruptObjectException {
    if (isSpent()) {
      throw new CorruptObjectException(
          "the files and their history are larger than the limit of "
              + (MAX_BYTES >> 20)
              + " MB. Push a long history in parts");
    }
  }

  @Override
  public void close() {
    endTurn();
  }

  /** For when the pack has been read. */
  void endTurn() {
    if (turn != null) {
      turn.close();
      turn = null;
    }
  }
}
