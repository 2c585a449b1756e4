package dev.lockstep.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.lockstep.server.PlatformStandIn.Product;
import dev.lockstep.server.PlatformStandIn.Response;
import dev.lockstep.server.PlatformStandIn.User;
import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tools.jackson.databind.node.ObjectNode;

/** Scores on their way to a platform's gradebook. */
@ExtendWith(RunningService.Shared.class)
class LtiScoresTest {
  private ConnectedCourse course;
  private Classroom room;
  private PlatformServices gradebook;
  private String page;

  private void connect(RunningService service, Product product) throws IOException {
    course = new ConnectedCourse(service, product, false);
    room = course.room;
    gradebook = course.platform.services;
    page = room.scanner + "/lti";
  }

  @AfterEach
  void disconnect() {
    course.close();
  }

  private void override(Client student, int score) {
    room.instructor
        .post(
            room.scanner + "/students/" + student.username + "/override",
            "score",
            score,
            "reason",
            "Checked by staff")
        .expect(302);
  }

  private void awaitScore(User user, String score) {
    await()
        .atMost(Duration.ofMinutes(1))
        .untilAsserted(() -> assertThat(gradebook.shown(user)).isEqualTo(score));
  }

  private void awaitOnPage(String words) {
    await()
        .atMost(Duration.ofMinutes(1))
        .untilAsserted(() -> assertThat(room.ta.page(page).text()).contains(words));
  }

  @Test
  void moodleGetsWhatTheStudentSeesEachTimeThatItChanges(RunningService service) throws Exception {
    connect(service, Product.MOODLE);
    User student = course.tied(room.student);
    User classmate = course.tied(room.classmate);
    room.gradedAt("2024-03-01T10:00:00Z", "scanner", room.student, Samples.failingOn("gamma"));
    override(room.classmate, 12);
    room.instructor.post(page, "on", true).expect(302);

    awaitScore(student, "50/50");
    assertThat(gradebook.history.get(0).toString())
        .contains("visible tests only", "\"submittedAt\":\"2024-03-01T10:00:00.000+00:00\"");
    awaitOnPage("50 / 50, visible tests only");
    assertThat(gradebook.shown(classmate)).isEqualTo("none");

    room.disclose("scores");
    awaitScore(student, "75/100");
    awaitScore(classmate, "12/100");
    room.disclose("nothing");
    awaitScore(student, "50/50");
    awaitScore(classmate, "none");

    assertThat(gradebook.scoreRequests).hasValue(5);
    assertThat(gradebook.lineItems).hasSize(1);
    assertThat(gradebook.tokens).as("one for line items, one for scores").hasSize(2);

    room.addRubric();
    room.disclose("scores");
    awaitOnPage("75 / 100, without the marks by hand");
    assertThat(gradebook.history.toString()).contains("by hand. This is not final");
  }

  @ParameterizedTest
  @EnumSource(Product.class)
  void aStudentWhoHasLeftAndADeletedColumnAreExplained(Product product, RunningService service)
      throws IOException {
    connect(service, product);
    User student = course.tied(room.student);
    User classmate = course.tied(room.classmate);
    Client browser = course.visitor();
    ConnectedCourse.submit(browser, course.launch(browser, course.teacher, "pick")).expect(200);
    room.disclose("scores");
    gradebook.left.add(student.id());
    override(room.student, 10);
    override(room.classmate, 20);
    room.instructor.post(page, "on", true).expect(302);

    awaitScore(classmate, "20/100");
    awaitOnPage("they have left the course");
    override(room.classmate, 21);
    awaitScore(classmate, "21/100");
    assertThat(gradebook.scoreRequests).as("a refused score is not repeated").hasValue(3);
    assertThat(gradebook.lineItems).as("the deep link's is found").hasSize(1);

    gradebook.left.clear();
    gradebook.tokens.clear();
    room.ta.post(page + "/again", "student", room.student.username).expect(302);
    awaitScore(student, "10/100");

    gradebook.lineItems.clear();
    override(room.classmate, 22);
    awaitOnPage("column was deleted");
    assertThat(gradebook.lineItems).isEmpty();
    room.ta.post(page + "/again").expect(302);
    awaitScore(classmate, "22/100");
    awaitScore(student, "10/100");
  }

  @Test
  void aLinkThatIsChangedToAnotherAssignmentTakesItsColumnWithIt(RunningService service)
      throws IOException {
    connect(service, Product.MOODLE);
    User student = course.tied(room.student);
    Client browser = course.visitor();
    ConnectedCourse.submit(browser, course.launch(browser, course.teacher, "pick")).expect(200);
    course.launch(browser, course.teacher, "0").expect(302);
    room.disclose("scores");
    override(room.student, 10);
    awaitScore(student, "10/100");
    room.add("other", Samples.tree(Samples.SCANNER));

    ((ObjectNode) course.platform.links.get(0).custom()).put("lockstep_assignment", "other");
    course.launch(browser, course.teacher, "0").expect(302);

    assertThat(room.ta.page(page).text()).contains("column now leads to");
    override(room.student, 20);
    room.ta.post(page + "/again").expect(302);
    awaitScore(student, "20/100");
    assertThat(gradebook.lineItems).hasSize(2);
  }

  @Test
  void anUnpublishedCourseStopsSendingAndARateLimitPausesIt(RunningService service)
      throws IOException {
    connect(service, Product.CANVAS);
    User student = course.tied(room.student);
    User classmate = course.tied(room.classmate);
    room.disclose("scores");
    override(room.student, 10);
    override(room.classmate, 20);
    gradebook.published = false;
    room.instructor.post(page, "on", true).expect(302);
    awaitOnPage("is not published on the platform");
    assertThat(gradebook.scoreRequests).hasValue(1);

    gradebook.published = true;
    gradebook.faults.add(new Response(403, Map.of(), "<b>Rate Limit Exceeded</b>"));
    room.ta.post(page + "/again").expect(302);
    awaitOnPage("slow down. It answered 403: <b>Rate Limit Exceeded</b>");
    int requests = course.platform.requests.get();
    assertThat(room.instructor.post(room.path + "/lti/roster").expect(409).text())
        .contains("has asked for a pause");
    assertThat(course.platform.requests).hasValue(requests);

    service.db().sql("update lti_platform set paused_until = now()").update();
    gradebook.faults.add(new Response(503, Map.of(), ""));
    gradebook.faults.add(new Response(502, Map.of(), ""));
    endPauses(service, () -> gradebook.history.size() == 2);
    assertThat(gradebook.shown(student)).isEqualTo("10/100");
    assertThat(gradebook.shown(classmate)).isEqualTo("20/100");
  }

  /** Lets the time of retries come, and no more: staff do nothing. */
  private static void endPauses(RunningService service, Callable<Boolean> until) {
    await()
        .atMost(Duration.ofMinutes(1))
        .until(
            () -> {
              if (until.call()) {
                return true;
              }
              service.db().sql("update lti_score set retry_at = now()").update();
              service
                  .db()
                  .sql(
                      """
                      update lti_tasks set execution_time = now(), version = version + 1
                      where not picked and execution_time > now() + interval '1 second'
                      """)
                  .update();
              return false;
            });
  }
}
