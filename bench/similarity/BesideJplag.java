import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toMap;

import com.sun.management.OperatingSystemMXBean;
import de.jplag.JPlag;
import de.jplag.JPlagComparison;
import de.jplag.Language;
import de.jplag.clustering.ClusteringOptions;
import de.jplag.options.JPlagOptions;
import dev.lockstep.harness.files.Archives;
import dev.lockstep.harness.files.FileTree;
import dev.lockstep.harness.files.RefusedException;
import dev.lockstep.harness.similar.FolderComparison;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;

/**
 * Each round adds one copy in each disguise to the honest compilers, until every compiler has been
 * copied in every way. Both tools get the same files and the same skeleton. Then both are timed on
 * larger classes of disguised copies.
 */
final class BesideJplag {
  private static final List<String> TOOLS = List.of("Lockstep", "JPlag, average", "JPlag, maximum");
  private static final int BOTH_TOOLS = 50;
  private static final int LARGE_CLASS = 500;

  private record Timed<T>(T result, double seconds, double processorSeconds) {
    @Override
    public String toString() {
      return "%.1f s, %.1f s of processor time".formatted(seconds, processorSeconds);
    }
  }

  private final Language language;
  private final Path work;
  private final Path base;
  private final Map<String, FileTree> honest = new TreeMap<>();

  private BesideJplag(Language language, Path work) {
    this.language = language;
    this.work = work;
    this.base = work.resolve("base");
  }

  public static void main(String[] args) throws Exception {
    if (args.length != 3 || !args[0].matches("java|cpp")) {
      System.err.println("usage: bench/similar java|cpp HONEST BASE");
      System.exit(2);
    }
    Language language =
        args[0].equals("java") ? new de.jplag.java.Language() : new de.jplag.cpp.Language();
    var bench = new BesideJplag(language, Files.createTempDirectory("similar"));
    try (Stream<Path> folders = Files.list(Path.of(args[1]))) {
      bench.sourcesIn(Path.of(args[2])).writeTo(bench.base);
      for (Path folder : folders.filter(Files::isDirectory).toList()) {
        bench.honest.put(folder.getFileName().toString(), bench.sourcesIn(folder));
      }
      bench.rank();
      bench.time(BOTH_TOOLS);
      bench.time(LARGE_CLASS);
    } finally {
      PathUtils.deleteDirectory(bench.work);
    }
  }

  private FileTree sourcesIn(Path folder) throws RefusedException {
    var files = new TreeMap<>(Archives.read(folder).files());
    files.keySet().removeIf(path -> Stream.of(language.suffixes()).noneMatch(path::endsWith));
    files.replaceAll((path, file) -> FileTree.File.of(new String(file.bytes(), UTF_8)));
    return new FileTree(files);
  }

