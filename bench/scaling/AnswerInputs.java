import com.google.re2j.Pattern;
import dev.lockstep.harness.compare.Answer;
import dev.lockstep.harness.compare.Comparison;
import dev.lockstep.harness.compare.Question;
import dev.lockstep.harness.compare.UnfitTestException;
import dev.lockstep.harness.compare.front.TokenComparison;
import dev.lockstep.harness.compare.front.TreeComparison;
import dev.lockstep.harness.compare.front.TreeFormat;
import dev.lockstep.harness.compare.output.JUnitComparison;
import dev.lockstep.harness.compare.output.OutputComparison;
import dev.lockstep.harness.compare.output.UnorderedComparison;
import java.util.List;
import java.util.function.IntFunction;

/** Students' answers to exercises, and in a course's own formats. */
final class AnswerInputs {
  private static final Question QUESTION = Growth.question("own a.c", "x");

  private AnswerInputs() {}

  static void exercises() throws UnfitTestException {
    String sums = "E -> E + T | T\nT -> id | ( E )\n";
    String loop = "proc main()\nx := 1\nreturn x\nend\n";
    Growth.answer(
        "layout a.h", "struct S { int i; };", n -> Growth.each(n, i -> "S.f" + i + " 0 4\n"));
    Growth.answer(
        "blocks a.tac",
        loop,
        n -> "proc main:\n" + Growth.each(n, i -> "B" + i + ": " + i + "-" + i + " -> exit\n"));
    Growth.answer(
        "liveness a.tac",
        loop,
        n -> "proc main:\nB1: 2-3 in: out:" + Growth.each(n, i -> " v" + i));
    Growth.answer(
        "allocate a.tac", loop, n -> "proc main:\nx r0\n" + Growth.each(n, i -> "v" + i + " r1\n"));
    Growth.answer("lookup a.hpp", "class A { int f; };\0A f", n -> "A f: A::f\n".repeat(n));
    Growth.answer("match a.re", "a\0a", n -> "yes\n".repeat(n));
    Growth.answer(
        "annotate a.bnf",
        sums,
        n ->
            Growth.each(
                n, i -> "E@" + i + " -> E@" + i + " +@" + (i + 1) + " T@" + (i + 1) + "\n"));
    Growth.answer(
        "valid-items a.bnf", sums + "\0E +", n -> Growth.each(n, i -> "E -> E + • T" + i + "\n"));
    Growth.answer(
        "handle a.bnf", sums + "\0E + T", n -> "E -> E + T\n⟦ E + T ⟧" + " + id".repeat(n));
    Growth.answer("ebnf a.bnf", sums, n -> "E -> T" + " [ '+' T ]".repeat(n / 30) + "\nT -> 'id'");
    Growth.answer(
        "disambiguate a.bnf",
        "E -> E + E | id",
        n -> Growth.each(n / 10, i -> "N" + i + " -> N" + (i + 1) + " + id | id\n"));
    Growth.rightAnswer(
        "layout a.h", 1000, n -> "struct S {" + Growth.each(n, i -> "char c" + i + ";") + "};");
    for (String phase : List.of("blocks", "liveness", "allocate")) {
      Growth.rightAnswer(
          phase + " a.tac",
          300,
          n ->
              "proc main()\n"
                  + Growth.each(
                      n, i -> "label L" + i + "\nx := x + 1\nif x < 9 goto L" + i / 2 + "\n")
                  + "end\n");
    }
    Growth.rightAnswer(
        "evaluate a.bnf", 200, n -> NotationInputs.CODE + "\0id=a" + " + id=b".repeat(n));
  }

  static void ownFormats() {
    IntFunction<String> lines = n -> Growth.each(n, i -> i + " word 1." + i + "\n");
    compare("exact lines", OutputComparison.exact(), lines);
    compare("lines without blanks", OutputComparison.ignoringBlanks(), lines);
    compare("numbers", OutputComparison.ofNumbers(0.01), lines);
    compare("unordered lines", new UnorderedComparison(), lines);
    compare(
        "tokens",
        new TokenComparison(Pattern.compile("(?P<line>\\d+) (?P<kind>\\w+) (?P<lexeme>.*)")),
        lines);
    compare("nested S-expressions", tree(TreeFormat.SEXP), n -> "(a ".repeat(n) + ")".repeat(n));
    compare(
        "JSON fields",
        tree(TreeFormat.JSON),
        n -> "{" + Growth.each(n, i -> "\"f" + i + "\": [1.5],") + "\"z\": 1}");
    compare(
        "an indented tree",
        tree(TreeFormat.INDENTED),
        n -> Growth.each(n, i -> " ".repeat(i % 9) + "a\n"));
    Growth.measure(
        "one long wrong line, without blanks",
        10_000,
        "a "::repeat,
        printed ->
            OutputComparison.ignoringBlanks()
                .key(QUESTION, Answer.done(lines.apply(200)))
                .judge(printed));
    Growth.measure(
        "every case of a JUnit report",
        200,
        n ->
            "<testsuite>"
                + Growth.each(n, i -> "<testcase classname='A' name='t" + i + "'/>")
                + "</testsuite>",
        report -> {
          var comparison = new JUnitComparison();
          for (String name : JUnitComparison.casesIn(report)) {
            comparison.key(QUESTION, Answer.done(name)).judge(report);
          }
        });
  }

  private static Comparison tree(TreeFormat format) {
    return new TreeComparison(format, label -> false);
  }

  private static void compare(String name, Comparison comparison, IntFunction<String> text) {
    Growth.measure(
        "comparing " + name,
        2000,
        text,
        output -> {
          if (!comparison.key(QUESTION, Answer.done(output)).judge(output).passed()) {
            throw new IllegalStateException(name + ": the right answer fails");
          }
        });
  }
}
