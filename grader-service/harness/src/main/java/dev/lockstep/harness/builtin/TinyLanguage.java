package dev.lockstep.harness.builtin;

import dev.lockstep.compiler.language.Language;
import dev.lockstep.compiler.source.Diagnostic;
import dev.lockstep.compiler.typed.Type;
import dev.lockstep.harness.feature.Construct;
import dev.lockstep.harness.feature.FeatureFinder;
import dev.lockstep.harness.generate.ProceduralLanguage;
import dev.lockstep.harness.generate.ProgramWriter;
import dev.lockstep.harness.shrink.DeclarationCuts;
import java.util.List;
import java.util.Set;

/** TINY: statements, and variables that need no declaration. */
final class TinyLanguage extends BuiltInLanguage implements ProceduralLanguage {
  private static final String WORDS =
      "if then else end repeat until read write + - * / = < ( ) ; := x X iffy If END reader ifthen 0 007 42 4294967297 x1 1x";
  private static final String LEXICAL =
      """
      >
      _
      }
      :
      ,
      \u00e9
      ...{ never closed
      ...{
      """;
  private static final String SYNTAX =
      """
      ...;
      ...end
      ...write 1
      if 1 < 2 then write 1; end;
      repeat write 1; until 1 = 1;
      if 1 < 2 < 3 then write 1 end;
      if 1 < 2 then end;
      write -1;
      u = 1;
      u1 := 1;
      read 1;
      write (1 + 2;
      """;
  private static final String SEMANTIC =
      """
      write 1 + (2 < 3);
      write (1 = 1) * 2;
      if (1 < 2) = (2 < 3) then write 1 end;
      if 1 then write 1 end;
      repeat write 1 until u + 1;
      u := 1 < 2;
      write u = 1;
      write 2147483648;
      """;

  TinyLanguage() {
    super(Language.TINY, List.of());
    declare(
        Construct.LITERAL,
        Construct.VARIABLE,
        Construct.SUM,
        Construct.PRODUCT,
        Construct.COMPARISON);
    declare(
        Construct.IF,
        Construct.IF_ELSE,
        Construct.REPEAT,
        Construct.SET,
        Construct.READ,
        Construct.WRITE);
  }

  @Override
  public Set<String> blockOpeners() {
    return Set.of("then", "else", "repeat");
  }

  @Override
  public Set<String> blockClosers() {
    return Set.of("else", "end", "end;", "until");
  }

  @Override
  public String ladderFile() {
    return "tiny.txt";
  }

  @Override
  public String expandRung(String line) {
    return line;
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
    return ProgramWriter.ofStatements(this);
  }

  @Override
  public String printer(Type type) {
    return "write";
  }

  @Override
  public String reader(Type type) {
    return "read";
  }

  @Override
  public String assignmentOperator() {
    return ":=";
  }

  @Override
  public List<String> awkwardWords() {
    return List.of(WORDS.split(" "));
  }

  @Override
  public List<String> awkwardComments() {
    return List.of("{}", "{ if { }", "{ a\n\nb }", "{ \u00e9 := }");
  }

  @Override
  public List<String> comments() {
    return List.of("{ note }", "{}", "{ a { b }", "{ one\ntwo }");
  }

  @Override
  public String mistakes(Diagnostic.Kind kind) {
    return switch (kind) {
      case LEXICAL -> LEXICAL;
      case SYNTAX -> SYNTAX;
      case SEMANTIC -> SEMANTIC;
    };
  }

  @Override
  public List<String> wrongOperands() {
    return List.of("(1 < 2)");
  }

  @Override
  public List<String> printStatements() {
    return List.of("write %s");
  }

  @Override
  public List<String> truthLiterals() {
    return List.of();
  }

  @Override
  public Set<String> simpleStatements() {
    return Set.of("assign", "read", "write");
  }

  @Override
  public DeclarationCuts declarationCuts() {
    return DeclarationCuts.none();
  }
}
