package dev.lockstep.harness.generate;

import dev.lockstep.compiler.cminus.Dialect;
import dev.lockstep.compiler.frontend.Scanned;
import dev.lockstep.supervisor.wire.Request;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Token sequences that scan but need not parse: near-keywords, odd comments, and no spaces. */
final class AwkwardTokens implements Generator {
  private static final String TINY_WORDS =
      "if then else end repeat until read write + - * / = < ( ) ; := x X iffy If END reader ifthen 0 007 42 4294967297 x1 1x";
  private static final String BRACES_WORDS =
      "else if int return void while + - * / < <= > >= == != = ; , ( ) [ ] { } === <== >=> x X iffy If WHILE integer elseif main 0 007 42 4294967297 x1 1x */";
  private static final String VC_WORDS =
      " boolean break continue float for true false truer False ! && || !== _ _a1 3. .5 3.5 3e4 3.e4 .5E-2 1e 1e+ 2.e- 1..2 1.2.3 \"\" \"a\\\"b\" \"\\\\\" \"/*\" \"//\\n\\t\"";

  private static final String MINI_JAVA_WORDS =
      "class extends if else int new public this while String System System.out.println System.out for null true false + - * < = ! && . ; , ( ) [ ] { } <= == x X iffy If This main length a_1 $ 0 007 42 4294967297 1x 1.5";
  private static final List<String> SPACES = List.of("", "", "", " ", " ", "\t", "\n", "\n\n  ");
  private static final List<String> TINY_COMMENTS =
      List.of("{}", "{ if { }", "{ a\n\nb }", "{ \u00e9 := }");
  private static final List<String> C_COMMENTS =
      List.of(
          "/**/",
          "/***/",
          "/*/ */",
          "/* a * / b **/",
          "/* /* */",
          "/* a\n\nb */",
          "/* \u00e9 \" */");

  @Override
  public Generated generate(Random random, Request request) {
    Tongue tongue = Tongue.of(request);
    List<String> words =
        List.of(
            tongue
                .choose(TINY_WORDS, BRACES_WORDS, BRACES_WORDS + VC_WORDS, MINI_JAVA_WORDS)
                .split(" "));
    List<String> comments =
        new ArrayList<>(tongue.choose(TINY_COMMENTS, C_COMMENTS, C_COMMENTS, C_COMMENTS));
    if (tongue.choose(false, tongue.dialects().contains(Dialect.LINE_COMMENTS), true, true)) {
      comments.addAll(List.of("//\n", "// a /* b\n"));
    }
    while (true) {
      StringBuilder text = new StringBuilder();
      for (int count = 5 + random.nextInt(25); count > 0; count--) {
        List<String> choices = random.nextInt(6) == 0 ? comments : words;
        text.append(choices.get(random.nextInt(choices.size())));
        text.append(SPACES.get(random.nextInt(SPACES.size())));
      }
      Scanned scanned = tongue.frontEnd().tokens(tongue.source(text.toString()));
      if (scanned.error().isEmpty() && !scanned.tokens().isEmpty()) {
        return new Generated(text.toString(), "");
      }
    }
  }
}
