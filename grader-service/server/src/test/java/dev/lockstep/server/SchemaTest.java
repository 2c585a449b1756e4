package dev.lockstep.server;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.server.database.Secrets;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SchemaTest {
  @Test
  void noMigrationIsEditedOnceItIsListed() throws IOException {
    Path folder = RunningService.ROOT.resolve("db");
    List<String> sums = new ArrayList<>();
    try (var migrations = Files.newDirectoryStream(folder, "*.sql")) {
      for (Path migration : migrations) {
        sums.add(Secrets.hash(Files.readAllBytes(migration)) + "  " + migration.getFileName());
      }
    }

    assertThat(sums)
        .as("Change a released schema by a new migration, and add its line to db/SHA256SUMS")
        .containsExactlyInAnyOrderElementsOf(Files.readAllLines(folder.resolve("SHA256SUMS")));
  }

  /** Constants are stored by their names, so to rename one takes a migration. */
  @ParameterizedTest
  @ExtendWith(RunningService.Shared.class)
  @CsvSource({
    "enrolment_role_check, course.Role",
    "assignment_counts_check, assignment.Policy$Counts",
    "assignment_disclosure_check, assignment.Disclosure",
    "run_status_check, queue.Status",
    "regrade_state_check, regrade.Regrades$State",
    "repository_link_forge_check, forge.Forge",
    "delivery_state_check, forge.Deliveries$State",
    "lti_line_item_state_check, lti.LineItems$State",
    "lti_score_state_check, lti.SentScores$State",
    "similar_search_state_check, similar.Searches$State",
    "tournament_test_state_check, tournament.StudentTest$State",
    "explorer_setting_stage_check, explorer.Stage"
  })
  void aColumnTakesExactlyTheConstantsOfItsEnum(
      String constraint, String type, RunningService service) throws ClassNotFoundException {
    List<String> allowed =
        service
            .db()
            .sql(
                """
        select (regexp_matches(pg_get_constraintdef(oid), '[A-Z_]+(?='')', 'g'))[1]
        from pg_constraint where conname = ?
        """)
            .param(constraint)
            .query(String.class)
            .list();

    assertThat(Class.forName("dev.lockstep.server." + type).getEnumConstants())
        .extracting(Object::toString)
        .containsExactlyInAnyOrderElementsOf(allowed);
  }
}
