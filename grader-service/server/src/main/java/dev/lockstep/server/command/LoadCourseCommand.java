package dev.lockstep.server.command;

import dev.lockstep.harness.files.RefusedException;
import dev.lockstep.server.assignment.CourseLoader;
import dev.lockstep.server.assignment.Coursework;
import dev.lockstep.server.assignment.Courseworks;
import dev.lockstep.server.course.Course;
import dev.lockstep.server.database.DatabaseAddress;
import dev.lockstep.server.startup.Application;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.TypeConversionException;

@Command(
    name = "load-course",
    description =
        "Loads a course.yml and the assignments that it lists. Run it again to update them.",
    footer =
        DatabaseOptions.ENVIRONMENT
            + "%nExample:%n  lockstep load-course assignments --instructor lecturer --starts 2030-09-02")
final class LoadCourseCommand implements Callable<Integer> {
  @Mixin private DatabaseOptions database = new DatabaseOptions();

  @Parameters(paramLabel = "FOLDER", description = "The folder that holds course.yml.")
  private Path folder = Path.of("");

  @Option(
      names = "--instructor",
      paramLabel = "USERNAME",
      required = true,
      description = "Who teaches it.")
  private String instructor = "";

  @Option(
      names = "--starts",
      paramLabel = "YYYY-MM-DD",
      converter = Day.class,
      description = "Day 0 of the timetable. Default: today, for a new course.")
  private @Nullable LocalDate starts;

  @Override
  public Integer call() throws IOException, RefusedException {
    Node node = new Node();
    DatabaseAddress address = database.borrow(node);
    ApplicationContext application = node.add(() -> Application.start(address, null, Map.of()));
    Course course =
        application
            .getBean(CourseLoader.class)
            .load(folder, instructor, starts, notice -> System.err.println("lockstep: " + notice));
    for (Coursework work : application.getBean(Courseworks.class).of(course)) {
      System.out.printf(
          "%s: version %d, opens %s, due %s%n",
          work.path(),
          work.version().number(),
          day(work.policy().opensAt(), course),
          day(work.policy().dueAt(), course));
    }
    return 0;
  }

  private static String day(@Nullable Instant time, Course course) {
    return time == null ? "never" : LocalDate.ofInstant(time, course.zone()).toString();
  }

  static final class Day implements ITypeConverter<LocalDate> {
    @Override
    public LocalDate convert(String text) {
      try {
        return LocalDate.parse(text);
      } catch (DateTimeParseException e) {
        throw new TypeConversionException("'" + text + "' is not a date such as 2030-09-02");
      }
    }
  }
}
