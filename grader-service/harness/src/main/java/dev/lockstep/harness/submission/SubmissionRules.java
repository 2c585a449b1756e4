package dev.lockstep.harness.submission;

import dev.lockstep.harness.files.FileTree;
import dev.lockstep.harness.files.Glob;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What an assignment takes from a student, and what it adds.
 *
 * @param accept the files that are taken; none means all
 * @param required each must match some file
 * @param overlay laid over the student's files
 * @param build a shell command in place of the student's build script
 * @param needsRunScript whether some group calls {@code ./run}
 * @param programs the submission's files that pipelines start
 * @param knownFolders names of folders that belong to the layout, and so are not just a wrapping
 *     folder
 */
public record SubmissionRules(
    List<Glob> accept,
    List<Glob> required,
    FileTree overlay,
    @Nullable String build,
    boolean needsRunScript,
    Set<String> programs,
    Set<String> knownFolders) {

  /** Those of an assignment that says nothing about it. */
  public static final SubmissionRules STANDARD =
      new SubmissionRules(List.of(), List.of(), FileTree.EMPTY, null, true, Set.of(), Set.of());

  boolean accepts(String path) {
    return accept.isEmpty() || accept.stream().anyMatch(glob -> glob.covers(path));
  }
}
