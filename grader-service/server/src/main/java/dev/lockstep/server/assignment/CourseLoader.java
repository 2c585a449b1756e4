package dev.lockstep.server.assignment;

import static java.util.stream.Collectors.joining;

import dev.lockstep.harness.assignment.Assignment;
import dev.lockstep.harness.assignment.InvalidAssignmentException;
import dev.lockstep.harness.files.Archives;
import dev.lockstep.harness.files.FileTree;
import dev.lockstep.harness.files.RefusedException;
import dev.lockstep.server.course.Course;
import dev.lockstep.server.course.Courses;
import dev.lockstep.server.course.Member;
import dev.lockstep.server.course.Members;
import dev.lockstep.server.course.Person;
import dev.lockstep.server.course.Role;
import dev.lockstep.server.course.Visit;
import dev.lockstep.server.web.Refusal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Loads a folder that holds a {@code course.yml} and a folder for each assignment. */
@Service
public class CourseLoader {
  private final Courses courses;
  private final Members members;
  private final Courseworks courseworks;
  private final Publisher publisher;

  CourseLoader(Courses courses, Members members, Courseworks courseworks, Publisher publisher) {
    this.courses = courses;
    this.members = members;
    this.courseworks = courseworks;
    this.publisher = publisher;
  }

  /**
   * Makes or updates the course, all or nothing. The timetable sets only the dates of assignments
   * that are new, so that loading again undoes no change made on the pages.
   *
   * @param starts the first day of term; null for today, which only a new course may assume
   * @param notices receives notes on assignments that the timetable leaves out, and on links that
   *     are left out
   */
  @Transactional
  public Course load(
      Path folder, String instructor, @Nullable LocalDate starts, Consumer<String> notices)
      throws IOException, RefusedException {
    CourseFile file = read(folder.resolve(CourseFile.NAME));
    unlisted(folder, file)
        .forEach(
            name ->
                notices.accept(
                    name + " is not loaded, because " + CourseFile.NAME + " does not list it."));
    Optional<Course> known = courses.find(file.name());
    Course course =
        known.orElseGet(
            () -> courses.create(file.name(), file.title(), file.zone(), file.lateDays()));
    Person person =
        members.find(course, instructor).map(Member::person).orElse(Person.named(instructor, ""));
    Visit by =
        new Visit(course, members.enrol(course, person, Role.INSTRUCTOR), Role.INSTRUCTOR, false);
    for (var line : file.timetable().entrySet()) {
      String name = line.getKey();
      boolean isNew = courseworks.find(course, name).isEmpty();
      if (isNew && starts == null && known.isPresent()) {
        throw Refusal.invalid(
            name
                + " is new, so give --starts: the first day of term,"
                + " from which the timetable's days are counted.");
      }
      FileTree files = Archives.read(folder.resolve(name));
      files.omissions().forEach(omission -> notices.accept(name + ": " + omission));
      try {
        Coursework work = publisher.publish(by, name, files);
        if (isNew) {
          LocalDate dayZero = starts != null ? starts : LocalDate.now(course.zone());
          courseworks.setPolicy(work, line.getValue().policy(dayZero, course.zone()));
        }
      } catch (Refusal e) {
        throw Refusal.invalid(
            e.getMessage().lines().map(problem -> name + "/" + problem).collect(joining("\n")));
      }
    }
    return course;
  }

  private static List<String> unlisted(Path folder, CourseFile file) throws IOException {
    try (Stream<Path> children = Files.list(folder)) {
      return children
          .filter(child -> Files.exists(child.resolve(Assignment.SETTINGS)))
          .map(child -> String.valueOf(child.getFileName()))
          .filter(name -> !file.timetable().containsKey(name))
          .sorted()
          .toList();
    }
  }

  private static CourseFile read(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      throw Refusal.invalid("There is no file " + file + ".");
    }
    try {
      return CourseFile.read(Files.readAllBytes(file));
    } catch (InvalidAssignmentException e) {
      throw Refusal.invalid(e.getMessage());
    }
  }
}
