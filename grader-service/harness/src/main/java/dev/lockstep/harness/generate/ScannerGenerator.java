package dev.lockstep.harness.generate;

import java.util.Random;

/** Lex files whose rules overlap, a rule a line, with a text on which they compete. */
final class ScannerGenerator implements Generator {
  private static final String CHARACTERS = "aaabbbcc*  \n";

  @Override
  public Generated generate(Random random, Request request) {
    var file = new StringBuilder("%%\n");
    for (int rule = 1, count = 2 + random.nextInt(4); rule <= count; rule++) {
      file.append(RegexGenerator.pattern(random, 1 + random.nextInt(4)));
      file.append(random.nextInt(6) == 0 ? "  ;\n" : "  return T" + rule + ";\n");
    }
    var text = new StringBuilder();
    for (int length = 10 + random.nextInt(30); length > 0; length--) {
      text.append(CHARACTERS.charAt(random.nextInt(CHARACTERS.length())));
    }
    return new Generated(file + "[ \\n]  ;\n.  return OTHER;\n", text + "\n");
  }
}
