package dev.lockstep.server.roster;

import dev.lockstep.server.course.Person;
import io.swagger.v3.oas.annotations.media.Schema;

/** A person as the API gives them. */
@Schema(name = "Person")
record PersonJson(
    String username,
    String name,
    String email,
    String section,
    String studentNumber,
    String canvasId) {
  static PersonJson of(Person person) {
    return new PersonJson(
        person.username(),
        person.name(),
        person.email(),
        person.section(),
        person.studentNumber(),
        person.canvasId());
  }
}
