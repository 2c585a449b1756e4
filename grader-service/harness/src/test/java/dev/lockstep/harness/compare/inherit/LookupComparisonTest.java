package dev.lockstep.harness.compare.inherit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.harness.compare.Marker;
import dev.lockstep.harness.compare.UnfitTestException;
import dev.lockstep.harness.report.Difference;
import dev.lockstep.harness.report.Verdict;
import java.util.Random;
import org.junit.jupiter.api.Test;

class LookupComparisonTest {
  private static final String CLASSES =
      "class Top { int g; }; class A : Top { int f; int g; }; class B { int f; }; class C : A, B { };";
  private static final String RIGHT =
      "C f: ambiguous (B or A)\nC g : A :: g\nC B::f:B::f\nC h: not found\n";

  private final Marker marker = new Marker("lookup hpp", CLASSES, "C h  C g  C f  C B::f");

  LookupComparisonTest() throws UnfitTestException {}

  @Test
  void answersComeInAnyOrderAndAmbiguityInAnyWords() {
    marker.accepts(Marker.shuffled(RIGHT.lines().toList(), new Random(1)));
  }

  @Test
  void aWrongMemberGetsTheRuleThatItBreaks() {
    assertThat(marker.fault(RIGHT.replace("A :: g", "Top::g")))
        .startsWith("For 'C g' you gave 'Top::g', but it is A::g. A declares g, which hides");
    assertThat(marker.fault(RIGHT.replace("A :: g", "C::g"))).endsWith("C does not declare g.");
    assertThat(marker.fault(RIGHT.replace(":B::f", ":A::f"))).endsWith("never reaches A.");
    assertThat(marker.fault(RIGHT.replace("not found", "ambiguous"))).contains("Neither C nor");
    assertThat(marker.fault(RIGHT + "C f: A::f")).contains("no parent has priority");
    assertThat(((Difference.Lines) marker.judge("C f: A::f").difference()).rows())
        .containsExactly(
            new Difference.Row("C f: ambiguous between A::f and B::f", "C f: A::f", true));
  }

  @Test
  void eachQueryHasALineAndNothingElseDoes() {
    assertThat(marker.fault("C h: not found")).isEqualTo("There is no line for 'C g'.");
    assertThat(marker.fault(RIGHT + "A f: A::f")).contains("does not ask for 'A f'");
    assertThat(marker.judge("C f: maybe").verdict()).isEqualTo(Verdict.MALFORMED);
    assertThatThrownBy(() -> new Marker("lookup hpp", CLASSES)).hasMessageContaining(".in file");
  }
}
