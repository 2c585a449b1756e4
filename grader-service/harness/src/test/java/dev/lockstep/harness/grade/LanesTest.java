package dev.lockstep.harness.grade;

import static dev.lockstep.harness.Fixtures.cases;
import static dev.lockstep.harness.Fixtures.sandbox;
import static dev.lockstep.harness.Fixtures.tree;
import static dev.lockstep.harness.Fixtures.with;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.harness.assignment.Assignment;
import dev.lockstep.harness.assignment.Group;
import dev.lockstep.harness.files.FileTree;
import dev.lockstep.harness.report.CaseResult;
import dev.lockstep.harness.report.Verdict;
import dev.lockstep.harness.sandbox.Sandbox;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.IntSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Cases that run side by side. Each fails on purpose, so that its standard error is kept. */
class LanesTest {
  private static FileTree assignment(String phase, String limits, int casesInAGroup) {
    FileTree files =
        tree(
            "assignment.yml",
            """
            title: T
            limits: {%s}
            groups:
              - {name: closed, phase: %2$s, tests: t, points: 1, hidden: true}
              - {name: open, phase: %2$s, tests: t, points: 1}
            """
                .formatted(limits, phase));
    for (int number = 0; number < casesInAGroup; number++) {
      files = with(files, "t/c%02d.tny".formatted(number), "write " + number);
    }
    return files;
  }

  /** The first lane waits after its first case until the second asks whether it may go on. */
  private static Map<String, CaseResult> inTwoLanes(
      Sandbox sandbox, FileTree assignment, FileTree files, boolean secondMayGoOn)
      throws Exception {
    Thread first = Thread.currentThread();
    var secondIsReady = new CompletableFuture<Void>();
    IntSupplier idleCores =
        () -> {
          if (Thread.currentThread().equals(first)) {
            return 1;
          }
          secondIsReady.complete(null);
          return secondMayGoOn ? 1 : 0;
        };
    Progress waiting =
        new Progress() {
          @Override
          public void finished(Group group, CaseResult result) {
            secondIsReady.orTimeout(2, TimeUnit.MINUTES).join();
          }
        };
    Suite suite = Suite.of(Assignment.of(assignment));
    return cases(
        new Grader(sandbox, idleCores).grade(suite, suite.assignment().submission(files), waiting));
  }

  private static List<String> said(Map<String, CaseResult> cases, String group, int word) {
    return cases.entrySet().stream()
        .filter(each -> each.getKey().startsWith(group))
        .map(each -> each.getValue().evidence().stderr().strip().split(" ", -1)[word])
        .toList();
  }

  /** The last visible case is slow, so the other lane has time to take a hidden one. */
  private static final FileTree REPORTER =
      tree(
          "build",
          "#!/bin/sh\nmkdir made; date +%N >made/stamp; ln -s made/stamp link; chmod 750 made\n",
          "run",
          """
          #!/bin/sh
          start=$(date +%s%N); found=$(ls /tmp/left left 2>/dev/null | wc -l); touch /tmp/left left
          grep -q 'write 7' "$2" && sleep 0.3
          echo $(readlink /proc/self/ns/pid) $(cat link),$(date -r link +%N),$(find . ! -name left | tr -d '\\n'),$(stat -c %a made) \\
            $found $start $(date +%s%N) >&2
          exit 1
          """);

  @ParameterizedTest
  @EnumSource(Sandbox.Kind.class)
  void lanesShareOneBuildSeeNothingOfEachOtherAndTakeHiddenCasesLast(Sandbox.Kind kind)
      throws Exception {
    var cases = inTwoLanes(sandbox(kind), assignment("tokens", "", 8), REPORTER, true);

    assertThat(Set.copyOf(said(cases, "", 0))).as("sandboxes").hasSize(2);
    assertThat(Set.copyOf(said(cases, "", 2))).as("files left by other cases").containsOnly("0");
    assertThat(Set.copyOf(said(cases, "", 1)))
        .as("builds")
        .singleElement()
        .asString()
        .endsWith("750");
    assertThat(Collections.min(said(cases, "closed", 3)))
        .isGreaterThan(Collections.max(said(cases, "open", 4)));
  }

  @Test
  void aLaneGivesItsCoreBack() throws Exception {
    var cases = inTwoLanes(sandbox(), assignment("tokens", "", 8), REPORTER, false);

    assertThat(Set.copyOf(said(cases, "", 0))).hasSize(1);
  }

  /** A program that uses up its 50 million steps is charged half a second. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theTotalTimeEndsAtTheSameCaseInOneLaneAndInTwo(boolean inTwo) throws Exception {
    FileTree looping = tree("run", "#!/bin/sh\necho '0: LDA 7,-1(7)'\n");

    var cases = inTwoLanes(sandbox(), assignment("tm", "totalSeconds: 1.4", 8), looping, inTwo);

    assertThat(cases.keySet().stream().filter(name -> cases.get(name).verdict() != Verdict.NOT_RUN))
        .containsExactly("open/c00", "open/c01", "open/c02");
  }
}
