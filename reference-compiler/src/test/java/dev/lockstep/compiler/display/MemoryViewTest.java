package dev.lockstep.compiler.display;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.compiler.cli.Refc;
import java.util.List;
import org.junit.jupiter.api.Test;

class MemoryViewTest {
  @Test
  void theStackIsInTheOrderOfItsAddresses() {
    String program =
        """
        class Main { public static void main(String[] a) { System.out.println(new A().f(7, 8)); } }
        class A { public int f(int m, int n) { return m + n; } }
        """;

    String shown =
        Refc.capture(List.of("layout", "a.mj", "--at", "2"), program.getBytes(UTF_8), new byte[0])
            .out();

    List<String> stack =
        shown.lines().skip(1).takeWhile(line -> !line.startsWith("the heap")).toList();
    assertThat(shown).containsSubsequence("A.f: n = 8", "A.f: m = 7", "A.f: this = @", "main:");
    assertThat(stack.stream().map(line -> Integer.valueOf(line.strip().split(" ")[0])))
        .hasSizeGreaterThan(3)
        .isSorted();
  }
}