  private void rank() throws Exception {
    List<String> names = List.copyOf(honest.keySet());
    Map<String, List<Long>> honestPairsAbove = new HashMap<>();
    for (int round = 0; round < names.size(); round++) {
      Path folder = work.resolve("round" + round);
      for (String name : names) {
        honest.get(name).writeTo(folder.resolve(name));
      }
      Map<Disguise, String> originals = new EnumMap<>(Disguise.class);
      for (Disguise disguise : Disguise.values()) {
        originals.put(disguise, names.get((round + disguise.ordinal()) % names.size()));
        copy(honest.get(originals.get(disguise)), disguise, round)
            .writeTo(folder.resolve(disguise.name()));
      }
      honest
          .get(names.get((round + names.size() - 1) % names.size()))
          .writeTo(folder.resolve(Disguise.A_QUARTER_COPIED.name()).resolve("own"));
      List<JPlagComparison> theirs = jplag(folder);
      List<Map<Set<String>, Double>> scores =
          List.of(
              FolderComparison.of(folder, List.of(base), List.of(), Integer.MAX_VALUE)
                  .pairs()
                  .stream()
                  .collect(toMap(pair -> Set.of(pair.a(), pair.b()), pair -> pair.similarity())),
              theirs.stream().collect(toMap(BesideJplag::names, JPlagComparison::similarity)),
              theirs.stream()
                  .collect(toMap(BesideJplag::names, JPlagComparison::maximalSimilarity)));
      for (int tool = 0; tool < TOOLS.size(); tool++) {
        for (Disguise disguise : Disguise.values()) {
          // A copy that a tool could not read fails the run, and does not count as missed.
          double copy = scores.get(tool).get(Set.of(disguise.name(), originals.get(disguise)));
          long above =
              scores.get(tool).entrySet().stream()
                  .filter(pair -> names.containsAll(pair.getKey()) && pair.getValue() >= copy)
                  .count();
          honestPairsAbove
              .computeIfAbsent(TOOLS.get(tool) + disguise, unused -> new ArrayList<>())
              .add(above);
        }
      }
      PathUtils.deleteDirectory(folder);
    }
    System.out.printf(
        "Of %d copies, how many rank above all %d honest pairs (and the mean number of honest pairs above a copy)%n",
        names.size(), names.size() * (names.size() - 1) / 2);
    System.out.println("| disguise | " + String.join(" | ", TOOLS) + " |");
    for (Disguise disguise : Disguise.values()) {
      System.out.print("| " + disguise.name().toLowerCase(Locale.ROOT).replace('_', ' ') + " |");
      for (String tool : TOOLS) {
        List<Long> above = honestPairsAbove.get(tool + disguise);
        System.out.printf(
            " %d (%.1f) |",
            Collections.frequency(above, 0L), above.stream().mapToLong(n -> n).average().orElse(0));
      }
      System.out.println();
    }
  }

  private void time(int submissions) throws Exception {
    Path folder = work.resolve("class" + submissions);
    List<FileTree> originals = List.copyOf(honest.values());
    long lines = 0;
    for (int i = 0; i < submissions; i++) {
      FileTree copy = copy(originals.get(i % originals.size()), Disguise.ALL_OF_THESE, i);
      copy.writeTo(folder.resolve("student" + i));
      lines +=
          copy.files().values().stream()
              .mapToLong(file -> new String(file.bytes(), UTF_8).lines().count())
              .sum();
    }
    System.out.printf(
        "%d submissions of %d lines: Lockstep %s%n",
        submissions,
        lines / submissions,
        timed(() -> FolderComparison.of(folder, List.of(base), List.of(), 100)));
    if (submissions <= BOTH_TOOLS) {
      System.out.println("  JPlag " + timed(() -> jplag(folder)));
    }
  }

  private static FileTree copy(FileTree original, Disguise disguise, int seed) {
    var random = new Random(seed);
    Map<String, FileTree.File> files = new TreeMap<>();
    original
        .files()
        .forEach(
            (path, file) ->
                files.put(
                    "f" + random.nextInt(1_000_000_000) + path.substring(path.lastIndexOf('.')),
                    FileTree.File.of(
                        disguise.of(new String(file.bytes(), UTF_8), random, "s" + seed))));
    return new FileTree(files);
  }

  private List<JPlagComparison> jplag(Path folder) throws Exception {
    JPlagOptions options =
        new JPlagOptions(language, Set.of(folder.toFile()), Set.of())
            .withBaseCodeSubmissionDirectory(base.toFile())
            .withClusteringOptions(new ClusteringOptions().withEnabled(false));
    return new JPlag(options).run().getAllComparisons();
  }

  private static Set<String> names(JPlagComparison pair) {
    return Set.of(pair.firstSubmission().getName(), pair.secondSubmission().getName());
  }

  private static <T> Timed<T> timed(Callable<T> task) throws Exception {
    var system = (OperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean();
    long start = System.nanoTime();
    long used = system.getProcessCpuTime();
    T result = task.call();
    return new Timed<>(
        result, (System.nanoTime() - start) / 1e9, (system.getProcessCpuTime() - used) / 1e9);
  }
}
