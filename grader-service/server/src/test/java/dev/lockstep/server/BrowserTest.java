package dev.lockstep.server;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.lockstep.harness.files.FileTree;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.InstanceOfAssertFactories;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** A term in a real browser, from the roster to the exported grades. */
@ExtendWith(RunningService.Shared.class)
class BrowserTest {
  private static final String PASSWORD = "chosen in the browser";

  @TempDir private static Path folder;
  private static RunningService service;
  private static Browser browser;

  @BeforeAll
  static void openChromium(RunningService running) {
    service = running;
    browser = new Browser(service.url, folder);
  }

  @AfterEach
  void noScriptFailed() {
    assertThat(browser.errors()).isEmpty();
  }

  @AfterAll
  static void closeChromium() {
    if (browser != null) {
      browser.close();
    }
  }

  @Test
  void aStudentUploadsAnArchiveAndSeesFullMarksWithoutAReload() throws Exception {
    Classroom room = new Classroom(service);

    Path zip = Files.write(folder.resolve("mine.zip"), Samples.perfect().pack());
    service.drain();
    service.stopWorker();

    browser.signIn(room.student.username, room.student.password).click("Scanner");
    browser.type("An archive", Files.writeString(folder.resolve("notes.txt"), "hello").toString());
    browser.click("Hand it in").see("The file is not an archive");
    browser
        .set("An archive", "")
        .type("An archive", zip.toString())
        .click("Hand it in")
        .see("Number 1 in the queue");
    browser.run("window.sameDocument = true");
    service.startWorker(2);

    browser.see("cases passed");
    assertThat(browser.text("#summary .score")).isEqualTo("50 / 50");
    assertThat(browser.run("return window.sameDocument")).isEqualTo(true);
  }

  @Test
  void savingOneFormKeepsTheEditsInTheOthers() throws IOException {
    Classroom room = new Classroom(service);
    String team = "red: " + room.student.username;
    Path update =
        Files.write(
            folder.resolve("update.zip"),
            Samples.scannerWith("visible/three.tny", "x := 3\n").pack());
    browser
        .signIn(room.instructor.username, room.instructor.password)
        .open(room.scanner + "/setup");

    browser
        .type("A team on each line", team)
        .tick("Pass or fail")
        .type("An archive", update.toString());
    browser
        .set("Grace", "7")
        .click("Save the policy")
        .see("The policy is saved")
        .see("not saved yet");
    browser.set("What counts", "last").click("Preview an update").see("1 test added: basics/three");
    browser
        .click("Update the assignment")
        .see("Version 2 is used from now on")
        .see("not saved yet");
    browser.click("Save the teams").see("The teams are saved").see("not saved yet");
    browser.click("Set what is shown").confirm().see("Saved. Pass or fail").see("not saved yet");
    browser.click("Save the policy").see("The policy is saved");

    assertThat(browser.text("main")).doesNotContain("not saved yet");
    var saved = room.instructor.page(room.scanner + "/setup").page();
    assertThat(saved.select("[name=graceMinutes], [selected], [checked]").eachAttr("value"))
        .containsExactly("7", "last", "pass-or-fail");
    assertThat(saved.select("textarea").text()).isEqualTo(team);
  }

  @Test
  void aFolderThatIsTooLargeIsNotSentAndItsLargestPartIsNamed() throws IOException {
    Classroom room = new Classroom(service);
    Path mine = folder.resolve("large");
    Samples.perfect().writeTo(mine);
    Files.write(
        Files.createDirectories(mine.resolve(".venv/lib")).resolve("llvm.so"), new byte[21 << 20]);

    browser.signIn(room.student.username, room.student.password).open(room.scanner);
    browser
        .type("Or a folder", mine.toString())
        .click("Hand it in")
        .see("The largest part is the folder '.venv'");

    assertThat(room.student.get(room.submissions()).json()).isEmpty();
  }

  @Test
  void aFolderDroppedOnTheBoxIsSentWithItsProgress() throws IOException {
    Classroom room = new Classroom(service);
    Path mine = folder.resolve("dropped");
    Samples.perfect().writeTo(mine);
    Samples.tree(Map.of("src/notes.txt", "x")).writeTo(mine);
    browser.signIn(room.student.username, room.student.password).open(room.scanner);
    browser.run(
        "new MutationObserver(() => window.sent ||= document.querySelector('.drop progress')?.value).observe(document.body, {subtree: true, attributes: true})");

    browser.drop(mine, ".drop").until("document.querySelector('.drop input').files.length === 2");
    browser.click("Hand it in").see("run, src/notes.txt");

    assertThat(browser.run("return window.sent > 0")).isEqualTo(true);
  }

