package dev.lockstep.harness.shrink;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockstep.compiler.language.FrontEnd;
import dev.lockstep.compiler.source.Source;
import dev.lockstep.harness.compare.Question;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/** Cuts a program along its syntax tree. It has nothing to propose for one that does not parse. */
record ProgramReducer(FrontEnd frontEnd, Function<TreeCuts, List<List<Cut>>> cuts, Tidying tidying)
    implements Reducer {

  enum Tidying {
    NONE,
    LAYOUT,
    NUMBERING
  }

  static List<Reducer> all(FrontEnd frontEnd, boolean numbersLeaves) {
    return List.of(
        new ProgramReducer(frontEnd, TreeCuts::ofMembers, Tidying.NONE),
        new ProgramReducer(frontEnd, TreeCuts::ofStatements, Tidying.LAYOUT),
        new ProgramReducer(frontEnd, TreeCuts::ofNesting, Tidying.NONE),
        new ProgramReducer(
            frontEnd, TreeCuts::ofExpressions, numbersLeaves ? Tidying.NUMBERING : Tidying.NONE),
        new ProgramReducer(frontEnd, TreeCuts::ofDefinitions, Tidying.NONE));
  }

  @Override
  public List<Supplier<Question>> proposals(Question question) {
    Source source = question.source();
    List<Supplier<Question>> proposals = new ArrayList<>();
    frontEnd
        .tree(source)
        .value()
        .map(tree -> cuts.apply(new TreeCuts(question, source.text(), tree)))
        .orElse(List.of())
        .forEach(
            together ->
                proposals.add(() -> withText(question, Cut.apply(source.text(), together))));
    return proposals;
  }

  @Override
  public Question tidied(Question question) {
    var scanned = frontEnd.tokens(question.source());
    return tidying != Tidying.NONE && scanned.error().isEmpty()
        ? withText(question, Layout.of(scanned.tokens(), tidying == Tidying.NUMBERING))
        : question;
  }

  private static Question withText(Question question, String text) {
    return question.withInput(text.getBytes(UTF_8), question.stdin());
  }
}
