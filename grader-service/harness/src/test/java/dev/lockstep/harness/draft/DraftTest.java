package dev.lockstep.harness.draft;

import static dev.lockstep.harness.Fixtures.failures;
import static dev.lockstep.harness.Fixtures.grade;
import static dev.lockstep.harness.Fixtures.having;
import static dev.lockstep.harness.Fixtures.sandbox;
import static dev.lockstep.harness.Fixtures.tree;
import static dev.lockstep.harness.Fixtures.with;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.harness.assignment.Assignment;
import dev.lockstep.harness.assignment.Group;
import dev.lockstep.harness.compare.Answer;
import dev.lockstep.harness.files.FileTree;
import dev.lockstep.harness.text.Printable;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class DraftTest {
  private static Assignment drafted(String... pathsAndTexts) throws Exception {
    FileTree files = tree(pathsAndTexts);
    return Assignment.of(with(files, "assignment.yml", FolderDraft.of("It's mine", files)));
  }

  private static List<String> summary(Assignment assignment) {
    List<String> lines = new ArrayList<>();
    for (Group group : assignment.groups()) {
      for (Group.Test test : group.tests()) {
        Answer answer = test.written().answer();
        lines.add(
            "%s <%s> %s"
                .formatted(
                    test.name(),
                    Printable.decode(test.question().stdin()).strip(),
                    answer.status() == Answer.Status.REJECTED
                        ? "rejected"
                        : (answer.out().strip() + " " + answer.exit()).strip()));
      }
    }
    return lines;
  }

  @Test
  void filesBesideTheTestsAndAFolderOfBadOnesAreFound() throws Exception {
    assertThat(
            summary(
                drafted(
                    "t/good/a.jl",
                    "",
                    "t/good/a.input",
                    "1",
                    "t/good/a.output",
                    "2",
                    "t/bad/a.jl",
                    "",
                    "t/notes.txt",
                    "")))
        .containsExactly("good/a <1> 2 0", "bad/a <> rejected");
  }

  @Test
  void answersInAnotherFolderAndSeveralInputsAreFound() throws Exception {
    assertThat(
            summary(
                drafted(
                    "t/a.tig",
                    "",
                    "refs/a.out",
                    "1",
                    "t/m.tig",
                    "",
                    "t/m/x.in",
                    "2",
                    "refs/m/x.out",
                    "3")))
        .containsExactly("a <> 1 0", "m/x <2> 3 0");
  }

  @Test
  void commentsAndATableOfAnswersAreFound() throws Exception {
    assertThat(summary(drafted("a.lox", "1; // expect: 1\nx; // expect runtime error: No.")))
        .containsExactly("a <> 1 70");
    assertThat(
            summary(
                drafted(
                    "t/one/a.c",
                    "",
                    "t/two/a.c",
                    "",
                    "r.json",
                    "{\"one/a.c\": {\"code\": 3}, \"two/a.c\": {\"code\": 0, \"out\": \"x\"}}")))
        .containsExactly("one/a <> 3", "two/a <> x 0");
  }

  @Test
  void aCommentAboutTheOutputIsProseWhereAFileHoldsTheOutput() throws Exception {
    assertThat(summary(drafted("a.ir", "# Output: the sum\nprint 300", "a.out", "300")))
        .containsExactly("a <> 300 0");
    assertThat(summary(drafted("a.ir", "print 300", "a.out", "300", "b.ir", "# Output: 4")))
        .containsExactly("a <> 300 0", "b <> 4 0");
  }

  @Test
  void manyOutputsThatAllEndInASmallNumberEndInTheExitStatus() throws Exception {
    List<String> files = new ArrayList<>();
    for (int i = 0; i < 10; i++) {
      files.addAll(List.of(i + ".c", "", i + ".out", "text\n" + (i + 7) + "\n"));
    }
    assertThat(summary(drafted(files.toArray(String[]::new)))).startsWith("0 <> text 7");

    files.addAll(List.of("large.c", "", "large.out", "256\n"));
    assertThat(summary(drafted(files.toArray(String[]::new)))).startsWith("0 <> text\n7 0");
  }

  @Test
  void aFolderOfBadTestsInsideAnotherIsNotListedAgain() throws Exception {
    assertThat(FolderDraft.of("Mine", tree("valid/a.c", "", "invalid/bad_types/a.c", "")))
        .contains("**/invalid/**")
        .doesNotContain("bad_types");
  }

  @Test
  void aDragonRunnerCompilerThatLinksFindsItsOwnRunTimeLibrary() throws Exception {
    String config =
        """
        {"testDir": "tests", "testedExecutablePaths": {"team": "/home/team/calc"},
         "runtimes": {"team": "/home/team/libcalc.so"},
         "toolchains": {"native": [
           {"stepName": "calc", "executablePath": "$EXE", "arguments": ["$INPUT", "-o", "$OUTPUT", "-L$RT_PATH", "-l$RT_LIB"], "output": "prog"},
           {"stepName": "run", "executablePath": "$INPUT", "arguments": [], "usesRuntime": true}]}}
        """;
    FileTree tests =
        tree(
            "tests/staff/right.c", "void greet(void); int main() { greet(); } // CHECK:hi",
            "tests/staff/other.c", "void greet(void); int main() { greet(); } // CHECK:ho");
    FileTree submission =
        tree(
            "build", "gcc -shared -fPIC calc.c -o bin/libcalc.so",
            "calc.c", "#include <stdio.h>\nvoid greet(void) { printf(\"hi\"); }",
            "bin/calc", "#!/bin/sh\nexec gcc \"$@\"");
    String settings =
        DragonRunnerDraft.read(config.getBytes(UTF_8))
            .orElseThrow()
            .write("Calc", "tests", tests.under("tests"));

    assertThat(
            failures(
                grade(
                    having(sandbox(), "gcc"), with(tests, "assignment.yml", settings), submission)))
        .containsExactly("staff/other wrong");
  }

  @Test
  void aFolderWithNoTestsIsRefused() {
    assertThatThrownBy(() -> drafted("README.md", "")).hasMessageContaining("looks like a test");
  }

  @Test
  void aDragonRunnerConfigurationGradesWithTheStudentsOwnRunTimeLibrary() throws Exception {
    String config =
        """
        {"testDir": "tests", "testedExecutablePaths": {"team": "/home/team/bin/calc"},
         "runtimes": {"team": "/home/team/bin/libcalc.so"},
         "toolchains": {"native": [
           {"stepName": "calc", "executablePath": "$EXE", "arguments": ["$INPUT", "$OUTPUT"], "output": "out.c", "allowError": true},
           {"stepName": "link", "executablePath": "/opt/bin/gcc", "arguments": ["$INPUT", "-o", "$OUTPUT", "-L$RT_PATH", "-l$RT_LIB"], "output": "prog"},
           {"stepName": "run", "executablePath": "$INPUT", "arguments": [], "usesInStr": true, "usesRuntime": true, "allowError": true}]}}
        """;
    FileTree tests =
        tree(
            "tests/staff/echo.calc", "echo(); // INPUT:a\n// CHECK:a",
            "tests/staff/file.calc", "echo(); // INPUT_FILE:in/b.ins\n// CHECK:c",
            "tests/staff/in/b.ins", "b",
            "tests/staff/math.calc", "fail(); // CHECK:MathError",
            "tests/staff/syntax.calc", "? // CHECK:SyntaxError on line 1");
    FileTree submission =
        tree(
            "build", "gcc -shared -fPIC -w calc.c -o bin/libcalc.so",
            "calc.c",
                "#include <stdio.h>\n#include <stdlib.h>\nvoid echo(void) { putchar(getchar()); }\nvoid fail(void) { fputs(\"MathError: zero\", stderr); exit(1); }",
            "bin/calc",
                "#!/bin/sh\ngrep -q '?' $1 && { echo 'ParseError on Line 1: ?' >&2; exit 1; }\necho \"void echo(), fail(); int main() { $(cat $1) }\" >$2");
    String settings =
        DragonRunnerDraft.read(config.getBytes(UTF_8))
            .orElseThrow()
            .write("Calc", "tests", tests.under("tests"));

    assertThat(
            failures(
                grade(
                    having(sandbox(), "gcc"), with(tests, "assignment.yml", settings), submission)))
        .containsExactly("staff/file wrong");
  }

  @Test
  void aDamagedDragonRunnerConfigurationIsRefusedWithItsLine() throws Exception {
    byte[] damaged = "{\"testDir\": \"t\",\n\"toolchains\": {\"a\": [{},]}}".getBytes(UTF_8);
    assertThatThrownBy(() -> DragonRunnerDraft.read(damaged))
        .hasMessageStartingWith("Line 2 of the Dragon-Runner configuration is not valid JSON");
    assertThat(DragonRunnerDraft.read("{\"a test of a JSON parser\"".getBytes(UTF_8))).isEmpty();
  }
}
