package dev.lockstep.harness.submission;

import static java.util.stream.Collectors.joining;

import dev.lockstep.harness.files.Archives;
import dev.lockstep.harness.files.FileTree;
import dev.lockstep.harness.files.Glob;
import dev.lockstep.harness.files.PathText;
import dev.lockstep.harness.files.RefusedException;
import dev.lockstep.harness.text.Printable;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the top of what a student sent, and names what is missing from it. */
record SubmissionLayout(SubmissionRules rules) {
  private static final int FILES_LISTED = 8;

  /** Steps into lone top folders, until what is there looks like the assignment's layout. */
  FileTree topOf(FileTree received) {
    List<FileTree> levels = new ArrayList<>();
    FileTree level = received;
    for (String folder; (folder = loneFolder(level)) != null; level = level.under(folder)) {
      if (rules.knownFolders().contains(folder)) {
        levels.add(level);
      }
    }
    levels.add(level);
    return levels.stream().filter(this::isComplete).findFirst().orElse(levels.get(0));
  }

  private static @Nullable String loneFolder(FileTree tree) {
    String first = tree.files().isEmpty() ? "" : tree.files().firstKey();
    String folder = first.substring(0, first.indexOf('/') + 1);
    return folder.isEmpty() || !tree.files().lastKey().startsWith(folder)
        ? null
        : folder.substring(0, folder.length() - 1);
  }

  private boolean isComplete(FileTree sent) {
    FileTree taken = accepted(sent);
    return !taken.files().isEmpty()
        && missing(taken).isEmpty()
        && (!lacksRunScript(taken) || !lacksRunScript(rules.overlay()));
  }

  /** The files that the assignment takes. */
  FileTree taken(FileTree sent) throws RefusedException {
    FileTree taken = accepted(sent);
    List<Glob> missing = missing(taken);
    if (!missing.isEmpty()) {
      throw new RefusedException(
          "This assignment needs %s, which is missing. %s"
              .formatted(listed(missing, " and "), received(sent)));
    }
    if (taken.files().isEmpty() && !(rules.accept().isEmpty() && lacksRunScript(rules.overlay()))) {
      throw new RefusedException(
          (rules.accept().isEmpty()
                  ? ""
                  : "This assignment expects %s, which is missing. "
                      .formatted(listed(rules.accept(), " or ")))
              + received(sent));
    }
    return taken;
  }

  /** A loose file goes to the one place where the assignment names a file of that name. */
  private FileTree accepted(FileTree sent) {
    var files = new TreeMap<>(sent.files());
    List<String> named =
        Stream.concat(rules.accept().stream(), rules.required().stream())
            .filter(glob -> !glob.hasWildcard())
            .map(Glob::toString)
            .distinct()
            .toList();
    for (String path : named) {
      String name = PathText.nameOf(path);
      boolean isOnlyPlace =
          named.stream().filter(other -> PathText.nameOf(other).equals(name)).count() == 1;
      if (isOnlyPlace
          && files.containsKey(name)
          && !sent.has(path)
          && sent.under(path).files().isEmpty()) {
        FileTree.File loose = files.remove(name);
        files.keySet().removeIf(other -> PathText.isIn(other, path));
        files.put(path, loose);
      }
    }
    files.keySet().removeIf(path -> !rules.accepts(path));
    return new FileTree(files);
  }

  private List<Glob> missing(FileTree taken) {
    return rules.required().stream()
        .filter(glob -> taken.paths().stream().noneMatch(glob::covers))
        .toList();
  }

  private boolean lacksRunScript(FileTree files) {
    return rules.needsRunScript() && Submission.first(files, Submission.RUN).isEmpty();
  }

  void requireRunScript(FileTree sent, FileTree withOverlay) throws RefusedException {
    if (!lacksRunScript(withOverlay)) {
      return;
    }
    String need = "A submission needs a script named 'run' in its top folder";
    for (String path : sent.paths()) {
      if (path.matches("(?is)(.*/)?run(\\.(sh|py|txt|bat|cmd))?")) {
        throw new RefusedException(
            need + ". There is " + Printable.quote(path) + ": rename or move it.");
      }
    }
    throw new RefusedException(
        need
            + (sent.files().isEmpty()
                ? ", but this submission has no files."
                : ". " + received(sent)));
  }

  private static String received(FileTree sent) {
    List<String> paths = sent.paths();
    if (paths.isEmpty()) {
      return "No files were received.";
    }
    if (paths.size() == 1 && sent.bytes(paths.get(0)).filter(Archives::isArchive).isPresent()) {
      return "This archive contains only another archive. Send the inner archive instead.";
    }
    return "Received: "
        + listed(paths.subList(0, Math.min(paths.size(), FILES_LISTED)), ", ")
        + (paths.size() > FILES_LISTED ? " and " + (paths.size() - FILES_LISTED) + " more." : ".");
  }

  private static String listed(List<?> names, String separator) {
    return names.stream().map(name -> Printable.quote(name.toString())).collect(joining(separator));
  }
}
