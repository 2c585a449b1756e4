package dev.lockstep.harness.generate;

import dev.lockstep.compiler.language.Language;
import dev.lockstep.harness.feature.Layout;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Valid MiniJava programs. A draft starts from what {@code main} prints, and gains a class, a field
 * or a method only when an expression asks for one. So a small size gives a small program.
 */
final class ObjectPrograms {
  private static final int TRIES = 40;

  /** Each prints something, and then faults. */
  private static final List<String> FAULTS =
      List.of(
          "int[] v; v = new int[2]; System.out.println(1); v[2] = this.g(2);",
          "int[] v; v = new int[2]; System.out.println(1); System.out.println(v[this.g(2)]);",
          "int[] v; v = new int[2]; System.out.println(1); System.out.println(v[0 - 1]);",
          "int[] v; System.out.println(1); v = new int[0 - 2];",
          "System.out.println(1); System.out.println(none.g(2));",
          "System.out.println(1); System.out.println(nothing.length);",
          "System.out.println(1); nothing[0] = 2;");

  private ObjectPrograms() {}

  /** Empty if no draft was found that is fair and allowed. Needs a deep stack. */
  static Optional<Generated> ofSize(
      Random random, Tongue tongue, int size, Predicate<Generated> allowed) {
    return Stream.generate(() -> draft(random, tongue, size, Temper.FAIR))
        .limit(TRIES)
        .filter(draft -> ValidPrograms.behaves(draft, tongue, Temper.FAIR) && allowed.test(draft))
        .findFirst();
  }

  /** It is well typed and it ends, but it may overflow or run for long. */
  static Generated draft(Random random, Tongue tongue, int size, Temper temper) {
    var model = new ObjectModel(random, tongue, size);
    String main = ObjectMethod.main(model);
    String classes = model.classesInAnyOrder();
    if (temper != Temper.PORTABLE && size > 2 && model.oneIn(8)) {
      main += " System.out.println(new Fault().f()); System.out.println(4);";
      classes +=
          " class Fault { Fault none; int[] nothing; public int f() { "
              + model.pick(FAULTS)
              + " return 3; } public int g(int n) { System.out.println(5); return n; } }";
    }
    String program =
        "class Main { public static void main(String[] args) { " + main + " } } " + classes;
    String text = Layout.of(program, Language.MINI_JAVA) + "\n";
    return new Generated(model.oneIn(5) ? Decorations.added(random, tongue, text) : text, "");
  }
}
