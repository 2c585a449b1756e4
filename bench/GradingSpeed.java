import dev.lockstep.compiler.cli.Refc;
import dev.lockstep.harness.assignment.Assignment;
import dev.lockstep.harness.assignment.Group;
import dev.lockstep.harness.compare.Question;
import dev.lockstep.harness.files.Archives;
import dev.lockstep.harness.files.FileTree;
import dev.lockstep.harness.grade.Grader;
import dev.lockstep.harness.grade.Progress;
import dev.lockstep.harness.grade.Suite;
import dev.lockstep.harness.report.Report;
import dev.lockstep.harness.sandbox.Sandbox;
import dev.lockstep.harness.submission.Submission;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import org.apache.commons.io.file.PathUtils;

/**
 * A whole grading of 200 cases, from opening the sandbox to the last comparison, beside the plain
 * ways of running the same cases. It needs Docker, bubblewrap, gcc, flex and Bison.
 */
final class GradingSpeed {
  private static final int CASES = 200;
  private static final int ROUNDS = 5;

  private final Path folder;
  private final Map<Sandbox.Kind, Sandbox> sandboxes = new EnumMap<>(Sandbox.Kind.class);

  private GradingSpeed(Path folder) throws Exception {
    this.folder = folder;
    for (Sandbox.Kind kind : Sandbox.Kind.values()) {
      sandboxes.put(kind, Sandbox.choose(kind, System.err::println));
    }
  }

  public static void main(String[] args) throws Exception {
    System.setProperty("slf4j.internal.verbosity", "ERROR");
    Path folder = Files.createTempDirectory("lockstep-bench");
    try {
      var benchmark = new GradingSpeed(folder);
      List<String> parts =
          args.length == 0 ? List.of("native", "pipeline", "jasmin") : List.of(args);
      if (parts.contains("native")) {
        benchmark.nativeScanner();
      }
      if (parts.contains("pipeline")) {
        benchmark.pipeline();
      }
      if (parts.contains("jasmin")) {
        benchmark.emittedJasmin();
      }
      benchmark.sandboxes.values().forEach(Sandbox::close);
    } finally {
      PathUtils.deleteDirectory(folder);
    }
  }

  private void nativeScanner() throws Exception {
    Archives.read(Path.of("examples/cminus/c")).writeTo(folder.resolve("c"));
    shell(
        "make -s -C c CFLAGS='-O2 -static' && mkdir built && cp c/run c/compiler built && chmod 755 .");
    Assignment assignment = generated("tokens", "cm");
    for (Group.Test test : assignment.groups().get(0).tests()) {
      Files.write(folder.resolve(test.name() + ".cm"), test.question().file());
    }
    String each = "for file in *.cm; do %s built/run tokens $file >/dev/null; done";
    String container =
        "--network none -v \"$PWD\":/w:ro -w /w $(docker images -q lockstep-sandbox | head -n 1)";
    double bare = median(ROUNDS, () -> shell(each.formatted("")));
    double run =
        median(
            1,
            () -> shell("set -- " + container + "; " + each.formatted("docker run --rm \"$@\"")));
    shell("docker run -d --rm " + container + " sleep 600 >id");
    double exec = median(1, () -> shell("id=$(cat id); " + each.formatted("docker exec $id")));
    shell("docker rm -f $(cat id) >/dev/null");

    System.out.printf(
        "native, a case: shell loop %.1f ms, docker run %.0f ms, docker exec %.0f ms%n",
        bare, run, exec);
    Submission submission = Submission.of(Archives.read(folder.resolve("built")));
    for (Sandbox sandbox : sandboxes.values()) {
      double ours = grading(sandbox, assignment, submission);
      System.out.printf(
          "  %-10s %.1f ms: %.1f ms over the loop, %.0f times faster than run, %.1f than exec%n",
          sandbox.kind(), ours, ours - bare, run / ours, exec / ours);
    }
  }

