package dev.lockstep.server.lti;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.URI;
import java.net.http.HttpHeaders;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlatformJsonTest {
  private static List<PlatformUser> students(String body) throws PlatformTrouble {
    var reply =
        new PlatformReply(URI.create(""), 200, HttpHeaders.of(Map.of(), (a, b) -> true), body);
    return PlatformRoster.studentsIn(List.of(reply.json()));
  }

  @Test
  void anAnswerMayStartWithAByteOrderMark() throws PlatformTrouble {
    assertThat(students("\uFEFF{\"members\": [{\"user_id\": 7, \"roles\": [\"Learner\"]}]}"))
        .extracting(PlatformUser::subject)
        .containsExactly("7");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "[]", "{\"error\": \"try later\"}"})
  void anAnswerWithNoListIsNotAnEmptyClass(String body) {
    assertThatThrownBy(() -> students(body)).hasMessageContaining("no list of members");
  }
}
