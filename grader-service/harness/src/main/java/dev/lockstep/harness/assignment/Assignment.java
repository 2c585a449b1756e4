package dev.lockstep.harness.assignment;

import dev.lockstep.harness.files.FileTree;
import dev.lockstep.harness.files.RefusedException;
import dev.lockstep.harness.sandbox.Toolset;
import dev.lockstep.harness.submission.Submission;
import dev.lockstep.harness.submission.SubmissionRules;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * An assignment whose settings and layout are valid. Whether each test has one right answer is
 * found out when it is made into a suite.
 *
 * @param files all of it, hidden tests included
 * @param handout Markdown, with its appendices
 * @param starter the files that a student starts from
 * @param support the files that steps after the first see, if there are such steps
 * @param forbidden programs that a student's compiler may not start
 * @param reference the course's own compiler, if it has one
 * @param published settings that a kit repeats
 * @param notes what looks like a mistake in the settings, each with its file and line
 */
public record Assignment(
    FileTree files,
    String title,
    String handout,
    FileTree starter,
    Limits limits,
    Toolset tools,
    SubmissionRules rules,
    Submission support,
    List<String> forbidden,
    @Nullable Submission reference,
    Diagnosing diagnosing,
    List<Group> groups,
    Map<String, Object> published,
    List<String> notes) {

  /** The name of the settings file. */
  public static final String SETTINGS = "assignment.yml";

  /** The folder in which a kit holds the reference's answers. */
  public static final String EXPECTED = "expected";

  /** Whether a file's name is that of the settings, in any case and with either extension. */
  public static boolean namesSettings(String name) {
    return name.matches("(?i)assignment\\.ya?ml");
  }

  /**
   * The ways in which the settings' name is spelt anywhere among some files, the usual one first.
   */
  public static List<String> settingsNamesIn(FileTree files) {
    return files.paths().stream()
        .map(path -> path.substring(path.lastIndexOf('/') + 1))
        .filter(Assignment::namesSettings)
        .distinct()
        .sorted(Comparator.reverseOrder())
        .toList();
  }

  /** Reads an assignment's files, which may lie in a wrapping folder. */
  public static Assignment of(FileTree files) throws InvalidAssignmentException {
    return AssignmentReader.read(files);
  }

  /** A student's files as this assignment takes them. */
  public Submission submission(FileTree received) throws RefusedException {
    return Submission.of(received, rules);
  }

  public Optional<Group> group(String name) {
    return groups.stream().filter(group -> group.name().equals(name)).findAny();
  }

  /** The same, with each test replaced. */
  public Assignment withTests(BiFunction<Group, Group.Test, Group.Test> replacement) {
    List<Group> replaced =
        groups.stream()
            .map(
                group ->
                    group.withTests(
                        group.tests().stream()
                            .map(test -> replacement.apply(group, test))
                            .toList()))
            .toList();
    return new Assignment(
        files,
        title,
        handout,
        starter,
        limits,
        tools,
        rules,
        support,
        forbidden,
        reference,
        diagnosing,
        replaced,
        published,
        notes);
  }
}
