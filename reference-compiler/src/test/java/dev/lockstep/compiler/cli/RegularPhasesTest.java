package dev.lockstep.compiler.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.compiler.testing.Calls;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RegularPhasesTest {
  @Test
  void aMinimalDfaInEachFormat() {
    assertThat(Calls.output("min-dfa a.RE", "a[bc]*\n"))
        .isEqualTo("start 0\naccept 1\n0 a 1\n1 [bc] 1\n");
    assertThat(Calls.output("dfa a.re --format table", "ab?"))
        .isEqualTo(
            """
            state           | a | b
            ----------------+---+--
            -> 0  {0}       | 1 |
              *1  {1, 2, 4} |   | 2
              *2  {3, 4}    |   |
            """);
  }

  @Test
  void epsilonIsTheEmptyStringUnlessEscaped() {
    assertThat(Calls.output("nfa a.re", "ε\\ε\" \"\\.."))
        .endsWith("0 ε 1\n1 \\ε 2\n2 \\x20 3\n3 \\. 4\n4 [^\\n] 5\n");
  }

  @Test
  void matchAndCompare() {
    assertThat(Calls.output("match a.re", "(a|b)*abb", "babb\nab\n"))
        .isEqualTo("yes babb\nno  ab\n");
    assertThat(Calls.output("compare a.re", "(a|b)*", "(a*b*)*")).isEqualTo("equivalent\n");
    assertThat(Calls.output("compare a.re", "(a|b)*", "a*b*"))
        .isEqualTo("different: only a.re matches \"ba\"\n");
    assertThat(Calls.rejection("compare a.re", "a", "(b")).startsWith("<stdin>:1:1: syntax error");
  }

  @Test
  void habitsFromOtherNotationsGetAWarning() {
    Refc.Result result = Calls.refc("min-dfa a.re", "( a | b ) \\d", "");
    assertThat(result.out()).isEqualTo(Calls.output("min-dfa a.re", "[ab]d"));
    assertThat(result.err()).containsOnlyOnce("blanks are ignored").contains("just the letter d");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      value = {
        "`` => 1:1: syntax error: the file has no expression",
        "a(b|c => 1:2: syntax error: this '(' has no closing ')'",
        "ab) => 1:3: syntax error: this ')' has no opening '('",
        "a|*b => 1:3: syntax error: '*' has nothing to repeat",
        "(a|) => 1:4: syntax error: expected an expression here",
        "[a-c => 1:1: syntax error: this '[' has no closing ']'",
        "[z-a] => 1:2: syntax error: the range z-a runs backwards",
        "[[:word:]] => 1:2: syntax error: there is no class named [:word:]",
        "a{3,2} => 1:2: syntax error: the counts in {3,2} run backwards",
        "a{99999999999} => 1:3: syntax error: expected a count",
        "{digit} => 1:1: semantic error: {digit} is not defined",
        "a\\ => 1:2: syntax error: nothing follows",
        "^a => 1:1: syntax error: '^' looks at context",
        "a/b => 1:2: syntax error: '/' looks at context",
        "(?=a) => 1:3: syntax error: after '(?' lex has only the flags",
        "a\\x{110000} => 1:2: syntax error: expected a code point"
      })
  void aMalformedExpressionGetsLineColumnAndCause(String text, String error) {
    assertThat(Calls.rejection("dfa a.re", text)).startsWith("a.re:" + error);
  }

  @Test
  void nestingHasALimit() {
    assertThat(Calls.rejection("nfa a.re", "(".repeat(100_000))).contains("more than 1000 deep");
    assertThat(Calls.rejection("nfa a.re", "a" + "*".repeat(100_000)))
        .contains("more than 1000 deep");
  }

  @Test
  void aTokenIsNamedAfterWhatItsActionReturns() {
    String lex =
        """
        %%
        a    { yylval.n = f(yytext); return(A); }
        b    return yy::parser::make_B (loc);
        c    return token(sym.C, yytext);
        d    { if (debug) { puts("return X;"); } return 'd'; }
        e    return check_type();
        [+é] return yytext[0];
        \\r?\\n return NEWLINE;
        " "  ECHO;
        !    yyterminate();
        """;
    assertThat(Calls.output("scan s.l", lex, "a b\r\néc+de!a").lines())
        .containsExactly(
            "1:1 A a",
            "1:3 B b",
            "1:4 NEWLINE \\r\\n",
            "2:1 'é' é",
            "2:2 C c",
            "2:3 '+' +",
            "2:4 'd' d",
            "2:5 check_type e");
  }

  @Test
  void unmatchedTextIsPassedOverUnlessTheFileSaysNodefault() {
    Refc.Result result = Calls.refc("scan s.l", "%%\na return A;", "a?a");
    assertThat(result.out()).isEqualTo("1:1 A a\n1:3 A a\n");
    assertThat(result.err()).startsWith("<stdin>:1:2: lexical warning: no rule matches \"?\"");
    assertThat(Calls.rejection("scan s.l", "%option nodefault\n%%\na return A;", "a?a"))
        .startsWith("<stdin>:1:2: lexical error");
  }

  @ParameterizedTest
  @CsvSource({
    "REJECT;, REJECT",
    "yymore();, yymore",
    "yyless(1);, yyless",
    "unput(c);, unput",
    "c = input();, input",
    "if (--depth == 0) BEGIN(INITIAL);, BEGIN",
    "BEGIN(saved);, BEGIN"
  })
  void anActionThatCannotBeFollowedIsNamedAndStopsTheScanOnlyIfItMatches(
      String action, String feature) {
    String lex = "%%\na return A;\nb { " + action + " }\n";
    Refc.Result result = Calls.refc("scan s.l", lex, "aa");
    assertThat(result.status()).isEqualTo(ExitStatus.DONE);
    assertThat(result.err()).startsWith("s.l:3:").contains(feature, "is not supported");
    assertThat(Calls.rejection("scan s.l", lex, "ab")).startsWith("<stdin>:1:2").contains(feature);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      value = {
        "digit [0-9] => 1:12: syntax error: expected a line with '%%'",
        "[0-9] return N;\\n%% => 1:1: syntax error: expected a definition",
        "a {b}\\nb {a}\\n%%\\n{a}x ; => 2:3: semantic error: {a} is defined in terms of itself",
        "a x y\\n%%\\n{a} ; => 1:4: syntax error: a definition ends at its first blank",
        "%option lex-compat\\n%% => 1:9: syntax error: the option lex-compat is not supported",
        "%%\\n<S>a ; => 2:2: semantic error: the start condition S has no %s or %x line",
        "%%\\n<= ; => 2:2: syntax error: expected a start condition",
        "%%\\na { return A; => 2:3: syntax error: this '{' has no closing '}'",
        "%%\\na/b$ ; => 2:4: syntax error: a rule can have only one trailing context",
        "%%\\na | => 2:4: syntax error: the last rule's action is '|'",
        "%x S\\n%%\\n<S>{\\na ; => 3:4: syntax error: this '{' has no closing '}'"
      })
  void aMalformedLexFileGetsLineColumnAndCause(String text, String error) {
    assertThat(Calls.rejection("scan s.l", text.replace("\\n", "\n"))).startsWith("s.l:" + error);
  }

  /** Read to its end from each opening, this text would take 10^11 steps. */
  @Test
  void backingUpDoesNotMakeScanningQuadratic() {
    String lex = "%%\n\"{\"[^}]*\"}\" return COMMENT;\n\"{\" ;\nx return X;\n";
    assertThat(Calls.output("scan s.l", lex, "{".repeat(500_000) + "x"))
        .isEqualTo("1:500001 X x\n");
  }

  @Test
  void aTrailingContextWithAnEmptyHeadDoesNotLoop() {
    assertThat(Calls.output("scan s.l", "%%\na*$ return TAIL;\n.|\\n ;", "\naa\nab"))
        .isEqualTo("2:1 TAIL aa\n");
  }
}
