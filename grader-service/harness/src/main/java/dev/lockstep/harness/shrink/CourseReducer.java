package dev.lockstep.harness.shrink;

import dev.lockstep.harness.compare.Question;
import dev.lockstep.harness.syntax.CourseGrammar;
import dev.lockstep.harness.text.Printable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a text in a course's own language.
 *
 * @param isAllowed drops a proposal that is plainly no program, before it costs a try
 */
record CourseReducer(Function<String, List<List<Cut>>> cuts, Predicate<String> isAllowed)
    implements Reducer {
  /** The largest cuts first. A grammar that does not parse the input is left out. */
  static List<Reducer> all(String text, @Nullable CourseGrammar grammar) {
    boolean parses = grammar != null && grammar.parse(text).isPresent();
    Predicate<String> isAllowed =
        cut -> grammar == null || !parses || grammar.parse(cut).isPresent();
    Function<Function<BracketCuts, List<List<Cut>>>, Reducer> byBrackets =
        pass -> new CourseReducer(each -> pass.apply(new BracketCuts(each)), isAllowed);
    List<Reducer> reducers = new ArrayList<>();
    reducers.add(byBrackets.apply(BracketCuts::ofComments));
    reducers.add(byBrackets.apply(BracketCuts::ofStatements));
    reducers.add(byBrackets.apply(BracketCuts::ofNesting));
    if (grammar != null && parses) {
      reducers.add(
          new CourseReducer(
              each ->
                  grammar.parse(each).map(root -> ParseTreeCuts.of(root, each)).orElse(List.of()),
              isAllowed));
    }
    reducers.add(byBrackets.apply(BracketCuts::ofOperators));
    reducers.add(byBrackets.apply(BracketCuts::ofNames));
    reducers.add(byBrackets.apply(BracketCuts::ofExpressions));
    reducers.add(TextReducer.ofValues());
    reducers.add(new LastResort(byBrackets.apply(BracketCuts::ofWindows)));
    reducers.add(new LastResort(byBrackets.apply(BracketCuts::ofLeaves)));
    return reducers;
  }

  @Override
  public List<Supplier<Question>> proposals(Question question) {
    String text = Printable.decode(question.file());
    List<Supplier<Question>> proposals = new ArrayList<>();
    for (List<Cut> together : cuts.apply(text)) {
      proposals.add(
          () -> {
            String cut = Cut.apply(text, together);
            return isAllowed.test(cut)
                ? question.withInput(Printable.encode(cut), question.stdin())
                : question;
          });
    }
    return proposals;
  }

  /** Cuts leave empty lines and gaps behind. Indentation stays, since it may mean something. */
  @Override
  public Question tidied(Question question) {
    String text =
        Printable.decode(question.file())
            .replaceAll(
                "(?m)^[ \\t]*+\\r?\\n|(?<=\\S)[ \\t]++(?=[;,)]|\\r?$)|(?<=\\S )[ \\t]++", "")
            .stripTrailing();
    return question.withInput(Printable.encode(text + "\n"), question.stdin());
  }

  private record LastResort(Reducer reducer) implements Reducer {
    @Override
    public List<Supplier<Question>> proposals(Question question) {
      return reducer.proposals(question);
    }

    @Override
    public boolean isLastResort() {
      return true;
    }
  }
}
