package dev.lockstep.harness.shrink;

import dev.lockstep.harness.compare.Question;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Which reducers suit a question. They take turns, in this order. */
final class Reducers {
  private Reducers() {}

  static List<Reducer> of(Question question) {
    if (question.phase().equals("tokens")) {
      return TextReducer.downToCharacters(false);
    }
    List<Reducer> reducers = new ArrayList<>();
    if (question.phase().equals("scan")) {
      reducers.addAll(TextReducer.downToCharacters(true));
      reducers.add(new TextReducer(false, PatternCuts::inLexFile));
      return reducers;
    }
    if (question.extension().equals("re")) {
      return List.of(new TextReducer(false, PatternCuts::inExpression));
    }
    if (question.extension().equals("bnf")) {
      reducers.addAll(TextReducer.downToWords(true));
      // Rewriting the rules would lose their equations.
      if (!Set.of("attributes", "evaluate").contains(question.phase())) {
        reducers.add(new GrammarReducer());
      }
      return reducers;
    }
    question.frontEnd().ifPresent(frontEnd -> reducers.addAll(ProgramReducer.all(frontEnd)));
    reducers.addAll(TextReducer.downToWords(false));
    reducers.add(TextReducer.ofValues());
    return reducers;
  }
}
