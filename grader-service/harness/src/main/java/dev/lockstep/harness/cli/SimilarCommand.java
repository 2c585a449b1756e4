package dev.lockstep.harness.cli;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import dev.lockstep.harness.files.RefusedException;
import dev.lockstep.harness.similar.Distribution;
import dev.lockstep.harness.similar.FolderComparison;
import dev.lockstep.harness.text.Printable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tools.jackson.databind.json.JsonMapper;

@Command(
    name = "similar",
    description = "Lists the pairs of submissions whose source code is most similar.",
    footer = "%nExample:%n  lockstep similar submissions --base starter")
final class SimilarCommand extends Subcommand {
  private static final int PAIRS_IN_A_TABLE = 20;

  @Parameters(
      paramLabel = "FOLDER",
      description = "A folder with one folder or archive for each student.")
  private Path folder = Path.of("");

  @Option(
      names = "--base",
      paramLabel = "FOLDER",
      description = "Code that everyone was given, which is ignored. May be repeated.")
  private List<Path> bases = new ArrayList<>();

  @Option(
      names = "--against",
      paramLabel = "FOLDER",
      description =
          "A folder with one folder or archive for each piece of other work, "
              + "such as last year's. May be repeated.")
  private List<Path> others = new ArrayList<>();

  @Option(
      names = "--top",
      paramLabel = "N",
      description = "The number of pairs to list. By default a table has 20, and JSON has all.")
  private @Nullable Integer top;

  @Option(names = "--json", description = "Prints JSON instead of a table.")
  private boolean json;

  @Override
  public Integer call() throws RefusedException {
    if (top != null && top < 1) {
      throw wrongCall("--top must be at least 1.");
    }
    int most = requireNonNullElse(top, json ? Integer.MAX_VALUE : PAIRS_IN_A_TABLE);
    FolderComparison found = FolderComparison.of(folder, bases, others, most);
    if (json) {
      out().println(JsonMapper.shared().writeValueAsString(found));
    } else {
      print(found);
    }
    return 0;
  }

  private void print(FolderComparison found) {
    found.notes().forEach(err()::println);
    for (FolderComparison.Pair pair : found.pairs()) {
      out()
          .printf(
              "%3d%% %s %s and %s%n",
              Distribution.percent(pair.similarity()),
              pair.unusual() ? "*" : " ",
              Printable.line(pair.a()),
              Printable.line(pair.b()));
    }
    for (List<String> cluster : found.clusters()) {
      out().println("Cluster: " + cluster.stream().map(Printable::line).collect(joining(", ")));
    }
    out()
        .printf(
            "The median similarity is %d%%. A * marks an unusually similar pair. "
                + "Read its code before you decide.%n",
            Distribution.percent(found.median()));
  }
}
