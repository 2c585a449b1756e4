package dev.lockstep.compiler.lex;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.compiler.source.Source;
import dev.lockstep.compiler.testing.OutsideTool;
import dev.lockstep.compiler.testing.RandomPatterns;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles each lex file with flex and gcc too, and compares how the two split the same text. */
class FlexAgreementTest {
  private static final String PROLOGUE =
      """
      %option noyywrap stack
      %{
      enum { T0 = 1, T1, T2, T3, T4, T5, T6, T7, T8, T9 };
      static int at, start;
      #define YY_USER_ACTION start = at; at += yyleng;
      #define ECHO printf("unmatched %d %d\\n", start, at)
      %}
      """;

  private static final String EPILOGUE =
      """
      %%
      int main(void) {
        for (int token; (token = yylex()) != 0; ) printf("T%d %d %d\\n", token - 1, start, at);
      }
      """;

  @TempDir Path folder;

  @BeforeAll
  static void needsFlex() {
    OutsideTool.assumeInstalled("flex", "gcc");
  }

  @Test
  void randomRulesWithStartConditionsAndAnchors() {
    IntStream.range(0, 40)
        .parallel()
        .forEach(
            seed -> {
              var random = new Random(seed);
              assertAgreement(randomRules(random), randomText(random, "aaabbbccd\n", 3000));
            });
  }

  @Test
  void everyFormOfPattern() {
    String rules =
        """
        digit  [[:digit:]]
        word   [a-z]{-}[aeiou]{+}[_]
        pair   a|bb
        tail   "//".*$
        %%
        {digit}+/".."          return T0;
        {digit}+"."{digit}*    return(T1);
        (?i:ab)                |
        (?x: b  /* gap */ " " a)  { /* } */ return T2; }
        {pair}{2,3}            return T3;
        {tail}                 return T4;
        {word}+(?# why)        return T5;
        []^-]|\\101\\x42        return T6;
        e^|$e|[[:^print:]]     return T7;
        (?s:"(".")")           return T8;
        [0-9]+/[ab]+e          return T9;
        """;
    assertAgreement(rules, randomText(new Random(1), "aabbAB01..// \n\te_^$]-()", 60_000));
  }

  @Test
  void scopesTheConditionStackAndCaseInsensitivity() {
    String rules =
        """
        %option case-insensitive
        %x NESTED
        %s LOUD
        %%
        <*>"("        yy_push_state(NESTED);
        <NESTED>{
          ")"         { yy_pop_state(); return T0; }
          [^()a]+     return T1;
          <LOUD>a+    return T2;
        }
        !             BEGIN LOUD;
        <LOUD>\\n      BEGIN(0); return T3;
        [a-b]+        %{ return T4; %}
        """;
    assertAgreement(rules, randomText(new Random(2), "aAbB!\n()))", 5000));
  }

  private static String randomRules(Random random) {
    List<String> conditions = List.of("", "", "", "<I>", "<X>", "<X,INITIAL>", "<*>");
    List<String> jumps = List.of("", "", "", "BEGIN(I); ", "BEGIN X; ", "BEGIN(INITIAL); ");
    var rules = new StringBuilder("%s I\n%x X\n%%\n");
    for (int rule = 0; rule < 9; rule++) {
      rules.append(conditions.get(random.nextInt(conditions.size())));
      rules.append(random.nextInt(6) == 0 ? "^" : "").append(RandomPatterns.pattern(random, 3));
      rules.append(List.of("", "", "", "a$", "b/c", "c/[ab]a").get(random.nextInt(6)));
      rules.append("  ").append(jumps.get(random.nextInt(jumps.size())));
      rules.append(random.nextInt(5) == 0 ? ";\n" : "return T" + rule + ";\n");
    }
    return rules.append("<X>d  BEGIN(INITIAL);\n").toString();
  }

  private static String randomText(Random random, String characters, int length) {
    var text = new StringBuilder();
    random.ints(length, 0, characters.length()).forEach(i -> text.append(characters.charAt(i)));
    return text.toString();
  }

  private void assertAgreement(String rules, String text) {
    String file = PROLOGUE + rules + EPILOGUE;
    String program = folder.resolve(UUID.randomUUID().toString()).toString();
    OutsideTool.run(folder, file, "flex", "-w", "-o", program + ".c");
    OutsideTool.run(folder, "", "gcc", "-w", "-o", program, program + ".c");

    Lexer lexer = Lexer.of(Source.of("test.l", file));
    Scanner scanner = lexer.scan(text);
    List<String> ours = new ArrayList<>();
    for (int token = scanner.next(); token != Scanner.END; token = scanner.next()) {
      String name = token == Scanner.UNMATCHED ? "unmatched" : lexer.tokenNames().get(token);
      ours.add(name + " " + scanner.start() + " " + scanner.end());
    }
    List<String> theirs = OutsideTool.run(folder, text, program).lines().toList();
    int first = Arrays.mismatch(ours.toArray(), theirs.toArray());
    assertThat(first)
        .as(() -> rules + ours.get(first) + ", flex " + theirs.get(first))
        .isNegative();
  }
}
