package dev.lockstep.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.harness.files.Archives;
import dev.lockstep.harness.files.FileTree;
import dev.lockstep.server.account.Accounts;
import dev.lockstep.server.account.PersonalData;
import dev.lockstep.server.course.Role;
import dev.lockstep.server.database.Secrets;
import dev.lockstep.server.git.RepositoryFolders;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Exporting and erasing all that is stored about one person. */
@ExtendWith(RunningService.Shared.class)
class PrivacyTest {
  private static final String PRIVATE = "hospital";

  @TempDir private Path folder;
  private final RunningService service;

  PrivacyTest(RunningService service) {
    this.service = service;
  }

  @Test
  void everyTableAndEveryColumnThatNamesAnAccountIsAccountedFor() {
    Collection<PersonalData> features =
        service.application().getBeansOfType(PersonalData.class).values();
    List<PersonalData.Rows> rows =
        features.stream().flatMap(feature -> feature.rows().stream()).toList();
    Set<String> named = new TreeSet<>(rows.stream().map(PersonalData.Rows::table).toList());
    features.forEach(feature -> named.addAll(feature.impersonalTables()));

    assertThat(named)
        .as("Name each new table in a PersonalData bean, so that it is exported and erased")
        .containsExactlyInAnyOrderElementsOf(tables());
    List<String> references =
        strings(
            """
            select conrelid::regclass || ' ' || case when confrelid = 'account'::regclass then attname else '' end
            from pg_constraint join pg_attribute on attrelid = conrelid and attnum = conkey[1]
            where contype = 'f' and confrelid in ('account'::regclass, 'submission'::regclass, 'run'::regclass)
            """);
    assertThat(references).contains("extension set_by", "run_outcome ");
    for (String reference : references) {
      String[] parts = reference.split(" ", 2);
      assertThat(rows)
          .as("%s refers to a person or their work, so it needs PersonalData.Rows", reference)
          .anyMatch(some -> some.table().equals(parts[0]) && some.condition().contains(parts[1]));
    }
  }

  @Test
  void aStudentIsExportedAndThenErasedFromEveryTable() throws Exception {
    Classroom room = new Classroom(service);
    String marker = PRIVATE + room.course.name();
    Client student = room.enrol("erasable", Role.STUDENT);
    String data = room.path + "/people/" + student.username;
    room.instructor
        .post(room.path + "/people", "username", student.username, "name", "Name " + marker)
        .expect(302);
    room.giveAddress(student);
    room.addRubric();
    long alone = pushed(room, student, Samples.failingOn("gamma", marker));
    room.instructor
        .post(
            room.scanner + "/teams",
            "lines",
            "red: " + student.username + " " + room.classmate.username)
        .expect(302);
    long shared = room.graded(student, Samples.perfect());
    writeAbout(room, student, alone, marker);
    service.lookForNews();
    List<RepositoryFolders.Folder> repositories =
        service
            .bean(RepositoryFolders.class)
            .of(service.bean(Accounts.class).find(student.username).orElseThrow());

    FileTree export = Archives.unpackStored(room.instructor.page(data + "/data.zip").bytes());
    String exported =
        export.files().values().stream()
            .map(file -> new String(file.bytes(), UTF_8))
            .collect(joining());
    String submissions = "submissions/" + room.course.name() + "/scanner/";
    assertThat(export.paths())
        .contains(
            submissions + alone + "/files/run",
            submissions + shared + "/report.json",
            "repositories/" + repositories.get(0).id() + ".git/HEAD");
    assertThat(
            Stream.of(
                "Name",
                "Extension",
                "Standing",
                "Override",
                "Adjustment",
                "Request",
                "Answer",
                "Comment",
                "Note"))
        .allSatisfy(kind -> assertThat(exported).contains(kind + " " + marker));
    assertThat(exported).doesNotContain(Samples.SECRET, "bcrypt", Secrets.hash(student.token));

    assertThat(room.instructor.page(data + "/data").page().select("#goes").text())
        .contains("submissions made alone: 1", "extensions: 1");
    assertThat(tablesThatHold(student.username))
        .contains("account", "audit_entry", "enrolment", "mail");
    room.instructor.post(data + "/erase", "confirm", "yes").expect(422);
    room.instructor.post(data + "/erase", "confirm", student.username).expect(302);

    assertThat(tablesThatHold(student.username)).isEmpty();
    assertThat(tablesThatHold(marker)).isEmpty();
    assertThat(
            strings(
                "select hash from file_tree where hash = '"
                    + Secrets.hash(export.under(submissions + alone + "/files").pack())
                    + "'"))
        .isEmpty();
    assertThat(repositories)
        .singleElement()
        .satisfies(repository -> assertThat(repository.path()).doesNotExist());
    student.get("/api/v1/submissions/" + shared).expect(401);
    room.ta.get(room.result(alone)).expect(404);
    assertThat(room.ta.page(room.result(shared)).text()).contains("has been erased");
    assertThat(room.score(room.classmate)).isEqualTo(100);
  }

