package dev.lockstep.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** A push that cannot be handed in is told to the student, who may never open the Git tab. */
class PushNoticeTest extends LinkedRepository {
  PushNoticeTest(RunningService service) {
    super(service);
  }

  @Test
  void aRefusedPushIsToldOnceAndAnArchivedCourseTakesNone() throws IOException {
    link("student", "", "");
    String broken = push(Samples.tree(Map.of("notes.txt", "no run script")));
    deliver(NONE, broken);
    awaitOnPage("failed");
    service.lookForNews();
    assertThat(room.student.notices())
        .containsExactly("Your push for Scanner was not handed in. The Git tab says why.");

    service
        .db()
        .sql(
            "update delivery set state = 'WAITING', arrived_at = now() - interval '3 minutes' where commit_id = ?")
        .param(broken)
        .update();
    service.lookForNews();
    service.lookForNews();
    assertThat(room.student.notices())
        .hasSize(2)
        .first()
        .asString()
        .contains("could not be fetched yet");
    service
        .db()
        .sql("update delivery set state = 'FAILED' where commit_id = ?")
        .param(broken)
        .update();

    room.instructor.post(room.path + "/archived", "archived", true).expect(302);
    deliver(broken, push(Samples.perfect()));
    awaitOnPage("The course is archived.");
    assertThat(room.student.get(room.submissions()).json()).isEmpty();
  }
}
