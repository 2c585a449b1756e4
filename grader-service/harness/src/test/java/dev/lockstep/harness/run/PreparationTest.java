package dev.lockstep.harness.run;

import static dev.lockstep.harness.Fixtures.cases;
import static dev.lockstep.harness.Fixtures.grade;
import static dev.lockstep.harness.Fixtures.having;
import static dev.lockstep.harness.Fixtures.sandbox;
import static dev.lockstep.harness.Fixtures.tree;
import static dev.lockstep.harness.Fixtures.with;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.harness.files.FileTree;
import dev.lockstep.harness.report.Outcome;
import java.util.List;
import org.junit.jupiter.api.Test;

/**
 * A compiler is prepared only for an assignment with many cases, so one case shows it unprepared.
 */
class PreparationTest {
  private static final String MAIN =
      """
      public class Main {
        interface Named { default String name(long n) { return "n" + n + this; } }
        static class Quiet implements Named { public String toString() { return null; } }

        public static void main(String[] arguments) {
          StringBuilder changed = new StringBuilder("a");
          byte small = -1; short medium = 300; char letter = 'é'; String nothing = null;
          System.err.println("" + changed + changed.append("b") + small + medium + letter + nothing
              + 1.5f * small + 2.0 / small + (small < 0) + "\\1" + arguments.length + "\\2" + new Quiet().name(1L << 40));
          System.exit(1);
        }
      }
      """;

  private static List<String> complaint(String tool, int count, FileTree compiler)
      throws Exception {
    FileTree assignment =
        tree("assignment.yml", "title: T\ngroups: [{name: g, phase: tokens, tests: t, points: 1}]");
    for (int number = 0; number < count; number++) {
      assignment = with(assignment, "t/c" + number + ".tny", "x" + number);
    }
    Outcome outcome = grade(having(sandbox(), tool), assignment, compiler);
    return cases(outcome).get("g/c0").evidence().stderr().lines().toList();
  }

  @Test
  void aPythonSetHasTheSameOrderInEveryGrading() throws Exception {
    FileTree compiler =
        tree("run", "#!/usr/bin/env python3\nraise SystemExit(''.join(set('abcdefghijklmnop')))\n");

    assertThat(complaint("python3", 1, compiler))
        .isEqualTo(complaint("python3", 1, compiler))
        .singleElement()
        .asString()
        .hasSize(16);
  }

  @Test
  void javaJoinsStringsAsBeforeButMakesNoClassesForIt() throws Exception {
    FileTree compiler =
        tree(
            "Main.java", MAIN,
            "Odd.class", "java/lang/invoke/StringConcatFactory, in a file that is no class",
            "build",
                "#!/bin/sh\njavac -encoding UTF-8 Main.java && touch -d 1999-01-01 Main.class\n",
            "run",
                """
                #!/bin/sh
                java -Xlog:class+load:file=/tmp/loaded Main
                grep -v 'shared objects' /tmp/loaded | grep -c /0x >&2
            date -r Main.class +%Y >&2
                exit 1
                """);

    List<String> plain = complaint("javac", 1, compiler);
    List<String> prepared = complaint("javac", 8, compiler);

    assertThat(prepared.get(0))
        .isEqualTo(plain.get(0))
        .contains("-1300énull-1.5-2.0true", "n1099511627776null");
    assertThat(plain.get(1)).isNotEqualTo("0");
    assertThat(prepared.subList(1, 3)).containsExactly("0", "1999");
  }

  @Test
  void pythonKeepsItsCompiledModulesThoughAnotherFileIsBroken() throws Exception {
    FileTree compiler =
        tree(
            "part.py", "",
            "old.py", "print 'of Python 2'",
            "run",
                "#!/bin/sh\npython3 -v -c 'import part' 2>&1 | grep 'code object from.*part' >&2; exit 1\n");

    assertThat(complaint("python3", 1, compiler)).singleElement().asString().doesNotContain(".pyc");
    assertThat(complaint("python3", 8, compiler)).singleElement().asString().contains(".pyc");
  }
}
