package dev.lockstep.compiler.optimise;

import static dev.lockstep.compiler.testing.Calls.output;
import static dev.lockstep.compiler.testing.Calls.refc;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.compiler.ir.TacParser;
import dev.lockstep.compiler.run.Execution;
import dev.lockstep.compiler.run.Fault;
import dev.lockstep.compiler.run.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Code that no front end of ours emits: pointers to scalars, any jumps, and missing results. */
class OptimiseTextTest {
  private static String body(Random random, String callee) {
    Supplier<String> name = () -> String.valueOf("abcgh".charAt(random.nextInt(5)));
    Supplier<String> operand =
        () -> random.nextInt(4) == 0 ? String.valueOf(random.nextInt(3)) : name.get();
    boolean points = random.nextInt(3) == 0;
    List<String> lines = new ArrayList<>();
    for (int count = 2 + random.nextInt(callee.isEmpty() ? 5 : 14); count > 0; count--) {
      lines.add(
          switch (random.nextInt(12)) {
            case 0 -> "if " + operand.get() + " < " + operand.get() + " goto Skip";
            case 1 -> "fuel := fuel - 1\nif fuel > 0 goto Again";
            case 2 -> "p := &" + (points ? name.get() : "g") + "\n*p := " + operand.get();
            case 3, 4 ->
                callee.isEmpty()
                    ? "return " + (random.nextBoolean() ? "" : name.get())
                    : "param "
                        + name.get()
                        + "\n"
                        + name.get()
                        + " := 2\n"
                        + name.get()
                        + " := call "
                        + callee;
            case 5 -> name.get() + " := " + operand.get();
            case 6 -> "param " + name.get() + "\ncall output";
            case 7 -> name.get() + " := a + b";
            default ->
                name.get()
                    + " := "
                    + operand.get()
                    + " "
                    + "++-*</".charAt(random.nextInt(6))
                    + " "
                    + operand.get();
          });
    }
    lines.add(random.nextInt(lines.size() + 1), "label Again");
    int skip = random.nextInt(lines.size() + 1);
    // Only the jump that burns fuel may go back.
    for (int i = skip; i < lines.size(); i++) {
      lines.set(i, lines.get(i).replace("goto Skip", "goto End"));
    }
    lines.add(skip, "label Skip");
    return "b := 3\nc := a + 1\n" + String.join("\n", lines) + "\nlabel End\n";
  }

  @Test
  void optimisedCodePrintsTheSameAndFaultsAlike() {
    Random random = new Random(11);
    long before = 0;
    long after = 0;
    for (int i = 0; i < 600; i++) {
      String code =
          "global g, h, fuel\nproc f(a)\n"
              + body(random, "")
              + "end\nproc main\nfuel := 5\na := call input\n"
              + body(random, "f")
              + Stream.of("a", "b", "g", "h")
                  .map(name -> "param " + name + "\ncall output\n")
                  .collect(joining())
              + "end\n";
      Execution plain = TacParser.load(code).orElseThrow().run("7", Limits.DEFAULT);
      Execution fast =
          TacParser.load(output("optimise a.tac", code))
              .orElseThrow()
              .run("7", Limits.DEFAULT.withSteps(100_000));
      assertThat(fast.output() + fast.fault().map(Fault::kind))
          .as(code)
          .isEqualTo(plain.output() + plain.fault().map(Fault::kind));
      before += plain.steps();
      after += fast.steps();
    }
    assertThat(after).isLessThan(before);
  }

  @Test
  void classesSurvive() {
    String program =
        "class M { public static void main(String[] a) { System.out.println(new A().f(2)); } } class A { int x; public int f(int n) { x = n * 3; return x + n * 3; } }";
    String code = output("optimise a.tac", output("ir a.mj -O0", program));
    assertThat(code).containsOnlyOnce("* 3");
    assertThat(refc("run a.tac", code, "").out()).isEqualTo("12\n");
  }
}
