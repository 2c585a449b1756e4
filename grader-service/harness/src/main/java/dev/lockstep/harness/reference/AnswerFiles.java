package dev.lockstep.harness.reference;

import static java.util.stream.Collectors.joining;

import dev.lockstep.harness.assignment.Expected;
import dev.lockstep.harness.assignment.Group;
import dev.lockstep.harness.compare.Answer;
import dev.lockstep.harness.compare.front.Complaint;
import dev.lockstep.harness.files.FileTree;
import dev.lockstep.harness.text.Line;
import dev.lockstep.harness.text.Printable;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Right answers as files, each {@code GROUP/NAME} and an extension.
 *
 * <ul>
 *   <li>{@code .out}: the output. It is left out if it is empty and there is an {@code .exit}.
 *   <li>{@code .rejected}, {@code .faulted}: how the run ends, with its standard error.
 *   <li>{@code .exit}: the exit status of a course's own pipeline, unless it is 0.
 *   <li>{@code .segfault}: an empty file, if a segmentation fault gave that status.
 *   <li>{@code .stderr}: lines that must appear on standard error.
 *   <li>{@code .errors}: a line, a kind and a message, between tabs, for each written diagnostic.
 *   <li>{@code .steps}: the cost.
 *   <li>{@code .said}, {@code .failed}: for a written answer, the reference's standard error or
 *       failure.
 * </ul>
 */
public final class AnswerFiles {
  private AnswerFiles() {}

  public static void write(
      Map<String, FileTree.File> files,
      Group group,
      Group.Test test,
      Expected expected,
      boolean withAllErrors) {
    BiConsumer<String, String> put =
        (extension, text) ->
            files.put(
                stem(group, test) + extension, new FileTree.File(Printable.encode(text), false));
    Answer answer = expected.answer();
    boolean hasExit = !group.phase().isBuiltIn() && answer.exit() > 0;
    if (!hasExit || !answer.out().isEmpty()) {
      put.accept(".out", answer.out());
    }
    if (hasExit) {
      put.accept(".exit", answer.exit() + "\n");
    }
    if (answer.segfaulted()) {
      put.accept(".segfault", "");
    }
    if (!expected.is(Answer.Status.DONE)) {
      put.accept(expected.is(Answer.Status.REJECTED) ? ".rejected" : ".faulted", answer.err());
    } else if (withAllErrors && !answer.err().isEmpty()) {
      put.accept(".said", answer.err());
    }
    if (!expected.errorLines().isEmpty()) {
      put.accept(".stderr", String.join("\n", expected.errorLines()) + "\n");
    }
    if (!expected.diagnostics().isEmpty()) {
      put.accept(
          ".errors",
          expected.diagnostics().stream()
              .map(error -> error.line() + "\t" + error.kind() + "\t" + error.message() + "\n")
              .collect(joining()));
    }
    if (group.efficiency() != null) {
      put.accept(".steps", expected.cost() + "\n");
    }
  }

  static void writeFailure(
      Map<String, FileTree.File> files, Group group, Group.Test test, String why) {
    files.put(stem(group, test) + ".failed", FileTree.File.of(why));
  }

  /** Why the reference gave no answer to a test whose answer is written. */
  public static Optional<String> failure(FileTree files, Group group, Group.Test test) {
    return files.bytes(stem(group, test) + ".failed").map(Printable::decode);
  }

  public static Optional<Expected> read(FileTree files, Group group, Group.Test test) {
    Function<String, Optional<String>> get =
        extension -> files.bytes(stem(group, test) + extension).map(Printable::decode);
    Function<String, Optional<Long>> number =
        extension ->
            get.apply(extension)
                .map(String::strip)
                .filter(text -> text.matches("\\d{1,18}"))
                .map(Long::parseLong);
    if (get.apply(".out").isEmpty() && number.apply(".exit").isEmpty()) {
      return Optional.empty();
    }
    Answer.Status status =
        get.apply(".rejected").isPresent()
            ? Answer.Status.REJECTED
            : get.apply(".faulted").isPresent() ? Answer.Status.FAULTED : Answer.Status.DONE;
    String err =
        Stream.of(".rejected", ".faulted", ".said")
            .flatMap(extension -> get.apply(extension).stream())
            .findFirst()
            .orElse("");
    int exit =
        number
            .apply(".exit")
            .map(Long::intValue)
            .orElse(status == Answer.Status.DONE ? 0 : Answer.ANY_EXIT);
    return Optional.of(
        new Expected(
            new Answer(
                status,
                get.apply(".out").orElse(""),
                err,
                exit,
                get.apply(".segfault").isPresent()),
            number.apply(".steps").orElse(0L),
            Line.split(get.apply(".stderr").orElse("")).stream().map(Line::text).toList(),
            get.apply(".errors")
                .orElse("")
                .lines()
                .map(line -> line.split("\t", 3))
                .filter(parts -> parts.length == 3 && parts[0].matches("\\d{1,9}"))
                .map(parts -> new Complaint(Integer.parseInt(parts[0]), 1, parts[1], parts[2]))
                .toList()));
  }

  private static String stem(Group group, Group.Test test) {
    return group.name() + "/" + test.name().replace("..", "_");
  }
}