  @Test
  void aTaMarksTheirShareByKeyboard() {
    Classroom room = new Classroom(service);
    room.addRubric();
    FileTree files = Samples.tree(Map.of("run", "#!/bin/sh\necho one\n", "main.c", "int main;\n"));
    room.scored(50, files, room.student);
    long second = room.scored(60, files, room.classmate);
    browser
        .signIn(room.ta.username, room.ta.password)
        .click("2 unmarked")
        .click("Mark the next")
        .see("Save and go on");

    browser.press("13").see("13.5 / 20").press("c").press("2" + Keys.TAB + "Say <why>");
    browser.press(Keys.chord(Keys.CONTROL, Keys.ENTER)).see("1 comment");
    browser.click("2 files").click("main.c").see("int main;").see("13.5 / 20");
    browser.press("s").see("Submission " + second).see("10 / 20");
    browser.run("document.querySelector('.source > span').click()");
    browser.fill("[data-reuse]", "Say").click("Add the comment").see("1 comment");
    assertThat(browser.text(".source")).startsWith("#!/bin/sh\nSay <why>");
    browser.press("4s").see("You have nothing left to mark");

    assertThat(List.of(room.score(room.student), room.score(room.classmate)))
        .containsExactly(63.5, 75.0);
  }

  @Test
  void codeIsColouredAndStaysText() {
    Classroom room = new Classroom(service);
    Map<String, String> files =
        Map.of(
            "a.c", "/* <img src=x>\n two */ int x;\n",
            "a.ml", "let x = 1\n",
            "a.l",
                "%{\nint n;\n%}\n%%\n[a-z]+ { return '}'; }\n\"if\" { n++; }\n%%\nvoid f(void) {}\n",
            "a.y", "%token NUM\n%%\nexp : NUM { if (1) { $$ = 1; } }\n  | exp '+' NUM ;\n",
            "a.tm", "* start\n  0: LDC 0,7(0) load\n",
            "a.j", ".field x Ljava/lang/String;\nL0:\n  iadd ; sum\n");
    room.scored(0, Samples.tree(Map.of("run", "")), room.student);
    String page = room.result(room.scored(0, Samples.tree(files), room.student));
    browser.signIn(room.student.username, room.student.password).open(page + "/changes");
    browser.until(
        "[...document.querySelectorAll('[data-file]')].every(code => code.querySelector('span > span'))");

    Map<String, List<String>> expected =
        Map.of(
            "a.c", List.of("comment: two */", "type:int"),
            "a.ml", List.of("keyword:let"),
            "a.l",
                List.of("type:int", "regexp:[a-z]", "keyword:return", "string:\"if\"", "type:void"),
            "a.y", List.of("keyword:%token", "title:exp", "keyword:if", "string:'+'"),
            "a.tm", List.of("comment:* start", "keyword:LDC", "comment: load"),
            "a.j", List.of("meta:.field", "title:L0:", "keyword:  iadd", "comment: ; sum"));
    expected.forEach(
        (name, pieces) -> {
          String code = "[data-file='" + name + "']";
          assertThat(
                  browser.run(
                      "return [...document.querySelectorAll(\""
                          + code
                          + " span > span\")].map(s => s.className.slice(5) + ':' + s.textContent)"))
              .asInstanceOf(InstanceOfAssertFactories.LIST)
              .containsAll(pieces);
          assertThat(browser.text(code))
              .endsWith(files.get(name).lines().map(line -> "+" + line).collect(joining("\n")));
        });
  }

  @Test
  void aCourseRunsFromRosterToExport() throws Exception {
    Client instructor = new Classroom(service).instructor;
    service.startWorker(2);

    browser.signIn(instructor.username, instructor.password);
    Map<String, String> invitations = setUpTheCourse();
    handIn(invitations.get("journey01"));
    review(invitations.get("journey-ta"));

    browser
        .signIn(instructor.username, instructor.password)
        .open("/courses/journey/assignments/scanner/setup");
    browser.tick("Released: verdicts").click("Set what is shown").confirm().see("Saved.");
    browser.click("Grades").set("Format", "moodle").set("If a student has no score", "zero");
    browser
        .tick("Export even")
        .see("Moodle refuses the whole file if")
        .see("100 for Scanner")
        .click("Download");
    assertThat(downloaded("journey-grades-moodle.csv"))
        .containsExactly(
            "Username,Email address,ID number,Name,Scanner",
            "journey01,j1@example.edu,,Étudiant Un,62.50",
            "journey02,,,Student Two,0.00");

    browser
        .signIn("journey01", PASSWORD)
        .see("62.5 / 100")
        .click("Scanner")
        .see("Staff set this score: Half a case");
    browser.click("No. ").see("Half of it was right").see("hidden-1");
  }

