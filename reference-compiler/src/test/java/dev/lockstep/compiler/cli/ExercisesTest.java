package dev.lockstep.compiler.cli;

import static dev.lockstep.compiler.testing.Calls.output;
import static dev.lockstep.compiler.testing.Calls.rejection;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.compiler.automaton.Minimisation;
import dev.lockstep.compiler.automaton.SubsetConstruction;
import dev.lockstep.compiler.grammar.Grammar;
import dev.lockstep.compiler.lr.Lr1ItemNfa;
import dev.lockstep.compiler.lr.LrMethod;
import dev.lockstep.compiler.lr.LrTable;
import dev.lockstep.compiler.notation.GrammarFiles;
import dev.lockstep.compiler.regex.RegexParser;
import dev.lockstep.compiler.regex.Thompson;
import dev.lockstep.compiler.source.Source;
import dev.lockstep.compiler.testing.OutsideTool;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExercisesTest {
  private static final String SUMS = "E -> E + T | T\nT -> T * F | F\nF -> ( E ) | id\n";

  @Test
  void equationsBuildCode() throws IOException {
    String grammar =
        Files.readString(
            Path.of(System.getProperty("lockstep.root"), "examples/grammars/statements.bnf"));
    assertThat(output("evaluate a.bnf", grammar, "while id=i < id=t1 do id=i := id=i + num=1"))
        .isEqualTo(
            "P.code = [LABEL L3; IFLT i t1 L2; GOTO L1; LABEL L2; ADD t2 i 1; COPY i t2; GOTO L3; LABEL L1]\n");
    assertThat(output("attributes a.bnf --strict", grammar))
        .contains("B.true: inherited", "L-attributed: yes");
  }

  @Test
  void equationsMayBeWrittenAsInTheNotes() {
    String grammar =
        "E -> T1 / T2 {: E.type = if T1.real or not (T2.whole and true) then float else int\n E.code = gen(NEG, newtemp, , 1) :}\n"
            + "T -> n {: T.real = n.text == x; T.whole = not T.real :}";
    assertThat(output("evaluate a.bnf", grammar, "n=y / n=x"))
        .isEqualTo("E.type = \"float\"\nE.code = [NEG t1 _ 1]\n");
    assertThat(rejection("evaluate a.bnf", "S -> a {: S.c = emptylist() || 1 :}", "a"))
        .contains("only to another list");
    assertThat(rejection("attributes a.bnf", "S -> S a {: S.c = S1 :}")).contains("such as S1.val");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        SUMS,
        "S -> L = R | R\nL -> * R | id\nR -> L",
        "S -> A B c\nA -> a A | ε\nB -> S b | ε"
      })
  void theSubsetsOfTheLr1ItemNfaAreTheLr1States(String text) {
    Grammar grammar = GrammarFiles.read(Source.of("a.bnf", text));
    assertThat(SubsetConstruction.of(new Lr1ItemNfa(grammar).nfa()).stateCount())
        .isEqualTo(LrTable.of(grammar, LrMethod.LR1).stateCount());
    assertThat(output("item-nfa a.bnf --method lr1 --format table", text)).contains(", $");
  }

  @Test
  void theLastRoundHasTheStatesOfTheMinimalDfa() {
    assertThat(output("rounds a.re", "(a|b)*abb"))
        .startsWith(output("dfa a.re", "(a|b)*abb") + "round 0: {0 1 2 3 trap} {4}\n")
        .contains("  b splits {0 1 2 3 trap} into {0 1 2 trap} {3}");
    for (String pattern : List.of("(a|b)*abb", "a*a*b?", "(ab|ba)+c{2,3}")) {
      long groups =
          output("rounds a.re", pattern)
              .lines()
              .reduce((earlier, later) -> later)
              .orElseThrow()
              .chars()
              .filter(c -> c == '{')
              .count();
      assertThat(groups - 1)
          .isEqualTo(
              Minimisation.of(
                      SubsetConstruction.of(
                          Thompson.nfaOf(
                              RegexParser.read(Source.of("a.re", pattern), warning -> {}))))
                  .stateCount());
    }
  }

  @Test
  void leftRecursionBecomesRepetition() {
    String ebnf = output("ebnf a.bnf", SUMS);
    assertThat(ebnf).isEqualTo("E -> T ( '+' T )*\nT -> F ( '*' F )*\nF -> '(' E ')' | id\n");
    assertThat(output("compare a.ebnf", ebnf, SUMS)).startsWith("equivalent");
    assertThat(output("ebnf a.bnf", "A -> A x | b | A y | c"))
        .isEqualTo("A -> ( b | c ) ( x | y )*\n");
  }

  @Test
  void aRewrittenGrammarIsChecked() {
    String ambiguous = "E -> E + E | E * E | ( E ) | id";
    assertThat(output("compare a.bnf", ambiguous, SUMS))
        .isEqualTo("equivalent and unambiguous up to length 7\n");
    assertThat(output("compare a.bnf", ambiguous, SUMS.replace("E + T", "E + E")))
        .isEqualTo("ambiguous: id + id + id\n");
    assertThat(output("compare a.bnf", ambiguous, SUMS.replace("E + T", "T + T")))
        .isEqualTo("different: only a.bnf derives id + id + id\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "E -> E + E | E * E | ( E ) | id",
        "E -> - E | E ! | E [ E ] | E + E | id",
        "R -> R + R | R R | R * | a",
        "S -> if S else S | while S | if S | { S } | x",
        "S -> if E S | if E S else S | x\nE -> E + E | id"
      })
  void anAmbiguousGrammarIsRewritten(String grammar) {
    assertThat(output("compare a.bnf --length 8", grammar, grammar)).startsWith("ambiguous");
    assertThat(output("compare a.bnf --length 8", grammar, output("disambiguate a.bnf", grammar)))
        .isEqualTo("equivalent and unambiguous up to length 8\n");
  }

  @Test
  void levelsFollowTheDeclaredPrecedences() {
    String yacc = "%token N\n%left '+' '-'\n%right '^'\n%%\ne: e '^' e | e '+' e | e '-' e | N;";
    assertThat(output("disambiguate a.y", yacc))
        .isEqualTo("e -> e '+' e' | e '-' e' | e'\ne' -> e'' '^' e' | e''\ne'' -> N\n");
    assertThat(rejection("disambiguate a.bnf", "S -> A | B\nA -> x\nB -> x"))
        .contains("do not make this grammar unambiguous");
  }

  @Test
  void handlesAndValidItems() {
    assertThat(output("handle a.bnf", SUMS, "E + T * F + id"))
        .isEqualTo("T -> T * F\nE + ⟦ T * F ⟧ + id\n");
    assertThat(output("handle a.bnf", SUMS, "E + T * id")).startsWith("F -> id\n");
    assertThat(output("handle a.bnf", SUMS, "id + T")).startsWith("not a right-sentential form");
    assertThat(output("handle a.bnf", SUMS, "id + + id")).startsWith("not a right-sentential form");
    assertThat(rejection("handle a.bnf", "E -> E + E | id", "id")).contains("not LR(1)");
    assertThat(output("valid-items a.bnf", SUMS, "E + T *"))
        .isEqualTo("T -> T * • F\nF -> • ( E )\nF -> • id\n");
    assertThat(output("valid-items a.bnf", SUMS, "T +")).startsWith("not a viable prefix");
    assertThat(rejection("valid-items a.bnf", SUMS, "E+")).contains("not a symbol");
  }

  /** Each class's members have a size of their own, which shows the one that g++ has found. */
  @Test
  void lookupAgreesWithTheCompilerOfCpp(@TempDir Path folder) throws IOException {
    OutsideTool.assumeInstalled("g++");
    Random random = new Random(4);
    var classes = new StringBuilder();
    var queries = new StringBuilder();
    var checks = new StringBuilder();
    for (int i = 0; i < 40; i++) {
      String parents =
          random
              .ints(Math.min(i, random.nextInt(4)), Math.max(0, i - 9), Math.max(1, i))
              .distinct()
              .mapToObj(n -> "public C" + n)
              .collect(joining(", "));
      checks.append("struct T%s { char bytes[%s]; };\n".formatted(i, i + 1));
      classes.append(
          "struct C%s %s { %s };\n"
              .formatted(
                  i,
                  parents.isEmpty() ? "" : ": " + parents,
                  random.nextInt(3) == 0 ? "T" + i + " f;" : ""));
      queries.append("C" + i + " f\n");
    }
    checks
        .append(classes)
        .append(
            "template <class C> constexpr auto size(C *c, int) -> decltype(sizeof(c->f)) { return sizeof(c->f); }\n");
    checks.append("template <class C> constexpr int size(C *, long) { return 0; }\n");
    String answers = output("lookup a.hpp", classes.toString(), queries.toString());
    assertThat(answers).contains("not found", "ambiguous between", "twice");
    for (String line : answers.lines().toList()) {
      int size =
          line.matches("\\w+ f: C\\d+::f")
              ? Integer.parseInt(line.replaceAll(".*: C|::f", "")) + 1
              : 0;
      checks.append(
          "static_assert(size((%s *) 0, 0) == %s, \"%s\");\n"
              .formatted(line.split(" ")[0], size, line));
    }
    Files.writeString(folder.resolve("a.cpp"), checks);
    assertThat(OutsideTool.run(folder, "", "g++", "-w", "-fsyntax-only", "a.cpp")).isEmpty();
  }

  @Test
  void aNoBreakSpaceFromASlideIsNamedOrTakenAsABlank() {
    String named = "but found the character U+00A0 (no-break space)";
    assertThat(rejection("blocks a.tac", "proc\u00A0main()\nend")).contains(named);
    assertThat(rejection("layout a.h", "struct\u00A0S { int a; };")).contains(named);
    assertThat(rejection("lookup a.hpp", "class\u00A0A { };")).contains(named);
    assertThat(output("handle a.bnf", SUMS, "E\u00A0+\u00A0id")).startsWith("F -> id\n");
  }

  @Test
  void aQualifiedNameStartsAtItsClass() {
    String classes =
        "class Base1 { public: int f(int); }; class Base2 { char *f; }; class D : Base1, public Base2 { };";
    assertThat(output("lookup a.hpp", classes, "D f\nD Base1::f\nBase1 D::f"))
        .isEqualTo(
            "D f: ambiguous between Base1::f and Base2::f\nD Base1::f: Base1::f\nBase1 D::f: not found\n");
    assertThat(rejection("lookup a.hpp", "class A : B { };")).contains("no class called 'B'");
  }

  @Test
  void theQuestionsOfALookupAreLimited() {
    assertThat(output("lookup a.hpp", "class A { int f; };", "A f\n".repeat(10_000)))
        .hasLineCount(10_000);
    assertThat(rejection("lookup a.hpp", "class A { int f; };", "A f\n".repeat(10_001)))
        .contains(":10001:1", "at most 10,000 questions");
  }
}
