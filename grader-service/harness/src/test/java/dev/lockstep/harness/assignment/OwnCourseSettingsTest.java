package dev.lockstep.harness.assignment;

import static dev.lockstep.harness.Fixtures.tree;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.harness.Fixtures;
import dev.lockstep.harness.files.FileTree;
import java.util.List;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OwnCourseSettingsTest {
  private static final String SETTINGS =
      """
      title: T
      overlay: staff
      support: tools
      pipelines:
        p:
          - {run: './cc "$TEST"', gives: /tmp/a.s, rejects: nonzero}
          - {run: 'sh "$SUPPORT/run" "$GIVEN"', stdin: input}
      groups:
        - name: g
          pipeline: p
          points: 1
          tests: 'tests/**/*.c'
          expect: {files: {stdout: .out}, comments: [{match: '// exit (.*)', exit: '$1'}]}
      """;
  private static final FileTree FILES =
      tree(
          "staff/Makefile",
          "all:",
          "tools/run",
          "cat",
          "tests/a.c",
          "one // exit 259\r\ntwo\r\n",
          "tests/a.out",
          "1",
          "tests/x/a.c",
          "three",
          "tests/x/a.out",
          "2",
          "tests/x/y/b.C",
          "four");

  private static Assignment with(String right, String wrong) throws Exception {
    assertThat(SETTINGS).contains(right);
    return Assignment.of(Fixtures.with(FILES, "assignment.yml", SETTINGS.replace(right, wrong)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '§',
      textBlock =
          """
          'tests/**/*.c'                  | a x/a
          'tests/*/**/*.[cC]'             | x/a x/y/b
          'tests/**'                      | a x/a x/y/b
          ['tests/*.c', 'tests/{x,z}/?.c'] | a x/a
          [tests, tests/x]                | a x/a
          tests/x/a.c                     | a
          """)
  void aTestIsNamedByItsPathBelowTheFixedPart(String tests, String names) throws Exception {
    assertThat(with("'tests/**/*.c'", tests).groups().get(0).tests())
        .extracting(Group.Test::name)
        .containsExactly(names.split(" "));
  }

  @Test
  void anAnswerThatAnEditorSavedOddlyIsReported() throws Exception {
    var files =
        new TreeMap<>(
            Fixtures.with(FILES, "assignment.yml", SETTINGS, "tests/a.out", "1\r2\r").files());
    files.put("tests/x/a.out", new FileTree.File("é".getBytes(ISO_8859_1), false));

    assertThat(Assignment.of(new FileTree(files)).notes())
        .containsExactly(
            "assignment.yml:13: tests/a.out ends its lines with carriage returns alone, so it counts as one line.",
            "assignment.yml:13: tests/x/a.out is not UTF-8, so a program must print the same bytes.");
  }

  @Test
  void theCompilerNeverSeesAMatchedCommentAndLinesStayAsTheyWere() throws Exception {
    Group.Test test = with("", "").groups().get(0).tests().get(0);

    assertThat(test.question().file()).asString().isEqualTo("one \r\ntwo\r\n");
    assertThat(test.written().answer().exit()).isEqualTo(3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '§',
      textBlock =
          """
          gives: /tmp/a.s,  | §§                    | assignment.yml:6: the step gives no file
          /tmp/a.s          | /etc/passwd           | assignment.yml:6: '/etc/passwd' must be in /tmp
          nonzero           | never                 | assignment.yml:6: 'rejects' must be nonzero
          ./cc "$TEST"      | $SUPPORT/cc           | assignment.yml:6: only steps after the first have $SUPPORT
          rejects: nonzero  | cost: '(\\d+)'        | assignment.yml:6: the first step is the student's own
          "$GIVEN"          | $TEST                 | assignment.yml:7: only the first step has $TEST
          $SUPPORT/run      | $SUPPORT/walk         | assignment.yml:7: the support folder has no 'walk'
          pipeline: p       | pipeline: q           | assignment.yml:10: there is no pipeline 'q'
          **/*.c            | **/*.cc               | assignment.yml:12: the glob 'tests/**/*.cc' matches no test file
          **/*.c            | {a/*.c                | assignment.yml:12: the glob 'tests/{a/*.c' is not valid
          exit (.*)         | exit (.*              | assignment.yml:13: the pattern '// exit (.*' is not valid
          exit (.*)         | (.*)\\1               | assignment.yml:13: the pattern '// (.*)\\1' is not valid
          exit (.*)         | ((a{99}){99}){99}     | assignment.yml:13: the pattern '// ((a{99}){99}){99}' is empty or too large
          exit (.*)         | (?i)([é-\\x{ffff}])   | assignment.yml:13: the pattern '// (?i)([é-\\x{ffff}])' cannot ignore case
          exit (.*)         | (?i:(\u1c80))         | assignment.yml:13: the pattern '// (?i:(\u1c80))' cannot ignore case
          '$1'              | '$2'                  | assignment.yml:13: 'exit' uses $2
          exit (.*)         | (exit).*              | tests/a.c:1: the exit status must be a whole number, not 'exit'
          stdout: .out      | stdout: .output       | assignment.yml:13: no test has a file '.output'
          overlay: staff    | overlay: stuff        | assignment.yml:2: there is no folder 'stuff'
          overlay: staff    | overlay: tests/x      | assignment.yml:2: students' code would see 'tests/x/a.out', which reveals answers
          overlay: staff    | reference: tools      | assignment.yml:3: students' code would see 'tools/run'
          overlay: staff    | packages: ['a; b']    | assignment.yml:2: 'a; b' is not the name of a Debian package
          points: 1         | §points: 1~    companions: '*'§ | assignment.yml:12: students' code would see 'tests/a.out'
          points: 1         | §points: 1~    answers: {x/b: {exit: 1}}§ | assignment.yml:12: the group has no test named 'x/b'
          """)
  void aMistakeIsRefusedWithItsFileAndLine(String right, String wrong, String message) {
    assertThatThrownBy(() -> with(right, wrong.replace('~', '\n'))).hasMessageStartingWith(message);
  }

  @Test
  void allMistakesAreListedAtOnceAndNoneThatOnlyFollowsFromAnother() {
    String settings =
        """
        titel: T
        limits: {seconds: soon}
        groups:
          - {name: a, phase: tokns, tests: t, points: 1}
          - {name: b, phase: tm, tsets: t, points: -1}
        """;

    assertThatThrownBy(() -> Assignment.of(tree("assignment.yml", settings)))
        .satisfies(
            failure ->
                assertThat(
                        failure
                            .getMessage()
                            .lines()
                            .map(line -> line.replaceAll("[;,].*| from .*", "")))
                    .containsExactly(
                        "assignment.yml:1: unknown key 'titel'",
                        "assignment.yml:2: 'seconds' must be a number",
                        "assignment.yml:4: unknown phase 'tokns'",
                        "assignment.yml:5: unknown key 'tsets'",
                        "assignment.yml:5: 'points' must be a number"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '§',
      textBlock =
          """
          title: T      | title: T~accept: [Makefile]          | assignment.yml:2: the student's 'Makefile' has no effect
          title: T      | title: T~dialect: [int-main]         | assignment.yml:2: 'dialect' has no effect
          title: T      | title: T~hunt: true                  | assignment.yml:2: 'hunt' has no effect
          pipelines:    | §pipelines:~  q: [{run: x}]§         | assignment.yml:5: 'q' has no effect
          nonzero       | [1, 139]                             | assignment.yml:6: 139 has no effect
          stdin: input  | gives: out                           | assignment.yml:7: 'gives' has no effect
          points: 1     | §points: 1~    options: [-O0]§       | assignment.yml:12: 'options' has no effect
          points: 1     | §points: 1~    exclude: [tests/z/*]§ | assignment.yml:12: the glob 'tests/z/*' in 'exclude' matches no test
          // exit       | // quit                              | assignment.yml:13: the pattern '// quit (.*)' has no effect
          """)
  void aSettingWithNoEffectIsReported(String right, String other, String note) throws Exception {
    assertThat(with("", "").notes()).isEmpty();
    assertThat(with(right, other.replace('~', '\n')).notes())
        .singleElement()
        .asString()
        .startsWith(note);
  }

  @Test
  void onlyAcceptedFilesAreTakenAndTheOverlayWins() throws Exception {
    Assignment assignment =
        with(
            "title: T",
            "title: T\naccept: ['src/**', Makefile/x, GNUmakefile]\nrequire: [src/main.c]");

    for (String wrapping : List.of("", "hw1/", "hw1/src/")) {
      FileTree sent =
          tree(
              wrapping + "src/main.c",
              "",
              wrapping + "notes.txt",
              "",
              wrapping + "Makefile/x",
              "",
              wrapping + "GNUmakefile",
              "");
      assertThat(assignment.submission(sent).runnableFiles().paths())
          .containsExactly("Makefile", "src/main.c");
    }
    assertThat(assignment.submission(tree("src/main.c", "")).runnableFiles().paths())
        .contains("src/main.c");
    assertThat(assignment.submission(tree("main.c", "")).runnableFiles().paths())
        .contains("src/main.c");
    assertThatThrownBy(() -> assignment.submission(tree("src/Main.c", "")))
        .hasMessage(
            "This assignment needs 'src/main.c', which is missing. Received: 'src/Main.c'.");
  }

  @Test
  void aPatternMayIgnoreCaseInAnyOtherScript() throws Exception {
    assertThat(
            with("exit (.*)", "(?i)EXIT (.*)[а-я一-龥]?")
                .groups()
                .get(0)
                .tests()
                .get(0)
                .written()
                .answer()
                .exit())
        .isEqualTo(3);
  }

  @Test
  void whatThePatternLibraryCannotHoldIsRefused() {
    assertThatThrownBy(() -> with("exit (.*)", "(" + "a".repeat(900) + "){1000}"))
        .hasMessageContaining("too large");
    assertThatThrownBy(() -> with("**/*.c", "*".repeat(20_000)))
        .hasMessageContaining("at most 300 wildcards");
  }

  @Test
  void oneLargeInputCountsForEachCaseThatSharesIt() {
    var files = new TreeMap<>(FILES.files());
    files.put(
        "assignment.yml",
        FileTree.File.of(SETTINGS.replace("stdout: .out", "stdin: /tests/shared, stdout: .out")));
    files.put("tests/shared", FileTree.File.of("x".repeat(1 << 20)));
    for (int number = 0; number < 70; number++) {
      files.put("tests/" + number + ".c", FileTree.File.of("one"));
    }
    assertThatThrownBy(() -> Assignment.of(new FileTree(files)))
        .hasMessageContaining("larger than the limit of 64 MB");
  }

  @Test
  void anErrorInTheYamlQuotesNoControlCharacter() {
    assertThatThrownBy(() -> with("title: T", "title: *"))
        .hasMessageContaining("not valid YAML")
        .message()
        .hasLineCount(1);
  }

  @Test
  void aCompanionInUtf16LosesItsCommentsToo() throws Exception {
    var files = new TreeMap<>(FILES.files());
    files.put("assignment.yml", FileTree.File.of(SETTINGS + "    companions: .h\n"));
    files.put("tests/a.h", new FileTree.File("int é; // exit 4\n".getBytes(UTF_16), false));
    Group.Test test = Assignment.of(new FileTree(files)).groups().get(0).tests().get(0);
    assertThat(test.question().extras().companions().bytes("a.h").orElseThrow())
        .asString(UTF_8)
        .isEqualTo("int é; \n");
  }

  @Test
  void aCommentWithNoBreakSpacesStillCounts() throws Exception {
    FileTree files = Fixtures.with(FILES, "assignment.yml", SETTINGS);
    Group.Test test =
        Assignment.of(Fixtures.with(files, "tests/a.c", "one\u00a0//\u00a0exit\u00a04"))
            .groups()
            .get(0)
            .tests()
            .get(0);
    assertThat(test.written().answer().exit()).isEqualTo(4);
    assertThat(test.question().file()).asString(UTF_8).isEqualTo("one\u00a0");
  }

  @Test
  void anAnswerInACommentThatIsNotUtf8IsPointedOut() throws Exception {
    var files = new TreeMap<>(FILES.files());
    files.put("assignment.yml", FileTree.File.of(SETTINGS.replace("exit: '$1'", "stderr: '$1'")));
    files.put("tests/a.c", new FileTree.File("// exit é".getBytes(ISO_8859_1), false));
    assertThat(Assignment.of(new FileTree(files)).notes())
        .anyMatch(note -> note.contains("tests/a.c is not UTF-8"));
  }
}
