package dev.lockstep.harness.similar;

import dev.lockstep.harness.files.RefusedException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * Which submissions of a class hold each fingerprint. It keeps no source code. When it is full it
 * drops shards, and so compares the same random sample of every submission.
 */
public final class ClassIndex {
  /** A similarity takes four bytes for each pair, so this many take 50 MB. */
  public static final int MOST_SUBMISSIONS = 5_000;

  private static final int SUBMISSION_BITS = Long.SIZE - 1 - Fingerprint.BITS;
  private static final int MOST_ENTRIES = 8_000_000;

  /**
   * Takes the submissions that hold one fingerprint. They are at the start of the array, and their
   * number is given.
   */
  interface Holders {
    void take(long fingerprint, int[] submissions, int count);
  }

  /** Entries, each a fingerprint above a submission's number. */
  private static final class Shard {
    private long[] entries = new long[16];
    private int size;

    void add(long entry) {
      if (size == entries.length) {
        entries = Arrays.copyOf(entries, size + size / 4);
      }
      entries[size++] = entry;
    }
  }

  private final Ignored given;
  private final int mostEntries;
  private final List<Shard> shards = new ArrayList<>();
  private final int[] writersByLanguage = new int[Fingerprint.LANGUAGES];
  private int submissions;

  /** An empty class, which was given some code to start from. */
  public ClassIndex(Ignored given) {
    this(given, MOST_ENTRIES);
  }

  ClassIndex(Ignored given, int mostEntries) {
    this.given = given;
    this.mostEntries = mostEntries;
    Stream.generate(Shard::new).limit(Fingerprint.SHARDS).forEach(shards::add);
  }

  /** Submissions are numbered from 0, in the order that they are added. */
  public void add(SourceFiles files) throws RefusedException {
    if (submissions == MOST_SUBMISSIONS) {
      throw new RefusedException("At most " + MOST_SUBMISSIONS + " submissions can be compared.");
    }
    var languages = new BitSet();
    for (long fingerprint : given.restOf(files)) {
      languages.set(Fingerprint.language(fingerprint));
      if (Fingerprint.shard(fingerprint) < shards.size()) {
        shards
            .get(Fingerprint.shard(fingerprint))
            .add((fingerprint << SUBMISSION_BITS) | submissions);
      }
    }
    languages.stream().forEach(language -> writersByLanguage[language]++);
    submissions++;
    while (shards.size() > 1 && shards.stream().mapToInt(shard -> shard.size).sum() > mostEntries) {
      shards.remove(shards.size() - 1);
    }
  }

  /** Compares every pair. Add nothing afterwards. */
  public Similarities compare() {
    shards.forEach(shard -> Arrays.sort(shard.entries, 0, shard.size));
    return new Similarities(this);
  }

  int submissions() {
    return submissions;
  }

  /** Only those who write in a language could have had a fingerprint of it. */
  double weight(long fingerprint, int holders) {
    return Rarity.weight(holders, writersByLanguage[Fingerprint.language(fingerprint)]);
  }

  Ignored ignoring(LongStream common) {
    return given.and(common, shards.size());
  }

  void forEachFingerprint(Holders holders) {
    int[] found = new int[submissions];
    for (Shard shard : shards) {
      int at = 0;
      while (at < shard.size) {
        long fingerprint = shard.entries[at] >>> SUBMISSION_BITS;
        int count = read(shard, at, fingerprint, found);
        holders.take(fingerprint, found, count);
        at += count;
      }
    }
  }

  /** The same for some fingerprints, which no submission may hold. */
  void forEachOf(long[] fingerprints, Holders holders) {
    int[] found = new int[submissions];
    for (long fingerprint : fingerprints) {
      Shard shard = shards.get(Fingerprint.shard(fingerprint));
      int at = Arrays.binarySearch(shard.entries, 0, shard.size, fingerprint << SUBMISSION_BITS);
      holders.take(fingerprint, found, read(shard, at < 0 ? -at - 1 : at, fingerprint, found));
    }
  }

  private static int read(Shard shard, int start, long fingerprint, int[] found) {
    int at = start;
    for (; at < shard.size && shard.entries[at] >>> SUBMISSION_BITS == fingerprint; at++) {
      found[at - start] = (int) (shard.entries[at] & ((1 << SUBMISSION_BITS) - 1));
    }
    return at - start;
  }
}
