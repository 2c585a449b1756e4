package dev.lockstep.harness.generate;

import dev.lockstep.compiler.source.Diagnostic;
import dev.lockstep.compiler.source.Source;
import dev.lockstep.harness.feature.LanguageFeatures;
import java.util.List;

/**
 * What this package needs to know of a built-in language, in one dialect. A generator picks from
 * each list by position, so a change to a list changes what old seeds give.
 */
public interface LanguageGenerators extends LanguageFeatures {
  ProgramWriter writer();

  /** Tokens and near-tokens that a scanner may split wrongly. */
  List<String> awkwardWords();

  /** Comments whose end a scanner may find wrongly, except line comments. */
  List<String> awkwardComments();

  /** Comments to put into a program, except line comments. */
  List<String> comments();

  /**
   * Wrong text to put into a valid program, a piece to a line. Each declares what it needs, under
   * names that no writer uses, so it is wrong for one reason wherever it parses. A piece that
   * starts with {@code ...} goes after the program, and {@code a => b} replaces a by b.
   */
  String mistakes(Diagnostic.Kind kind);

  /** Expressions that may be a semantic error in the place of a literal. */
  List<String> wrongOperands();

  default Source source(String text) {
    return Source.of("generated", text);
  }
}
