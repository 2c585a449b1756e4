package dev.lockstep.harness.assignment;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What an editor may put into a test program unasked. The languages allow each, so it is passed on
 * to students' compilers; but the author should know, since it can fail a whole group.
 */
public enum OddBytes {
  BYTE_ORDER_MARK("a byte-order mark"),
  CARRIAGE_RETURNS("carriage returns"),
  NOT_UTF_8("bytes that are not UTF-8");

  private final String description;

  OddBytes(String description) {
    this.description = description;
  }

  /** A sentence for each kind that some test has. */
  public static List<String> notesOn(Assignment assignment) {
    return Stream.of(values()).flatMap(kind -> kind.noteOn(assignment).stream()).toList();
  }

  private Optional<String> noteOn(Assignment assignment) {
    List<String> paths =
        assignment.groups().stream()
            .flatMap(group -> group.tests().stream())
            .filter(test -> isIn(test.question().file()))
            .map(Group.Test::path)
            .filter(Objects::nonNull)
            .distinct()
            .toList();
    String others = paths.size() == 1 ? "" : " and " + (paths.size() - 1) + " more";
    return paths.stream()
        .findFirst()
        .map(
            first -> "Students' compilers will get " + description + " in " + first + others + ".");
  }

  private boolean isIn(byte[] file) {
    return switch (this) {
      case BYTE_ORDER_MARK -> new String(file, UTF_8).startsWith("\uFEFF");
      case CARRIAGE_RETURNS -> new String(file, ISO_8859_1).contains("\r");
      case NOT_UTF_8 -> !Arrays.equals(file, new String(file, UTF_8).getBytes(UTF_8));
    };
  }
}
