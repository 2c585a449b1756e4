package dev.lockstep.compiler.attribute;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.compiler.testing.Calls;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AttributesTest {
  private static String example(String name) throws IOException {
    return Files.readString(
        Path.of(System.getProperty("lockstep.root"), "examples/grammars", name));
  }

  @Test
  void theCalculatorIsSAttributed() throws IOException {
    String grammar = example("calculator.bnf");
    assertThat(Calls.output("attributes g.bnf", grammar))
        .contains("E.val: synthesised", "S-attributed: yes", "L-attributed: yes");
    assertThat(
            Calls.output("evaluate g.bnf", grammar, "num=3 * ( num=10 - num=2 - num=3 ) + num=4"))
        .isEqualTo("E.val = 19\n");
  }

  @Test
  void theTypeOfADivisionComesDownFromTheWholeExpression() throws IOException {
    String grammar = example("division.bnf");
    assertThat(Calls.output("attributes g.bnf", grammar))
        .contains(
            "E.type: inherited",
            "S-attributed: no, E.type is inherited",
            "L-attributed: no, in S -> E, E.type needs E.isFloat");
    assertThat(Calls.output("evaluate g.bnf", grammar, "int=5 / int=2 / int=2"))
        .isEqualTo("S.val = 1\n");
    assertThat(Calls.output("evaluate g.bnf", grammar, "int=5 / int=2 / float=2.0"))
        .isEqualTo("S.val = 1.25\n");
  }

  @Test
  void anAccumulatorPassedToTheRightIsLAttributed() {
    String grammar =
        """
        T  -> num T'    {: T'.inh = num.val; T.val = T'.syn :}
        T' -> - num T'  {: T'1.inh = T'.inh - $2.val
                           T'.syn = T'1.syn :}
            | ε         {: $$.syn = T'.inh :}
        """;
    assertThat(Calls.output("attributes g.bnf", grammar))
        .contains("S-attributed: no", "L-attributed: yes");
    assertThat(
            Calls.output("evaluate g.bnf --method ll1 --show steps", grammar, "num=9 - num=2")
                .lines())
        .containsExactly(
            "T'.inh in T -> num T' = 9",
            "T'1.inh in T' -> - num T' = 7",
            "$$.syn in T' -> ε = 7",
            "T'.syn in T' -> - num T' = 7",
            "T.val in T -> num T' = 7");
    assertThat(Calls.output("evaluate g.bnf --show tree", grammar, "num=9"))
        .isEqualTo("T  val = 9\n  num  text = \"9\"\n  T' -> ε  inh = 9, syn = 9\n");
    assertThat(Calls.output("bnf g.bnf", grammar)).isEqualTo("T -> num T'\nT' -> - num T' | ε\n");
  }

  @ParameterizedTest
  @CsvSource({
    "A.i = B.s; A.j = 1; B.i = 1, no",
    "A.i = 1; A.j = A.i; B.i = A.s, yes",
    "A.i = A.j; A.j = A.i; B.i = 1, no",
    "A.i = S.s; A.j = 1; B.i = 1, no"
  })
  void anInheritedAttributeMayLookOnlyUpAndLeft(String equations, String answer) {
    String grammar =
        "S -> A B {: S.s = 1; " + equations + " :}\nA -> a {: A.s = 1 :}\nB -> b {: B.s = 1 :}";
    assertThat(Calls.output("attributes g.bnf", grammar)).contains("L-attributed: " + answer);
  }

  @Test
  void aCycleIsReportedOnlyForATreeThatHasIt() {
    String grammar =
        "S -> A {: A.i = A.s; S.v = A.i :}\nA -> a {: A.s = A.i + 1 :}\n  | b {: A.s = 5 :}";
    assertThat(Calls.output("evaluate g.bnf", grammar, "b")).isEqualTo("S.v = 5\n");
    assertThat(Calls.rejection("evaluate g.bnf", grammar, "a"))
        .startsWith("g.bnf:1:11: semantic error")
        .endsWith("cycle: A.i in S -> A, which needs A.s in A -> a, which needs A.i in S -> A");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " is ",
      value = {
        "1 + 2 * 3 - -4 is 11",
        "-7 / 2 + 7 % 4 is 0",
        "pow(2, 10) + pow(2, -1) is 1024.5",
        "int(2.9) + float(1) is 3.0",
        "max(1, 2) + min(1.5, 4) is 3.5",
        "0.1 + 0.2 is 0.3",
        "a.text + 1 + text(true) is \"x1true\"",
        "1 < 2 && !(2 <= 1) && 2 == 2.0 && a.val != 1 is true",
        "false && 1 / 0 > 0 || 3 >= 3 is true",
        "if 1 > 2 then 1 / 0 else 7 is 7"
      })
  void expressions(String expression, String value) {
    assertThat(Calls.output("evaluate g.bnf", "S -> a {: S.v = " + expression + " :}", "a=x"))
        .isEqualTo("S.v = " + value + "\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      value = {
        "S -> a => there are no equations",
        "S -> a {: S.v = 1 :} | b => 1:22: semantic error: S -> b has no equation for S.v",
        "S -> a {: S.v = 1; S.v = 2 :} => S.v is defined twice",
        "S -> a {: S.v = S.w :} => no equation defines S.w",
        "S -> a {: S.v = B.v :} => there is no B in S -> a",
        "S -> a a {: S.v = a.val :} => a could be several symbols",
        "S -> a {: a.val = 1 :} => come from the input",
        "S -> a {: S.v = a.size :} => only the attributes val, lexval and text",
        "S -> a S {: S1.v = 1 :} | a => the root has no parent",
        "S -> A {: A.v = 1 :}\\nA -> a {: A.v = 2 :} => both synthesised and inherited",
        "S -> a {: S.v = 1 + :} => 1:21: syntax error: expected an expression",
        "S -> a {: S.v = 1 => has no closing ':}'",
        "S -> a {: S.v = 1 / 0 :} => 1:19: semantic error: '/' has no result",
        "S -> a {: S.v = pow(9, 99) :} => 'pow' has no result",
        "S -> a {: S.v = a.text * 2 :} => '*' needs a number",
        "S -> a {: S.v = if 1 then 2 else 3 :} => 'if' needs true or false"
      })
  void mistakes(String grammar, String message) {
    assertThat(Calls.rejection("evaluate g.bnf", grammar.replace("\\n", "\n"), "a"))
        .contains(message);
  }

  @Test
  void aDeepTreeNeedsNoDeepStack() {
    String grammar = "L -> L a {: L.n = L1.n + 1 :} | ε {: L.n = 0 :}";
    assertThat(Calls.output("evaluate g.bnf", grammar, "a ".repeat(50_000)))
        .isEqualTo("L.n = 50000\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
"""
9223372036854775807 - 1 => 9223372036854775806
9223372036854775808 > 0 => true
1 == "a" => false
"a" == 1 => false
1 != true => true
1 == 1.0 => true
""")
  void integersHaveSixtyFourBitsAndEqualityIsSymmetric(String expression, String value) {
    assertThat(Calls.output("evaluate g.bnf", "S -> a {: S.v = " + expression + " :}", "a"))
        .isEqualTo("S.v = " + value + "\n");
  }
}
