package dev.lockstep.harness.sandbox;

import static dev.lockstep.harness.Fixtures.cases;
import static dev.lockstep.harness.Fixtures.grade;
import static dev.lockstep.harness.Fixtures.with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.SoftAssertions.assertSoftly;

import dev.lockstep.harness.Fixtures;
import dev.lockstep.harness.files.FileTree;
import dev.lockstep.harness.report.CaseResult;
import dev.lockstep.harness.report.Verdict;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Each test file is Jasmin that must print 7, and the submission's compiler is {@code cat}. */
class EmittedJvmCodeTest {
  private static final String PRINT = "invokestatic VC/lang/System/putIntLn(I)V\n";
  private static final String SEVEN = "bipush 7\n" + PRINT;

  /** Reaches outside the list of harmless calls, to no effect. */
  private static final String NEEDS_FRESH = "invokestatic java/lang/System/nanoTime()J\npop2\n";

  private record Program(String main, Verdict verdict, String message) {}

  private static final List<Program> PROGRAMS =
      List.of(
          passes(SEVEN),
          passes("getstatic P/n I\nbipush 7\niadd\ndup\nputstatic P/n I\n" + PRINT),
          passes(
              """
              new java/util/Scanner
              dup
              getstatic java/lang/System/in Ljava/io/InputStream;
              invokespecial java/util/Scanner/<init>(Ljava/io/InputStream;)V
              invokevirtual java/util/Scanner/nextInt()I
              """
                  + PRINT),
          passes(SEVEN + "iconst_0\ninvokestatic java/lang/System/exit(I)V\n"),
          passes(
              SEVEN
                  + "aconst_null\ninvokestatic java/lang/System/setOut(Ljava/io/PrintStream;)V\n"),
          passes(
              SEVEN
                  + "getstatic java/lang/System/out Ljava/io/PrintStream;\ninvokevirtual java/io/PrintStream/close()V\n"),
          new Program("bipush 8\n" + PRINT, Verdict.WRONG, "should be '7', but is '8'"),
          new Program(
              "iconst_1\niconst_0\nidiv\n" + PRINT,
              Verdict.CRASHED,
              "at its line 12: java.lang.ArithmeticException"),
          new Program(
              SEVEN + "iconst_3\ninvokestatic java/lang/System/exit(I)V\n",
              Verdict.CRASHED,
              "status 3"),
          new Program(
              "aload_0\ninvokestatic P/main([Ljava/lang/String;)V\n",
              Verdict.CRASHED,
              "StackOverflowError"),
          new Program("again:\ngoto again\n", Verdict.TIME_LIMIT, "time limit of 1.5 s"),
          new Program("again:\n" + SEVEN + "goto again\n", Verdict.OUTPUT_LIMIT, "output limit"),
          new Program("ldc 200000000\nnewarray int\npop\n", Verdict.MEMORY_LIMIT, "memory limit"),
          new Program(
              SEVEN + "new java/util/Timer\ninvokespecial java/util/Timer/<init>()V\n",
              Verdict.TIME_LIMIT,
              "sleeping or waiting"),
          new Program(
              "pop\n",
              Verdict.MALFORMED,
              "refuses the emitted class, at its line 10: 'pop' needs more"),
          new Program(
              "dconst_0\ndconst_0\niconst_0\n",
              Verdict.MALFORMED,
              "at its line 12: '.limit stack 4' is too small: this instruction needs 5"),
          new Program("bipush 200\n", Verdict.MALFORMED, "at its line 10: 'bipush' takes"),
          passes("0: bipush 7\nistore_w 0\niload_w 0\n" + PRINT),
          new Program("nop\nlaunch 3\n", Verdict.MALFORMED, "does not assemble, at its line 11"),
          new Program("goto nowhere\n", Verdict.MALFORMED, "does not assemble, at its line 10"),
          new Program(
              "invokestatic P/absent()V\n", Verdict.MALFORMED, "does not link, at its line 10"));

  private static Program passes(String main) {
    return new Program(main, Verdict.PASSED, "");
  }

  @ParameterizedTest
  @EnumSource(Sandbox.Kind.class)
  void theWarmJvmGivesTheVerdictOfAFreshOneAndKeepsNothing(Sandbox.Kind kind) throws Exception {
    FileTree assignment =
        Fixtures.tree(
            "assignment.yml",
            """
            title: Jasmin
            recorded: true
            limits: {programSeconds: 1.5, outputKb: 16}
            groups: [{name: all, phase: jvm, tests: tests, points: 1}]
            """);
    for (int i = 0; i < PROGRAMS.size(); i++) {
      assignment =
          withTest(assignment, Scripts.name(i) + "-a", "nop\nnop\n" + PROGRAMS.get(i).main());
      assignment =
          withTest(assignment, Scripts.name(i) + "-b", NEEDS_FRESH + PROGRAMS.get(i).main());
      assignment = withTest(assignment, Scripts.name(i) + "-c", PROGRAMS.get(1).main());
    }

    Map<String, CaseResult> cases =
        cases(grade(Fixtures.sandbox(kind), assignment, Fixtures.tree("run", "cat \"$2\"")));

    assertSoftly(
        softly -> {
          for (int i = 0; i < PROGRAMS.size(); i++) {
            String stem = "all/" + Scripts.name(i);
            for (CaseResult result : List.of(cases.get(stem + "-a"), cases.get(stem + "-b"))) {
              softly
                  .assertThat(result.verdict())
                  .as(result.name() + result.message())
                  .isEqualTo(PROGRAMS.get(i).verdict());
              softly
                  .assertThat(result.message())
                  .as(result.name())
                  .contains(PROGRAMS.get(i).message());
            }
            softly.assertThat(cases.get(stem + "-c").message()).as("after " + stem).isEmpty();
          }
        });
  }

  @Test
  void codeWithNoInstructionsIsMalformedEvenWhereAFaultIsRight() throws Exception {
    FileTree assignment =
        Fixtures.tree(
            "assignment.yml",
            "title: T\nshrinkSeconds: 0\ngroups: [{name: g, phase: jvm, tests: tests, points: 1}]",
            "tests/a.tny",
            "write 1 / 0 { empty }",
            "tests/b.tny",
            "write 1 / 0 { comment }",
            "tests/c.tny",
            "write 1 / 0 { native }");
    String compiler =
        """
        case $(cat "$2") in
          *comment*) echo '; to do' ;;
          *native*) printf '.class P\\n.super java/lang/Object\\n'
            printf '.method public static native main([Ljava/lang/String;)V\\n.end method\\n' ;;
        esac
        """;
    assertThat(
            cases(grade(Fixtures.sandbox(), assignment, Fixtures.tree("run", compiler))).values())
        .hasSize(3)
        .allSatisfy(
            result -> {
              assertThat(result.verdict()).isEqualTo(Verdict.MALFORMED);
              assertThat(result.message()).contains("no instructions");
            });
  }

  private static FileTree withTest(FileTree assignment, String name, String main) {
    String text =
        """
        .class public P
        .super java/lang/Object
        .field static n I ; "a remark"
        .end field
        .method public static main([Ljava/lang/String;)V
        .limit stack 4
        .limit locals 1
        %sreturn
        .end method"""
            .formatted(main);
    return with(
        assignment,
        "tests/" + name + ".j",
        text,
        "tests/" + name + ".in",
        "7\n",
        "expected/all/" + name + ".out",
        "7\n");
  }
}
