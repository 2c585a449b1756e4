package dev.lockstep.harness.bug;

import dev.lockstep.compiler.language.Language;
import dev.lockstep.harness.compare.Answer;
import dev.lockstep.harness.compare.Question;
import java.util.Set;
import java.util.function.Function;

/**
 * A compiler with one bug.
 *
 * @param phases those in which some input can show it
 * @param extensions those of the files for which it can show
 * @param compiler answers as a student's would, diagnostics included. For a phase that emits code,
 *     the answer is what that code would print, and is FAULTED if it would fault or never stop
 */
public record Bug(
    String name,
    String description,
    Set<String> phases,
    Set<String> extensions,
    Function<Question, Answer> compiler) {
  /** Whether it can show in this question's phase, on this kind of file. */
  public boolean appliesTo(Question question) {
    String usual =
        Language.ofExtension(question.extension())
            .map(Language::extension)
            .orElse(question.extension());
    return phases.contains(question.phase()) && extensions.contains(usual);
  }
}
