package dev.lockstep.compiler.language;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.compiler.source.Source;
import dev.lockstep.compiler.testing.Calls;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InliningTest {
  private static final String LINK = "LDA  0,1(7)";

  private static String inLoop(String declarations, String body) {
    return declarations
        + " void main(void) { int i; int x; int b[2]; i = 1; x = 5; while (i < 3) { "
        + body
        + " i = i + 1; } }";
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
"""
int f(int n) { n = n + 1; return n; } => output(f(x)); output(x); => 6 5 6 5
int f(int n) { if (n > 5) return n * n; return n + 1; } => x = f(x); output(x); => 6 36
int g; int f(int n) { g = g + 1; return n; } => output(f(g)); g = f(g); output(g); => 0 1 1 2
int f(int a[], int k) { return a[k] = k + 7; } => output(f(b, i - 1) + b[0]); => 14 15
void f(int n) { while (n) { output(n); n = n - 1; } } => f(i); f(1); => 1 1 2 1 1
int f(int n) { if (n > 1) return 1; } => f(i); output(i); => 1 2
int f(int n) { return 6 / n; } => output(i); f(i - 1); => 1
int f(int n) { return n + n - 1; } => output(f(f(i))); => 1 5
""")
  void aCopyDoesWhatTheCallDid(String declarations, String body, String printed) {
    String text = inLoop(declarations, body);
    assertThat(Programs.runEverywhere(Source.of("a.cm", text), "").output())
        .isEqualTo(printed.replace(' ', '\n') + "\n");
    assertThat(Calls.output("tm a.cm", text).split("procedure")[1]).doesNotContain(LINK);
  }

  @Test
  void callsStayOutsideLoopsWithoutOptimisationAndInThreeAddressCode() {
    String twice = "int f(int n) { return n + n; }";
    assertThat(Calls.output("tm a.cm", twice + "void main(void) { output(f(input())); }"))
        .contains(LINK);
    assertThat(Calls.output("tm a.cm -O0", inLoop(twice, "output(f(i));"))).contains(LINK);
    assertThat(Calls.output("ir a.cm", inLoop(twice, "output(f(i));"))).contains("call f");
  }

  @Test
  void aCallerGrowsByAFixedAmountHoweverManyCallsItHas() {
    assertThat(callsReplacedOf(10)).isEqualTo(10);
    assertThat(callsReplacedOf(100)).isBetween(11L, 30L).isEqualTo(callsReplacedOf(200));
  }

  /** It also checks that the program still counts every call, whether replaced or not. */
  private static long callsReplacedOf(int calls) {
    String text =
        inLoop("int f(int n) { return n * n / n + 1; }", "x = f(x);".repeat(calls) + "output(x);");
    assertThat(Programs.runEverywhere(Source.of("a.cm", text), "").output())
        .isEqualTo((5 + calls) + "\n" + (5 + 2 * calls) + "\n");
    String main = Calls.output("tm a.cm", text).split("procedure")[1];
    return calls - main.lines().filter(line -> line.endsWith(LINK)).count();
  }

  @Test
  void aRecursiveProcedureIsUnrolledOnce() {
    String text =
        "int f(int n) { if (n < 2) return n; return f(n - 1) + f(n - 2); } void main(void) { output(f(10)); }";
    assertThat(Programs.runEverywhere(Source.of("a.cm", text), "").output()).isEqualTo("55\n");
    assertThat(Calls.output("tm a.cm", text).lines().filter(line -> line.endsWith(LINK)))
        .hasSize(1 + 4);
  }
}
