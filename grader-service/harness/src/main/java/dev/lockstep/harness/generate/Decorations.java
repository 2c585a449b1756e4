package dev.lockstep.harness.generate;

import dev.lockstep.compiler.syntax.Token;
import dev.lockstep.harness.feature.Trait;
import java.util.List;
import java.util.Random;

/** Changes to a program's text that leave its tokens as they are. */
final class Decorations {
  private Decorations() {}

  static String added(Random random, LanguageGenerators language, String program) {
    return switch (random.nextInt(6)) {
      case 0 -> program.stripTrailing();
      case 1 -> program.replace("  ", "\t");
      case 2 -> program.replace("\n", "\r\n");
      default -> {
        List<Token> tokens = language.frontEnd().tokens(language.source(program)).tokens();
        int at = tokens.get(random.nextInt(tokens.size())).span().end();
        yield program.substring(0, at) + " " + comment(random, language) + program.substring(at);
      }
    };
  }

  static String comment(Random random, LanguageGenerators language) {
    if (language.has(Trait.LINE_COMMENTS) && random.nextInt(3) == 0) {
      return "// note\n";
    }
    List<String> comments = language.comments();
    return comments.get(random.nextInt(comments.size()));
  }
}