  @Test
  void earlierNamesGoTooAndWhatATaDidStays() {
    Classroom room = new Classroom(service);
    String oldest = room.enrol("oldest", Role.STUDENT).username;
    String renamed = "renamed." + room.course.name();
    String kept = room.enrol("kept", Role.STUDENT).username;
    room.instructor.post(room.path + "/people/merge", "from", oldest, "into", renamed).expect(302);
    room.instructor.post(room.path + "/people/merge", "from", renamed, "into", kept).expect(302);
    room.ta
        .post(room.about(room.student) + "/override", "score", 42, "reason", "Oral exam")
        .expect(302);

    for (String username : List.of(kept, room.ta.username)) {
      room.instructor
          .post(room.path + "/people/" + username + "/erase", "confirm", username)
          .expect(302);
    }

    assertThat(
            Stream.of(oldest, renamed, kept, room.ta.username)
                .flatMap(name -> tablesThatHold(name).stream()))
        .isEmpty();
    assertThat(room.instructor.page(room.about(room.student)).text())
        .contains("42 / 100", "erased#");
    assertThat(room.instructor.page(room.path + "/audit").text())
        .contains(room.student.username + ", to 42: Oral exam");
  }

  @Test
  void anInstructorCannotReachSomeoneWhoIsInAnotherCourse() {
    Classroom room = new Classroom(service);
    String victim = new Classroom(service).student.username;
    room.instructor.post(room.path + "/people", "username", victim).expect(302);

    room.instructor.get(room.path + "/people/" + victim + "/data.zip").expect(403);
    room.instructor.post(room.path + "/people/" + victim + "/erase", "confirm", victim).expect(403);
    room.administrator().page(room.path + "/people/" + victim + "/data.zip");
  }

  private long pushed(Classroom room, Client student, FileTree files) throws IOException {
    WorkingCopy copy = WorkingCopy.in(folder).init();
    copy.commit(files);
    service.startWorker(2);
    copy.git(
            "push",
            service.url.replace("//", "//x:" + student.token + "@")
                + "/git/"
                + room.course.name()
                + "/scanner.git",
            "main")
        .succeed();
    service.drain();
    return student.get(room.submissions()).json().path(0).path("id").asLong();
  }

  private static void writeAbout(Classroom room, Client student, long submission, String marker) {
    room.setPolicy("scanner", Map.of("due", "2099-01-01T00:00"));
    room.ta
        .post(
            room.about(student) + "/extension",
            "due",
            "2099-02-01T00:00",
            "reason",
            "Extension " + marker)
        .expect(302);
    room.ta
        .post(
            room.path + "/standing-extensions",
            "username",
            student.username,
            "hours",
            5,
            "reason",
            "Standing " + marker)
        .expect(302);
    room.ta
        .post(room.about(student) + "/override", "score", 5, "reason", "Override " + marker)
        .expect(302);
    room.ta
        .post(room.about(student) + "/adjustments", "points", 5, "reason", "Adjustment " + marker)
        .expect(302);
    student.post(room.result(submission) + "/request", "message", "Request " + marker).expect(302);
    room.ta.post(room.result(submission) + "/answer", "answer", "Answer " + marker).expect(302);
    room.ta
        .post(
            room.marks(submission) + "/comments",
            "path",
            "run",
            "line",
            1,
            "text",
            "Comment " + marker)
        .expect(302);
    room.ta
        .post(room.marks(submission), "revision", 0, "finished", true, "note", "Note " + marker)
        .expect(302);
  }

  private List<String> tablesThatHold(String text) {
    return tables().stream()
        // These hold only bytes, and are large.
        .filter(table -> !List.of("file_tree", "run_outcome").contains(table))
        .filter(
            table ->
                service
                    .db()
                    .sql("select exists (select from " + table + " t where t::text ~ ?)")
                    .param("\\m" + text + "\\M")
                    .query(Boolean.class)
                    .single())
        .toList();
  }

  private List<String> tables() {
    return strings(
        "select tablename from pg_tables where schemaname = current_schema() and tablename not like 'flyway%'");
  }

  private List<String> strings(String query) {
    return service.db().sql(query).query(String.class).list();
  }
}
