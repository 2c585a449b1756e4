package dev.lockstep.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(RunningService.Shared.class)
class ExplorerTest {
  private static final String DANGLING_ELSE = "S -> if c then S | if c then S else S | x";

  private final RunningService service;
  private final Classroom room;

  /** The classroom has an open assignment on TINY's tokens. */
  ExplorerTest(RunningService service) {
    this.service = service;
    this.room = new Classroom(service);
  }

  private static Document explore(Client who, String subject, String text, Object... more) {
    Object[] fields = Stream.concat(Stream.of("text", text), Stream.of(more)).toArray();
    return who.post("/explorer/" + subject, fields).expect(200).page();
  }

  private static List<String> panels(Document page) {
    return page.select("#answer h2").eachText();
  }

  private static String panel(Document page, String title) {
    return page.select("#answer section:has(h2:contains(" + title + "))").text();
  }

  private boolean seesTokens(Client who, String subject) {
    return panels(explore(who, subject, "x")).contains("Tokens");
  }

  @Test
  void aRegularExpressionIsDrawnAsThreeAutomata() {
    Document page = explore(room.student, "regex", "(a|b)*abb");
    assertThat(panels(page)).containsExactly("NFA", "DFA", "Minimal DFA");
    assertThat(page.select("#answer svg").eachAttr("aria-label"))
        .map(label -> label.replaceAll(".*: ", ""))
        .containsExactly("11 states", "5 states", "4 states");
    assertThat(panel(page, "DFA")).contains("{0, 1, 2, 4, 7}");
  }

  @Test
  void aGrammarGetsItsSetsItsConflictsExplainedAndAParse() {
    Document page =
        explore(
            room.student, "grammar", DANGLING_ELSE, "input", "if c then x else x", "method", "slr");
    assertThat(panel(page, "FIRST and FOLLOW")).contains("S if x $ else");
    assertThat(panel(page, "LR automaton"))
        .contains(
            "The SLR(1) table", "reduce by S -> if c then S •", "reaches it: if c then x • else");
    assertThat(page.select("td mark").eachText())
        .containsExactly("if c then S if c then S else S", "s7 r1");
    assertThat(panel(page, "step by step"))
        .contains("reduce S -> if c then S else S", "accept", "The parse tree");
    assertThat(panel(page, "ambiguity")).contains("two trees is: if c then if c then x else x");
    assertThat(panel(page, "Rewritten")).contains("S' -> ε | else S");
  }

  @Test
  void aGrammarCopiedFromPrintIsReadAsMeantAndThePageSaysSo() {
    Document page = explore(room.student, "grammar", "1. X -> X+n | n", "input", "n + n");
    assertThat(panel(page, "Warnings")).contains("'X+n' is read as 'X + n'");
    assertThat(panel(page, "FIRST and FOLLOW")).contains("X n $ +");
    assertThat(page.text()).doesNotContain("syntax error");
  }

  @Test
  void theOtherNotationsMethodsAndAttributes() throws Exception {
    Document ebnf =
        explore(
            room.student,
            "grammar",
            "L -> x { ',' x }",
            "notation",
            "ebnf",
            "method",
            "leftmost-dfs",
            "input",
            "x , x");
    assertThat(panel(ebnf, "step by step")).contains("found a derivation", "⇒ x , x L_1");
    Document yacc =
        explore(
            room.student,
            "grammar",
            "%left '+'\n%%\ne: e '+' e | 'n';",
            "notation",
            "yacc",
            "input",
            "n + +");
    assertThat(panel(yacc, "LR automaton")).contains("There are no conflicts.");
    assertThat(panel(yacc, "step by step")).contains("terminals:1:5: syntax error");
    String division =
        Files.readString(RunningService.ROOT.resolve("examples/grammars/division.bnf"));
    assertThat(
            panel(
                explore(room.student, "grammar", division, "input", "int=5 / float=2.0"),
                "Attributes"))
        .contains("L-attributed: no", "S val = 2.5");
  }

  @Test
  void aProgramGoesFromTokensToOutput() {
    Document page =
        explore(
            room.student, "c-minus", "void main(void) {\r\n output(input() * 7); }", "input", "6");
    assertThat(panels(page))
        .containsExactly(
            "Tokens",
            "Syntax tree",
            "Scopes and semantic errors",
            "Three-address code",
            "TM code",
            "JVM code",
            "Output");
    assertThat(panel(page, "Tokens")).contains("2:2 identifier output");
    assertThat(panel(page, "Output")).contains("printed 42");
    assertThat(panel(explore(room.student, "vc", "int main() { y = 1; }"), "Errors"))
        .contains("1:14: semantic error");
  }

