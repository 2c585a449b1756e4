package dev.lockstep.harness.compare;

import dev.lockstep.compiler.source.Source;
import java.util.ArrayList;
import java.util.List;

/**
 * One call of a compiler.
 *
 * @param extension without its dot
 */
@SuppressWarnings("ArrayRecordComponent")
public record Question(
    String phase, String extension, byte[] file, byte[] stdin, Marking marking, Extras extras) {
  public Question(String phase, String extension, byte[] file, byte[] stdin, Marking marking) {
    this(phase, extension, file, stdin, marking, Extras.NONE);
  }

  /** The same for every case, so that it reveals nothing. */
  public String fileName() {
    return extension.isEmpty() ? "input" : "input." + extension;
  }

  public Source source() {
    return Source.decode(fileName(), file);
  }

  /** {@code PHASE FILE [OPTION...]}, with the file in the given folder. */
  public List<String> arguments(String folder) {
    List<String> arguments = new ArrayList<>(List.of(phase, folder + fileName()));
    arguments.addAll(marking.options());
    return arguments;
  }

  public Question withInput(byte[] otherFile, byte[] otherStdin) {
    return new Question(phase, extension, otherFile, otherStdin, marking, extras);
  }
}
