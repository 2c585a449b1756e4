package dev.lockstep.harness.shrink;

import dev.lockstep.harness.compare.Question;
import java.util.ArrayList;
import java.util.List;

/** Which reducers suit a question. They take turns, in this order. */
final class Reducers {
  private Reducers() {}

  static List<Reducer> of(Question question) {
    if (question.phase().equals("tokens") || question.phase().equals("scan")) {
      return TextReducer.downToCharacters(question.phase().equals("scan"));
    }
    List<Reducer> reducers = new ArrayList<>();
    question.frontEnd().ifPresent(frontEnd -> reducers.addAll(ProgramReducer.all(frontEnd)));
    reducers.addAll(TextReducer.downToWords(false));
    reducers.add(TextReducer.ofValues());
    return reducers;
  }
}
