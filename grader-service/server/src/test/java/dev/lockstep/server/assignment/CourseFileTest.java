package dev.lockstep.server.assignment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.harness.assignment.InvalidAssignmentException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CourseFileTest {
  private static final String TOP = "name: c\ntitle: Compilers\nzone: Europe/Berlin\n";

  @Test
  void daysCountFromTheStartOfTermOnTheCoursesClocks() throws InvalidAssignmentException {
    String text = TOP + "assignments:\n  a: {opensOnDay: 0, dueOnDay: 7, counts: Last}\n  draft:\n";
    CourseFile file = CourseFile.read(text.replace("\n", "\r\n").getBytes(StandardCharsets.UTF_16));

    Policy policy = file.timetable().get("a").policy(LocalDate.of(2030, 10, 21), file.zone());
    assertThat(policy.opensAt()).isEqualTo("2030-10-20T22:00:00Z");
    assertThat(policy.dueAt()).isEqualTo("2030-10-28T22:59:00Z");
    assertThat(policy.counts()).isEqualTo(Policy.Counts.LAST);
    assertThat(file.timetable().get("draft").opensOnDay()).isNull();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "lateDay: 3|course.yml:4: unknown key",
        "assignments:~  a: {}~  a: {}|course.yml:6: 'a' is given twice",
        "assignments:~  ../a: {}|course.yml:5: The name",
        "assignments:~  a: {penaltyPercent: 101}|course.yml:5: 'penaltyPercent' must be",
        "assignments:~  a: {opensOnDay: 2, dueOnDay: 1}|course.yml:5: The due time is before",
        "lateDays: Три|course.yml:4: this is neither UTF-8"
      })
  void aMistakeIsBlamedOnItsLine(String rest, String message) {
    byte[] file = (TOP + rest.replace('~', '\n')).getBytes(Charset.forName("windows-1251"));

    assertThatThrownBy(() -> CourseFile.read(file)).hasMessageStartingWith(message);
  }
}
