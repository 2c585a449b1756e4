package dev.lockstep.harness.compare.grammar;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.harness.Fixtures;
import dev.lockstep.harness.compare.Marker;
import dev.lockstep.harness.report.Difference;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;

/** Comparisons under which a student's own names are as good as the reference's. */
class RenamingTest {
  @Test
  void codeIsEqualUpToItsTemporariesAndLabels() throws Exception {
    String grammar = Files.readString(Fixtures.ROOT.resolve("examples/grammars/statements.bnf"));
    var marker =
        new Marker("evaluate bnf", grammar, "while id=i < id=t1 do id=i := id=i + num=1 + num=2");
    String model = marker.model();
    marker.accepts(
        model.replace("L1", "done").replace("L2", "L1").replace("t2", "$0").replace("; ", " ;"));
    assertThat(marker.fault(model.replace("L1", "L2")))
        .isEqualTo(
            "Instruction 3 of P.code should be 'GOTO <a new name>' (using your names), but is 'GOTO L2'.");
    assertThat(marker.fault(model.replace("t2", "i")))
        .contains("should be 'ADD <a new name>", "but is 'ADD i ");
    assertThat(marker.fault(model.replace("t1", "t9"))).contains("should be 'IFLT i t1");
    assertThat(marker.fault(model.replace("GOTO L3", "GOTO L2"))).contains("should be 'GOTO L3'");
    assertThat(marker.fault(model.replace("; LABEL L1", ""))).contains("missing");
    assertThat(marker.fault("P.code = [")).contains("in brackets");
  }

  @Test
  void halfAListIsNotTheNameOfATemporary() throws Exception {
    var marker = new Marker("evaluate bnf", "E -> a {: E.place = newtemp() :}", "a");
    marker.accepts("E.place = tmp");
    assertThat(marker.fault("E.place = [")).contains("but is '['");
    assertThat(marker.fault("E.place = [t1)")).contains("but is '[t1)'");
  }

  @Test
  void anAnnotatedGrammarIsEqualUpToItsStates() throws Exception {
    var marker = new Marker("annotate bnf", "S -> L = R | R\nL -> * R | id\nR -> L | ε");
    String model = marker.model();
    marker.accepts(model.replaceAll("@(\\d+)", "@q$1x"));
    assertThat(marker.fault(model.replaceAll("@\\d+", "@0"))).contains("a new state, and not in");
    assertThat(marker.fault(model.replace(" | id@0", ""))).contains("L@0 should have one copy");
    assertThat(marker.fault(model.replace("id@0", "id@7"))).contains("your state 0");
    assertThat(((Difference.Lines) marker.judge(model.replace("id@0", "id@7")).difference()).rows())
        .containsExactly(new Difference.Row("id@0", "id@7", true));
    assertThat(marker.fault(model + "S@9 -> R@9")).contains("no rule for S@9");
  }

  @Test
  void matchMarksOnlyTheAnswers() throws Exception {
    var marker = new Marker("match re", "a*b?", "ab\n\nba\n");
    marker.accepts("yes\nyes\r\nno ba");
    assertThat(marker.fault("yes\nno\nno")).contains("line 2", "matches the empty string");
    assertThat(marker.fault("yes\nyes")).contains("has 3 lines");
  }
}
