package dev.lockstep.harness.compare.grammar;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.harness.compare.Marker;
import dev.lockstep.harness.compare.UnfitTestException;
import dev.lockstep.harness.report.Difference;
import dev.lockstep.harness.report.Verdict;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ExerciseComparisonsTest {
  private static final String SUMS = "E -> E + T | T\nT -> T * F | F\nF -> ( E ) | id\n";

  private static void assertMalformed(Marker marker, String output, String advice) {
    assertThat(marker.judge(output).verdict()).isEqualTo(Verdict.MALFORMED);
    assertThat(marker.judge(output).message()).contains(advice);
  }

  private static List<Difference.Row> rows(Marker marker, String output) {
    return ((Difference.Lines) marker.judge(output).difference()).rows();
  }

  @Test
  void anyEbnfWithRepetitionAndTheSameSentencesPasses() throws UnfitTestException {
    var marker = new Marker("ebnf bnf", "L -> L ',' x | L ; | x");
    marker.accepts("list = 'x' { ';' | ',' 'x' } .");
    marker.accepts("A -> B ( ',' B )*\nB -> x [ ';'+ ]");
    assertThat(marker.fault("L -> L ',' x | L ';' | x")).startsWith("L is still left recursive");
    assertThat(marker.fault("L -> x M\nM -> ',' x M | ';' M | ε")).contains("has no repetition");
    assertThat(marker.fault("L -> x ( ',' x | ';' )+")).contains("does not derive 'x'");
    assertThat(marker.fault("L -> x ( ',' x )* ';'*")).contains("does not derive 'x ; , x'");
    assertThat(rows(marker, "L -> x ( ',' x? | ';' )*"))
        .contains(new Difference.Row(null, "x ,", true));
    assertThat(marker.fault("L -> " + "x ".repeat(20_000))).contains("too many to check");
    assertMalformed(marker, "L -> x { ';'", "It must be EBNF");
    assertThatThrownBy(() -> new Marker("ebnf bnf", "A -> B a | c\nB -> A b"))
        .hasMessageContaining("not all of the form A -> A β");
  }

  @Test
  void everyLeftRecursionMustBecomeARepetition() throws UnfitTestException {
    var marker = new Marker("ebnf bnf", SUMS + "F -> - F");
    String rest = "T -> F { '*' F }\nF -> '(' E ')' | id | '-' F\n";
    marker.accepts("E -> T { '+' T }\n" + rest);
    marker.accepts("E -> { T '+' } T\nT -> F { '*' F }\nF -> { '-' } ( '(' E ')' | id )");
    assertThat(marker.fault("E -> T More\n" + rest + "More -> '+' T More | ε"))
        .startsWith("'More' is right recursive");
    assertThat(marker.fault("E -> T [ '+' E ]\n" + rest)).startsWith("'E' is right recursive");
    assertThat(marker.fault("E -> [ E '+' ] T\n" + rest)).contains("still left recursive");
  }

  @Test
  void aRightRecursionThatMayStayDoesNotHideANewOne() throws UnfitTestException {
    var marker = new Marker("ebnf bnf", SUMS + "F -> - ~ F");
    String sums = "E -> T { '+' T }\nT -> F { '*' F }\n";
    marker.accepts(sums + "F -> P | '-' G\nG -> '~' ( P | '-' G )\nP -> '(' E ')' | id");
    marker.accepts(sums + "F -> [ '-' '~' ] ( '(' E ')' | id ) | '-' '~' '-' '~' F");
    assertThat(
            marker.fault("E -> T [ '+' E ]\nT -> F { '*' F }\nF -> { '-' '~' } ( '(' E ')' | id )"))
        .startsWith("'E' is right recursive");

    var nested = new Marker("ebnf bnf", "E -> E + T | T\nT -> let E | id");
    nested.accepts("E -> T Rest\nRest -> { '+' T }\nT -> let E | id");
    assertThat(nested.fault("E -> T More\nMore -> '+' T More | ε\nT -> let+ E | id"))
        .startsWith("'More' is right recursive");
  }

  @Test
  void aRepetitionOfWhatCanBeEmptyIsNoLeftRecursion() throws UnfitTestException {
    new Marker("ebnf bnf", "L -> L a | L b | x").accepts("L -> x ( a* | b )*");
  }

  @Test
  void anyUnambiguousGrammarOfTheSameSentencesPasses() throws UnfitTestException {
    String ambiguous = "E -> E + E | E * E | ( E ) | id";
    var marker = new Marker("disambiguate bnf --length 7", ambiguous);
    marker.accepts("X -> A | A * X | A + X\nA -> id | ( X )");
    assertThat(marker.judge(SUMS).message()).endsWith("length 7, and each has one parse tree.");
    assertThat(marker.fault(ambiguous)).contains("still ambiguous: 'id * id * id'");
    assertThat(marker.fault(SUMS.replace("E + T", "T + T")))
        .contains("does not derive 'id + id + id'");
    assertThat(marker.fault(SUMS + "F -> num")).contains("derives 'num'");
    assertMalformed(marker, "E E + T", "It must be BNF");
  }

  @Test
  void aDanglingElseMustShowWithinTheLength() throws UnfitTestException {
    String dangling = "S -> if c then S | if c then S else S | x";
    var marker = new Marker("disambiguate bnf", dangling);
    marker.accepts("S -> if c then S | if c then M else S | x\nM -> x | if c then M else M");
    assertThat(marker.fault(dangling)).contains("'if c then if c then x else x' has two");
    assertThatThrownBy(() -> new Marker("disambiguate bnf --length 8", dangling))
        .hasMessageContaining("a copy of the grammar would pass");
  }

  @Test
  void aGrammarWithHugeTreesIsJudgedWithoutBuildingThem() throws UnfitTestException {
    String doubling =
        IntStream.range(0, 80)
            .mapToObj(i -> "N%s -> N%s N%s\n".formatted(i, i + 1, i + 1))
            .collect(joining());
    assertThat(
            new Marker("disambiguate bnf", "S -> S S | a")
                .fault("S -> S S N0 | a\n" + doubling + "N80 -> ε"))
        .contains("still ambiguous: 'a a a'");
  }

  @Test
  void validItemsAreASet() throws UnfitTestException {
    var marker = new Marker("valid-items bnf", SUMS, "E + T *");
    String right = "[F → . id]\nT ::= T * · F\n[ F -> • ( E ) ]\n";
    marker.accepts(Marker.shuffled(right.lines().toList(), new Random(1)));
    assertThat(marker.fault("T -> T * . F\nF -> . id"))
        .isEqualTo(
            "[F -> • ( E )] is valid for 'E + T *', but you left it out. The closure adds it, since [T -> T * • F] is valid.");
    assertThat(marker.fault("F -> . id")).endsWith("Its dot has just moved past *.");
    assertThat(marker.fault(right + "T -> . F")).endsWith("No valid item has its dot before T.");
    assertThat(marker.fault(right + "E -> E + T .")).contains("does not end with E + T");
    assertThat(marker.fault(right + "E -> . id")).contains("no such production");
    assertThat(rows(marker, right + "T -> . F"))
        .endsWith(new Difference.Row(null, "T -> • F", true));
    assertThat(marker.fault("not a viable prefix")).contains("but it is a viable prefix");
    assertMalformed(marker, "T -> T *.F", "spaces around its dot");
    assertMalformed(marker, "", "not a viable prefix");

    var none = new Marker("valid-items bnf", SUMS, "T +");
    none.accepts("not  a viable prefix\r\n");
    assertThat(none.fault("E -> E + . T")).contains("it is not a viable prefix");
    new Marker("valid-items bnf", "S -> . S | ε", "").accepts("Z -> • S\nS -> · . S\nS -> ε •");
  }

  @Test
  void aHandleIsAProductionInAPlace() throws UnfitTestException {
    var marker = new Marker("handle bnf", SUMS, "E + T * F + id");
    marker.accepts("E + [[ T * F ]] + id\r\nT → T * F");
    marker.accepts("T -> T * F\nE + ⟦T * F⟧ + id");
    assertThat(marker.fault("F -> id\nE + T * F + [[ id ]]"))
        .isEqualTo(
            "No rightmost derivation of this form ends with 'F -> id' in that place. The handle is 'E + ⟦ T * F ⟧ + id', by T -> T * F.");
    assertThat(marker.fault("E -> E + T\n[[ E + T ]] * F + id"))
        .contains("but F follows your handle");
    assertThat(marker.fault("T -> F\nE + [[ T * F ]] + id")).contains("not the right side");
    assertThat(marker.fault("E -> T * F\nE + [[ T * F ]] + id")).contains("not a production");
    assertThat(marker.fault("T -> T * F\n[[ T * F ]]")).contains("not the one in the input");
    assertThat(marker.fault("not a right-sentential form")).startsWith("This form has a handle");
    assertThat(rows(marker, "T -> T * F\nE + T * [[ F ]] + id"))
        .extracting(Difference.Row::differs)
        .containsExactly(false, true);
    assertMalformed(marker, "T -> T * F\nE + ]] T * F [[ + id", "[[ and ]]");
    assertMalformed(marker, "T -> T * F", "two lines");

    var empty = new Marker("handle bnf", "S -> ( S ) | ε", "( )");
    empty.accepts("S ->\n( [[ eps ]] )");
    assertThat(empty.fault("S -> ε\n[[ ]] ( )")).contains("in that place");
    assertThat(new Marker("handle bnf", SUMS, "id + T").fault("F -> id\n[[ id ]] + T"))
        .startsWith("No rightmost derivation reaches");
  }

  @Test
  void theNfaOfLr1ItemsIsMarkedByItsItems() throws UnfitTestException {
    var marker = new Marker("item-nfa bnf --method lr1", "S -> A ,\nA -> a");
    String right =
        """
        item p [Z → . S, $]
        item q Z -> S . , $
        item r S -> . A ,, $
        item s S -> A . , , $
        item t S -> A , ., $
        item u A -> . a, ,
        item v A -> a ., ,
        item unreached A -> . a, $
        start p
        p S q
        p eps r
        r A s
        s , t
        r ε u
        u a v
        """;
    marker.accepts(Marker.shuffled(right.lines().toList(), new Random(2)));
    assertThat(marker.fault(right.replace("r ε u", "r ε unreached")))
        .startsWith("State r, [S -> • A ,, $], should have a transition on ε to [A -> • a, ,].")
        .contains("FIRST(β t)");
    assertThat(marker.fault(right + "r ε unreached"))
        .contains("should not have a transition on ε to [A -> • a, $]");
    assertThat(marker.fault(right.replace("a ., ,", "a ., $"))).contains("keeps the lookahead");
    assertThat(marker.fault(right.replace("start p", "start r"))).contains("start state's item");
    assertThat(marker.judge(right + "r a v").difference()).isInstanceOf(Difference.Tables.class);
    assertMalformed(marker, right + "v a w", "a line 'item w A -> α • β, t'");
    assertMalformed(marker, right + "item v A -> . a, $", "only one item");
    assertMalformed(marker, right + "item w A -> . a", "such as 'item 3");
  }

  @Test
  void generatedGrammarsPassUnderOtherNamesAndFailWithoutAnEdge() throws UnfitTestException {
    for (int seed = 0; seed < 20; seed++) {
      var marker = new Marker(Marker.generated("grammars", "item-nfa bnf --method lr1", seed));
      String renamed = marker.model().replaceAll("(?m)(?<=^| )(\\d+)(?= |$)", "q$1");
      marker.accepts(Marker.shuffled(renamed.lines().toList(), new Random(seed)));
      List<String> edges = renamed.lines().filter(line -> line.startsWith("q")).toList();
      String lost = edges.get(new Random(seed).nextInt(edges.size()));
      assertThat(marker.fault(renamed.replace("\n" + lost + "\n", "\n")))
          .contains("should have a transition on");
    }
  }
}
