package dev.lockstep.harness.sandbox;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.compiler.cli.Refc;
import dev.lockstep.harness.Fixtures;
import dev.lockstep.harness.assignment.Assignment;
import dev.lockstep.harness.compare.Answer;
import dev.lockstep.harness.grade.CaseKey;
import dev.lockstep.harness.grade.Suite;
import dev.lockstep.harness.run.Finish;
import dev.lockstep.harness.run.PrintedAnswers;
import java.util.List;
import org.junit.jupiter.api.Test;

/**
 * Jasmin with several classes, as a MiniJava compiler emits it, in the warm JVM and a fresh one.
 */
class SeveralClassesTest {
  private static final String PROGRAM =
      "class M { public static void main(String[] a) { System.out.println(new B().f()); } }"
          + " class A { public int f() { return this.g() + 1; } public int g() { return 1; } }"
          + " class B extends A { public int g() { return 5; } }";

  @Test
  void everyClassIsLoadedVerifiedAndInspected() throws Exception {
    String settings = "title: T\ngroups: [{name: g, phase: jvm, tests: t, points: 1}]";
    Assignment assignment =
        Assignment.of(Fixtures.tree("assignment.yml", settings, "t/a.mj", PROGRAM));
    CaseKey key = Suite.of(assignment).key(assignment.groups().get(0).tests().get(0));
    String code = Refc.capture(List.of("jvm", "a.mj"), PROGRAM.getBytes(UTF_8), new byte[0]).out();
    // In the warm JVM this would end the process, and so lose what the program has printed.
    String exits =
        code.replace(
            "  iconst_5\n",
            "  iconst_5\n invokestatic VC/lang/System/putIntLn(I)V\n iconst_0\n invokestatic java/lang/System/exit(I)V\n iconst_0\n");
    try (var machines = new PrintedAnswers(Fixtures.sandbox(), assignment)) {
      assertThat(((Finish.Answered) machines.finish(key, Answer.done(code))).answer().out())
          .isEqualTo("6\n");
      assertThat(((Finish.Answered) machines.finish(key, Answer.done(exits))).answer().out())
          .isEqualTo("5\n");
      var refused =
          (Finish.Failed)
              machines.finish(key, Answer.done(code.replace("iconst_5", "aconst_null")));
      assertThat(refused.judgement().message()).contains("The JVM refuses", "'ireturn' needs");
    }
  }
}
