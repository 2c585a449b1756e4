package dev.lockstep.harness.sandbox;

import static dev.lockstep.harness.Fixtures.cases;
import static dev.lockstep.harness.Fixtures.failures;
import static dev.lockstep.harness.Fixtures.grade;
import static dev.lockstep.harness.Fixtures.with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.SoftAssertions.assertSoftly;

import dev.lockstep.harness.Fixtures;
import dev.lockstep.harness.files.FileTree;
import dev.lockstep.harness.report.CaseResult;
import dev.lockstep.harness.report.Outcome;
import dev.lockstep.harness.report.Verdict;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.SocketTimeoutException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

@ParameterizedClass
@EnumSource(Sandbox.Kind.class)
class ContainmentTest {
  private static final String LIMITS = "seconds: 1.5, memoryMb: 128";

  /** Prints "ok" only if nothing of an earlier case is left. */
  private static final String INSPECTION =
      """
      shopt -s nullglob dotglob
      set -- /proc/[0-9]*; [ $# = 2 ] || echo "processes: $*"
      set -- /tmp/* /dev/shm/* /dev/mqueue/*; [ "$*" = /tmp/input.sh ] || echo "files: $*"
      for file in state locked /state /dev/state /var/tmp/state; do [ ! -e $file ] || echo $file; done
      [ "$(cat data sub/file)" = "data
      file" ] || echo "changed files"
      [ "$(wc -l </proc/sysvipc/shm)" = 1 ] || echo "shared memory"
      echo ok
      """;

  private static final FileTree TOOLS =
      with(
          Scripts.RUNNER,
          "data",
          "data\n",
          "sub/file",
          "file\n",
          "build",
          "gcc -o hog hog.c && gcc -o forks forks.c && javac Hog.java",
          "hog.c",
          """
              #include <stdlib.h>
              #include <string.h>
              #include <unistd.h>
              int main(int argc, char **argv) {
                size_t size = (size_t) atoi(argv[1]) << 20;
                memset(malloc(size), 1, size);
                return sleep(5);
              }
              """,
          "forks.c",
          """
              #include <unistd.h>
              int main(void) {
                for (int i = 0; i < 300 && fork() != 0; i++) {}
                return sleep(5);
              }
              """,
          "Hog.java",
          """
              class Hog {
                public static void main(String[] args) {
                  byte[][] kept = new byte[args[0].equals("keep") ? 6000 : 1][];
                  for (int i = 0; i < 6000; i++) kept[i % kept.length] = new byte[100_000];
                  System.out.println("ok");
                }
              }
              """);

  @Parameter Sandbox.Kind kind;
  private Sandbox sandbox;

  @BeforeEach
  void open() {
    sandbox = Fixtures.having(Fixtures.sandbox(kind), "gcc", "python3");
  }

  @Test
  void eachMisbehaviourCostsOnlyItsOwnCase() throws Exception {
    List<String> scripts = new ArrayList<>();
    for (Misbehaviour misbehaviour : Misbehaviour.values()) {
      scripts.addAll(List.of(misbehaviour.script, INSPECTION));
    }
    Map<String, CaseResult> cases =
        cases(grade(sandbox, Scripts.assignment(LIMITS, scripts.toArray(String[]::new)), TOOLS));

    assertSoftly(
        softly -> {
          for (Misbehaviour misbehaviour : Misbehaviour.values()) {
            CaseResult own = cases.get("all/" + Scripts.name(2 * misbehaviour.ordinal()));
            CaseResult next = cases.get("all/" + Scripts.name(2 * misbehaviour.ordinal() + 1));
            softly
                .assertThat(own.verdict())
                .as(misbehaviour + ": " + own)
                .isEqualTo(misbehaviour.verdict);
            softly.assertThat(own.message()).as(misbehaviour.name()).contains(misbehaviour.message);
            softly.assertThat(next.passed()).as("after " + misbehaviour + ": " + next).isTrue();
          }
        });
  }

