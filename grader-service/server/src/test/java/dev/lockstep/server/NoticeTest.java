package dev.lockstep.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import jakarta.mail.internet.MimeMessage;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Who is told what, on the site and through a real SMTP server. */
@ExtendWith(RunningService.Shared.class)
class NoticeTest {
  private final RunningService service;
  private final Classroom room;

  NoticeTest(RunningService service) {
    this.service = service;
    this.room = new Classroom(service);
  }

  @Test
  void aRequestAndItsAnswerAreToldOnTheSiteAndByMail() throws Exception {
    room.instructor
        .post(
            room.path + "/settings",
            "title",
            "Übersetzer\r\nBcc: x@example.edu",
            "zone",
            "UTC",
            "lateDays",
            0)
        .expect(302);
    String student = room.giveAddress(room.student);
    String ta = room.giveAddress(room.ta);
    room.ta.post("/notices/mail", "wanted", false).expect(302);
    long id = room.scored(80, Samples.perfect(), room.student);

    room.student.post(room.result(id) + "/request", "message", "Why?").expect(302);
    room.ta.post(room.result(id) + "/answer", "answer", "Because of " + Samples.SECRET).expect(302);

    MimeMessage message = service.mail.awaitMessage(student, 1);
    assertThat(message.getSubject())
        .isEqualTo("[Übersetzer Bcc: x@example.edu] Your request about Scanner is answered.");
    assertThat(message.getAllRecipients()).hasSize(1);
    assertThat(message.getContent().toString())
        .contains(service.url + room.result(id), "/notices")
        .doesNotContain(Samples.SECRET);
    assertThat(service.mail.of(ta)).isEmpty();
    assertThat(room.ta.page(room.path).page().select("a[href=/notices]").text())
        .isEqualTo("Notices 1");
    assertThat(room.ta.notices())
        .containsExactly("There is a new request about submission " + id + " of Scanner.");
    assertThat(room.ta.page(room.path).page().select("a[href=/notices]").text())
        .isEqualTo("Notices");
    assertThat(room.classmate.notices()).isEmpty();
  }

  @Test
  void aStudentHearsOnlyOfChangesThatTheyCanSeeAndDidNotMake() {
    room.scored(40, Samples.perfect(), room.student);
    service.lookForNews();
    room.scored(80, Samples.perfect(), room.student);
    service.lookForNews();
    room.ta
        .post(room.about(room.student) + "/override", "score", 99, "reason", "Hidden for now")
        .expect(302);
    service.lookForNews();
    assertThat(room.student.notices()).isEmpty();

    room.disclose("scores");
    service.lookForNews();
    room.ta
        .post(room.about(room.student) + "/override", "score", "", "reason", "Undone")
        .expect(302);
    service.lookForNews();
    room.addRubric();
    room.instructor.post(room.scanner + "/marking/release", "released", true).expect(302);
    service.lookForNews();

    assertThat(room.student.notices())
        .containsExactly(
            "The marks and comments for Scanner are released.",
            "Your grade in Scanner has changed.",
            "The results of Scanner are released.");
    assertThat(room.classmate.notices())
        .hasSize(2)
        .doesNotContain("Your grade in Scanner has changed.");
  }

  @Test
  void staffHearOnceOfAFaultAndOfAQueueWithNoWorker() throws Exception {
    service.stopWorker();
    service.db().sql("delete from worker").update();
    long failed = room.scored(0, Samples.perfect(), room.student);
    service
        .db()
        .sql("update run set status = 'GRADER_FAILED', score = null where submission_id = ?")
        .param(failed)
        .update();
    long waiting = room.submit(room.classmate, Samples.perfect());
    service.lookForNews();
    assertThat(room.ta.notices()).singleElement().asString().contains("grader has failed");

    service
        .db()
        .sql("update run set queued_at = now() - interval '3 minutes' where submission_id = ?")
        .param(waiting)
        .update();
    service.lookForNews();
    service.lookForNews();

    assertThat(room.instructor.notices()).hasSize(2).first().asString().contains("no worker");
    assertThat(room.ta.page(room.path).text()).contains("1 fault", "1 being graded");
    assertThat(room.student.notices()).isEmpty();
    service.drain();
  }

