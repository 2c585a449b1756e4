package dev.lockstep.harness.assignment;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import dev.lockstep.harness.files.FileTree;
import dev.lockstep.harness.files.Glob;
import dev.lockstep.harness.files.PathText;
import dev.lockstep.harness.files.RefusedException;
import dev.lockstep.harness.pipeline.Command;
import dev.lockstep.harness.submission.Submission;
import dev.lockstep.harness.submission.SubmissionRules;
import dev.lockstep.harness.text.Printable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads the overlay, the support folder and the reference, and the rules for what students send.
 */
final class StaffFolders {
  private static final Pattern FOLDER_IN_COMMAND =
      Pattern.compile("(?:\\bcd|-[CS]) (?:\\./)?+([\\w.-]++)|(?<![\\w./$-])(?:\\./)?+([\\w.-]++)/");

  private final Settings top;
  private final FileTree overlay;
  private final FileTree support;
  private final FileTree reference;

  StaffFolders(Settings top, FileTree files, SecretFiles secrets) {
    this.top = top;
    this.overlay = handedOut("overlay", files, secrets);
    this.support = handedOut("support", files, secrets);
    Optional<String> folder =
        top.texts("reference").stream()
            .findFirst()
            .flatMap(written -> WrittenPaths.privatePath(top, "reference", written));
    this.reference = filesIn(folder, "reference", files);
    folder.ifPresent(
        path -> reference.paths().forEach(file -> secrets.addAnswer(PathText.join(path, file))));
  }

  private FileTree handedOut(String key, FileTree files, SecretFiles secrets) {
    Optional<String> folder =
        top.has(key) ? WrittenPaths.path(top, key, top.text(key)) : Optional.empty();
    if (folder.equals(Optional.of(""))) {
      top.blame(
          key,
          "'" + key + "' must be a folder of its own, since students' code can read all of it");
    } else {
      folder.ifPresent(path -> secrets.handOut(top, key, path));
    }
    return filesIn(folder, key, files);
  }

  private FileTree filesIn(Optional<String> folder, String key, FileTree files) {
    FileTree inside = folder.map(files::under).orElse(FileTree.EMPTY);
    if (folder.isPresent() && inside.files().isEmpty()) {
      top.blame(key, "there is no folder " + Printable.quote(folder.get()) + " with files in it");
    }
    return inside;
  }

  FileTree support() {
    return support;
  }

  SubmissionRules rules(List<Group> groups, FileTree starter) {
    List<Glob> accept = WrittenPaths.globs(top, "accept");
    List<Glob> required = WrittenPaths.globs(top, "require");
    String build = top.has("build") ? top.command("build") : null;
    List<Command> commands =
        groups.stream().map(group -> group.pipeline().first().command()).distinct().toList();
    for (Glob glob : accept) {
      if (overlay.has(glob.toString())) {
        top.note(
            "accept",
            "the student's "
                + Printable.quote(glob.toString())
                + " has no effect, because the overlay's file of that name replaces it. "
                + "Remove that file from the overlay.");
      }
    }
    for (Glob glob : required) {
      if (!glob.hasWildcard()
          && !accept.isEmpty()
          && accept.stream()
              .noneMatch(
                  taken ->
                      taken.covers(glob.toString())
                          || PathText.isIn(glob.toString(), taken.toString()))) {
        top.blame(
            "require",
            Printable.quote(glob.toString()) + " is required, but 'accept' does not include it");
      }
    }
    List<String> paths = new ArrayList<>();
    Stream.of(accept, required).flatMap(List::stream).map(Glob::toString).forEach(paths::add);
    Stream.of(overlay, starter, reference).map(FileTree::paths).forEach(paths::addAll);
    boolean needsRunScript = commands.contains(new Command.RunScript());
    return new SubmissionRules(
        accept,
        required,
        overlay,
        build,
        needsRunScript,
        commands.stream()
            .filter(Command.Shell.class::isInstance)
            .map(Command::program)
            .filter(program -> program.matches("[\\w.]+/[\\w./-]+"))
            .flatMap(program -> PathText.normalised(program).stream())
            .collect(toSet()),
        knownFolders(paths, build, commands));
  }

  /** The top folders of the staff's own files, and those in the commands that build and call. */
  private Set<String> knownFolders(
      List<String> paths, @Nullable String build, List<Command> commands) {
    Set<String> known = new HashSet<>(Set.of("src"));
    paths.stream()
        .filter(path -> path.contains("/"))
        .forEach(path -> known.add(path.substring(0, path.indexOf('/'))));
    var text = new StringBuilder(Objects.toString(build, ""));
    for (Command command : commands) {
      text.append(command instanceof Command.Shell shell ? " " + shell.text() : "");
    }
    FOLDER_IN_COMMAND
        .matcher(text)
        .results()
        .forEach(use -> known.add(requireNonNullElse(use.group(1), use.group(2))));
    return known;
  }

  @Nullable Submission reference(SubmissionRules rules) {
    try {
      return reference.files().isEmpty() ? null : Submission.ofReference(reference, rules);
    } catch (RefusedException e) {
      top.blame(
          "reference",
          "the reference must have the same layout as a submission. " + e.getMessage());
      return null;
    }
  }
}
