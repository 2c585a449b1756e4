package dev.lockstep.server.roster;

import dev.lockstep.server.course.Member;
import dev.lockstep.server.course.Person;
import dev.lockstep.server.course.Role;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Lets the fuzzer reach the reader of rosters, which is not public. */
public final class RosterAccess {
  private static final List<Member> ENROLLED =
      List.of(
          member(1, "student01", Role.STUDENT),
          member(2, "student02", Role.STUDENT),
          member(3, "ta", Role.TA));

  private RosterAccess() {}

  private static Member member(int id, String username, Role role) {
    var person = new Person(username, "", username + "@example.edu", "", "100" + id, "5" + id);
    return new Member(id, person, role, true, true);
  }

  /** What importing the file would do. It fails if two rows would become one account. */
  public static String plan(byte[] file) {
    List<RosterImport.Step> steps = RosterMatching.steps(ENROLLED, RosterFile.read(file, null));
    Set<String> usernames = new HashSet<>();
    for (RosterImport.Step step : steps) {
      boolean changes =
          step.action() != RosterImport.Action.ERROR
              && step.action() != RosterImport.Action.UNCHANGED;
      if (changes && !usernames.add(step.person().username())) {
        throw new IllegalStateException("two rows for one account: " + steps);
      }
    }
    return steps.stream().map(step -> step.action() + " " + step.person()).toList().toString();
  }
}