  @Test
  void whileTheMailServerIsDownGradingGoesOnAndMailWaits() throws Exception {
    String address = room.giveAddress(room.student);
    service.mail.close();
    try {
      room.ta
          .upload(
              room.about(room.student) + "/submissions?reason=x&arrived=2024-01-01T00:00",
              Samples.perfect().pack())
          .expect(302);
      service.drain();
      assertThat(room.score(room.student)).isEqualTo(100);
      await()
          .atMost(Duration.ofMinutes(1))
          .untilAsserted(
              () ->
                  assertThat(room.instructor.page(room.path + "/people").text())
                      .contains("1 to be tried again", "connect"));
    } finally {
      service.mail.start();
    }
    service.db().sql("update mail set next_try = now() where address = ?").param(address).update();
    assertThat(service.mail.awaitMessage(address, 1).getSubject()).contains("Staff have handed in");
  }

  @Test
  void anInvitationAndAForgottenPasswordComeByMail() throws Exception {
    String name = "new." + room.course.name();
    String address = name + "@example.edu";
    String roster =
        "username,email\na.%1$s,zoë@example.edu\nb.%1$s,\n%1$s,%2$s\n".formatted(name, address);
    room.instructor.upload("/api/v1" + room.path + "/roster", roster.getBytes(UTF_8)).expect(200);
    Client visitor = Client.visitor(service.url);

    room.instructor.post(room.path + "/people/invitations").expect(302);
    assertThat(room.instructor.page(room.path + "/people").text())
        .contains("on their way to 2 accounts", "another course: 1");
    visitor
        .post(linkIn(service.mail.awaitMessage(address, 1)), "password", "the first password")
        .expect(302);
    assertThat(room.instructor.page(room.path + "/people").text())
        .contains("1 given up", "zoë@example.edu");

    service
        .db()
        .sql("update mail set created_at = now() - interval '1 hour' where address = ?")
        .param(address)
        .update();
    visitor.post("/forgotten", "username", name).expect(302);
    visitor.post("/forgotten", "username", name).expect(302);
    String link = linkIn(service.mail.awaitMessage(address, 2));
    assertThat(lettersTo(address)).hasSize(2).noneMatch(body -> body.contains(link));
    visitor.post(link, "password", "the second password").expect(302);
    assertThat(visitor.signIn(name, "the second password")).doesNotContain("failed");
  }

  @Test
  void anInstructorCannotHaveAnotherCoursesAccountMailedToThem() {
    Classroom other = new Classroom(service);
    String own = room.instructor.username + "@example.edu";
    String neverJoined = "new." + other.course.name();
    other.instructor.post(other.path + "/people", "username", neverJoined).expect(302);
    other.giveAddress(other.ta);
    for (String victim :
        List.of(
            other.ta.username, other.student.username, other.instructor.username, neverJoined)) {
      room.instructor.post(room.path + "/people", "username", victim, "email", own).expect(302);
      Client.visitor(service.url).post("/forgotten", "username", victim).expect(302);
    }
    room.instructor.post(room.path + "/people/invitations").expect(302);
    room.administrator().post(room.path + "/people/invitations").expect(302);

    assertThat(lettersTo(own)).isEmpty();
  }

  private List<String> lettersTo(String address) {
    return service
        .db()
        .sql("select body from mail where address = ?")
        .param(address)
        .query(String.class)
        .list();
  }

  private String linkIn(MimeMessage message) throws Exception {
    return message
        .getContent()
        .toString()
        .lines()
        .filter(line -> line.startsWith(service.url + "/welcome/"))
        .findAny()
        .orElseThrow();
  }
}
