package dev.lockstep.harness.cli;

import dev.lockstep.harness.assignment.Assignment;
import dev.lockstep.harness.draft.DragonRunnerDraft;
import dev.lockstep.harness.draft.FolderDraft;
import dev.lockstep.harness.files.Archives;
import dev.lockstep.harness.files.FileTree;
import dev.lockstep.harness.files.FileTrouble;
import dev.lockstep.harness.files.PathText;
import dev.lockstep.harness.files.RefusedException;
import dev.lockstep.harness.files.Resources;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "new",
    description =
        "Creates a small example assignment with its settings explained, "
            + "or drafts the settings for your existing tests.",
    footer =
        "%nExample:%n  lockstep new assignments/scanner-2%n  lockstep new assignments/lox --from old-course/tests")
final class NewCommand extends Subcommand {
  private static final List<String> TEMPLATE =
      List.of(
          "assignment.yml", "handout.md", "tests/basics/sum.tny", "tests/corners/no-spaces.tny");

  private static final String COPIED_TESTS = "tests";

  @Parameters(
      arity = "0..1",
      paramLabel = "FOLDER",
      description = "A new or empty folder. With --from and no FOLDER, the draft is printed.")
  private @Nullable Path folder;

  @Option(
      names = "--from",
      paramLabel = "PATH",
      description =
          "A folder of tests, or a Dragon-Runner configuration, to draft the settings for.")
  private @Nullable Path from;

  @Override
  public Integer call() throws RefusedException {
    if (from != null) {
      return draft(from.toAbsolutePath().normalize());
    }
    if (folder == null) {
      throw wrongCall("Name a new FOLDER, or a folder of tests with --from.");
    }
    var files = new TreeMap<String, FileTree.File>();
    TEMPLATE.forEach(
        path -> files.put(path, new FileTree.File(Resources.require("new/" + path), false)));
    write(folder, new FileTree(files));
    out()
        .println(
            "Created "
                + folder
                + ". Edit assignment.yml, add tests, then run 'lockstep check' on it.");
    return 0;
  }

  /** A printed draft belongs beside the tests. A written one gets a copy of them. */
  private int draft(Path source) throws RefusedException {
    Optional<Path> configuration = configurationIn(source);
    Optional<DragonRunnerDraft> converted =
        configuration.isPresent() ? dragonRunner(configuration.get()) : Optional.empty();
    Path tests =
        converted.isPresent()
            ? configuration.orElseThrow().resolveSibling(converted.get().testFolder()).normalize()
            : source;
    if (converted.isPresent() && !Files.isDirectory(tests)) {
      throw new RefusedException(
          "The configuration's testDir is " + tests + ", and there is no such folder.");
    }
    FileTree found = Archives.read(tests);
    boolean hasTestsFolder = converted.isEmpty() && !found.under(COPIED_TESTS).files().isEmpty();
    String inside = folder != null && !hasTestsFolder ? COPIED_TESTS : "";
    if (folder == null
        && converted.isPresent()
        && Files.isDirectory(source)
        && tests.startsWith(source)) {
      inside = source.relativize(tests).toString();
    }
    var files = new TreeMap<String, FileTree.File>();
    for (var file : found.files().entrySet()) {
      files.put(PathText.join(inside, file.getKey()), file.getValue());
    }
    String title =
        PathText.withoutExtension(
            String.valueOf(
                (folder == null ? source : folder.toAbsolutePath().normalize()).getFileName()));
    String settings =
        converted.isPresent()
            ? converted.get().write(title, inside, found)
            : FolderDraft.of(title, new FileTree(files));
    if (folder == null) {
      out().print(settings);
      out().flush();
      err()
          .println(
              "Save this as "
                  + (inside.isEmpty() ? tests : source).resolve(Assignment.SETTINGS)
                  + ".");
    } else {
      files.put(Assignment.SETTINGS, FileTree.File.of(settings));
      write(folder, new FileTree(files));
      out()
          .println(
              "Drafted "
                  + folder.resolve(Assignment.SETTINGS)
                  + ". Correct its guesses, then run 'lockstep check' on the folder.");
    }
    return 0;
  }

  /** The path itself, or a file at the top of it, if that is Dragon-Runner's. */
  private static Optional<Path> configurationIn(Path source) throws RefusedException {
    if (!Files.isDirectory(source)) {
      if (source.toString().endsWith(".json")
          && Files.exists(source)
          && dragonRunner(source).isEmpty()) {
        throw new RefusedException(
            source
                + " is not a Dragon-Runner configuration: it needs a testDir, and toolchains with steps.");
      }
      return dragonRunner(source).map(unused -> source);
    }
    try (Stream<Path> files = Files.list(source)) {
      for (Path file : files.sorted().toList()) {
        if (dragonRunner(file).isPresent()) {
          return Optional.of(file);
        }
      }
      return Optional.empty();
    } catch (IOException e) {
      throw new RefusedException("Cannot read " + source + ": " + FileTrouble.reason(e) + ".");
    }
  }

  private static Optional<DragonRunnerDraft> dragonRunner(Path file) throws RefusedException {
    try {
      return file.toString().endsWith(".json")
          ? DragonRunnerDraft.read(Files.readAllBytes(file))
          : Optional.empty();
    } catch (IOException unreadable) {
      return Optional.empty();
    } catch (RefusedException damaged) {
      throw new RefusedException(file + ": " + damaged.getMessage());
    }
  }
}
