package dev.lockstep.harness.compare.front;

import dev.lockstep.harness.compare.Question;
import dev.lockstep.harness.report.Difference;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What the built-in reference knows of a program beyond what it prints. */
final class BuiltInFrontEnd {
  private BuiltInFrontEnd() {}

  static boolean reads(Question question) {
    return false;
  }

  static Predicate<Complaint> admitted(Question question) {
    return complaint -> false;
  }

  static Difference.@Nullable Excerpt sourceOfNode(Question question, List<Integer> path) {
    return null;
  }
}
