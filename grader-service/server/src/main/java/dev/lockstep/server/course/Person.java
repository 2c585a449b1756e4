package dev.lockstep.server.course;

import dev.lockstep.server.web.Search;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** What a roster says about someone. What it does not say is empty. */
public record Person(
    String username,
    String name,
    String email,
    String section,
    String studentNumber,
    String canvasId) {
  /** Someone known by username and name alone. */
  public static Person named(String username, String name) {
    return new Person(username, name, "", "", "", "");
  }

  /** The name, or the username where there is none. */
  public String displayName() {
    return name.isEmpty() ? username : name;
  }

  /** Whether a search finds them. */
  public boolean matches(String search) {
    return Search.finds(search, String.join("\n", username, name, email, studentNumber));
  }

  /** The same person under another username. */
  public Person renamed(String other) {
    return new Person(other, name, email, section, studentNumber, canvasId);
  }

  /** The same person, with what they lack taken from another record of them. */
  public Person completedBy(Person other) {
    return new Person(
        username,
        either(name, other.name),
        either(email, other.email),
        either(section, other.section),
        either(studentNumber, other.studentNumber),
        either(canvasId, other.canvasId));
  }

  private static String either(String preferred, String otherwise) {
    return preferred.isEmpty() ? otherwise : preferred;
  }

  /**
   * What identifies them whatever their login is, such as {@code student number 9001}. A
   * spreadsheet drops leading zeros, so they do not count, and a filler such as {@code N/A}
   * identifies no one.
   */
  public List<String> ids() {
    return Stream.concat(id("student number", studentNumber), id("Canvas ID", canvasId)).toList();
  }

  private static Stream<String> id(String kind, String value) {
    return Stream.of(value.toUpperCase(Locale.ROOT).replaceFirst("^0+", ""))
        .filter(id -> !id.matches("[-–?.X ]*|#?N/?A|NONE|NULL|UNKNOWN|TB[ACD]|PENDING|GUEST"))
        .map(id -> kind + " " + id);
  }
}
