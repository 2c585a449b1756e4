package dev.lockstep.harness.grade;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.harness.Fixtures;
import dev.lockstep.harness.compare.Judgement;
import dev.lockstep.harness.report.Difference;
import dev.lockstep.harness.report.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EmittedCodeMarkingTest {
  private static final String ECHO = "0: IN 0,0,0\n1: OUT 0,0,0\n";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          2: HALT 0,0,0               | PASSED       | ""
          2: OUT 0,0,0                | WRONG        | Line 2 of the program's output should not be there: '5'.
          1: OUT 1,0,0                | WRONG        | Line 1 of the program's output should be '5', but is '0'.
          1: HALT 0,0,0               | WRONG        | Line 1 of the program's output should be '5', but the program stopped
          2: JMP 0,0(0)               | MALFORMED    | The emitted code does not load, at its line 3
          2: DIV 0,0,1                | CRASHED      | The emitted program faulted, at its line 3
          2: LDA 7,-1(7)              | TIME_LIMIT   | The emitted program was stopped
          2: LDA 7,-2(7)              | OUTPUT_LIMIT | The emitted program was stopped
          """)
  void tmCodeIsJudgedByWhatItPrints(String lastLine, Verdict verdict, String message)
      throws Exception {
    Judgement judgement =
        new Marker("tm", "tny", "read x; write x", "5\n", "").printing(ECHO + lastLine);

    assertThat(judgement.verdict()).isEqualTo(verdict);
    assertThat(judgement.message()).startsWith(message);
  }

  @Test
  void whereTheReferenceFaultsAFaultOrAHaltAfterTheSameOutputPasses() throws Exception {
    var marker = new Marker("tm", "tny", "read x; write x; write x / 0; write 1", "5\n", "");

    assertThat(marker.printing(ECHO + "2: DIV 0,0,1").passed()).isTrue();
    assertThat(marker.printing(ECHO + "2: HALT 0,0,0").passed()).isTrue();
    assertThat(marker.printing(ECHO + "2: OUT 1,0,0").passed()).isFalse();
    assertThat(marker.printing("0: DIV 0,0,1").passed()).isFalse();
    assertThat(marker.printing(ECHO + "2: LDA 7,-1(7)").passed()).isFalse();
  }

  @Test
  void aGroupsOptionsAreFollowedOrRefused() throws Exception {
    String program =
        "int x; void show(void) { output(x); } void main(void) { int x; x = 2; show(); }";

    assertThat(new Marker("run", "cm", program).reference()).isEqualTo("0\n");
    assertThat(new Marker("run", "cm", program, "", ", options: [--scoping, dynamic]").reference())
        .isEqualTo("2\n");
    assertThatThrownBy(
            () -> new Marker("tm", "cm", program, "", ", options: [--dialect, int-main]"))
        .hasMessageContaining("key 'dialect'");
    assertThatThrownBy(() -> new Marker("run", "cm", program, "", ", options: [--memory, 9]"))
        .hasMessageContaining("the only 'options'");
  }

  @Test
  void threeAddressCodeThatCannotBeReadIsShownAtItsLine() throws Exception {
    Judgement judgement =
        new Marker("ir", "tny", "write 1").printing("proc main\nx := := 1\nend\n");

    assertThat(judgement.verdict()).isEqualTo(Verdict.MALFORMED);
    assertThat(((Difference.Place) judgement.difference()).excerpt().text()).isEqualTo("x := := 1");
  }

  @Test
  void anOptimiserEarnsItsPartOfTheStepsThatTheReferenceSaves() throws Exception {
    String lean = "proc main()\n%sparam 7\ncall output, 1\nend\n";
    String waste = "a := 1\n";
    var marker =
        new Marker(
            "optimise", "tac", lean.formatted(waste.repeat(4)), "", ", efficiency: {share: 0.8}");

    assertThat(marker.mark(lean.formatted("")).credit()).isEqualByComparingTo("1");
    assertThat(marker.mark(lean.formatted(waste)).credit()).isEqualByComparingTo("0.8");
    assertThat(marker.mark(lean.formatted(waste.repeat(4))).credit()).isEqualByComparingTo("0.2");
    assertThat(marker.mark(lean.formatted(waste.repeat(9))).credit()).isEqualByComparingTo("0.2");
    assertThat(marker.printing(lean.formatted("")).message())
        .endsWith("The unchanged code executes 7.");

    var tight = new Marker("optimise", "tac", lean.formatted(""), "", ", efficiency: {share: 1}");
    assertThat(tight.mark(lean.formatted("")).credit()).isEqualByComparingTo("1");
    assertThat(tight.mark(lean.formatted(waste.repeat(3))).credit()).isEqualByComparingTo("0.5");
  }

  /** The handout says that a copy of the input earns only the points for correctness. */
  @Test
  void everyScoredCaseOfTheOptimiserAssignmentHasStepsToSave() throws Exception {
    Suite suite = Fixtures.shipped("optimiser");
    assertThat(
            suite.assignment().groups().stream()
                .filter(group -> group.efficiency() != null)
                .flatMap(group -> group.tests().stream())
                .map(test -> suite.key(test).expected()))
        .isNotEmpty()
        .allMatch(expected -> expected.costUnchanged() > expected.cost());
  }

  @Test
  void anExerciseThatTheReferenceCannotAnswerIsNoTest() {
    assertThatThrownBy(() -> new Marker("handle", "bnf", "E -> E + E | id", "id", ""))
        .hasMessageContaining("not LR(1)");
  }

  @Test
  void slowerCodeLosesAShareInProportion() throws Exception {
    var marker =
        new Marker("tm", "tny", "read x; write x", "5\n", ", efficiency: {share: 0.5, within: 2}");
    String slow = ECHO + "2: LDC 1,1(0)\n3: LDC 0,100000(0)\n4: SUB 0,0,1\n5: JGT 0,-2(7)";

    assertThat(marker.mark(ECHO).credit()).isEqualByComparingTo("1");
    assertThat(marker.mark(slow).credit().doubleValue()).isStrictlyBetween(0.5, 0.501);
    assertThat(marker.printing(slow).message()).startsWith("Executed 200005 instructions");
    assertThat(marker.mark("0: HALT 0,0,0").credit()).isZero();
  }
}