  /** Three cheap steps, so that what is left is the cost of going from one to the next. */
  private void pipeline() throws Exception {
    Map<String, FileTree.File> files = new TreeMap<>();
    for (int number = 0; number < CASES; number++) {
      files.put("tests/" + number + ".txt", FileTree.File.of("b\na" + number + "\n"));
      files.put("tests/" + number + ".out", FileTree.File.of("A" + number + "\nB\n"));
    }
    String settings =
        """
        title: T
        pipelines:
          three:
            - {run: 'sort "$TEST" -o /tmp/sorted', gives: /tmp/sorted}
            - {run: 'tr a-z A-Z <"$GIVEN" >/tmp/upper', gives: /tmp/upper}
            - {run: 'cat "$GIVEN"'}
        groups:
          - {name: g, pipeline: three, points: 1, tests: "tests/*.txt", expect: {files: {stdout: .out}}}
        """;
    files.put("assignment.yml", FileTree.File.of(settings));
    new FileTree(files).writeTo(folder.resolve("p"));
    String loop =
        "cd p; for file in tests/*.txt; do sort $file -o sorted; tr a-z A-Z <sorted >upper; cat upper >/dev/null; done";
    double bare = median(ROUNDS, () -> shell(loop)) / 3;
    System.out.printf("pipeline, a step: shell loop %.1f ms%n", bare);
    Assignment assignment = Assignment.of(new FileTree(files));
    Submission notes = assignment.submission(new FileTree(Map.of("notes", FileTree.File.of("-"))));
    for (Sandbox sandbox : sandboxes.values()) {
      double ours = grading(sandbox, assignment, notes) / 3;
      System.out.printf(
          "  %-10s %.1f ms: %.1f ms over the loop%n", sandbox.kind(), ours, ours - bare);
    }
  }

  /**
   * The compiler is {@code cat}, since each test is the reference's Jasmin for a generated program.
   */
  private void emittedJasmin() throws Exception {
    Assignment programs = generated("jvm", "vc");
    Map<String, FileTree.File> files = new TreeMap<>();
    Suite.of(programs)
        .answers()
        .files()
        .forEach((path, file) -> files.put("expected/" + path, file));
    for (Group.Test test : programs.groups().get(0).tests()) {
      Question question = test.question();
      String jasmin = Refc.capture(question.arguments(""), question.file(), new byte[0]).out();
      files.put("tests/" + test.name() + ".j", FileTree.File.of(jasmin));
      files.put("tests/" + test.name() + ".in", new FileTree.File(question.stdin(), false));
    }
    files.put(
        "assignment.yml",
        FileTree.File.of(
            "title: T\nrecorded: true\ngroups: [{name: g, phase: jvm, points: 1, tests: tests}]"));
    new FileTree(files).writeTo(folder.resolve("j"));

    String jars =
        String.join(
            ":",
            Arrays.stream(System.getProperty("java.class.path").split(":"))
                .filter(jar -> jar.matches(".*(reference-compiler|asm)[^/]*"))
                .toList());
    String plainly =
        "cd j; for file in tests/*.j; do java -cp '%s' dev.lockstep.compiler.cli.Refc run $file <${file%%.j}.in || :; done >/dev/null 2>&1";
    double plain = median(1, () -> shell(plainly.formatted(jars)));

    System.out.printf("Jasmin, a case: a JVM of its own %.0f ms%n", plain);
    Submission cat =
        Submission.of(new FileTree(Map.of("run", FileTree.File.of("#!/bin/sh\nexec cat \"$2\""))));
    for (Sandbox sandbox : sandboxes.values()) {
      double ours = grading(sandbox, Assignment.of(new FileTree(files)), cat);
      System.out.printf("  %-10s %.1f ms: %.1f times faster%n", sandbox.kind(), ours, plain / ours);
    }
  }

  private static Assignment generated(String phase, String language) throws Exception {
    String settings =
        "title: T\nshrinkSeconds: 0\ngroups: [{name: g, phase: %s, points: 1, generate: {count: %d, seed: 1, language: %s, kind: programs}}]";
    return Assignment.of(
        new FileTree(
            Map.of(
                "assignment.yml", FileTree.File.of(settings.formatted(phase, CASES, language)))));
  }

  private static double grading(Sandbox sandbox, Assignment assignment, Submission submission)
      throws Exception {
    Suite suite = Suite.of(assignment);
    return median(
        ROUNDS,
        () -> {
          Report report = Report.of(new Grader(sandbox).grade(suite, submission, Progress.NONE));
          if (!report.status().equals("graded") || !report.maxScore().equals(report.score())) {
            throw new IllegalStateException(
                "not full marks: " + report.status() + " " + report.score());
          }
          return 0;
        });
  }

  /** Milliseconds a case. */
  private static double median(int rounds, Callable<Integer> work) throws Exception {
    double[] times = new double[rounds];
    for (int round = 0; round < rounds; round++) {
      long start = System.nanoTime();
      work.call();
      times[round] = (System.nanoTime() - start) / 1e6 / CASES;
    }
    Arrays.sort(times);
    return times[rounds / 2];
  }

  private int shell(String script) throws Exception {
    var shell =
        new ProcessBuilder(List.of("sh", "-ec", script)).directory(folder.toFile()).inheritIO();
    if (shell.start().waitFor() != 0) {
      throw new IllegalStateException("failed: " + script);
    }
    return 0;
  }
}
