package dev.lockstep.compiler.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.compiler.testing.Calls;
import dev.lockstep.compiler.testing.Grammars;
import dev.lockstep.compiler.testing.OutsideTool;
import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GrammarPhasesTest {
  private static final String RECOVERING =
      "%token NUM\n%left '+'\n%nonassoc '<'\n%%\nlines: %empty | lines e ';' | lines error ';';\ne: e '+' e | e '<' e | NUM;";

  @TempDir Path folder;

  private static List<String> actions(String trace) {
    return trace.lines().map(line -> line.substring(line.lastIndexOf(" | ") + 3)).toList();
  }

  @Test
  void theTextbookSetsAndLlTable() {
    assertThat(Calls.output("first g.bnf", Grammars.LL_EXPRESSIONS))
        .isEqualTo("E : ( id\nE' : + ε\nT : ( id\nT' : * ε\nF : ( id\n");
    assertThat(Calls.output("follow g.bnf", Grammars.LL_EXPRESSIONS))
        .isEqualTo("E : $ )\nE' : $ )\nT : $ + )\nT' : $ + )\nF : $ + * )\n");
    assertThat(Calls.output("ll1 g.bnf", Grammars.LL_EXPRESSIONS).lines())
        .hasSize(13)
        .contains("E id -> T E'", "T' + -> ε");
  }

  @Test
  void theSlrTableHasTheTextbooksStateNumbers() {
    assertThat(Calls.output("slr g.bnf", Grammars.EXPRESSIONS).lines())
        .hasSize(46)
        .contains(
            "start 0",
            "0 id shift 5",
            "0 E goto 1",
            "1 $ accept",
            "2 + reduce E -> T",
            "8 ) shift 11",
            "7 F goto 10");
    assertThat(Calls.output("slr g.bnf --format table", Grammars.EXPRESSIONS))
        .contains(
            "(6) F -> id", "state 8\n  E -> E • + T\n  F -> ( E • )\n", "9     | r1  | r1 | s7 |");
  }

  @Test
  void lr0ReducesEverywhereButAcceptsOnlyAtTheEnd() {
    assertThat(Calls.output("lr0 g.bnf", "S -> S a | ε").lines())
        .containsExactly(
            "start 0",
            "0 $ reduce S -> ε",
            "0 a reduce S -> ε",
            "0 S goto 1",
            "1 $ accept",
            "1 a shift 2",
            "2 $ reduce S -> S a",
            "2 a reduce S -> S a");
  }

  @Test
  void aConflictIsTwoLinesAndAnExplanationButNoFailure() {
    Refc.Result result = Calls.refc("ll1 g.bnf", "S -> i E t S X | a\nX -> e S | ε\nE -> b", "");
    assertThat(result.status()).isEqualTo(ExitStatus.DONE);
    assertThat(result.out()).contains("X e -> e S\nX e -> ε\n");
    assertThat(result.err())
        .isEqualTo(
            """
            g.bnf:2:10: semantic warning: FIRST/FOLLOW conflict for X on e
            X -> e S | ε
                     ^
              X -> e S, as e is in FIRST(e S)
              X -> ε, as e is in FOLLOW(X)
              shortest input that reaches it: i b t a • e
            """);
  }

  @Test
  void twoNullableAlternativesMeetOnlyWhereTheLookaheadCanFollow() {
    assertThat(Calls.refc("ll1 g.bnf", "S -> A x | p q A y\nA -> B | ε\nB -> ε", "").err())
        .contains("FOLLOW/FOLLOW conflict for A on y", "reaches it: • x", "reaches it: p q • y");
  }

  /** Each would take minutes if some step were quadratic in the number of rules. */
  @Test
  void aRingOfManyRulesIsAnsweredOrRefused() {
    String ring =
        IntStream.range(0, 20_000)
            .mapToObj(i -> "A" + i + " -> A" + (i + 1) % 20_000 + " a | b\n")
            .collect(joining());
    Refc.Result table = Calls.refc("ll1 g.bnf", ring, "");
    assertThat(table.out().lines()).hasSize(40_000);
    assertThat(table.err()).endsWith("only the first 1000 are explained.\n");
    assertThat(Calls.output("classify g.bnf", ring))
        .contains("LALR(1): no", "and 19989 more")
        .hasSizeLessThan(3000);
    assertThat(Calls.rejection("remove-left-recursion g.bnf", ring))
        .contains("over 2000000 symbols");
  }

  @Test
  void aSummaryIsThreeLinesAndNothingElse() {
    assertThat(Calls.refc("lalr g.bnf --summary", Grammars.DANGLING_ELSE, ""))
        .isEqualTo(
            new Refc.Result(ExitStatus.DONE, "states: 9\nshift/reduce: 1\nreduce/reduce: 0\n", ""));
  }

  @Test
  void theStepsOfAParse() {
    assertThat(Calls.output("parse g.bnf --method slr", "S -> ( S ) | ε", "( ) $"))
        .isEqualTo(
            """
            0 | ( ) $ | shift 2
            0 ( 2 | ) $ | reduce S -> ε
            0 ( 2 S 3 | ) $ | shift 4
            0 ( 2 S 3 ) 4 | $ | reduce S -> ( S )
            0 S 1 | $ | accept
            """);
    assertThat(Calls.output("parse g.bnf --method=ll1", "S -> a S | ε", "a"))
        .isEqualTo(
            "$ S | a $ | expand S -> a S\n$ S a | a $ | match a\n$ S | $ | expand S -> ε\n$ | $ | accept\n");
  }

  @Test
  void derivationsAndTrees() {
    String grammar = "S -> A ( A )\nA -> a | ε";
    assertThat(Calls.output("parse g.bnf --show leftmost", grammar, "( a )"))
        .isEqualTo("S\nA ( A )\n( A )\n( a )\n");
    assertThat(Calls.output("parse g.bnf --show rightmost", grammar, "( a )"))
        .isEqualTo("S\nA ( A )\nA ( a )\n( a )\n");
    assertThat(Calls.output("parse g.bnf --show tree", grammar, "( a )"))
        .isEqualTo("(S (A) \"(\" (A a) \")\")\n");
  }

  @Test
  void panicModeOnTheTextbooksInput() {
    Refc.Result result =
        Calls.refc("parse g.bnf --method ll1", Grammars.LL_EXPRESSIONS, ") id * + id");
    assertThat(result.status()).isEqualTo(ExitStatus.REJECTED);
    assertThat(actions(result.out()).stream().filter(action -> !action.startsWith("expand")))
        .containsExactly(
            "error",
            "skip )",
            "match id",
            "match *",
            "error",
            "pop F",
            "match +",
            "match id",
            "reject");
    assertThat(result.err())
        .contains(
            "<stdin>:1:1: syntax error: unexpected ')'; expected one of: ( id",
            "<stdin>:1:8: syntax error");
  }

  @Test
  void yaccRecoversByTheErrorTokenAndKeepsQuietForThreeShifts() {
    Refc.Result result =
        Calls.refc("parse g.y", RECOVERING, "NUM + + NUM ; + ; NUM + NUM ; NUM < NUM < NUM ;");
    assertThat(
            result
                .err()
                .lines()
                .filter(line -> line.contains("error:"))
                .map(line -> line.split(": ")[0]))
        .containsExactly("<stdin>:1:7", "<stdin>:1:41");
    assertThat(actions(result.out()))
        .containsSubsequence(
            "error",
            "pop '+'",
            "pop e",
            "shift error",
            "skip '+'",
            "reduce e -> e '+' e",
            "reject");
  }

  @Test
  void aParserThatWouldLoopSaysSo() {
    assertThat(Calls.rejection("parse g.bnf --method ll1", Grammars.EXPRESSIONS, "id"))
        .contains("left recursion");
    assertThat(Calls.rejection("parse g.bnf", Grammars.EXPRESSIONS, "id+id"))
        .contains("'id+id' is no terminal");
  }

  @Test
  void backtrackingCountsTheFormsThatItTries() {
    String grammar = "E -> T | T + E\nT -> int | ( E )";
    assertThat(Calls.output("parse g.bnf --method leftmost-dfs", grammar, "int + int"))
        .isEqualTo("E\nT + E\nint + E\nint + T\nint + int\nforms tried: 8\n");
    assertThat(Calls.output("parse g.bnf --method leftmost-bfs", grammar, "int + int"))
        .endsWith("forms tried: 10\n");
    assertThat(Calls.rejection("parse g.bnf --method bfs", grammar, "int +"))
        .contains("does not derive");
    assertThat(Calls.rejection("parse g.bnf --method leftmost-dfs --limit 50", "S -> S S | a", "a"))
        .contains("limit", "50 sentential forms");
  }

  @Test
  void graphvizReadsEveryDrawingWhateverTheSymbolsAreCalled() {
    OutsideTool.assumeInstalled("dot");
    String grammar = "S -> \" S \\ | <b>&amp;";
    for (String command : List.of("lr1 g.bnf", "item-nfa g.bnf", "parse g.bnf")) {
      String dot = Calls.output(command + " --format dot", grammar, "\" <b>&amp; \\");
      assertThat(OutsideTool.run(folder, dot, "dot", "-Tsvg"))
          .contains("&lt;b&gt;&amp;amp;", "&quot;");
    }
    assertThat(
            OutsideTool.run(
                folder, Calls.output("nfa a.re --format dot", "\\\"\\n"), "dot", "-Tsvg"))
        .contains(">\\n</text>");
  }

  @Test
  void aSyntaxDiagramIsSvgWhoseBoxesNeitherOverlapNorLeaveThePicture() throws Exception {
    String svg =
        Calls.output("diagram g.ebnf", "s -> '<&>' [ t { ',' ( t | u+ | ε ) } ]\nt -> 'x' | s");
    var root =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(svg.getBytes(UTF_8)))
            .getDocumentElement();
    assertThat(root.getTextContent().strip().lines().filter(line -> !line.isBlank()))
        .containsExactly("The syntax of s", "s", "<&>", "t", ",", "t", "u", "t", "x", "s");
    List<int[]> boxes =
        Pattern.compile("<rect x=\"(\\d+)\" y=\"(\\d+)\" width=\"(\\d+)\" height=\"(\\d+)\"")
            .matcher(svg)
            .results()
            .map(
                box ->
                    IntStream.rangeClosed(1, 4)
                        .map(group -> Integer.parseInt(box.group(group)))
                        .toArray())
            .toList();
    assertThat(boxes).hasSize(7);
    for (int[] box : boxes) {
      assertThat(box[0] + box[2]).isLessThan(Integer.parseInt(root.getAttribute("width")));
      assertThat(box[1] + box[3]).isLessThan(Integer.parseInt(root.getAttribute("height")));
      assertThat(boxes)
          .filteredOn(
              o ->
                  o[0] < box[0] + box[2]
                      && box[0] < o[0] + o[2]
                      && o[1] < box[1] + box[3]
                      && box[1] < o[1] + o[3])
          .hasSize(1);
    }
    assertThat(Calls.output("diagram g.bnf --rule T", Grammars.EXPRESSIONS))
        .contains(">*</text>")
        .doesNotContain(">+</text>");
  }
}
