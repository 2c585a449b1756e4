package dev.lockstep.harness.shrink;

import dev.lockstep.harness.compare.Question;
import dev.lockstep.harness.phase.Phase;
import dev.lockstep.harness.syntax.CourseGrammar;
import dev.lockstep.harness.text.Printable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Which reducers suit an input. They take turns, in this order. */
public final class Reducers {
  private Reducers() {}

  /** For a program in a built-in language. */
  public static List<Reducer> ofProgram(Phase phase, LanguageCuts language) {
    if (phase.focus() == Phase.Focus.CHARACTERS) {
      return TextReducer.downToCharacters(false);
    }
    List<Reducer> reducers =
        new ArrayList<>(ProgramReducer.all(language, phase.focus() == Phase.Focus.TREE));
    reducers.addAll(TextReducer.downToWords(false));
    reducers.add(TextReducer.ofValues());
    return reducers;
  }

  /** For the other built-in inputs: grammars, regular expressions, lex files and code. */
  public static List<Reducer> ofNotation(Phase phase, Question question) {
    List<Reducer> reducers = new ArrayList<>();
    if (phase.focus() == Phase.Focus.SCANNED_TEXT) {
      reducers.addAll(TextReducer.downToCharacters(true));
      reducers.add(new TextReducer(false, PatternCuts::inLexFile));
    } else if (question.extension().equals("re")) {
      reducers.add(new TextReducer(false, PatternCuts::inExpression));
    } else if (question.extension().equals("bnf")) {
      reducers.addAll(TextReducer.downToWords(true));
      if (phase.focus() != Phase.Focus.EQUATIONS) {
        reducers.add(new GrammarReducer());
      }
    } else {

      reducers.addAll(TextReducer.downToWords(false));
      reducers.add(TextReducer.ofValues());
    }
    return reducers;
  }

  /** For a course's own language, with its grammar if it has one. */
  public static List<Reducer> ofCourse(
      Phase phase, Question question, @Nullable CourseGrammar grammar) {
    return phase.focus() == Phase.Focus.CHARACTERS
        ? TextReducer.downToCharacters(false)
        : CourseReducer.all(Printable.decode(question.file()), grammar);
  }
}