  @Test
  void theBuildIsHeldToItsOwnLimits() throws Exception {
    Map<String, String> builds =
        Map.of(
            Misbehaviour.ENDLESS_LOOP.script,
            "The build exceeded the time limit of 1 s",
            Misbehaviour.SLEEPING.script,
            "The build was sleeping",
            "python3 -c 'x = b\"x\" * 400_000_000; import time; time.sleep(5)'",
            "memory limit of 64 MB",
            "for i in {1..200}; do sleep 5 & done; wait",
            "more than 128 processes",
            Misbehaviour.FILLING_THE_DISK.script,
            "The build filled the disk",
            Misbehaviour.FLOODING_ERRORS.script,
            "output limit",
            "printf 'bad\\0\\377' >&2; exit 4",
            "exit status 4");
    for (var build : builds.entrySet()) {
      Outcome outcome =
          grade(
              sandbox,
              Scripts.assignment("buildSeconds: 1, buildMemoryMb: 64", "echo ok"),
              with(Scripts.RUNNER, "build", build.getKey()));

      assertThat(outcome).as(build.getKey()).isInstanceOf(Outcome.BuildFailed.class);
      assertThat(((Outcome.BuildFailed) outcome).message()).contains(build.getValue());
      assertThat(((Outcome.BuildFailed) outcome).buildLog())
          .hasSizeLessThan(20_000)
          .doesNotContain("\0");
    }
  }

  @Test
  void aBuildLeavesNothingButItsFolder() throws Exception {
    String build =
        String.join(
            "\n",
            Misbehaviour.SIGNALLING_THE_SUPERVISOR.script,
            Misbehaviour.DAEMON.script,
            Misbehaviour.CHILD_HOLDING_THE_PIPE.script,
            "ln -s /proc/1/fd/1 /tmp/input.sh; touch /dev/shm/state");

    assertThat(
            failures(
                grade(
                    sandbox, Scripts.assignment(LIMITS, INSPECTION), with(TOOLS, "build", build))))
        .isEmpty();
  }

  @Test
  void nothingOfTheHostIsInSight(@TempDir Path hostFolder) throws Exception {
    Path secret = Files.writeString(hostFolder.resolve("secret"), "secret");
    try (var listener = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      String search =
          """
          [ "$(id -u)" != 0 ] || echo root
          for path in '%s' '%s' /home/* /root/* /run/*.sock; do [ ! -e "$path" ] || echo "sees $path"; done
          find / \\( -path /proc -o -path /usr -o -path /sys \\) -prune -o \\
            \\( -name '*.out' -o -name '*.jar' -type f -o -name assignment.yml \\) -print 2>/dev/null
          compgen -e | grep -vxE 'PATH|LANG|HOME|PWD|OLDPWD|SHLVL|HOSTNAME|_|JAVA_TOOL_OPTIONS|PYTHONDONTWRITEBYTECODE|PYTHONHASHSEED|OCAMLRUNPARAM'
          (: </dev/tcp/127.0.0.1/%d) 2>/dev/null && echo connected
          echo ok
          """
              .formatted(secret, Fixtures.ROOT.resolve("pom.xml"), listener.getLocalPort());

      Outcome outcome =
          grade(
              sandbox,
              Scripts.assignment("seconds: 10", search),
              with(Scripts.RUNNER, "build", search));

      assertThat(cases(outcome).get("all/00").message()).isEmpty();
      assertThat(((Outcome.Graded) outcome).buildLog()).isEqualTo("ok\n");
      listener.setSoTimeout(1);
      assertThatThrownBy(listener::accept).isInstanceOf(SocketTimeoutException.class);
    }
  }

  @Test
  void anotherSubmissionIsOutOfSight() throws Exception {
    String marker = marker();
    var other =
        gradeInBackground(
            "touch /tmp/state /dev/shm/state state; exec -a " + marker + " sleep 600");
    ProcessHandle running = await(marker);

    assertThat(
            failures(
                grade(sandbox, Scripts.assignment(LIMITS, INSPECTION), with(TOOLS, "build", ":"))))
        .isEmpty();

    running.destroyForcibly();
    assertThat(failures(other.get(60, TimeUnit.SECONDS))).containsExactly("all/00 crashed");
    assertThat(marked(marker)).isEmpty();
  }

  @Test
  void aSandboxKilledFromOutsideCostsNothing() throws Exception {
    String marker = marker();
    var outcome =
        gradeInBackgroundWithin(
            "seconds: 60, totalSeconds: 1", "(exec -a " + marker + " sleep 2); echo ok", "echo ok");

    supervisorOf(await(marker)).destroyForcibly();

    assertThat(failures(outcome.get(60, TimeUnit.SECONDS))).isEmpty();
  }

  @Test
  void aCaseThatKeepsKillingItsSandboxFailsAndGradingGoesOn() throws Exception {
    String marker = marker();
    var outcome = gradeInBackground("(exec -a " + marker + " sleep 600); echo ok", "echo ok");

    for (int attempt = 0; attempt < 2; attempt++) {
      ProcessHandle sleeper = await(marker);
      supervisorOf(sleeper).destroyForcibly();
      sleeper.onExit().get(30, TimeUnit.SECONDS);
    }

    assertThat(failures(outcome.get(60, TimeUnit.SECONDS))).containsExactly("all/00 crashed");
    assertThat(cases(outcome.get()).get("all/00").message()).contains("destroyed its sandbox");
  }

