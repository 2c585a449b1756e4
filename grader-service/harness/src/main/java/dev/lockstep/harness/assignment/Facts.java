package dev.lockstep.harness.assignment;

import dev.lockstep.harness.compare.Answer;
import dev.lockstep.harness.compare.front.Complaint;
import dev.lockstep.harness.phase.Phase;
import dev.lockstep.harness.pipeline.Pipeline;
import dev.lockstep.harness.text.Line;
import dev.lockstep.harness.text.Printable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** What an author has said about one case, gathered from the settings, files and comments. */
final class Facts {
  /** Those that say what goes in. All others say what must come out. */
  static final List<String> INPUTS = List.of("stdin", "args", "skip");

  static final List<String> ANSWERS =
      List.of("stdout", "stderr", "exit", "rejected", "line", "kind", "message", "cost");
  private static final int MAX_ARGUMENT_CHARACTERS = 8_000;

  private final Map<String, StringBuilder> values = new HashMap<>();

  Facts copy() {
    var copy = new Facts();
    values.forEach((key, text) -> copy.values.put(key, new StringBuilder(text)));
    return copy;
  }

  /** A stream grows by a line, arguments by a word, and anything else is replaced. */
  void addLine(String key, String value) {
    switch (key) {
      case "stdout", "stderr", "stdin" -> addText(key, value + "\n");
      case "args" -> append(key, (has(key) ? " " : "") + value.strip());
      default -> values.put(key, new StringBuilder(value.strip()));
    }
  }

  /** The same for a whole text, which has its own line ends. */
  void addText(String key, String text) {
    if (key.startsWith("std")) {
      append(key, text);
    } else {
      addLine(key, text);
    }
  }

  private void append(String key, String text) {
    values.computeIfAbsent(key, unused -> new StringBuilder()).append(text);
  }

  /** For runners that join their comments' lines, and so have no final line end. */
  void dropLastLineEnds() {
    Stream.of("stdout", "stdin")
        .filter(key -> text(key).endsWith("\n"))
        .forEach(
            key ->
                values.computeIfPresent(key, (same, text) -> text.deleteCharAt(text.length() - 1)));
  }

  long size() {
    return values.values().stream().mapToLong(StringBuilder::length).sum();
  }

  boolean has(String key) {
    return values.containsKey(key);
  }

  String text(String key) {
    return Objects.toString(values.get(key), "");
  }

  boolean flag(String key) {
    return text(key).matches("(?i)true|yes|on");
  }

  /** Why the facts cannot be used, if they cannot. */
  Optional<String> flaw(Phase phase) {
    if (has("exit") && !text("exit").matches("-?\\d{1,18}")) {
      return Optional.of(
          "the exit status must be a whole number, not " + Printable.quote(text("exit")));
    }
    if (phase.isBuiltIn() && exit() > 1 && !(exit() == 3 && phase.runsTheProgram())) {
      return Optional.of(
          "a built-in phase exits with 0, with 1 to reject, or with 3 for a fault, but not with "
              + exit());
    }
    if (text("args").length() > MAX_ARGUMENT_CHARACTERS || text("args").contains("\0")) {
      return Optional.of(
          "the arguments must be text of at most " + MAX_ARGUMENT_CHARACTERS + " characters");
    }
    return Stream.of("line", "cost")
        .filter(key -> !text(key).matches(key.equals("line") ? "\\d{0,9}" : "\\d{0,18}"))
        .findFirst()
        .map(key -> "the " + key + " must be a whole number, not " + Printable.quote(text(key)));
  }

  /** A process has only the low byte of what its main function returns. */
  private int exit() {
    return has("exit") ? (int) (Long.parseLong(text("exit")) & 0xFF) : Answer.ANY_EXIT;
  }

  /**
   * A program may return the status by which its compiler rejects, so an earlier step's status
   * counts only together with a message.
   */
  private boolean exitMeansRejection(Pipeline pipeline) {
    if (exit() <= 0) {
      return false;
    }
    return pipeline.last().rejects().includes(exit())
        || (has("stderr")
            && pipeline.steps().stream()
                .anyMatch(step -> step.rejects().statuses().contains(exit())));
  }

  Expected expected(TestSource source) {
    List<Complaint> diagnostics =
        new ArrayList<>(source.judging().errors().read(text("diagnostics")));
    if (has("line") || has("kind") || has("message")) {
      diagnostics.add(
          new Complaint(
              text("line").isEmpty() ? 0 : Integer.parseInt(text("line")),
              1,
              text("kind"),
              text("message")));
    }
    boolean rejected =
        flag("rejected")
            || !diagnostics.isEmpty()
            || (has("diagnostics") && !source.judging().errors().isRequired())
            || (exitMeansRejection(source.pipeline())
                && (source.phase().isBuiltIn() || text("stdout").isEmpty()));
    Answer.Status status =
        rejected
            ? Answer.Status.REJECTED
            : source.phase().isBuiltIn() && exit() > 0 ? Answer.Status.FAULTED : Answer.Status.DONE;
    return new Expected(
        new Answer(status, text("stdout"), "", rejected ? exit() : Math.max(0, exit())),
        text("cost").isEmpty() ? 0 : Long.parseLong(text("cost")),
        Line.split(text("stderr")).stream().map(Line::text).toList(),
        diagnostics);
  }
}
