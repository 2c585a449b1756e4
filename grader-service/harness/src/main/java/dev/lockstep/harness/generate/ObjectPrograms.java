package dev.lockstep.harness.generate;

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
final class ObjectPrograms extends ProgramWriter {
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

  private final LanguageGenerators language;

  ObjectPrograms(LanguageGenerators language) {
    this.language = language;
  }

  @Override
  Generated draft(Random random, Strictness strictness) {
    return draft(random, 2 + random.nextInt(24), strictness);
  }

  @Override
  Optional<Generated> ofSize(
      Random random, int size, boolean mustVerify, Predicate<Generated> allowed) {
    return Stream.generate(() -> draft(random, size, Strictness.FAIR))
        .limit(TRIES)
        .filter(
            draft ->
                ValidPrograms.isFitTest(draft, language, Strictness.FAIR) && allowed.test(draft))
        .findFirst();
  }

  /** It is well typed and it ends, but it may overflow or run for long. */
  private Generated draft(Random random, int size, Strictness strictness) {
    var model = new ObjectModel(random, language, size);
    String main = ObjectMethod.main(model);
    String classes = model.classesInAnyOrder();
    if (strictness != Strictness.PORTABLE && size > 2 && model.oneIn(8)) {
      main += " System.out.println(new Fault().f()); System.out.println(4);";
      classes +=
          " class Fault { Fault none; int[] nothing; public int f() { "
              + model.pick(FAULTS)
              + " return 3; } public int g(int n) { System.out.println(5); return n; } }";
    }
    String program =
        "class Main { public static void main(String[] args) { " + main + " } } " + classes;
    String text = Layout.of(program, language) + "\n";
    return new Generated(model.oneIn(5) ? Decorations.added(random, language, text) : text, "");
  }
}
