package dev.lockstep.harness.compare.grammar;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.harness.compare.Judgement;
import dev.lockstep.harness.compare.Marker;
import dev.lockstep.harness.compare.UnfitTestException;
import dev.lockstep.harness.report.Difference;
import dev.lockstep.harness.report.Verdict;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableComparisonsTest {
  private static final String LL =
      "E -> T X\nX -> + T X | ε\nT -> F Y\nY -> * F Y | ε\nF -> ( E ) | id";
  private static final String NOT_SLR = "S -> L = R | R\nL -> * R | id\nR -> L";
  private static final List<String> LR =
      List.of("lr0 bnf", "slr bnf", "lalr bnf", "lr1 bnf", "slr bnf -k 2");
  private static final List<String> FLAT =
      List.of(
          "first bnf",
          "follow bnf",
          "ll1 bnf",
          "first bnf -k 2",
          "follow bnf -k 2",
          "ll1 bnf -k 2");

  private static Marker marker(List<String> commands, long seed) throws UnfitTestException {
    return new Marker(
        Marker.generated("grammars", commands.get(Math.floorMod(seed, commands.size())), seed));
  }

  private static List<String> withOtherStateNames(String table, Random random) {
    List<Integer> names = new ArrayList<>(IntStream.range(0, 5000).boxed().toList());
    Collections.shuffle(names, random);
    return Pattern.compile("\\b\\d+\\b")
        .matcher(table)
        .replaceAll(state -> "q" + names.get(Integer.parseInt(state.group())))
        .lines()
        .toList();
  }

  @Property(tries = 200, seed = "1")
  void renamingAndReorderingAnLrTableChangeNothing(@ForAll long seed) throws UnfitTestException {
    Marker marker = marker(LR, seed);
    var random = new Random(seed);
    marker.accepts(
        Marker.shuffled(withOtherStateNames(marker.model().replace("ε", "eps"), random), random)
            + "\nunreached a shift q1");
  }

  @Property(tries = 300, seed = "2")
  void anyChangeToAnLrTableIsWrong(@ForAll long seed) throws UnfitTestException {
    Marker marker = marker(LR, seed);
    var random = new Random(seed);
    List<String> lines = new ArrayList<>(withOtherStateNames(marker.model(), random));
    int at = 1 + random.nextInt(lines.size() - 1);
    String line = lines.get(at);
    String otherState = lines.get(1 + random.nextInt(lines.size() - 1)).split(" ")[0];
    String retargeted = line.replaceAll("(shift|goto) .*", "$1 " + otherState);
    String moved = line.replaceFirst("\\S+", otherState);
    if (!retargeted.equals(line) && random.nextBoolean()) {
      lines.set(at, retargeted);
    } else if (!lines.contains(moved) && random.nextBoolean()) {
      lines.add(moved);
    } else {
      lines.remove(at);
    }
    assertThat(marker.fault(String.join("\n", lines))).contains("In your state q");
  }

  @Property(tries = 200, seed = "3")
  void orderMeansNothingInSetsAndLlTablesButEveryEntryCounts(@ForAll long seed)
      throws UnfitTestException {
    Marker marker = marker(FLAT, seed);
    var random = new Random(seed);
    List<String> lines = new ArrayList<>(marker.model().lines().toList());
    marker.accepts(Marker.shuffled(lines, random).replace("ε", "epsilon"));

    int at = random.nextInt(lines.size());
    String line = lines.remove(at);
    lines.add(
        line.contains("->")
            ? ""
            : line.substring(0, line.lastIndexOf(line.contains("|") ? " |" : " ")));
    assertThat(marker.fault(String.join("\n", lines))).contains("lacks");
    assertThat(marker.fault(marker.model() + line + " zz")).contains("should not have");
  }

  @Test
  void aSetsFaultIsTracedToTheRuleThatWasMissed() throws UnfitTestException {
    var follow = new Marker("follow bnf", LL);
    assertThat(follow.fault("F: * + ) $\nY : +\nT : +\nX : $ )\nE : ) $"))
        .isEqualTo(
            "FOLLOW(T) lacks '$'. In E -> T X, T is followed only by X, which can derive ε, so it gets all of FOLLOW(E).");
    assertThat(follow.fault(follow.model() + "X : ε")).endsWith("never ε.");
    assertThat(follow.fault(follow.model() + "X : +"))
        .endsWith("No rule puts it there: E -> T X gives {$, )}; X -> + T X gives {$, )}.");
    var first = new Marker("first bnf", "S -> A\nA -> B c\nB -> b | ε");
    assertThat(first.fault("S : b\nA : b\nB : b ε"))
        .isEqualTo("FIRST(A) lacks 'c'. In A -> B c, B can derive ε, and then it comes first.");
  }

  @Test
  void helpersForEbnfAreTheStudentsOwn() throws UnfitTestException {
    var marker = new Marker("first ebnf", "S -> { a } [ b ]");
    marker.accepts("Loop : a ε\nS : b a ε");
    assertThat(marker.fault("S : a b")).startsWith("FIRST(S) lacks 'ε'");
  }

  @Test
  void aCellsFaultComesWithItsRuleAndAPicture() throws UnfitTestException {
    var marker = new Marker("ll1 bnf", LL);
    Judgement judgement = marker.judge(marker.model().replace("Y + -> ε\n", ""));
    assertThat(judgement.message())
        .isEqualTo(
            "Cell [Y, +] lacks Y -> ε. The right side can derive ε, and the lookahead is in FOLLOW(Y) = {$, +, )}.");
    var picture = (Difference.Tables) judgement.difference();
    assertThat(picture.expected().get(picture.markedRow()).get(picture.markedColumn()))
        .isEqualTo("ε");
    assertThat(picture.actual().get(picture.markedRow()).get(picture.markedColumn())).isEmpty();
    assertThat(marker.fault(marker.model() + "E + -> T X")).contains("not in FIRST(T X) = {(, id}");
  }

  @Test
  void theClassicMixUpsAreNamed() throws UnfitTestException {
    var lalr = new Marker("lalr bnf", NOT_SLR);
    Judgement judgement = lalr.judge(new Marker("slr bnf", NOT_SLR).model());
    assertThat(judgement.message())
        .isEqualTo(
            "This is the SLR(1) table, not the LALR(1) one. In your state 2, which is reached by 'L', on '='"
                + " the table should have 'shift 6', but yours has 'shift 6' and 'reduce R -> L'.");
    assertThat(((Difference.Tables) judgement.difference()).notes())
        .contains("  S -> L • = R  [$]", "  R -> L •  [$]");
    assertThat(lalr.fault(new Marker("lr1 bnf", NOT_SLR).model()))
        .startsWith("This is the LR(1) table");
    assertThat(new Marker("lr1 bnf", NOT_SLR).fault(lalr.model()))
        .startsWith("This is the LALR(1) table")
        .contains("should be two states");
  }

  @Test
  void aStateThatIsThereTwiceIsWrongThoughItParsesAlike() throws UnfitTestException {
    var marker = new Marker("slr bnf", "S -> a S | b");
    assertThat(
            marker.fault(
                marker.model().replace("2 b shift 3", "2 b shift 9") + "9 $ reduce S -> b"))
        .contains("It should be your state 3, which is reached by 'b'");
  }

  @Test
  void aSummaryIsMarkedByItsNumbers() throws UnfitTestException {
    var marker = new Marker("slr bnf --summary", NOT_SLR);
    marker.accepts("reduce/reduce: 0\nshift/reduce:1\nstates: 10");
    assertThat(marker.fault(marker.model().replace("10", "11"))).contains("states", "'11'");
  }

  @ParameterizedTest
  @CsvSource({
    "first, S a",
    "ll1, S a a",
    "slr, start 0\\n0 a s1",
    "slr, 0 a shift 1",
    "slr, ''",
    "slr, start 0\\nstart 1",
    "classify, yes",
    "left-factor, S a"
  })
  void whatCannotBeReadIsMalformedAndGetsTheExpectedForm(String phase, String output)
      throws UnfitTestException {
    Judgement judgement = new Marker(phase + " bnf", "S -> a").judge(output.replace("\\n", "\n"));
    assertThat(judgement.verdict()).isEqualTo(Verdict.MALFORMED);
    assertThat(judgement.message())
        .containsPattern("Line \\d of your output.* (Expected|It must be)");
  }

  @ParameterizedTest
  @ValueSource(strings = {"first", "ll1", "lalr", "classify", "left-factor", "ambiguity"})
  void hugeOrHostileOutputGetsAShortSafeMessage(String phase) throws UnfitTestException {
    var marker = new Marker(phase + " bnf", "S -> a S | b");
    String chain =
        IntStream.range(0, 50_000)
            .mapToObj(i -> "S" + i + " -> S" + (i + 1))
            .collect(joining("\n"));
    for (String extra :
        List.of(
            "S : " + "x\u001b ".repeat(300_000),
            "S a -> " + "\0".repeat(900_000),
            "0 a shift " + "9".repeat(900_000),
            chain,
            "\u000b\n\u2003")) {
      for (String output : List.of(extra, marker.model() + extra)) {
        assertThat(marker.judge(output).message())
            .hasSizeLessThan(1500)
            .doesNotContain("\0", "\u001b");
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      value = {
        "first bnf => S -> a\\nT -> b => 2 => T is unreachable",
        "lalr bnf => S -> a | T\\nT -> T => 2 => T is unproductive",
        "ll1 bnf => S -> a\\n | a => 2 => in the grammar twice",
        "slr ebnf => S -> { a } => 0 => how EBNF is turned into BNF",
        "lalr y => %%\\ns: 'a' { } 'b'; => 2 => mid-rule action",
        "classify y => %left 'a'\\n%%\\ns: s 'a' s | 'b'; => 0 => precedence declarations",
        "lalr bnf --format dot => S -> a => 0 => only --format plain",
        "parse bnf --method ll1 => S -> a\\n | a b => 2 => FIRST/FIRST conflict",
        "parse bnf --method slr => S -> S S | a => 1 => shift/reduce conflict",
        "parse bnf => S -> b => 0 => 'a' is no terminal",
        "parse bnf --method bfs => S -> a => 0 => any derivation",
        "parse bnf --method leftmost-bfs => S -> a | A\\nA -> a => 0 => not known to be unambiguous",
        "parse bnf --method leftmost-dfs --limit 9 => S -> S S | a => 0 => does not end",
        "evaluate bnf --show tree => S -> a {: S.v = 1 :} => 0 => only the root"
      })
  void aTestWithMoreThanOneRightAnswerIsRefused(
      String command, String file, int line, String message) {
    assertThatThrownBy(() -> new Marker(command, file.replace("\\n", "\n"), "a"))
        .isInstanceOfSatisfying(
            UnfitTestException.class, unfit -> assertThat(unfit.line()).isEqualTo(line))
        .hasMessageContaining(message);
  }
}
