package dev.lockstep.harness.similar;

/** The layout of a fingerprint's 47 bits: a hash, and in the lowest four, the language. */
final class Fingerprint {
  static final int BITS = 47;
  static final int LANGUAGES = 16;

  /** The highest bits choose a shard, so each shard is a fair sample of all the code. */
  static final int SHARDS = 256;

  private Fingerprint() {}

  @SuppressWarnings("EnumOrdinal") // A stale number only makes common code show as shared.
  static long of(long hash, Syntax language) {
    return ((hash >>> (Long.SIZE - BITS)) & -LANGUAGES) | language.ordinal();
  }

  static int language(long fingerprint) {
    return (int) (fingerprint & (LANGUAGES - 1));
  }

  static int shard(long fingerprint) {
    return (int) (fingerprint / ((1L << BITS) / SHARDS));
  }
}