  @Test
  void aMiniJavaProgramShowsItsObjectsAndItsMemory() {
    String program =
        "class M { public static void main(String[] a) { System.out.println(new B().f(new A().f(1))); } }"
            + " class A { int x; public int f(int n) { x = n; return n; } } class B extends A { }";
    Document page = explore(room.student, "minijava", program, "input", "4");
    assertThat(panel(page, "Objects, method tables and frames"))
        .contains("Method table B", "0 A.f", "2 int A.x");
    assertThat(panel(page, "Stack and heap"))
        .contains("step 4, a call of A.f", "A {x = 1} (garbage)");
    assertThat(page.text()).contains("Step at which");
    assertThat(panel(explore(room.student, "minijava", program, "input", "x"), "Stack and heap"))
        .contains("must be a whole number");
  }

  @Test
  void whatIsTypedStaysText() {
    String markup = "</textarea><script>alert(1)</script>";
    Document page =
        explore(room.student, "grammar", "\nS -> '" + markup + "' [[${7*7}]]", "input", markup);
    assertThat(page.select("main script")).isEmpty();
    assertThat(page.selectFirst("textarea").wholeText())
        .endsWith("\nS -> '" + markup + "' [[${7*7}]]");
    assertThat(panel(page, "FIRST")).contains(markup);
    assertThat(panel(explore(room.student, "regex", "a(\033"), "cannot be read"))
        .contains("1:2: syntax error");
  }

  @Test
  void anOpenAssignmentSwitchesOffItsStagesForItsLanguageAndItsStudents() {
    Document page = explore(room.student, "tiny", "write 1 ? 2");
    assertThat(page.text())
        .contains("switched these off for now: Tokens.", "found by a stage that is switched off")
        .doesNotContain("lexical error");
    assertThat(panels(explore(room.student, "tiny", "write 1")))
        .contains("Syntax tree", "Output")
        .doesNotContain("Tokens");
    assertThat(seesTokens(room.student, "c-minus")).isTrue();
    assertThat(seesTokens(room.ta, "tiny")).isTrue();
  }

  @Test
  void aStageThatImpliesTheAnswerIsOffToo() {
    room.add(
        "nfas",
        Samples.tree(
            Map.of(
                "assignment.yml",
                "title: NFAs\ngroups: [{name: a, phase: nfa, tests: t, points: 1, hidden: true}]",
                "t/a.re",
                "a")));
    Document page = explore(room.student, "regex", "a");
    assertThat(panels(page)).isEmpty();
    assertThat(page.text()).contains("NFA; DFA; Minimal DFA");
    assertThat(
            room.instructor
                .page(room.path + "/explorer")
                .page()
                .select("tr:contains(Minimal DFA)")
                .text())
        .endsWith("NFAs");
  }

  @Test
  void aStageComesBackOnceNobodysWorkCountsAnyMore() {
    room.setPolicy("scanner", Map.of("due", "2020-02-01T00:00"));
    assertThat(seesTokens(room.student, "tiny")).isFalse();
    room.setPolicy("scanner", Map.of("due", "2020-02-01T00:00", "closes", "2020-02-02T00:00"));
    assertThat(seesTokens(room.student, "tiny")).isTrue();
    LocalDate lastWeek = LocalDate.now(ZoneOffset.UTC).minusDays(7);
    room.setPolicy("scanner", Map.of("due", lastWeek + "T00:00", "closes", lastWeek + "T12:00"));
    for (int hours : new int[] {1_000, 0}) {
      room.ta
          .post(
              room.path + "/standing-extensions",
              "username",
              room.classmate.username,
              "hours",
              hours,
              "reason",
              "Letter")
          .expect(302);
      assertThat(seesTokens(room.student, "tiny")).isEqualTo(hours == 0);
    }
    room.instructor
        .post(
            room.scanner + "/students/" + room.classmate.username + "/extension",
            "due",
            "2900-01-01T00:00",
            "reason",
            "ill")
        .expect(302);
    assertThat(seesTokens(room.student, "tiny")).isFalse();
  }