  private Map<String, String> setUpTheCourse() throws IOException {
    browser
        .type("Title", "Journey")
        .type("Short name", "journey")
        .set("Time zone", "Europe/Berlin");
    browser.click("Make the course").see("No assignment has been set");

    Path scanner = folder.resolve("scanner");
    Samples.tree(Samples.SCANNER).writeTo(scanner);
    browser
        .type("Short name", "scanner")
        .type("Or a folder", scanner.toString())
        .click("Load it")
        .see("loaded as a draft");
    browser
        .set("Opens", "2020-01-01T00:00")
        .set("Due", "2010-01-01T00:00")
        .click("Save the policy")
        .see("before the opening");
    browser.set("Due", "2099-01-15T23:59").click("Save the policy").see("The policy is saved");

    String roster =
        "Username;Name;Email\njourney01;Étudiant Un;j1@example.edu\njourney02;Student Two;\nno good;;\n";
    Path file = Files.write(folder.resolve("roster.csv"), roster.getBytes("windows-1252"));
    browser
        .click("People")
        .type("A CSV file", file.toString())
        .click("Preview")
        .see("not Unicode")
        .see("Étudiant Un");
    browser.click("Import").see("Imported: 2 added");
    browser
        .type("Username", "journey-ta")
        .set("Role", "ta")
        .click("Save")
        .see("is in the course as: ta");
    browser.click("Download invitation links");
    return downloaded("journey-invitations.csv").stream()
        .map(line -> line.split(","))
        .collect(toMap(row -> row[0], row -> row[3]));
  }

  private void handIn(String invitation) throws IOException {
    accept(invitation, "journey01");
    browser.see("07:59 GMT+9").click("Scanner").see("07:59:59");
    Path compiler = folder.resolve("compiler");
    Samples.failingOn("beta", "gamma").writeTo(compiler);
    Samples.tree(Map.of("src/notes.txt", "x")).writeTo(compiler);
    browser
        .type("Or a folder", compiler.toString())
        .click("Hand it in")
        .see("Fix this first")
        .see("run, src/notes.txt");
    assertThat(browser.text("#summary .score")).isEqualTo("25 / 50");

    browser.click("two.tny");
    assertThat(downloaded("two.tny")).containsExactly("beta := 2");
    browser
        .type("If you think", "Please look at <two>")
        .click("Ask for a regrade")
        .see("waiting for an answer");
  }

  private void review(String invitation) {
    accept(invitation, "journey-ta");
    browser
        .click("Scanner")
        .see("1 / 2")
        .see("basics/two")
        .click("Heat map")
        .see("corners/topsecret-a");
    browser.click("Requests").click("journey01").see("Please look at <two>");
    browser.click("topsecret-a").see("gamma := topsecret");
    browser
        .type("Your answer", "Half of it was right")
        .click("Send the answer")
        .see("answered by journey-ta");
    browser
        .click("journey01")
        .click("View as this student")
        .see("You see this page as journey01")
        .see("25 / 50");
    assertThat(browser.text("body")).doesNotContain(Samples.SECRET);

    browser.click("Back to your own view").click("Grade and history");
    browser
        .type("Score", "62.5")
        .type("Reason, which the student", "Half a case")
        .click("Set the score")
        .see("The score is set");
  }

  private void accept(String invitation, String username) {
    browser
        .open(invitation)
        .type("New password", PASSWORD)
        .click("Set the password")
        .see("Your password is set");
    browser.signIn(username, PASSWORD);
  }

  private List<String> downloaded(String name) {
    Path file = folder.resolve(name);
    return await()
        .atMost(Duration.ofMinutes(1))
        .ignoreExceptions()
        .until(() -> Files.readAllLines(file), lines -> !lines.isEmpty());
  }

  @Test
  void theApiPageWorksUnderTheContentPolicy() {
    browser.open("/api/docs").see("A submission's report");

    assertThat(browser.text("body")).contains("Roster", "Grades");
  }
}
