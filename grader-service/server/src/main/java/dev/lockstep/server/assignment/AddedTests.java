package dev.lockstep.server.assignment;

import dev.lockstep.harness.assignment.Assignment;
import dev.lockstep.harness.compare.Question;
import dev.lockstep.harness.files.FileTree;
import dev.lockstep.harness.files.PathText;
import dev.lockstep.server.course.Visit;
import dev.lockstep.server.web.Refusal;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.springframework.stereotype.Service;

/** Adds one test to an assignment, as its next version. */
@Service
public class AddedTests {
  private final Courseworks courseworks;
  private final Contents contents;
  private final Publisher publisher;

  AddedTests(Courseworks courseworks, Contents contents, Publisher publisher) {
    this.courseworks = courseworks;
    this.contents = contents;
    this.publisher = publisher;
  }

  /**
   * Puts the test beside a group's other files, and returns its path. It is refused unless the
   * group then has exactly this test. Groups that share the folder get it too.
   */
  public String add(Visit by, Coursework work, String groupName, String name, Question test) {
    Assignment before = contents.of(courseworks.chosen(work));
    String folder =
        before.group(groupName).stream()
            .flatMap(group -> group.tests().stream())
            .flatMap(other -> Stream.ofNullable(other.path()))
            .map(PathText::folderOf)
            .findFirst()
            .orElseThrow(
                () ->
                    Refusal.invalid("\"" + groupName + "\" is not a group whose tests are files."));
    String stem = PathText.join(folder, name);
    String path = test.extension().isEmpty() ? stem : stem + "." + test.extension();
    Map<String, FileTree.File> files = new TreeMap<>(before.files().files());
    if (files.put(path, new FileTree.File(test.file(), false)) != null) {
      throw Refusal.conflict("The assignment already has " + path + ".");
    }
    if (test.stdin().length > 0) {
      files.put(stem + ".in", new FileTree.File(test.stdin(), false));
    }
    Publisher.Checked checked = Publisher.check(new FileTree(files));
    boolean isTaken =
        checked.assignment().group(groupName).stream()
            .flatMap(group -> group.tests().stream())
            .anyMatch(
                other ->
                    path.equals(other.path())
                        && Arrays.equals(other.question().stdin(), test.stdin()));
    if (!isTaken) {
      throw Refusal.conflict(
          "The group's settings would not select "
              + path
              + " with its input. Add the test to your own folder, and load that.");
    }
    publisher.publish(by, work.name(), checked);
    return path;
  }
}
