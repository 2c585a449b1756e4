package dev.lockstep.harness.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.harness.Fixtures;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class CommandLineTest {
  private record Call(int status, String out, String err) {
    JsonNode json() {
      assertThat(status).as(err).isZero();
      return JsonMapper.shared().readTree(out);
    }
  }

  @TempDir Path folder;
  private Path assignment;

  @BeforeEach
  void startAnAssignment() throws Exception {
    assignment = folder.resolve("an assignment");
    assertThat(lockstep("new", assignment).status()).isZero();
    Path settings = assignment.resolve("assignment.yml");
    Files.writeString(
        settings,
        Files.readString(settings).replace("seconds: 2", "seconds: 0.5") + "shrinkSeconds: 0\n");
  }

  @Test
  void aNewAssignmentIsValidAndItsKitGrades() {
    Fixtures.having(Fixtures.sandbox(), "python3");
    Path kit = folder.resolve("kit.zip");

    assertThat(lockstep("check", assignment).out())
        .contains("valid", "corners: tokens, 1 case, 60 points, hidden");
    assertThat(lockstep("kit", assignment, kit).status()).isZero();
    assertThat(
            lockstep(
                    "grade",
                    kit,
                    Fixtures.ROOT.resolve("examples/tiny/python"),
                    "--sandbox",
                    "bubblewrap")
                .out())
        .endsWith("Score: 40 / 40\n");
    assertThat(lockstep("kit", assignment, kit).err()).contains("kit.zip exists");
    assertThat(lockstep("new", assignment).err()).contains("is not empty");
  }

  @Test
  void eachKindOfBadSubmissionGetsItsOwnReport() throws Exception {
    JsonNode notAnArchive = grade(Files.writeString(folder.resolve("essay.zip"), "text")).json();
    JsonNode noRun = grade(submission("main.c", "")).json();
    JsonNode noBuild =
        grade(submission("run", "", "build", "echo 'x.c:1: error' >&2; exit 2")).json();
    JsonNode crash = grade(submission("run", "echo Traceback >&2; exit 1")).json();
    JsonNode loop = grade(submission("run", "while :; do :; done")).json();

    assertThat(notAnArchive.path("status").asString()).isEqualTo("refused");
    assertThat(notAnArchive.path("message").asString()).contains("not an archive");
    assertThat(noRun.path("message").asString()).contains("needs a script named 'run'");
    assertThat(noBuild.path("status").asString()).isEqualTo("build-failed");
    assertThat(noBuild.path("buildLog").asString()).isEqualTo("x.c:1: error\n");
    assertThat(noBuild.path("maxScore").toString()).isEqualTo("100");
    assertThat(crash.at("/cases/0/verdict").asString()).isEqualTo("crashed");
    assertThat(loop.at("/cases/1/verdict").asString()).isEqualTo("time-limit");
  }

  @Test
  void itWritesJUnitXmlAndGradescopeResults() throws Exception {
    Path xml = folder.resolve("out/junit.xml");
    Path results = folder.resolve("out/results.json");

    grade(
            submission("run", "printf '1:1 <a> &\\0\\033\\377\\n'"),
            "--junit",
            xml,
            "--gradescope",
            results)
        .json();

    var failures =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(xml.toFile())
            .getElementsByTagName("failure");
    assertThat(failures.getLength()).isEqualTo(2);
    assertThat(failures.item(0).getTextContent()).contains("<a> '&\\x00\\x1B\\xFF'");
    JsonNode json = JsonMapper.shared().readTree(results);
    assertThat(json.path("score").asInt(-1)).isZero();
    assertThat(json.path("tests").findValuesAsString("visibility"))
        .containsExactly("visible", "visible", "after_published", "after_published");
  }

  @Test
  void checkNamesTheTestsThatAnEditorHasLeftItsMarksIn() throws Exception {
    assertThat(lockstep("check", assignment).out()).doesNotContain("Note:");
    Files.writeString(assignment.resolve("tests/basics/notepad.tny"), "\uFEFFwrite 1\r\n");
    Files.writeString(
        assignment.resolve("tests/corners/western.tny"), "{ é }\r\nwrite 1", ISO_8859_1);
    Path settings =
        Files.move(assignment.resolve("assignment.yml"), assignment.resolve("Assignment.YAML"));

    assertThat(lockstep("check", settings).out())
        .contains(
            "tests/basics/notepad.tny: students' compilers will get its byte-order mark.",
            "tests/basics/notepad.tny (and 1 more): students' compilers will get its carriage returns.",
            "tests/corners/western.tny: students' compilers will get bytes that are not UTF-8.");
  }

  @Test
  void checkShowsHowATestRunsAndOnlyTheLinesThatAreCompared() throws Exception {
    Fixtures.sandbox();
    Path course =
        submission(
            "assignment.yml",
            """
            title: Banner
            reference: model
            ignore: ['^Simulator']
            pipelines: {p: [{run: 'sh go "$TEST"'}]}
            groups: [{name: g, pipeline: p, tests: 'tests/*.txt', points: 1}]
            """,
            "model/go",
            "echo Simulator 1.0; cat $1",
            "tests/short.txt",
            "1\n",
            "tests/long.txt",
            "1\n".repeat(9));

    assertThat(lockstep("check", course, "--show", "g/short", "--sandbox", "bubblewrap").out())
        .contains("$ sh go \"$TEST\"", "a copy of tests/short.txt")
        .endsWith("exit status 0, and this output:\n    | 1\n");
    assertThat(lockstep("check", course, "--show", "g/long", "--sandbox", "bubblewrap").out())
        .endsWith("this output:\n" + "    | 1\n".repeat(8) + "      and more lines\n");
  }

  @Test
  void checkNamesTheTestsThatLookLikeSlips() throws Exception {
    Path slips =
        submission(
            "assignment.yml",
"""
title: Slips
groups:
  - {name: shown, phase: tm, tests: shown, points: 1}
  - {name: secret, phase: tm, tests: secret, points: 1, hidden: true}
""",
            "shown/starved.tny",
            "write 1; read x; write x",
            "shown/typo.tny",
            "wrtie 1",
            "shown/silent.tny",
            "x := 1",
            "shown/sound.tny",
            "write 1",
            "shown/more/lost.tny",
            "write 2",
            "secret/copy.tny",
            "write 1");

    assertThat(lockstep("check", slips).out().lines().filter(line -> line.startsWith("Note: ")))
        .satisfiesExactly(
            note -> assertThat(note).contains("shown/typo.tny: ", "has an error"),
            note -> assertThat(note).contains("shown/starved.tny: ", "no .in file"),
            note -> assertThat(note).contains("shown/silent.tny: ", "prints nothing"),
            note -> assertThat(note).contains("secret/copy.tny: ", "same input"),
            note -> assertThat(note).contains("shown/more/lost.tny: ", "not run"));
  }

  @Test
  void aHiddenTestCannotRideAlongInTheStarter() throws Exception {
    Path starter = Files.createDirectories(assignment.resolve("starter"));
    Files.copy(assignment.resolve("tests/basics/sum.tny"), starter.resolve("sample.tny"));
    assertThat(lockstep("check", assignment).status()).isZero();

    Files.copy(assignment.resolve("tests/corners/no-spaces.tny"), starter.resolve("more.tny"));
    assertThat(lockstep("kit", assignment, folder.resolve("kit")).err())
        .startsWith("starter/more.tny:1: students would get this copy of the hidden test");
    assertThat(folder.resolve("kit")).doesNotExist();
  }

  @Test
  void pointsLostToSlowCodeAreExplained() throws Exception {
    assignment =
        submission(
            "assignment.yml",
            "{title: T, groups: [{name: g, phase: tm, tests: t, points: 10, efficiency: {share: 1}}]}",
            "t/zero.tny",
            "write 0");
    Path slow =
        submission(
            "run", "for i in $(seq 0 28); do echo \"$i: LDC 0,0(0)\"; done; echo '29: OUT 0,0,0'");
    Fixtures.sandbox();

    assertThat(lockstep("grade", assignment, slow, "--sandbox", "bubblewrap").out())
        .contains("g/zero: right, but slow. Executed 31 instructions.");
  }

  @Test
  void aWrongCallIsOneLine() {
    assertThat(lockstep("check", folder.resolve("none")).err())
        .startsWith("lockstep: There is no file or folder")
        .hasLineCount(1);
    assertThat(lockstep("grade", assignment, folder.resolve("none")).status()).isEqualTo(1);
    assertThat(lockstep("generate", "vcc").err()).contains("did you mean 'vc'?").hasLineCount(1);
    assertThat(lockstep("grade", assignment.resolve("tests"), assignment).err())
        .contains("tests is not an assignment")
        .hasLineCount(1);
    assertThat(lockstep("check", Fixtures.ROOT.resolve("assignments")).err())
        .contains("is a course");
    assertThat(lockstep("grade").status()).isEqualTo(2);
  }

  @Test
  void generateGivesTheSameForTheSameSeed() {
    Call first = lockstep("generate", "cm", "--seed", "7");

    assertThat(first.out()).contains("main");
    assertThat(lockstep("generate", "cm", "--seed", "7")).isEqualTo(first);
    assertThat(lockstep("generate", "cm", "--seed", "8")).isNotEqualTo(first);
  }

  @Test
  void generateTakesASizeAndFeaturesToAvoid() {
    Call small = lockstep("generate", "vc", "--kind", "nested-programs", "--size", "1");
    Call large =
        lockstep(
            "generate",
            "vc",
            "--kind",
            "nested-programs",
            "--size",
            "30",
            "--avoid",
            "float,array");

    assertThat(large.out()).hasSizeGreaterThan(3 * small.out().length()).doesNotContain("[", ".5");
    assertThat(lockstep("generate", "vc", "--size", "1").err())
        .contains("need --kind nested-programs");
    assertThat(lockstep("generate", "vc", "--kind", "cut-off", "--size", "0").err())
        .contains("from 1 to 100");
    assertThat(lockstep("generate", "vc", "--kind", "cut-off", "--avoid", "flot").err())
        .contains("Unknown feature 'flot'");
  }

  @Test
  void theCommandInANoteOnAnUnfairTestGivesTheTestThatIsMissing() throws Exception {
    Files.writeString(assignment.resolve("tests/corners/note.tny"), "x { a note }\n");

    assertThat(lockstep("check", assignment).out())
        .contains(
            "tests/corners/note.tny: it is hidden, and no small visible test shows \"Comments\"")
        .contains("lockstep generate tny --phase tokens --feature comment\n");
    assertThat(lockstep("generate", "tny", "--phase", "tokens", "--features").out())
        .contains("comment: Comments\n");

    Files.writeString(
        assignment.resolve("tests/basics/comment.tny"),
        lockstep("generate", "tny", "--phase", "tokens", "--feature", "comment").out());
    assertThat(lockstep("check", assignment).out()).doesNotContain("Note:");
  }

  @Test
  void strengthListsTheBugsThatGetThroughWithATestForEach() {
    Call call = lockstep("check", assignment, "--strength");

    assertThat(call.status()).isEqualTo(1);
    assertThat(call.out())
        .contains("Missing token: repeat\n", "Not caught: ", "would catch it:")
        .containsPattern("catch \\d+ of the \\d+ bugs");
  }

  @Test
  void everyCommandHasHelpWithAnExampleAndAVersion() {
    for (String command : Lockstep.commandLine().getSubcommands().keySet()) {
      assertThat(lockstep(command, "--help").out()).contains("Example:\n  lockstep " + command);
      assertThat(lockstep(command, "--version").out()).startsWith("lockstep ");
    }
  }

  private Path submission(String... pathsAndTexts) throws Exception {
    Path submission = Files.createTempDirectory(folder, "submission");
    Fixtures.tree(pathsAndTexts).writeTo(submission);
    return submission;
  }

  private Call grade(Path submission, Object... more) {
    Fixtures.sandbox();
    Object[] call = {"grade", assignment, submission, "--json", "--sandbox", "bubblewrap"};
    return lockstep(Stream.of(call, more).flatMap(Arrays::stream).toArray());
  }

  private static Call lockstep(Object... arguments) {
    var out = new StringWriter();
    var err = new StringWriter();
    int status =
        Lockstep.commandLine()
            .setOut(new PrintWriter(out))
            .setErr(new PrintWriter(err))
            .execute(Arrays.stream(arguments).map(Object::toString).toArray(String[]::new));
    return new Call(status, out.toString(), err.toString());
  }
}
