package dev.lockstep.server.assignment;

import dev.lockstep.harness.assignment.Assignment;
import dev.lockstep.harness.assignment.Group;
import dev.lockstep.harness.files.FileTree;
import java.util.HashMap;
import java.util.Map;

/**
 * The inputs of an assignment's generated tests, as a folder. A seed gives the same cases in every
 * release. They are still stored with each version, as the record of what was graded.
 */
final class GeneratedInputs {
  private GeneratedInputs() {}

  static FileTree of(Assignment assignment) {
    Map<String, FileTree.File> files = new HashMap<>();
    for (Group group : assignment.groups()) {
      for (Group.Test test : group.tests()) {
        if (test.path() == null) {
          String stem = stem(assignment, group, test);
          files.put(stem + ".file", new FileTree.File(test.question().file(), false));
          files.put(stem + ".in", new FileTree.File(test.question().stdin(), false));
        }
      }
    }
    return new FileTree(files);
  }

  /** The assignment with stored inputs in place of those that were generated just now. */
  static Assignment restore(Assignment assignment, FileTree stored) {
    return assignment.withTests(
        (group, test) -> {
          if (test.path() != null) {
            return test;
          }
          String stem = stem(assignment, group, test);
          return new Group.Test(
              test.name(),
              null,
              test.question()
                  .withInput(
                      stored.bytes(stem + ".file").orElseThrow(),
                      stored.bytes(stem + ".in").orElseThrow()));
        });
  }

  private static String stem(Assignment assignment, Group group, Group.Test test) {
    return assignment.groups().indexOf(group) + "/" + test.name();
  }
}
