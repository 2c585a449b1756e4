package dev.lockstep.harness.diagnose;

import static dev.lockstep.harness.Fixtures.having;
import static dev.lockstep.harness.Fixtures.sandbox;
import static dev.lockstep.harness.Fixtures.tree;
import static dev.lockstep.harness.Fixtures.with;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.harness.Fixtures;
import dev.lockstep.harness.files.Archives;
import dev.lockstep.harness.files.FileTree;
import dev.lockstep.harness.report.FoundBug;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A right compiler for C-Minus, behind a script that spoils some inputs. */
class DistinctBugsTest {
  /** The script finds the program in {@code $text}, with no blanks. */
  private static List<FoundBug> bugs(String script, String... programs) throws Exception {
    FileTree assignment =
        tree("assignment.yml", "title: T\ngroups: [{name: g, phase: tm, tests: t, points: 1}]");
    for (int i = 0; i < programs.length; i++) {
      assignment = with(assignment, "t/" + i + ".cm", programs[i]);
    }
    FileTree compiler =
        with(
            Archives.read(Fixtures.ROOT.resolve("examples/cminus/java")),
            "run",
            "#!/bin/sh\ntext=$(tr -d ' \\n' <\"$2\")\n"
                + script
                + "\nexec java -cp classes Main \"$@\"\n");
    return Fixtures.diagnose(
            having(sandbox(), "javac"), assignment, compiler, History.NONE, Watcher.NONE)
        .diagnosis()
        .bugs();
  }

  @Test
  void anInputIsNotShrunkIntoABugThatTheLadderHasNotReached() throws Exception {
    List<FoundBug> bugs =
        bugs(
            "case $text in *'[])'* | *'){}'*main*) kill -SEGV $$; esac",
            "void f(int b[]) { output(8); }\nvoid main(void) { output(7); }");

    assertThat(bugs)
        .singleElement()
        .satisfies(bug -> assertThat(bug.shrunk().evidence().input()).contains("[]"));
  }

  @Test
  void twoFeaturesThatMoreVariablesCureAreOneBug() throws Exception {
    List<FoundBug> bugs =
        bugs(
            "case $text in *\\;int*\\;int*\\;int*main*) ;; int?\\;* | *'(int'*) echo '0: HALT 0,0,0'; exit; esac",
            "int g;\nvoid main(void) { output(g); }",
            "void f(int x) { output(x); }\nvoid main(void) { f(7); }");

    assertThat(bugs).extracting(FoundBug::cases).containsExactly(List.of("g/0", "g/1"));
  }
}
