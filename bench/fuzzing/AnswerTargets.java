import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockstep.compiler.cli.ExitStatus;
import dev.lockstep.compiler.cli.Refc;
import dev.lockstep.compiler.source.Source;
import dev.lockstep.harness.compare.Answer;
import dev.lockstep.harness.compare.MalformedException;
import dev.lockstep.harness.compare.Marking;
import dev.lockstep.harness.compare.OutputKey;
import dev.lockstep.harness.compare.Question;
import dev.lockstep.harness.compare.UnfitTestException;
import dev.lockstep.harness.compare.front.Complaint;
import dev.lockstep.harness.compare.front.DiagnosticForm;
import dev.lockstep.harness.compare.front.ErrorKey;
import dev.lockstep.harness.phase.Phases;
import dev.lockstep.harness.text.Printable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** What a student's compiler prints. */
final class AnswerTargets {
  private static final String GRAMMAR = "E -> E + T | T\nT -> id O | ( E )\nO -> ! | ε\n";

  private static final String CLASSES =
      """
      class M { public static void main(String[] a) { System.out.println(new B().f(1)); } }
      class A { int[] v; public int f(int n) { return n; } }
      class B extends A { A other; }
      """;
  private static final String LOOP =
      """
      proc main()
        i := 0
        s := 1
      label L
        s := s + i
        i := i + 1
        if i < 9 goto L
        return s
      end
      """;

  private AnswerTargets() {}

  static List<FuzzReader> answers() throws UnfitTestException {
    List<FuzzReader> all = new ArrayList<>();
    for (String phase : List.of("tokens", "ast", "symbols", "run")) {
      all.add(
          answer(
              phase + " a.vc",
              "int a[2]; int main() { if (true) putStringLn(\"a b\"); else a[0] = -1; }",
              ""));
    }
    all.add(answer("check a.cm", "void main(void) {\n x = 1; }", ""));
    for (String phase :
        "first follow ll1 lr0 slr lalr lr1 item-nfa classify remove-epsilon remove-left-recursion left-factor parse"
            .split(" ")) {
      all.add(answer(phase + " a.bnf", GRAMMAR, "id + ( id ! )"));
    }
    for (String phase : List.of("nfa", "dfa", "min-dfa")) {
      all.add(answer(phase + " a.re", "(a|[b-d])*a\\n?", ""));
    }
    all.add(answer("parse a.bnf --method ll1", "S -> a S b | ε\n", "a a b b"));
    all.add(answer("ambiguity a.bnf", "E -> E + E | id\n", ""));
    all.add(answer("scan a.l", "%%\n[a-z]+ return WORD;\n[ \\n] ;\n", "one two"));
    return all;
  }

  static List<FuzzReader> ofStorageAndFlow() throws UnfitTestException {
    List<FuzzReader> all = new ArrayList<>();
    for (String phase : List.of("ast", "symbols")) {
      all.add(answer(phase + " a.mj", CLASSES, ""));
    }
    for (String phase : List.of("blocks", "liveness", "allocate")) {
      all.add(answer(phase + " a.tac", LOOP, ""));
    }
    all.add(answer("layout a.h", "struct A { char c; int *p[2]; }; struct B { struct A a; };", ""));
    return all;
  }

  static List<FuzzReader> ofExercises() throws UnfitTestException {
    String sums = "E -> E + T | T\nT -> id | ( E )\n";
    String code =
        """
        P -> E {: P.code = E.code :}
        E -> E1 + id {: E.place = newtemp(); E.code = E1.code || gen(ADD, E.place, E1.place, id.text) :}
        E -> id {: E.place = id.text; E.code = emptylist() :}
        """;
    return List.of(
        answer("lookup a.hpp", CommandTargets.CLASSES, CommandTargets.LOOKUPS),
        answer("match a.re", "(a|b)*c", "abc\n\nca\n"),
        answer("rounds a.re", "(a|b)*abb", ""),
        answer("annotate a.bnf", sums, ""),
        answer("item-nfa a.bnf --method lr1", "S -> a S | b\n", ""),
        answer("valid-items a.bnf", sums, "E + ("),
        answer("handle a.bnf", sums, "E + T + id"),
        answer("ebnf a.bnf", sums, ""),
        answer("remove-cycles a.bnf", "A -> B | a\nB -> A | b\n", ""),
        answer("disambiguate a.bnf", "E -> E + E | id\n", ""),
        answer("attributes a.bnf", code, ""),
        answer("evaluate a.bnf", code, "id=a + id=b + id=c"));
  }

  /** The input is a student's standard output, and also their standard error. */
  private static FuzzReader answer(String call, String file, String stdin)
      throws UnfitTestException {
    String[] words = call.split(" ");
    Marking marking = Marking.withOptions(Arrays.copyOfRange(words, 2, words.length));
    Question question =
        new Question(
            words[0],
            Source.extensionOf(words[1]),
            file.getBytes(UTF_8),
            stdin.getBytes(UTF_8),
            marking);
    Refc.Result right = CommandTargets.capture(call, question.file(), question.stdin());
    Answer reference =
        new Answer(Answer.Status.valueOf(right.status().name()), right.out(), right.err());
    OutputKey key = Phases.named(words[0]).orElseThrow().comparison().key(question, reference);
    FuzzReader.require(
        right.status() == ExitStatus.DONE || words[0].equals("check"), call + ": " + right.err());
    DiagnosticForm form = DiagnosticForm.STANDARD;
    ErrorKey errors =
        right.status() == ExitStatus.REJECTED
            ? ErrorKey.rejecting(question, form, form.read(reference), false)
            : ErrorKey.accepting(question, form);
    return new FuzzReader(
        () -> List.of((right.out() + right.err()).getBytes(UTF_8)),
        input -> {
          String printed = Printable.decode(input);
          if (Complaint.first(printed).isPresent()) {
            errors.judge(new Answer(Answer.Status.REJECTED, "", printed));
          }
          try {
            FuzzReader.requireReadable(key.judge(printed));
          } catch (MalformedException refused) {
            FuzzReader.require(!refused.judgement().passed(), "malformed output passes");
            FuzzReader.requireReadable(refused.judgement());
          }
        });
  }
}
