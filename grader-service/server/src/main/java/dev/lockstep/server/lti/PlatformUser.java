package dev.lockstep.server.lti;

import dev.lockstep.server.account.Accounts;
import dev.lockstep.server.course.Member;
import dev.lockstep.server.course.Person;
import dev.lockstep.server.course.Role;
import dev.lockstep.server.database.Secrets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * What a platform says about one of its users, in a launch or in its list of members. What it does
 * not say is empty.
 *
 * @param username Moodle gives one, and Canvas does not
 * @param number Canvas's SIS user ID, or Moodle's ID number
 */
record PlatformUser(
    String subject, String name, String email, String username, String number, List<String> roles) {
  private static final String MEMBERSHIP = "http://purl.imsglobal.org/vocab/lis/v2/membership";
  private static final String TEST_USER =
      "http://purl.imsglobal.org/vocab/lti/system/person#TestUser";

  PlatformUser {
    username = Accounts.normalise(username);
    // Canvas leaves the name of a variable that has no value.
    number = number.startsWith("$") ? "" : number.strip();
  }

  /** Roles in the institution say nothing about this course. A Canvas TA is an Instructor too. */
  Optional<Role> role() {
    if (roles.contains(MEMBERSHIP + "/Instructor#TeachingAssistant")) {
      return Optional.of(Role.TA);
    }
    if (has("Instructor")) {
      return Optional.of(Role.INSTRUCTOR);
    }
    return has("Learner") ? Optional.of(Role.STUDENT) : Optional.empty();
  }

  boolean is(Role role) {
    return role().equals(Optional.of(role));
  }

  /** The account behind Canvas's Student View. */
  boolean isTestUser() {
    return roles.contains(TEST_USER);
  }

  /** Moodle's list of members has the short names. */
  private boolean has(String role) {
    return roles.contains(role) || roles.contains(MEMBERSHIP + "#" + role);
  }

  /**
   * The roster entry of a new account. Rosters and campus sign-on find people by username, number
   * and address, so one that the user may have chosen is left out: it could be a classmate's.
   */
  Person asPerson(Platform platform) {
    String madeUp = "lti-" + Secrets.hash(platform.id() + " " + subject).substring(0, 10);
    return platform.trustedIds()
        ? new Person(username.isEmpty() ? madeUp : username, name, email, "", number, "")
        : Person.named(madeUp, name);
  }

  /** Whether a member could be this user. It is a hint, and never enough to sign in. */
  boolean resembles(Member member) {
    return !Collections.disjoint(hints(), hintsOf(member.person()));
  }

  /** What the user has in common with a member whom they resemble. */
  List<String> hints() {
    List<String> hints = new ArrayList<>(ids());
    hints.add("username " + username);
    if (!email.isEmpty()) {
      hints.add(emailHint(email));
    }
    return hints;
  }

  static List<String> hintsOf(Person person) {
    List<String> hints = new ArrayList<>(person.ids());
    hints.add("username " + person.username());
    hints.add(emailHint(person.email()));
    hints.add(emailHint(person.username()));
    return hints;
  }

  private static String emailHint(String address) {
    return "email " + address.toLowerCase(Locale.ROOT);
  }

  boolean hasNumberOf(Person person) {
    return !Collections.disjoint(person.ids(), ids());
  }

  List<String> ids() {
    return new Person("", "", "", "", number, "").ids();
  }
}
