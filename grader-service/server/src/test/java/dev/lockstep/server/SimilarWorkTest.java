package dev.lockstep.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.lockstep.harness.files.FileTree;
import dev.lockstep.server.assignment.Courseworks;
import dev.lockstep.server.course.Role;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import tools.jackson.databind.JsonNode;

/** Staff compare a class's compilers, and judge what is found. */
@ExtendWith(RunningService.Shared.class)
class SimilarWorkTest {
  private final RunningService service;
  private final Classroom room;
  private final String page;

  SimilarWorkTest(RunningService service) {
    this.service = service;
    this.room = new Classroom(service);
    this.page = room.scanner + "/similar";
  }

  /** C functions that are the same for a seed, and unlike those of any other seed. */
  static String code(int seed) {
    var random = new Random(seed);
    var text = new StringBuilder();
    for (int line = 0; line < 60; line++) {
      text.append(line % 6 == 0 ? "int f" + line + "(int left, int right) {\n" : "")
          .append("  left = right");
      random
          .ints(8, 0, 12)
          .forEach(
              n -> text.append(" " + "+-*/&|".charAt(n / 2) + (n % 2 == 0 ? " left" : " right")));
      text.append(line % 6 == 5 ? "; /* <b> */\n}\n" : ";\n");
    }
    return text.toString();
  }

  static FileTree with(FileTree files, String path, String text) {
    var all = new TreeMap<>(files.files());
    all.put(path, FileTree.File.of(text));
    return new FileTree(all);
  }

  private static FileTree scanner(String source) {
    return with(Samples.perfect(), "main.c", source);
  }

  /** The script is the starter, so only the C code is the students' own. */
  @BeforeEach
  void giveOutAStarter() {
    FileTree files =
        with(
            Samples.scannerWith("starter/start.c", code(0)),
            "starter/run",
            new String(Samples.perfect().bytes("run").orElseThrow(), UTF_8));
    room.instructor
        .upload("/api/v1" + room.path + "/assignments?name=scanner", files.pack())
        .expect(200);
  }

  private JsonNode compare(String assignment) {
    String api = "/api/v1" + room.path + "/assignments/" + assignment + "/similar";
    service.drain();
    room.ta.upload(api, Map.of()).expect(202);
    return await()
        .atMost(Duration.ofMinutes(2))
        .until(
            () -> room.ta.get(api).json(), found -> found.path("state").asString().equals("done"));
  }

  private static List<String> pairs(JsonNode found) {
    return found
        .path("pairs")
        .valueStream()
        .filter(pair -> pair.path("unusual").asBoolean())
        .map(
            pair ->
                (pair.path("a").asString() + " ~ " + pair.path("b").asString())
                    .replaceAll("\\.c\\d+", ""))
        .toList();
  }

  private static String address(JsonNode found, int index) {
    return URI.create(found.path("pairs").get(index).path("url").asString()).getPath();
  }

  @Test
  void aCopyIsShownBesideItsSourceWithWhoHadItFirstAndCanBeDismissed() {
    room.submit(room.classmate, scanner(code(0) + code(7)));
    long original = room.submit(room.student, scanner(code(0) + code(1)));
    room.submit(
        room.classmate, with(Samples.perfect(), "mine.c", code(1).replace("left", "x") + code(0)));
    room.submit(room.student, scanner(code(0) + code(1) + code(2)));
    room.submit(
        room.enrol("student03", Role.STUDENT),
        with(scanner(code(0) + code(3)), "node_modules/a.c", code(1)));

    JsonNode found = compare("scanner");

    assertThat(pairs(found)).containsExactly("student02 ~ student01");
    assertThat(found.at("/pairs/0/source").asDouble()).isOne();
    assertThat(room.ta.page(page).text())
        .contains("3 submissions", "stands out", "downloaded packages");
    Document report = room.ta.page(address(found, 0)).page();
    assertThat(report.select("#earliest li").first().text())
        .contains(room.student.username, "submission " + original);
    assertThat(report.select(".sides")).hasSize(10);
    assertThat(report.select(".sides .shared").text())
        .contains("x = right", "left = right", "/* <b> */");
    assertThat(room.score(room.classmate)).isEqualTo(100);

    room.ta.post(address(found, 0), "step", "note", "note", " ").expect(422);
    room.ta.post(address(found, 0), "step", "dismiss", "note", "Both asked <me> first").expect(302);
    assertThat(compare("scanner").at("/pairs/0/dismissed").asBoolean()).isTrue();
    assertThat(room.ta.page(page).text()).contains("1 dismissed").doesNotContain("% 100%");
    assertThat(room.ta.page(page + "?dismissed=true").text()).contains("100% 100%");

    room.submit(room.classmate, scanner(code(1) + code(2)));
    JsonNode later = compare("scanner");
    assertThat(later.at("/pairs/0/dismissed").asBoolean()).as("new work is judged again").isFalse();
    assertThat(room.ta.page(address(later, 0)).text()).contains("Both asked <me> first");
    Classroom other = new Classroom(service);
    other.ta.get(address(later, 0).replace(room.path, other.path)).expect(404);
  }

  @Test
  void teammatesAreNotAPair() {
    room.submit(room.student, scanner(code(1)));
    room.submit(room.classmate, scanner(code(1)));
    room.submit(room.enrol("student03", Role.STUDENT), scanner(code(1)));
    assertThat(compare("scanner").at("/clusters/0")).hasSize(3);

    service
        .db()
        .sql(
            """
            insert into team_member (assignment_id, account_id, team)
            select a.id, p.id, 'one' from assignment a, account p where a.course_id = ? and p.username in (?, ?)
            """)
        .params(room.course.id(), room.student.username, room.classmate.username)
        .update();

    assertThat(pairs(compare("scanner")))
        .containsExactly("student01 ~ student03", "student02 ~ student03");
  }

