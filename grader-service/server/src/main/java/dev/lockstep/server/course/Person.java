package dev.lockstep.server.course;

import java.util.Locale;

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
    return String.join("\n", username, name, email, studentNumber)
        .toLowerCase(Locale.ROOT)
        .contains(search.strip().toLowerCase(Locale.ROOT));
  }
}
