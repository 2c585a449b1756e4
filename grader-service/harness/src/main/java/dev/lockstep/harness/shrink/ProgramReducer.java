package dev.lockstep.harness.shrink;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockstep.compiler.source.Source;
import dev.lockstep.harness.compare.Question;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/** Cuts a program along its syntax tree. It has nothing to propose for one that does not parse. */
record ProgramReducer(
    LanguageCuts language, Function<TreeCuts, List<List<Cut>>> cuts, Tidying tidying)
    implements Reducer {

  enum Tidying {
    NONE,
    LAYOUT,
    NUMBERING
  }

  static List<Reducer> all(LanguageCuts language, boolean numbersLeaves) {
    return List.of(
        new ProgramReducer(language, TreeCuts::ofMembers, Tidying.NONE),
        new ProgramReducer(language, TreeCuts::ofStatements, Tidying.LAYOUT),
        new ProgramReducer(language, TreeCuts::ofNesting, Tidying.NONE),
        new ProgramReducer(
            language, TreeCuts::ofExpressions, numbersLeaves ? Tidying.NUMBERING : Tidying.NONE),
        new ProgramReducer(language, TreeCuts::ofDefinitions, Tidying.NONE));
  }

  @Override
  public List<Supplier<Question>> proposals(Question question) {
    Source source = question.source();
    List<Supplier<Question>> proposals = new ArrayList<>();
    language
        .frontEnd()
        .tree(source)
        .value()
        .map(tree -> cuts.apply(new TreeCuts(language, question, source.text(), tree)))
        .orElse(List.of())
        .forEach(
            together ->
                proposals.add(() -> withText(question, Cut.apply(source.text(), together))));
    return proposals;
  }

  @Override
  public Question tidied(Question question) {
    var scanned = language.frontEnd().tokens(question.source());
    return tidying != Tidying.NONE && scanned.error().isEmpty()
        ? withText(question, Layout.of(language, scanned.tokens(), tidying == Tidying.NUMBERING))
        : question;
  }

  private static Question withText(Question question, String text) {
    return question.withInput(text.getBytes(UTF_8), question.stdin());
  }
}
