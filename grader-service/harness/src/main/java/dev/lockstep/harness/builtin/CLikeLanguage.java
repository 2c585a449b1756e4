package dev.lockstep.harness.builtin;

import dev.lockstep.compiler.language.Language;
import dev.lockstep.compiler.typed.Type;
import dev.lockstep.harness.feature.Construct;
import dev.lockstep.harness.feature.FeatureFinder;
import dev.lockstep.harness.feature.Trait;
import dev.lockstep.harness.generate.ProceduralLanguage;
import dev.lockstep.harness.generate.ProgramWriter;
import dev.lockstep.harness.shrink.DeclarationCuts;
import java.util.List;

/** What C-Minus and VC share: functions and arrays as in C, and one ladder. */
abstract class CLikeLanguage extends BracesLanguage implements ProceduralLanguage {
  static final String SHARED_WORDS =
      "else if int return void while + - * / < <= > >= == != = ; , ( ) [ ] { } === <== >=> x X iffy If WHILE integer elseif main 0 007 42 4294967297 x1 1x */";
  static final String SHARED_SYNTAX =
      """
      ...}
      ...;
      { int u; u = 1; int v; }
      { int u[2]; u[0][1] = 1; }
      { int u[1 + 1]; }
      int p(int u);
      int p(int u,) { return 1; }
      int p(u) { return 1; }
      { void p(int u) { } }
      while 1 < 2) ;
      { int u; u = (1 + 2; }
      { int u; u = 1 }
      else ;
      """;
  static final String SHARED_SEMANTIC =
      """
      u = 1;
      p();
      { { int u; } u = 1; }
      void p(int u) { q(u); } void q(int u) { }
      { int u; int u; }
      void p(int u) { int u; }
      int u; void u(int v) { }
      void u;
      void p(void u) { }
      void u[2];
      { int u[2]; int v; v = u; }
      int p(int u) { return p; }
      { int u; u[0] = 1; }
      { int u; u(); }
      void p(int u) { p(u, u); }
      void p(int u, int v) { p(u); }
      void p(int u[]) { p(u[0]); }
      void p(int u) { return u; }
      int p(int u) { return; }
      void p(int u) { u = p(u); }
      2147483648;
      ...int main;
      main( => start(
      """;

  CLikeLanguage(Language language, List<String> dialect) {
    super(language, dialect);
    declare(Construct.LITERAL, Construct.VARIABLE, Construct.WHOLE_ARRAY, Construct.ELEMENT);
    declare(Construct.CALL, Construct.INPUT, Construct.PRINT);
    declare(Construct.SUM, Construct.PRODUCT, Construct.COMPARISON, Construct.ASSIGNMENT);
    declare(Construct.EXPRESSION_STATEMENT, Construct.EMPTY, Construct.BLOCK);
    declare(Construct.IF, Construct.IF_ELSE, Construct.WHILE, Construct.RETURN);
    declare(Trait.DECLARATIONS, Trait.SIX_COMPARISONS);
  }

  @Override
  public String ladderFile() {
    return "braces.txt";
  }

  @Override
  public String expandRung(String line) {
    return (line.contains("MAIN:") ? line.replace("MAIN:", "HEAD {") + " END" : line)
        .replace("PRINT", printer(Type.INT))
        .replace("TRUTH", printer(Type.BOOLEAN))
        .replace("INPUT", reader(Type.INT))
        .replace("VOID", noParameters())
        .replace("HEAD", mainHeading())
        .replace("END", has(Trait.VOID_MAIN) ? "}" : "return 0; }");
  }

  @Override
  public int smallSize() {
    return 60;
  }

  @Override
  public FeatureFinder featureFinder() {
    return FeatureFinder.procedural(this);
  }

  @Override
  public ProgramWriter writer() {
    return ProgramWriter.ofFunctions(this);
  }

  @Override
  public String assignmentOperator() {
    return "=";
  }

  @Override
  public DeclarationCuts declarationCuts() {
    return DeclarationCuts.ofFunctions(mainHeading(), noParameters());
  }

  private String mainHeading() {
    return (has(Trait.VOID_MAIN) ? "void" : "int") + " main(" + noParameters() + ")";
  }

  private String noParameters() {
    return has(Trait.VOID_PARAMETERS) ? "void" : "";
  }
}
