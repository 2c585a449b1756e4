package dev.lockstep.harness.compare;

import dev.lockstep.compiler.language.FrontEnd;
import dev.lockstep.compiler.language.Language;
import dev.lockstep.compiler.source.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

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

  /** The same for every case, so that it gives nothing away. */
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

  /** The reference's front end, if the file is a program in one of the built-in languages. */
  public Optional<FrontEnd> frontEnd() {

    return Language.ofExtension(extension)
        .filter(language -> !marking.ownReference())
        .map(language -> FrontEnd.inDialects(language, marking.dialect()));
  }

  /** The option that tells {@code refc} of those switches that are this file's language's. */
  public List<String> dialectOption() {
    List<String> own = new ArrayList<>(marking.dialect());
    own.retainAll(Language.ofExtension(extension).map(Language::dialects).orElse(List.of()));
    return own.isEmpty() ? List.of() : List.of("--dialect", String.join(",", own));
  }
}