  @Test
  void workIsComparedWithEarlierTermsFoldersAndWhatLockstepPublishes() throws Exception {
    Classroom earlier = new Classroom(service);
    earlier.submit(earlier.classmate, scanner(code(1)));
    long earlierId =
        service.bean(Courseworks.class).find(earlier.course, "scanner").orElseThrow().id();
    room.instructor.post(page + "/sources/earlier", "earlier", earlierId).expect(422);
    earlier
        .instructor
        .post(earlier.path + "/people", "username", room.instructor.username, "role", "instructor")
        .expect(302);
    room.instructor.post(page + "/sources/earlier", "earlier", earlierId).expect(302);
    room.instructor.upload(page + "/sources?name=Public", scanner(code(2)).pack()).expect(302);
    room.instructor.upload(page + "/sources?name=Public", scanner(code(2)).pack()).expect(409);
    room.instructor
        .upload(page + "/sources?name=Library&allowed=true", scanner(code(9)).pack())
        .expect(302);
    room.submit(room.student, scanner(code(1) + code(9)));
    room.submit(room.classmate, scanner(code(2) + code(9)));
    String parser =
        published("reference-compiler/src/main/java/dev/lockstep/compiler/language/FrontEnd.java");
    room.submit(
        room.enrol("student03", Role.STUDENT),
        with(Samples.perfect(), "Mine.java", parser.replace("lockstep", "mine")));
    room.submit(
        room.enrol("student04", Role.STUDENT),
        with(Samples.perfect(), "a.py", published("examples/vc/python/parsing.py")));

    JsonNode found = compare("scanner");

    assertThat(pairs(found))
        .containsExactly(
            "student01 ~ student02 in " + earlier.course.name() + "/scanner",
            "student02 ~ Public",
            "student03 ~ Lockstep's reference compiler",
            "student04 ~ Lockstep's examples");
    for (int i = 0; i < 4; i++) {
      assertThat(room.ta.page(address(found, i)).page().select(".sides .shared")).isNotEmpty();
    }
    assertThat(earlier.instructor.page(earlier.path + "/audit").text())
        .contains("shared submissions");
    room.instructor
        .post(
            room.instructor
                .page(page + "/sources")
                .page()
                .select("li:contains(Public) form")
                .attr("action"))
        .expect(302);
    room.ta.get(address(found, 1)).expect(404);
  }

  private static String published(String path) throws IOException {
    return Files.readString(RunningService.ROOT.resolve(path));
  }

  /** Each program writes one number. The sources are too short to be compared at all. */
  static FileTree numbers(String settings) {
    Map<String, String> files = new HashMap<>();
    files.put("assignment.yml", "title: Numbers\nshrinkSeconds: 0\ngroups:\n" + settings);
    IntStream.rangeClosed(1, 3)
        .forEach(n -> files.put("visible/p" + n + ".tny", "write " + n + "\n"));
    files.put("hidden/" + Samples.SECRET + ".tny", "write 9\n");
    return Samples.tree(files);
  }

  /** It emits some idle instructions, and then writes the number from a register. */
  static FileTree emitting(int idle, int register) {
    var code = new StringBuilder();
    IntStream.range(0, idle).forEach(at -> code.append(at + ": LDC 4,0(0)\n"));
    code.append(
        "%d: LDC %d,N(0)\n%d: OUT %2$d,0,0\n%d: HALT 0,0,0\n"
            .formatted(idle, register, idle + 1, idle + 2));
    return with(Samples.script("read w n <\"$2\"; sed s/N/$n/ a.tm"), "a.tm", code.toString());
  }

  @Test
  void aRewriteIsFoundByTheCodeThatItEmitsAndByItsBugs() {
    room.add(
        "numbers",
        with(
            numbers("  - {name: code, phase: tm, tests: visible, points: 10}\n"),
            "starter/run",
            new String(emitting(0, 0).bytes("run").orElseThrow(), UTF_8)));
    String submissions = "/api/v1" + room.path + "/assignments/numbers/submissions";
    List<Long> ids = new ArrayList<>();
    for (FileTree files : List.of(emitting(5, 0), emitting(5, 2), emitting(1, 0), emitting(2, 0))) {
      Client student = room.enrol("student1" + ids.size(), Role.STUDENT);
      ids.add(student.upload(submissions, files.pack()).expect(202).json().path("id").asLong());
    }
    service
        .db()
        .sql(
            """
            insert into run_cause (run_id, cause, input, message, title)
            select run_id, bug, '', '', 'Bug ' || bug from submission, unnest(array['a', 'b', 'c']) bug
            where id = any (?) and (bug = 'a' or id >= ?)
            """)
        .params(ids.toArray(Long[]::new), ids.get(2))
        .update();

    JsonNode found = compare("numbers");

    assertThat(found.at("/pairs/0").toString())
        .contains(
            "student10",
            "student11",
            "\"source\":0.0,\"emittedCode\":1.0,\"bugs\":0.0",
            "\"unusual\":true");
    assertThat(found.at("/pairs/1").toString())
        .contains("student12", "student13", "\"emittedCode\":0.0,\"bugs\":0.67");
    assertThat(room.ta.page(address(found, 0)).text()).contains("code/p1 0", "Bug a 2");
  }
}
