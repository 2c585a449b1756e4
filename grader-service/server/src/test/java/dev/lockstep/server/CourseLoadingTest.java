package dev.lockstep.server;

import static java.nio.file.StandardOpenOption.APPEND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lockstep.server.assignment.CourseLoader;
import dev.lockstep.server.assignment.Courseworks;
import dev.lockstep.server.course.Course;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(RunningService.Shared.class)
class CourseLoadingTest {
  @Test
  void anAssignmentAddedInMidTermCountsItsDaysFromTheStartOfTerm(
      RunningService service, @TempDir Path folder) throws Exception {
    CourseLoader loader = service.bean(CourseLoader.class);
    LocalDate starts = LocalDate.parse("2030-09-02");
    List<String> notices = new ArrayList<>();
    loader.load(FaultTest.writeCourse(folder, "growing"), "grower", starts, notices::add);

    Samples.tree(Samples.SCANNER).writeTo(folder.resolve("second"));
    loader.load(folder, "grower", null, notices::add);
    assertThat(notices)
        .containsExactly("second is not loaded, because course.yml does not list it.");

    Files.writeString(folder.resolve("course.yml"), "  second: {opensOnDay: 14}\n", APPEND);
    assertThatThrownBy(() -> loader.load(folder, "grower", null, notices::add))
        .hasMessageContaining("second is new, so give --starts");
    Course course = loader.load(folder, "grower", starts, notices::add);
    assertThat(
            service.bean(Courseworks.class).find(course, "second").orElseThrow().policy().opensAt())
        .isEqualTo("2030-09-16T00:00:00Z");
  }
}
