package dev.lockstep.compiler.language;

import static dev.lockstep.compiler.testing.Calls.output;
import static dev.lockstep.compiler.testing.Calls.refc;
import static dev.lockstep.compiler.testing.Calls.rejection;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.compiler.cli.ExitStatus;
import dev.lockstep.compiler.cli.Refc;
import dev.lockstep.compiler.run.Executable;
import dev.lockstep.compiler.run.Execution;
import dev.lockstep.compiler.run.Fault;
import dev.lockstep.compiler.run.Limits;
import dev.lockstep.compiler.source.Source;
import dev.lockstep.compiler.testing.OutsideTool;
import dev.lockstep.compiler.typed.Program;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ObjectsTest {
  private static final String LISTS =
      """
      class Main { public static void main(String[] a) { System.out.println(new Node().%s); } }
      class Node {
        Node next; int[] data;
        public Node init(Node rest, int n) { next = rest; data = new int[3]; data[2] = n; return this; }
        public Node list(int n) { Node l; l = this; while (0 < n) { l = new Node().init(l, n); n = n - 1; } return l; }
        public Node rest() { return next; }
        public int head() { return data[2]; }
        public int sum(int n) { Node l; int s; l = this; s = 0;
          while (0 < n) { s = s + l.head(); l = l.rest(); n = n - 1; } return s; }
        public int churn(int keep, int turns) { Node kept; int s; s = new int[50].length - 50; kept = this.list(keep);
          while (0 < turns) { s = s + this.list(10).sum(10); turns = turns - 1; } return s + kept.sum(keep); }
        public int down(int n) { int r; if (0 < n) r = this.down(n - 1) + 1; else r = 0; return r; }
        public int litter(int words) { return new int[words].length; }
        public int keepBetweenLitter(int n) { Node l; int i; l = this; i = 0;
          while (i < n) { i = i + this.litter(999) - 998; l = new Node().init(l, i); } return l.sum(n); }
        public int litterThenDown(int words, int n) { return this.litter(words) + this.down(n); }
      }
      """;

  @ParameterizedTest
  @ValueSource(strings = {"tree", "ir", "tm", "tm -O0"})
  void garbageIsFreeButWhatIsKeptIsNot(String target) {
    String run = "run a.mj --memory 4000 --on " + target;
    // 100 words a turn, so 100 times the memory, beside a list that fills more than half of it.
    assertThat(output(run, LISTS.formatted("churn(250, 4000)")))
        .isEqualTo(55 * 4000 + 250 * 251 / 2 + "\n");
    // Small objects that stay must not break up the room that the large ones need.
    assertThat(output(run, LISTS.formatted("keepBetweenLitter(150)")))
        .isEqualTo(150 * 151 / 2 + "\n");
    for (String call : List.of("churn(500, 1)", "litter(2147483647)", "down(4000)")) {
      Refc.Result full = refc(run, LISTS.formatted(call), "");
      assertThat(full.status()).isEqualTo(ExitStatus.FAULTED);
      assertThat(full.err()).contains("out of memory");
    }
  }

  @Test
  void aCallCollectsWhenTheStackMeetsGarbage() {
    assertThat(
            output("run a.mj --memory 4000 --on tm", LISTS.formatted("litterThenDown(3400, 500)")))
        .isEqualTo("3900\n");
  }

  /** A stack that overran the heap would print something else, or fault in another way. */
  @Test
  void everySizeOfMemoryGivesTheAnswerOrAClearFault() {
    Program program =
        Programs.compile(Source.of("a.mj", LISTS.formatted("churn(3, 3) + new Node().down(20)")));
    Executable code = new BackEnd(program).executable(Target.TM).orElseThrow();
    Set<String> endings = new HashSet<>();
    for (int words = 1; words < 500; words++) {
      Execution run = code.run("", Limits.DEFAULT.withMemoryWords(words));
      endings.add(run.output() + run.fault().map(Fault::kind));
    }
    assertThat(endings).containsExactlyInAnyOrder("191\nOptional.empty", "Optional[MEMORY_LIMIT]");
  }

  @Test
  void theExamplesMeanWhatTheyMeanInJavaEvenIfEveryAllocationCollects() throws IOException {
    List<Source> examples = new ArrayList<>(ExamplesTest.examples());
    examples.removeIf(example -> !example.extension().equals("mj"));
    examples.add(Source.of("a.mj", LISTS.formatted("churn(20, 3)")));
    for (Source example : examples) {
      Optional<Javac.Run> ours =
          Programs.check(example)
              .value()
              .map(
                  checked -> {
                    Execution run =
                        new BackEnd(checked.program(), false, true)
                            .executable(Target.TM)
                            .orElseThrow()
                            .run("", Limits.DEFAULT.withMemoryWords(2000));
                    return new Javac.Run(run.output(), run.fault().isPresent());
                  });
      assertThat(ours).as(example.name()).isEqualTo(Javac.run(example.text()));
    }
  }

  @Test
  void theTmCodeIsStandardAndItsFaultsHaveNames() {
    assertThat(
            refc("run a.tm --standard", output("tm a.java", LISTS.formatted("head()")), "").err())
        .contains("run-time error: null reference");
  }

  @Test
  void theWrittenClassesRunOnJava(@TempDir Path folder) {
    output("jvm a.mj --classes " + folder, LISTS.formatted("churn(2, 1)"));
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    assertThat(OutsideTool.run(folder, "", java, "-cp", ".", "Main")).isEqualTo("58\n");
  }

  @Test
  void aMistakeInALaterJasminClassIsFoundOnItsLine() {
    String code =
        output("jvm a.mj", LISTS.formatted("down(1)"))
            .replace("  arraylength\n  ireturn", "  iadd\n  ireturn");
    int line =
        Source.of("", code).lineOf(code.indexOf("iadd\n  ireturn", code.indexOf("litter(I)I")));
    assertThat(rejection("run a.j", code)).startsWith("a.j:" + line + ":").contains("'iadd' needs");
    assertThat(rejection("run a.j", code + code)).contains("'Main' is defined twice");
  }

  @Test
  void aMethodWithVeryManyReferencesKeepsThemAllInLinearSpace() {
    IntFunction<String> program =
        count -> {
          StringBuilder locals = new StringBuilder();
          StringBuilder made = new StringBuilder();
          StringBuilder added = new StringBuilder();
          for (int i = 0; i < count; i++) {
            locals.append("int[] v%s;".formatted(i));
            made.append("n = new int[1].length; v%s = new int[1]; v%<s[0] = %<s;".formatted(i));
            added.append("n = n + v%s[0];".formatted(i));
          }
          return "class M { public static void main(String[] a) { System.out.println(new A().f(new int[7])); } }"
              + "class A { public int f(int[] p) { int n; %s %s n = p.length; %s return n; } }"
                  .formatted(locals, made, added);
        };

    assertThat(output("run a.mj --on tm --collect-always", program.apply(300)))
        .isEqualTo(7 + 299 * 300 / 2 + "\n");
    assertThat(output("tm a.mj", program.apply(1200)).lines().count())
        .isLessThan(2 * output("tm a.mj", program.apply(600)).lines().count() + 100);
  }

  @Test
  void inheritanceHasAStatedLimit() {
    IntFunction<String> chain =
        depth ->
            "class C0 { public static void main(String[] a) { } }"
                + IntStream.range(1, depth)
                    .mapToObj(i -> " class C%s extends C%s { }".formatted(i, i - 1))
                    .collect(joining());
    assertThat(output("check a.mj", chain.apply(1000))).isEmpty();
    assertThat(rejection("check a.mj", chain.apply(1001))).contains("at most 1000 deep");
    String upcast = "{ } } class U { public C0 f() { return new C1000(); } }";
    assertThat(rejection("check a.mj", chain.apply(1001).replace("{ } }", upcast)))
        .contains("at most 1000 deep")
        .containsOnlyOnce("error");
    String many =
        chain.apply(1)
            + IntStream.range(0, 2000).mapToObj(i -> " class D" + i + " { }").collect(joining());
    assertThat(rejection("jvm a.mj", many)).contains("more than 2000 classes");
  }

  @Test
  void theWordsForObjectsAreStillNamesInThreeAddressCode() {
    String code =
        "proc main\nnew := 2\nclass := new\nfield := new + class\nclass:\nlength := field\nparam length\ncall output\nend\n";
    assertThat(output("run a.tac", code)).isEqualTo("4\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
      x := new B => there is no class called 'B'
      x := o field g => no class has a field called 'g'
      field g, 1 => the offset must be below 1
      class B, 2, 0|field f, 1 => has the offset 0 already
      method nothing, 0 => there is no procedure called 'nothing'
      x := o method 0 => the class 'A' has no method at index 0
      x := o length => is not the address of an array
      x := *o => is no field or element
      x := o field f|x := x + 1|*x := 1 => is no field or element
      x := 0|x := x field f => null reference
      call *o, 0 => is not a method pointer
      method main, 0|x := o method 0|param o|call *x, 1, x => it takes 0, but gets 1
      x := new [2]|x := x element 2 => subscript 2 is out of range
      """)
  void wrongThreeAddressCodeIsToldWhy(String lines, String message) {
    String code =
        "class A, 1, 1\nfield f, 0\nproc main\no := new A\n" + lines.replace('|', '\n') + "\nend\n";
    assertThat(refc("run a.tac", code, "").err()).contains(message);
  }
}
