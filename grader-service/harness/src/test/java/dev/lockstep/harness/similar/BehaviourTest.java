package dev.lockstep.harness.similar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BehaviourTest {
  private static final String TM =
      "* prelude\n0: LDC 0,5(0) five\n2: ADD 1,0,1\n1: JEQ 0,1(7)\n3: OUT 1,0,0\n";
  private static final String JASMIN =
      ".method static f(Ljava/lang/String;I)V\nL0:\n iload_1\n ifeq L1\n goto L0\nL1:\n return\n";
  private static final String X86 = "main:\n.L1:\n movq $5, %rax\n addq %rbx, %rax\n jne .L1\n";

  @Test
  void labelsRegistersCommentsAndLayoutAreNotPartOfTheCode() {
    assertThat(
            CodeShape.digestOf(
                "0:  ldc 3,5(6)\n1: JEQ 3, 1(7) go\n2: ADD 2,3,2\n3: OUT 2,0,0", true))
        .isEqualTo(CodeShape.digestOf(TM, true));
    assertThat(
            CodeShape.digestOf(
                JASMIN.replace("L0", "top").replace("return", ".line 3\n\treturn ; end"), false))
        .isEqualTo(CodeShape.digestOf(JASMIN, false));
    assertThat(
            CodeShape.digestOf(
                X86.replace("%rax", "%r10").replace(".L1", "again") + "# end", false))
        .isEqualTo(CodeShape.digestOf(X86, false));
  }

  @ParameterizedTest
  @CsvSource({
    "5(0), 6(0)",
    "1(7), 1(5)",
    "'1,0,1', '1,1,0'",
    "iload_1, iload_2",
    "goto L0, goto L1",
    ";I), ;F)",
    "$5, $6",
    "%rbx, %rax"
  })
  void anythingElseIs(String part, String other) {
    String code =
        Stream.of(TM, JASMIN, X86).filter(each -> each.contains(part)).findAny().orElseThrow();

    assertThat(CodeShape.digestOf(code.replace(part, other), code.equals(TM)))
        .isNotEqualTo(CodeShape.digestOf(code, code.equals(TM)));
  }

  private static Traits traits(String... lettersOfEach) {
    return new Traits(
        Stream.of(lettersOfEach)
            .map(
                letters ->
                    Stream.of(letters.split("")).map(key -> new Traits.Trait(key, key)).toList())
            .toList());
  }

  @Test
  void onlyWhatIsRareInTheClassCounts() {
    Traits found = traits("tab", "tab", "tcd", "tef", "tgh", "tij", "tk", "tl", "tm", "z", "z");

    assertThat(found.between(0, 1)).isCloseTo(2 / 3.0, within(1e-9));
    assertThat(found.between(2, 3)).isZero();
    assertThat(found.between(9, 10)).as("one trait is not all").isCloseTo(1 / 3.0, within(1e-9));
    assertThat(found.shared(0, 1))
        .containsExactly(
            new Traits.Shared("a", 0), new Traits.Shared("b", 0), new Traits.Shared("t", 7));
    assertThat(traits("abc", "abc", "d").between(0, 1)).as("too few to tell").isZero();
  }
}
