package dev.lockstep.harness.similar;

import dev.lockstep.harness.files.FileTree;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.stream.LongStream;

/** Code that is no evidence: what staff gave out, and what most of a class shares. Immutable. */
public final class Ignored {
  /** For a comparison with no starter code. */
  public static final Ignored NOTHING = new Ignored(new long[0], Fingerprint.SHARDS);

  private final long[] fingerprints;

  /** Shards from this one on were not compared. */
  private final int shards;

  private Ignored(long[] fingerprints, int shards) {
    this.fingerprints = fingerprints;
    this.shards = shards;
  }

  /** The same, and all the code in some files. */
  public Ignored and(FileTree files) {
    return and(LongStream.of(SourceFiles.of(files).fingerprints()), shards);
  }

  Ignored and(LongStream more, int shardsKept) {
    return new Ignored(
        SourceFiles.sortedOnce(LongStream.concat(LongStream.of(fingerprints), more)), shardsKept);
  }

  /** The fingerprints of a submission that are evidence, in rising order. */
  long[] restOf(SourceFiles files) {
    return LongStream.of(files.fingerprints())
        .filter(each -> Fingerprint.shard(each) < shards)
        .filter(each -> Arrays.binarySearch(fingerprints, each) < 0)
        .toArray();
  }

  /** The form that {@link #read} takes. */
  public byte[] bytes() {
    ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES + fingerprints.length * Long.BYTES);
    bytes.putInt(shards).asLongBuffer().put(fingerprints);
    return bytes.array();
  }

  public static Ignored read(byte[] stored) {
    ByteBuffer bytes = ByteBuffer.wrap(stored);
    int shards = bytes.getInt();
    long[] fingerprints = new long[bytes.remaining() / Long.BYTES];
    bytes.asLongBuffer().get(fingerprints);
    return new Ignored(fingerprints, shards);
  }
}