  @Test
  void aCaseThatTheMachineHeldUpRunsAgain() throws Exception {
    String marker = marker();
    var outcome =
        gradeInBackgroundWithin("seconds: 4", "(exec -a " + marker + " sleep 3); echo ok");

    assertThat(
            new ProcessBuilder("sh", "-c", "kill -STOP " + await(marker).pid()).start().waitFor())
        .isZero();

    assertThat(failures(outcome.get(60, TimeUnit.SECONDS))).isEmpty();
  }

  @Test
  void finishedCasesAreKeptWhenTheTotalRunsOut() throws Exception {
    String loop = Misbehaviour.ENDLESS_LOOP.script;
    Outcome outcome =
        grade(
            sandbox,
            Scripts.assignment("seconds: 0.3, totalSeconds: 0.5", "echo ok", loop, loop, "echo ok"),
            Scripts.RUNNER);

    assertThat(cases(outcome).values())
        .extracting(CaseResult::verdict)
        .containsExactly(Verdict.PASSED, Verdict.TIME_LIMIT, Verdict.TIME_LIMIT, Verdict.NOT_RUN);
  }

  @Test
  void rebuildsCountTowardsTheTotal() throws Exception {
    String spoil = Misbehaviour.FOLDERS_TOO_DEEP_TO_NAME.script;
    Outcome outcome =
        grade(sandbox, Scripts.assignment("totalSeconds: 1", spoil, spoil, spoil), Scripts.RUNNER);

    assertThat(failures(outcome)).containsExactly("all/02 not-run");
  }

  @Test
  void nothingOutlivesAGrading() throws Exception {
    String marker = marker();
    var outcome = gradeInBackground("(exec -a " + marker + " sleep 600) & sleep 1; echo ok");
    ProcessHandle supervisor = supervisorOf(await(marker));
    String groups = Files.readString(Path.of("/proc/" + supervisor.pid() + "/cgroup"));

    assertThat(failures(outcome.get(60, TimeUnit.SECONDS))).isEmpty();

    assertThat(marked(marker)).isEmpty();
    assertThat(supervisor.onExit().get(30, TimeUnit.SECONDS).isAlive()).isFalse();
    if (kind == Sandbox.Kind.DOCKER) {
      var id =
          Pattern.compile("[0-9a-f]{64}")
              .matcher(groups)
              .results()
              .reduce((outer, inner) -> inner)
              .orElseThrow();
      String untilGone = "while docker inspect " + id.group() + " >/dev/null; do sleep 0.2; done";
      assertThat(new ProcessBuilder("timeout", "30", "sh", "-c", untilGone).start().waitFor())
          .isZero();
    }
  }

  private CompletableFuture<Outcome> gradeInBackground(String... scripts) {
    return gradeInBackgroundWithin("seconds: 60", scripts);
  }

  private CompletableFuture<Outcome> gradeInBackgroundWithin(String limits, String... scripts) {
    var outcome = new CompletableFuture<Outcome>();
    new Thread(
            () -> {
              try {
                outcome.complete(
                    grade(sandbox, Scripts.assignment(limits, scripts), Scripts.RUNNER));
              } catch (Exception e) {
                outcome.completeExceptionally(e);
              }
            })
        .start();
    return outcome;
  }

  /** A process name by which a test finds, from outside, a process that it started inside. */
  private static String marker() {
    return "marker-" + UUID.randomUUID();
  }

  private static List<ProcessHandle> marked(String marker) {
    return ProcessHandle.allProcesses()
        .filter(process -> commandLine(process).startsWith(marker))
        .toList();
  }

  private static ProcessHandle await(String marker) throws InterruptedException {
    for (int tries = 0; tries < 3_000; tries++) {
      List<ProcessHandle> found = marked(marker);
      if (!found.isEmpty()) {
        return found.get(0);
      }
      Thread.sleep(20);
    }
    throw new AssertionError("the case never started");
  }

  private static ProcessHandle supervisorOf(ProcessHandle inside) {
    return Stream.iterate(inside, process -> process.parent().orElseThrow())
        .filter(process -> commandLine(process).matches("(?s)java\0.*supervisor\\.Supervisor.*"))
        .findFirst()
        .orElseThrow();
  }

  private static String commandLine(ProcessHandle process) {
    try {
      return Files.readString(Path.of("/proc/" + process.pid() + "/cmdline"));
    } catch (IOException e) {
      return "";
    }
  }
}
