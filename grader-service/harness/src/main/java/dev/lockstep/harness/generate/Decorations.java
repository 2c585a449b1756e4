package dev.lockstep.harness.generate;

import dev.lockstep.compiler.cminus.Dialect;
import dev.lockstep.compiler.syntax.Token;
import java.util.List;
import java.util.Random;

/** Changes to a program's text that leave its tokens as they are. */
final class Decorations {
  private static final List<String> TINY_COMMENTS =
      List.of("{ note }", "{}", "{ a { b }", "{ one\ntwo }");
  private static final List<String> C_COMMENTS =
      List.of(
          "/* note */", "/**/", "/* a * b / c */", "/** a **/", "/* a /* b */", "/* one\ntwo */");

  private Decorations() {}

  static String added(Random random, Tongue tongue, String program) {
    return switch (random.nextInt(6)) {
      case 0 -> program.stripTrailing();
      case 1 -> program.replace("  ", "\t");
      case 2 -> program.replace("\n", "\r\n");
      default -> {
        List<Token> tokens = tongue.frontEnd().tokens(tongue.source(program)).tokens();
        int at = tokens.get(random.nextInt(tokens.size())).span().end();
        yield program.substring(0, at) + " " + comment(random, tongue) + program.substring(at);
      }
    };
  }

  static String comment(Random random, Tongue tongue) {
    if (tongue.choose(false, tongue.dialects().contains(Dialect.LINE_COMMENTS), true, true)
        && random.nextInt(3) == 0) {
      return "// note\n";
    }
    List<String> comments = tongue.choose(TINY_COMMENTS, C_COMMENTS, C_COMMENTS, C_COMMENTS);
    return comments.get(random.nextInt(comments.size()));
  }
}
