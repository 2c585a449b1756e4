package dev.lockstep.server.assignment;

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
   * @param dayZero the first day of term
   */
  @Transactional
  public Course load(Path folder, String instructor, LocalDate dayZero)
      throws IOException, RefusedException {
    CourseFile file = read(folder.resolve(CourseFile.NAME));
    Course course =
        courses
            .find(file.name())
            .orElseGet(
                () -> courses.create(file.name(), file.title(), file.zone(), file.lateDays()));
    Person person =
        members.find(course, instructor).map(Member::person).orElse(Person.named(instructor, ""));
    Visit by =
        new Visit(course, members.enrol(course, person, Role.INSTRUCTOR), Role.INSTRUCTOR, false);
    for (var line : file.timetable().entrySet()) {
      String name = line.getKey();
      boolean isNew = courseworks.find(course, name).isEmpty();
      FileTree files = Archives.read(folder.resolve(name));
      try {
        Coursework work = publisher.publish(by, name, files);
        if (isNew) {
          courseworks.setPolicy(work, line.getValue().policy(dayZero, course.zone()));
        }
      } catch (Refusal e) {
        throw Refusal.invalid(name + "/" + e.getMessage());
      }
    }
    return course;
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
