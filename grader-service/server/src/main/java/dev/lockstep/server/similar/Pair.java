package dev.lockstep.server.similar;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * A submission, and what it is like.
 *
 * @param other as in the pair's address: a submission's id, {@code source-ID}, or a built-in name
 * @param secondId the other submission, if it is one
 * @param sourceId the source that staff added, if the other comes from one
 */
record Pair(
    long firstId,
    String other,
    @Nullable Long secondId,
    @Nullable Long sourceId,
    Evidence evidence) {
  static final Comparator<Pair> STRONGEST_FIRST =
      Comparator.comparingDouble((Pair pair) -> -pair.evidence().overall())
          .thenComparing(Pair::firstId)
          .thenComparing(Pair::other);

  static Pair of(Work first, Work second, @Nullable Long sourceId, Evidence evidence) {
    return new Pair(first.id(), String.valueOf(second.id()), second.id(), sourceId, evidence);
  }
}
