import com.google.re2j.Pattern;
import dev.lockstep.harness.compare.Answer;
import dev.lockstep.harness.compare.Comparison;
import dev.lockstep.harness.compare.Judgement;
import dev.lockstep.harness.compare.MalformedException;
import dev.lockstep.harness.compare.Marking;
import dev.lockstep.harness.compare.Question;
import dev.lockstep.harness.compare.UnfitTestException;
import dev.lockstep.harness.compare.front.TokenComparison;
import dev.lockstep.harness.compare.front.TreeComparison;
import dev.lockstep.harness.compare.front.TreeFormat;
import dev.lockstep.harness.compare.output.JUnitComparison;
import dev.lockstep.harness.compare.output.OutputComparison;
import dev.lockstep.harness.compare.output.UnorderedComparison;
import dev.lockstep.harness.run.ThrownAccess;
import java.util.List;
import java.util.function.BiPredicate;

/** What a student's compiler prints in a course's own formats. */
final class ComparisonTargets {
  private static final Question QUESTION =
      new Question("p", "c", new byte[] {'x'}, new byte[0], Marking.DEFAULT.withOwnAnswers());

  private ComparisonTargets() {}

  static List<FuzzReader> comparisons() {
    String lines = "x = 1.5e3 -2\nb é\n\nb é\n";
    return List.of(
        comparison(OutputComparison.exact(), lines, String::equals),
        comparison(OutputComparison.ignoringBlanks(), lines, keeping("[^\\s\uFEFF]")),
        comparison(OutputComparison.ofNumbers(0.01), lines, keeping("[a-df-z=]")),
        comparison(new UnorderedComparison(), lines, keeping("[^\\s\uFEFF]")),
        comparison(
            new TokenComparison(Pattern.compile("(?P<line>\\d+) (?P<kind>\\w+) ?(?P<lexeme>.*)")),
            "1 let\n2 string \"a b\"\n",
            keeping("[a-z\"]")),
        tree(TreeFormat.SEXP, "(+ (f \"a\\\" b\" 7)\n  (g) x)", "[a-z1-9()+]"),
        tree(TreeFormat.JSON, "{\"b\": [1, 2.5, null, {}], \"a\": {\"c\": \"x\"}}", "[{}\\[\\]:]"),
        tree(TreeFormat.INDENTED, "plus\n  name a\n  minus\n    7\n", "[a-z1-9]"),
        FuzzReader.ofText(
            List.of(SampleCourse.REPORT, "running\n" + SampleCourse.REPORT + SampleCourse.REPORT),
            report -> {
              boolean passed = judge(new JUnitComparison(), "Sums.adds", report).passed();
              FuzzReader.require(!passed || report.contains("testcase"), "a wrong pass");
            }));
  }

  private static FuzzReader tree(TreeFormat format, String right, String kept) {
    return comparison(new TreeComparison(format, label -> false), right, keeping(kept));
  }

  /** Whether two texts have the same characters of a class, equally often. */
  private static BiPredicate<String, String> keeping(String characters) {
    var kept = java.util.regex.Pattern.compile(characters);
    return (right, given) ->
        kept.matcher(right)
            .results()
            .map(match -> match.group())
            .sorted()
            .toList()
            .equals(kept.matcher(given).results().map(match -> match.group()).sorted().toList());
  }

  /** The input is the student's output, and then also the right answer. */
  private static FuzzReader comparison(
      Comparison comparison, String right, BiPredicate<String, String> mayPass) {
    return FuzzReader.ofText(
        List.of(right),
        given -> {
          boolean passed = judge(comparison, right, given).passed();
          FuzzReader.require(!passed || mayPass.test(right, given), "a wrong pass");
          try {
            FuzzReader.require(judge(comparison, given, given).passed(), "it differs from itself");
            judge(comparison, given, right);
          } catch (UnfitTestException refused) {
            FuzzReader.requireReadable(refused.getMessage());
          }
        });
  }

  private static Judgement judge(Comparison comparison, String right, String given)
      throws UnfitTestException {
    Judgement judgement;
    try {
      judgement = comparison.key(QUESTION, Answer.done(right)).judge(given);
    } catch (MalformedException refused) {
      judgement = refused.judgement();
    }
    FuzzReader.requireReadable(judgement);
    return judgement;
  }

  static FuzzReader exceptions() {
    return FuzzReader.ofText(
        List.of(
            "Exception in thread \"main\" java.lang.IllegalStateException: x\n\tat java.base/java.util.A.b(A.java:1)\n"
                + "Caused by: java.lang.NullPointerException\n\tat Parser.sum(Parser.java:3)\n",
            "Traceback (most recent call last):\n  File \"./a.py\", line 3, in sum\n    x\nKeyError: 'a'\n",
            "terminate called after throwing an instance of 'std::out_of_range'\n  what():  at\n",
            "libc++abi: terminating due to uncaught exception of type A: b\n",
            "cc: parse.c:12: sum: Assertion `left' failed.\n",
            "thread 'main' panicked at src/main.rs:2:5:\nindex out of bounds: 3\n",
            "Fatal error: exception Match_failure(\"a.ml\", 1, 2)\n"
                + "Raised at Parse.sum in file \"parse.ml\", line 3, characters 1-2\n"),
        text -> ThrownAccess.describe(text).ifPresent(FuzzReader::requireReadable));
  }
}
