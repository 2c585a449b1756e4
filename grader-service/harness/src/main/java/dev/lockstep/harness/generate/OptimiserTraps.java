package dev.lockstep.harness.generate;

import java.util.List;
import java.util.Random;

/**
 * Three-address code that tempts an optimiser to do something unsafe. Compiled C-Minus seldom does:
 * it takes no variable's address, and reads nearly every result. Jumps go forwards, so it ends.
 */
final class OptimiserTraps implements Generator {
  private static final List<String> NAMES = List.of("a", "b", "c", "g");

  /** Each # is a variable, each @ a number, and $ stays the same variable within a piece. */
  private static final List<String> PIECES =
      List.of(
          "# := @",
          "# := # + @",
          "# := # - #",
          "# := call input, 0",
          "unread? := call input, 0",
          "unread? := call change, 0",
          "unread? := @ / #",
          "$ := $ - $; unread? := @ / $",
          "g := @; # := call change, 0",
          "$ := @; p := &$; *p := @; param $; call output, 1",
          "p := &#; # := *p",
          "first? := $ + 1; $ := # + @; # := $ + 1; # := first? + #",
          "$ := @; if # < @ then goto L?; $ := @; label L?; param $; call output, 1");

  @Override
  public Generated generate(Random random, Request request) {
    var code =
        new StringBuilder(
            "global g\n\nproc change()\n  g := g + 1\n  return g\nend\n\nproc main()\n");
    NAMES.forEach(name -> write(name + " := @", 0, random, code));
    for (int number = 1, count = 1 + random.nextInt(6); number <= count; number++) {
      write(PIECES.get(random.nextInt(PIECES.size())), number, random, code);
    }
    write("last := call input, 0; param last; call output, 1", 0, random, code);
    NAMES.forEach(name -> write("param " + name + "; call output, 1", 0, random, code));
    var input = new StringBuilder();
    for (int line = 0; line < 7; line++) {
      input.append(random.nextInt(20)).append('\n');
    }
    return new Generated(code + "end\n", input.toString());
  }

  /** The piece's number takes the place of each question mark, which makes its names its own. */
  private static void write(String piece, int number, Random random, StringBuilder code) {
    String same = NAMES.get(random.nextInt(NAMES.size()));
    for (String line : piece.split("; ", -1)) {
      code.append(line.startsWith("label") ? "" : "  ");
      for (int i = 0; i < line.length(); i++) {
        char next = line.charAt(i);
        switch (next) {
          case '#' -> code.append(NAMES.get(random.nextInt(NAMES.size())));
          case '@' -> code.append(1 + random.nextInt(9));
          case '$' -> code.append(same);
          case '?' -> code.append(number);
          default -> code.append(next);
        }
      }
      code.append('\n');
    }
  }
}