  @Test
  void anInstructorChoosesAndItIsRecorded() {
    room.instructor.post(room.path + "/explorer", "tokens", "on", "tm", "off").expect(302);
    assertThat(panels(explore(room.student, "tiny", "write 1")))
        .contains("Tokens")
        .doesNotContain("TM code");
    assertThat(room.instructor.page(room.path + "/audit").text())
        .contains("Tokens: on", "TM code: off");
    room.instructor.post(room.path + "/explorer", "tokens", "automatic", "tm", "maybe").expect(422);
    assertThat(seesTokens(room.student, "tiny")).isTrue();
    room.instructor.post(room.path + "/explorer", "tokens", "automatic").expect(302);
    assertThat(seesTokens(room.student, "tiny")).isFalse();
  }

  @Test
  void anotherCourseOrLeavingIsNoWayRound() {
    Classroom lenient = new Classroom(service);
    lenient.instructor.post(lenient.path + "/explorer", "tokens", "on").expect(302);
    lenient
        .instructor
        .post(lenient.path + "/people", "username", room.student.username, "role", "ta")
        .expect(302);
    assertThat(seesTokens(room.student, "tiny")).isFalse();
    lenient.instructor.post(lenient.path + "/people/" + lenient.ta.username + "/drop").expect(302);
    assertThat(seesTokens(lenient.ta, "tiny")).isFalse();
  }

  @Test
  void sizeAndRateAreLimited() {
    assertThat(room.student.post("/explorer/regex", "text", "a".repeat(10_001)).expect(422).text())
        .contains("10000 characters");
    for (int i = 0; i < 20; i++) {
      explore(room.student, "regex", "a");
    }
    assertThat(room.student.post("/explorer/regex", "text", "a").expect(429).text())
        .contains("20 times a minute");
    explore(room.classmate, "regex", "a");
    service.db().sql("update explorer_use set since = since - interval '1 minute'").update();
    explore(room.student, "regex", "a");
  }

  @Test
  void whatExplodesOrNeverEndsIsStoppedWithAReason() {
    Document automata = explore(room.student, "regex", "(a|b)*a(a|b){30}");
    assertThat(panel(automata, "NFA")).contains("too large to draw");
    assertThat(automata.text())
        .containsPattern("more than 100000 states|The rest would take more than");
    assertThat(panel(explore(room.student, "c-minus", "void main(void) { while (1) ; }"), "Output"))
        .contains("It stopped", "20000000");
    assertThat(
            panel(
                explore(room.student, "c-minus", "void main(void) { while (1) output(1); }"),
                "Output"))
        .contains("It stopped")
        .hasSizeLessThan(21_000);
  }

  @Test
  void aHandoutsGrammarIsDrawn() throws Exception {
    String settings = Samples.SCANNER.get("assignment.yml") + "appendices: [languages/tiny]\n";
    room.add("tiny", Samples.scannerWith("assignment.yml", settings));
    String picture =
        room.student
            .page(room.path + "/assignments/tiny/handout")
            .page()
            .select("article img")
            .attr("src");
    assertThat(
            new String(
                java.util.Base64.getDecoder()
                    .decode(picture.replace("data:image/svg+xml;base64,", "")),
                UTF_8))
        .contains("<svg", ">repeat</text>");
  }

  @Test
  void inABrowserTheAnswerAndAnyRefusalAppearWithoutLosingWhatWasTyped(@TempDir Path folder) {
    try (var browser = new Browser(service.url, folder)) {
      browser
          .signIn(room.student.username, room.student.password)
          .click("Explorer")
          .click("Grammar")
          .see("Terminals to parse");
      browser.run("window.sameDocument = true");
      browser
          .set("Grammar", "S -> a" + " ".repeat(10_000))
          .run("document.querySelector('form.explorer').noValidate = true");
      browser.run("document.querySelector('form.explorer button').click()");
      browser.see("longer than 10000 characters");

      browser.set("Grammar", DANGLING_ELSE).set("Terminals", "if c then x");
      browser.run("document.querySelector('form.explorer button').click()");
      browser.see("shift/reduce conflict in state 6");
      assertThat(browser.text("main")).doesNotContain("longer than");
      assertThat(
              browser.run(
                  "return window.sameDocument && document.querySelector('#answer img').naturalWidth > 100"))
          .isEqualTo(true);
      assertThat(browser.errors()).isEmpty();
    }
  }
}
