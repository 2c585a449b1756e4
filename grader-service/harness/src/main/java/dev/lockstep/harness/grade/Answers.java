package dev.lockstep.harness.grade;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockstep.harness.assignment.Group;
import dev.lockstep.harness.compare.Answer;
import dev.lockstep.harness.files.FileTree;
import dev.lockstep.harness.text.Printable;
import java.util.Map;
import java.util.Optional;

/**
 * The reference's answers as files: {@code GROUP/NAME.out}, and beside it {@code .rejected} or
 * {@code .faulted} with the diagnostics, and {@code .steps} with a count of TM instructions.
 */
final class Answers {
  /** An answer. For a phase that emits code it holds what that code prints, and its steps. */
  record Model(Answer answer, long steps) {}

  private Answers() {}

  static void write(Map<String, FileTree.File> files, Group group, Group.Test test, Model model) {
    String stem = group.name() + "/" + test.name();
    Answer answer = model.answer();
    files.put(stem + ".out", new FileTree.File(Printable.encode(answer.out()), false));
    if (answer.status() != Answer.Status.DONE) {
      String ending = answer.status() == Answer.Status.REJECTED ? ".rejected" : ".faulted";
      files.put(stem + ending, FileTree.File.of(answer.err()));
    }
    if (group.efficiency() != null) {
      files.put(stem + ".steps", FileTree.File.of(model.steps() + "\n"));
    }
  }

  static Optional<Model> read(FileTree files, Group group, Group.Test test) {
    String stem = group.name() + "/" + test.name();
    Optional<byte[]> rejected = files.bytes(stem + ".rejected");
    Optional<byte[]> faulted = files.bytes(stem + ".faulted");
    Answer.Status status =
        rejected.isPresent()
            ? Answer.Status.REJECTED
            : faulted.isPresent() ? Answer.Status.FAULTED : Answer.Status.DONE;
    String err = rejected.or(() -> faulted).map(Printable::decode).orElse("");
    long steps =
        files
            .bytes(stem + ".steps")
            .map(bytes -> new String(bytes, UTF_8).strip())
            .filter(text -> text.matches("\\d{1,18}"))
            .map(Long::parseLong)
            .orElse(0L);
    return files
        .bytes(stem + ".out")
        .map(out -> new Model(new Answer(status, Printable.decode(out), err), steps));
  }
}
