package dev.lockstep.harness.builtin;

import dev.lockstep.compiler.language.Language;
import dev.lockstep.compiler.minijava.MiniJavaDialect;
import dev.lockstep.compiler.source.Diagnostic;
import dev.lockstep.harness.feature.Construct;
import dev.lockstep.harness.feature.FeatureFinder;
import dev.lockstep.harness.feature.Trait;
import dev.lockstep.harness.generate.ProgramWriter;
import dev.lockstep.harness.shrink.DeclarationCuts;
import java.util.List;

/** MiniJava: classes with fields, methods and single inheritance. */
final class MiniJavaLanguage extends BracesLanguage {
  private static final String WORDS =
      "class extends if else int new public this while String System System.out.println System.out for null true false + - * < = ! && . ; , ( ) [ ] { } <= == x X iffy If This main length a_1 $ 0 007 42 4294967297 1x 1.5";
  private static final String LEXICAL =
      """
      #
      >
      /
      %
      &
      |
      "
      \u00e9
      .../* never closed
      """;
  private static final String SYNTAX =
      """
      if (true) System.out.println(1);
      System.out.println(-1);
      System.out.println(1 == 1);
      System.out.println(new int[2][1]);
      System.out.println();
      return 1;
      this.f();
      ;
      int u = 1;
      for = 1;
      ...}
      ...class U { public int f() { } }
      ...class U { int f() { return 1; } }
      ...class U { public int f() { return 1; } int u; }
      ...class U { public int f(int u,) { return 1; } }
      ...class U { public int f() { int u; u = 1; int w; return u; } }
      ...class U extends Main, Main { }
      """;
  private static final String SEMANTIC =
      """
      unknown = 1;
      System.out.println(unknown);
      System.out.println(new Unknown().f());
      System.out.println(new Main().f());
      System.out.println(new int[1].size);
      System.out.println((1).length);
      System.out.println((1)[0]);
      System.out.println((new int[1])[true]);
      System.out.println(new int[true].length);
      System.out.println(1 + true);
      System.out.println(new int[1]);
      System.out.println(2147483648);
      System.out.println(09);
      if (1) { } else { }
      if (!1) { } else { }
      if (1 && true) { } else { }
      if (1 < 2 < 3) { } else { }
      while (false) { }
      while (1 < 2) { }
      args = 1;
      void main( => void start(
      ...class Main { }
      ...class U extends Unknown { }
      ...class U extends U { }
      ...class U { Unknown u; }
      ...class U { int u; boolean u; }
      ...class U { public int f() { return 1; } public int f() { return 2; } }
      ...class U { public int f(int u, int u) { return 1; } }
      ...class U { public int f(int u) { int u; return 1; } }
      ...class U { public int f() { return true; } }
      ...class U { public int toString() { return 1; } }
      ...class U { public int f() { int u; return u; } }
      ...class U { public int f(boolean c) { int u; if (c) u = 1; else { } return u; } }
      ...class U { public int f(boolean c) { int u; while (c) u = 1; return u; } }
      ...class U { public int f() { int[] u; u[0] = 1; return 1; } }
      ...class U { public int f(int u) { return this.f(); } }
      ...class U { public int f(int u) { return this.f(u, u); } }
      ...class U { public int f(int u) { return this.f(this); } }
      ...class U { public int f(int u) { u = false; return u; } }
      ...class U { public int f() { return w; } } class W extends U { int w; }
      ...class U { public W f() { return this; } } class W extends U { }
      ...class U { W w; public int f() { w = this; return 1; } } class W extends U { }
      ...class U { public int f(U u) { return u.g(); } } class W extends U { public int g() { return 1; } }
      ...class U { public int f() { return 1; } } class W extends U { public boolean f() { return true; } }
      ...class U { public int f() { return 1; } } class W extends U { public int f(int w) { return 1; } }
      """;

  MiniJavaLanguage(List<String> dialect) {
    super(Language.MINI_JAVA, dialect);
    declare(Construct.LITERAL, Construct.VARIABLE, Construct.ELEMENT, Construct.CALL);
    declare(Construct.NOT, Construct.SUM, Construct.PRODUCT, Construct.COMPARISON, Construct.AND);
    declare(Construct.THIS, Construct.NEW_OBJECT, Construct.NEW_ARRAY, Construct.LENGTH);
    declare(
        Construct.BLOCK,
        Construct.IF_ELSE,
        Construct.WHILE,
        Construct.SET,
        Construct.PRINT_STATEMENT);
    declare(Trait.DECLARATIONS, Trait.ZEROED_ARRAYS, Trait.FIXED_ORDER);
    declare(Trait.UNDERSCORES, Trait.LINE_COMMENTS, Trait.VOID_MAIN, Trait.EMPTY_PARAMETERS);
    declareIfOn(MiniJavaDialect.BOOLEAN_ARRAYS.id(), Trait.BOOLEAN_ARRAYS);
    declareIfOn(MiniJavaDialect.PRINT_BOOLEAN.id(), Trait.PRINT_BOOLEAN);
    declareIfOn(MiniJavaDialect.MAIN_LOCALS.id(), Trait.MAIN_LOCALS);
  }

  @Override
  public String ladderFile() {
    return "objects.txt";
  }

  @Override
  public String expandRung(String line) {
    return line.replaceFirst("^F: (.*)", "CALL class A { public int f() { $1 } }")
        .replace("CALL", "START PRINT(new A().f()); STOP")
        .replaceFirst("^MAIN: (.*)", "START $1 STOP")
        .replace("START", "class Main { public static void main(String[] a) {")
        .replace("STOP", "} }")
        .replace("PRINT", "System.out.println");
  }

  /** It takes 40 tokens just to call a method. */
  @Override
  public int smallSize() {
    return 100;
  }

  @Override
  public FeatureFinder featureFinder() {
    return FeatureFinder.objectOriented(this);
  }

  @Override
  public ProgramWriter writer() {
    return ProgramWriter.ofClasses(this);
  }

  @Override
  public List<String> awkwardWords() {
    return List.of(WORDS.split(" "));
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
    return List.of("unknown", "true", "1", "this", "new int[1]", "new Unknown()");
  }

  @Override
  public List<String> printStatements() {
    return List.of("System.out.println(%s);");
  }

  @Override
  public List<String> truthLiterals() {
    return List.of("true", "false");
  }

  @Override
  public DeclarationCuts declarationCuts() {
    return DeclarationCuts.ofClasses();
  }
}
