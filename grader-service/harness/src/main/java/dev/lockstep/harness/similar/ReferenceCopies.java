package dev.lockstep.harness.similar;

import dev.lockstep.compiler.cli.Refc;
import dev.lockstep.harness.files.FileTree;
import dev.lockstep.harness.sandbox.Payload;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Finds the reference compiler in one submission, whatever its packages and names are now. Source
 * code is known by its fingerprints, and compiled code by its string literals. Thread-safe.
 */
public final class ReferenceCopies {
  /** About what a source file of 300 lines has. */
  private static final int FINGERPRINTS_OF_A_COPY = 250;

  /** Far more than a compiler has that only prints the messages which the docs show. */
  private static final int LITERALS_OF_A_COPY = 100;

  private static final int SHORTEST_LITERAL = 24;
  private static final int MOST_UNPACKED_BYTES = 32 << 20;

  private final Supplier<FileTree> source;
  private long @Nullable [] fingerprints;
  private @Nullable Set<String> literals;

  /** The reference's source code is read when the first submission in Java arrives. */
  public ReferenceCopies(Supplier<FileTree> source) {
    this.source = source;
  }

  /** If the files hold a copy, the one that has most of it. */
  public Optional<String> in(FileTree files) {
    return inCompiledCode(files).or(() -> inSourceCode(files));
  }

  private Optional<String> inCompiledCode(FileTree files) {
    var strings = new CompiledStrings(MOST_UNPACKED_BYTES);
    var found = new Matches<String>();
    files
        .files()
        .forEach(
            (path, file) ->
                strings.read(
                    file.bytes(),
                    literal -> {
                      if (literals().contains(literal)) {
                        found.add(path, literal);
                      }
                    }));
    return found.fileWithMost(LITERALS_OF_A_COPY);
  }

  private Optional<String> inSourceCode(FileTree files) {
    Map<String, FileTree.File> java = new HashMap<>(files.files());
    java.keySet().removeIf(path -> !path.endsWith(".java"));
    var found = new Matches<Long>();
    SourceFiles.of(new FileTree(java))
        .visit(
            (path, routine, fingerprint, window) -> {
              if (Arrays.binarySearch(fingerprints(), fingerprint) >= 0) {
                found.add(path, fingerprint);
              }
            });
    return found.fileWithMost(FINGERPRINTS_OF_A_COPY);
  }

  private synchronized long[] fingerprints() {
    if (fingerprints == null) {
      fingerprints = SourceFiles.of(source.get()).fingerprints();
    }
    return fingerprints;
  }

  private synchronized Set<String> literals() {
    if (literals == null) {
      Set<String> all = new HashSet<>();
      new CompiledStrings(MOST_UNPACKED_BYTES).read(Payload.jarOf(Refc.class), all::add);
      all.removeIf(literal -> literal.length() < SHORTEST_LITERAL);
      literals = all;
    }
    return literals;
  }

  /** Each piece of the reference counts once, for the first file that has it. */
  private static final class Matches<T> {
    private final Set<T> pieces = new HashSet<>();
    private final Map<String, Integer> byFile = new TreeMap<>();

    void add(String path, T piece) {
      if (pieces.add(piece)) {
        byFile.merge(path, 1, Integer::sum);
      }
    }

    Optional<String> fileWithMost(int leastInAll) {
      return pieces.size() < leastInAll
          ? Optional.empty()
          : byFile.entrySet().stream().max(Map.Entry.comparingByValue()).map(Map.Entry::getKey);
    }
  }
}
