package dev.lockstep.harness.builtin;

import dev.lockstep.compiler.cminus.Dialect;
import dev.lockstep.compiler.language.Language;
import dev.lockstep.compiler.source.Diagnostic;
import dev.lockstep.compiler.typed.Type;
import dev.lockstep.harness.feature.Construct;
import dev.lockstep.harness.feature.Trait;
import java.util.List;

/** C-Minus: integers and arrays of them. */
final class CMinusLanguage extends CLikeLanguage {
  private static final String LEXICAL =
      """
      !
      _
      &
      #
      .
      "
      .../* never closed
      .../* *
      .../*/
      """;
  private static final String SYNTAX =
      """
      1 < 2 < 3;
      output(1 == 1 != 0);
      output(-1);
      void p() { }
      int u, v;
      int u = 1;
      int u[];
      { int u; (u) = 1; }
      { int u; u + 1 = 2; }
      """;
  private static final String SEMANTIC =
      """
      int input;
      int u[0];
      if (output(1)) ;
      output(1 + output(2));
      void p(int u[]) { p((u)); }
      ...int u;
      main(void) => main(int u)
      """;

  CMinusLanguage(List<String> dialect) {
    super(Language.C_MINUS, dialect);
    declare(Trait.INT_CONDITIONS, Trait.VOID_MAIN, Trait.VOID_PARAMETERS);
    declareIfOn(Dialect.UNARY_MINUS.id(), Construct.SIGN);
    declareIfOn(Dialect.C_IDENTIFIERS.id(), Trait.UNDERSCORES);
    declareIfOn(Dialect.LINE_COMMENTS.id(), Trait.LINE_COMMENTS);
    declareIfOn(Dialect.INT_MAIN.id(), Trait.INT_MAIN);
    declareIfOn(Dialect.EMPTY_PARAMETERS.id(), Trait.EMPTY_PARAMETERS);
  }

  @Override
  public String printer(Type type) {
    return "output";
  }

  @Override
  public String reader(Type type) {
    return "input";
  }

  @Override
  public List<String> awkwardWords() {
    return List.of(SHARED_WORDS.split(" "));
  }

  @Override
  public String mistakes(Diagnostic.Kind kind) {
    return switch (kind) {
      case LEXICAL -> LEXICAL;
      case SYNTAX -> SHARED_SYNTAX + SYNTAX;
      case SEMANTIC -> SHARED_SEMANTIC + SEMANTIC;
    };
  }

  @Override
  public List<String> wrongOperands() {
    return List.of("unknown", "output(1)", "input", "input(1)");
  }

  @Override
  public List<String> printStatements() {
    return List.of("output(%s);");
  }

  @Override
  public List<String> truthLiterals() {
    return List.of();
  }
}
