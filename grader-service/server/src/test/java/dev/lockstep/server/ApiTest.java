package dev.lockstep.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import tools.jackson.databind.JsonNode;

@ExtendWith(RunningService.Shared.class)
class ApiTest {
  /** A new field or route is added to the list. A line that has been released is never changed. */
  @Test
  void theApiDescribesItselfAndKeepsWhatItHasPublished(RunningService service) throws IOException {
    JsonNode api = Client.visitor(service.url).page("/api/openapi").json();
    List<String> lines = new ArrayList<>();
    api.path("paths")
        .forEachEntry(
            (path, item) ->
                item.forEachEntry(
                    (method, operation) -> {
                      if (operation.has("operationId")) {
                        lines.add(
                            method + " " + path + " " + operation.path("operationId").asString());
                        operation
                            .path("parameters")
                            .forEach(
                                given ->
                                    lines.add(
                                        method
                                            + " "
                                            + path
                                            + " ?"
                                            + given.path("name").asString()));
                      }
                    }));
    api.at("/components/schemas")
        .forEachEntry(
            (name, schema) ->
                Stream.concat(Stream.of(schema), schema.path("allOf").valueStream())
                    .forEach(
                        part ->
                            part.path("properties")
                                .propertyNames()
                                .forEach(field -> lines.add(name + "." + field))));

    assertThat(lines)
        .containsExactlyInAnyOrderElementsOf(Samples.resource("api-v1.txt").lines().toList());
    assertThat(api.at("/paths/~1api~1v1~1submissions~1{submission}/parameters/0/name").asString())
        .isEqualTo("submission");
  }

  @Test
  void anUploadWhoseAnswerCannotBeTakenIsNotStored(RunningService service) {
    Classroom room = new Classroom(service);

    room.student
        .send(
            room.student
                .uploading(room.submissions(), Map.of("run", new byte[0]))
                .header("Accept", "text/csv"))
        .expect(406);
    assertThat(room.student.get(room.submissions()).json()).isEmpty();
  }
}
