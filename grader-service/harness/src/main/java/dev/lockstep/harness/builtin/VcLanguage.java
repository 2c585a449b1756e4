package dev.lockstep.harness.builtin;

import dev.lockstep.compiler.language.Language;
import dev.lockstep.compiler.source.Diagnostic;
import dev.lockstep.compiler.typed.Type;
import dev.lockstep.harness.feature.Construct;
import dev.lockstep.harness.feature.Trait;
import java.util.List;

/** VC: floats, booleans and strings too, and more of the statements of C. */
final class VcLanguage extends CLikeLanguage {
  private static final String WORDS =
      SHARED_WORDS
          + " boolean break continue float for true false truer False ! && || !== _ _a1 3. .5 3.5 3e4 3.e4 .5E-2 1e 1e+ 2.e- 1..2 1.2.3 \"\" \"a\\\"b\" \"\\\\\" \"/*\" \"//\\n\\t\"";
  private static final String LEXICAL =
      """
      &
      |
      .
      %
      'c'
      "a\\qb"
      ..."never closed
      ..."closed by an escape\\"
      .../* never closed
      .../*/
      """;
  private static final String SYNTAX =
      """
      void p(void) { }
      int u[] = {};
      int u[] = {1, 2,};
      for (int u = 0; false; ) ;
      for (; false) ;
      { int u = 0; u++; }
      """;
  private static final String SEMANTIC =
      """
      int putLn;
      int u[];
      int u = {1};
      int u[1] = 1;
      int u[1] = {1, 2};
      int u[] = {1, 2.5};
      int u = 1.5;
      { int u; u = 2.0; }
      { boolean u; u = 1; }
      1 + 2 = 3;
      1 + true;
      1 && true;
      true < false;
      1 == true;
      !1;
      -true;
      { int u[2]; u[1.0] = 1; }
      if (1) ;
      while (0.5) ;
      for (; 1; ) ;
      void p() { break; }
      void p() { while (false) ; continue; }
      putInt(1.5);
      void p(float u[]) { int v[1]; p(v); }
      int p() { return 1.5; }
      ...void p() { main(); }
      main() => main(int u)
      """;

  VcLanguage() {
    super(Language.VC, List.of());
    declare(Construct.STRING, Construct.SIGN, Construct.NOT, Construct.AND, Construct.OR);
    declare(Construct.FOR, Construct.BREAK, Construct.CONTINUE);
    declare(Trait.INITIALISERS, Trait.DECLARATOR_LISTS, Trait.ZEROED_ARRAYS);
    declare(Trait.FLOATS_AND_BOOLEANS, Trait.CHAINED_COMPARISONS, Trait.FIXED_ORDER);
    declare(Trait.PLUS_SIGN, Trait.UNDERSCORES, Trait.LINE_COMMENTS);
    declare(Trait.INT_MAIN, Trait.EMPTY_PARAMETERS, Trait.PRINTING_WITHOUT_LINE_END);
  }

  @Override
  public String printer(Type type) {
    return switch (type) {
      case FLOAT -> "putFloatLn";
      case BOOLEAN -> "putBoolLn";
      case STRING -> "putStringLn";
      default -> "putIntLn";
    };
  }

  @Override
  public String reader(Type type) {
    return type == Type.INT ? "getInt" : "getFloat";
  }

  @Override
  public List<String> awkwardWords() {
    return List.of(WORDS.split(" "));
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
    return List.of("unknown", "putLn()", "getInt", "true", "1.5", "\"text\"");
  }

  @Override
  public List<String> printStatements() {
    return List.of("putInt(%s);", "putBool(%s);", "putFloat(%s);");
  }

  @Override
  public List<String> truthLiterals() {
    return List.of("true", "false");
  }
}
