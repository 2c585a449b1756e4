package dev.lockstep.server.demo;

import dev.lockstep.harness.files.RefusedException;
import dev.lockstep.server.account.Account;
import dev.lockstep.server.account.Passwords;
import dev.lockstep.server.account.Tokens;
import dev.lockstep.server.assignment.CourseLoader;
import dev.lockstep.server.assignment.Coursework;
import dev.lockstep.server.assignment.Courseworks;
import dev.lockstep.server.course.Course;
import dev.lockstep.server.course.Courses;
import dev.lockstep.server.course.Members;
import dev.lockstep.server.course.Person;
import dev.lockstep.server.course.Role;
import dev.lockstep.server.database.Secrets;
import dev.lockstep.server.web.Formats;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.json.JsonMapper;

/** Loads the shipped course and enrols a small class in it. */
@Service
public class DemoCourse {
  static final int STUDENTS = 20;
  static final int DAYS_INTO_TERM = 10;

  private static final String NAME = "compilers";
  private static final String INSTRUCTOR = "instructor";

  private final CourseLoader loader;
  private final Courses courses;
  private final Courseworks courseworks;
  private final Members members;
  private final Passwords passwords;
  private final Tokens tokens;

  DemoCourse(
      CourseLoader loader,
      Courses courses,
      Courseworks courseworks,
      Members members,
      Passwords passwords,
      Tokens tokens) {
    this.loader = loader;
    this.courses = courses;
    this.courseworks = courseworks;
    this.members = members;
    this.passwords = passwords;
    this.tokens = tokens;
  }

  /** An entry of {@code accounts.json}. */
  public record Login(String username, String password, String role, String token) {}

  /**
   * The course. The first start loads it from a folder, and opens all its assignments permanently.
   */
  @Transactional
  public Course course(Path folder) throws IOException, RefusedException {
    Optional<Course> loaded = courses.find(NAME);
    if (loaded.isPresent()) {
      return loaded.get();
    }
    LocalDate dayZero = LocalDate.now(ZoneOffset.UTC).minusDays(DAYS_INTO_TERM);
    Course course =
        loader.load(
            folder, INSTRUCTOR, dayZero, notice -> System.err.println("lockstep: " + notice));
    for (Coursework work : courseworks.of(course)) {
      courseworks.setPolicy(
          work, work.policy().openFrom(dayZero.atStartOfDay(ZoneOffset.UTC).toInstant()));
    }
    return course;
  }

  /** The logins in a file. If it is lost, or belongs to another database, new ones are made. */
  public List<Login> logins(Course course, Path file) throws IOException {
    if (Files.exists(file) && members.find(course, "ta").isPresent()) {
      try {
        return List.of(JsonMapper.shared().readValue(file, Login[].class));
      } catch (JacksonException e) {
        throw new IOException(file + " is damaged. Delete it, and new passwords are made.", e);
      }
    }
    Files.deleteIfExists(file);
    List<Login> logins = new ArrayList<>();
    for (int number = 1; number <= STUDENTS; number++) {
      String username = student(number);
      String section = number % 2 == 1 ? "A" : "B";
      String name = username.replace("student", "Student ");
      logins.add(
          enrol(
              course,
              new Person(username, name, username + "@example.edu", section, "", ""),
              Role.STUDENT));
    }
    logins.add(enrol(course, Person.named("ta", ""), Role.TA));
    logins.add(enrol(course, Person.named(INSTRUCTOR, ""), Role.INSTRUCTOR));
    return logins;
  }

  /** Writes the logins where only the owner can read them. */
  public static void save(List<Login> logins, Path file) throws IOException {
    Secrets.writePrivately(
        file,
        JsonMapper.shared().writerWithDefaultPrettyPrinter().writeValueAsString(logins) + "\n");
  }

  static String student(int number) {
    return String.format(Locale.ROOT, "student%02d", number);
  }

  private Login enrol(Course course, Person person, Role role) {
    Account account = members.enrol(course, person, role);
    String password = Secrets.random().substring(0, 16);
    passwords.set(account, password);
    return new Login(
        account.username(), password, Formats.label(role), tokens.issue(account, "Demo"));
  }
}
