package dev.lockstep.harness.generate;

import dev.lockstep.compiler.source.Diagnostic.Kind;
import java.util.List;

/**
 * Wrong text to put into a valid program. Each piece declares what it needs, under names that no
 * draft uses, so it is wrong for one reason wherever it parses.
 */
final class Mistakes {
  /** Starts a piece that goes after the program. */
  static final String AT_END = "...";

  /** Stands between some text of the program and what replaces it. */
  static final String BECOMES = " => ";

  private static final String TINY_LEXICAL =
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

  private static final String TINY_SYNTAX =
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

  private static final String TINY_SEMANTIC =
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

  private static final String C_MINUS_LEXICAL =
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

  private static final String BRACES_SYNTAX =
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

  private static final String C_MINUS_SYNTAX =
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

  private static final String BRACES_SEMANTIC =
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

  private static final String C_MINUS_SEMANTIC =
      """
      int input;
      int u[0];
      if (output(1)) ;
      output(1 + output(2));
      void p(int u[]) { p((u)); }
      ...int u;
      main(void) => main(int u)
      """;

  private static final String VC_LEXICAL =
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

  private static final String VC_SYNTAX =
      """
      void p(void) { }
      int u[] = {};
      int u[] = {1, 2,};
      for (int u = 0; false; ) ;
      for (; false) ;
      { int u = 0; u++; }
      """;

  private static final String VC_SEMANTIC =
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

  private Mistakes() {}

  static List<String> of(Kind kind, Tongue tongue) {
    String lines =
        switch (kind) {
          case LEXICAL ->
              tongue.choose(TINY_LEXICAL, C_MINUS_LEXICAL, VC_LEXICAL, ObjectMistakes.LEXICAL);
          case SYNTAX ->
              tongue.choose(
                  TINY_SYNTAX,
                  BRACES_SYNTAX + C_MINUS_SYNTAX,
                  BRACES_SYNTAX + VC_SYNTAX,
                  ObjectMistakes.SYNTAX);
          case SEMANTIC ->
              tongue.choose(
                  TINY_SEMANTIC,
                  BRACES_SEMANTIC + C_MINUS_SEMANTIC,
                  BRACES_SEMANTIC + VC_SEMANTIC,
                  ObjectMistakes.SEMANTIC);
        };
    return lines.lines().toList();
  }
}
