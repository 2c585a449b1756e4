package dev.lockstep.server.roster;

import static java.util.stream.Collectors.joining;

import dev.lockstep.server.account.Accounts;
import dev.lockstep.server.course.Member;
import dev.lockstep.server.course.Person;
import dev.lockstep.server.roster.RosterImport.Action;
import dev.lockstep.server.roster.RosterImport.Step;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds whom each row of a roster is about: by username or email address first, and then by student
 * number or Canvas ID. No import gives one of those IDs to two students.
 */
final class RosterMatching {
  private final boolean hasUsernames;
  private final Map<String, Member> byLogin = new HashMap<>();

  /** Who has each ID, after the rows that were matched by login. */
  private final Map<String, Set<Member>> byId = new HashMap<>();

  private final Map<Member, Integer> rowOfMember = new HashMap<>();
  private final Map<String, Integer> rowOfId = new HashMap<>();

  private RosterMatching(List<Member> enrolled, RosterFile file) {
    hasUsernames = file.hasUsernames();
    // A roster that has only email addresses must find those who were enrolled by username.
    enrolled.forEach(member -> byLogin.put(Accounts.normalise(member.person().email()), member));
    enrolled.forEach(member -> byLogin.put(member.username(), member));
    byLogin.remove("");
    Map<Member, Person> updated = new HashMap<>();
    for (RosterFile.Entry entry : file.entries()) {
      Member member = byLogin.get(entry.person().username());
      if (member != null
          && rowOfMember.putIfAbsent(member, entry.row()) == null
          && entry.error().isEmpty()
          && !member.isOnTheStaff()) {
        updated.put(member, entry.person().completedBy(member.person()));
      }
    }
    for (Member member : enrolled) {
      updated
          .getOrDefault(member, member.person())
          .ids()
          .forEach(id -> byId.computeIfAbsent(id, unused -> new LinkedHashSet<>()).add(member));
    }
  }

  /** A step for each row, in the file's order. */
  static List<Step> steps(List<Member> enrolled, RosterFile file) {
    return file.entries().stream().map(new RosterMatching(enrolled, file)::step).toList();
  }

  private Step step(RosterFile.Entry entry) {
    Member member = byLogin.get(entry.person().username());
    if (!entry.error().isEmpty()) {
      return error(entry, member, entry.error());
    }
    return member == null ? byIds(entry) : byLogin(entry, member);
  }

  private Step byLogin(RosterFile.Entry entry, Member member) {
    Step step = update(entry, member, member.username());
    if (member.isOnTheStaff()) {
      return step;
    }
    List<String> before = member.person().ids();
    for (String id : step.person().ids()) {
      for (Member twin : holders(id)) {
        if (!twin.equals(member) && !twin.isOnTheStaff()) {
          String clash =
              twin.username()
                  + " also has the "
                  + id
                  + ". If they are one person, merge them under People.";
          return before.contains(id) || !twin.active()
              ? step.noting(clash)
              : error(entry, member, clash);
        }
      }
    }
    List<String> lost = before.stream().filter(id -> !step.person().ids().contains(id)).toList();
    return lost.isEmpty()
        ? step
        : step.noting("No longer has the " + String.join(" or the ", lost) + ".");
  }

  private Step byIds(RosterFile.Entry entry) {
    Map<Member, String> matches = new LinkedHashMap<>();
    for (String id : entry.person().ids()) {
      Integer earlier = rowOfId.putIfAbsent(id, entry.row());
      if (earlier != null) {
        return error(entry, null, "The same " + id + " is in row " + earlier + ".");
      }
      holders(id).forEach(member -> matches.putIfAbsent(member, id));
    }
    if (matches.isEmpty()) {
      return new Step(entry.row(), Action.ADD, entry.person(), "", null);
    }
    if (matches.size() > 1) {
      return error(
          entry,
          null,
          "Its IDs belong to "
              + matches.keySet().stream().map(Member::username).collect(joining(" and "))
              + ". If they are one person, merge them under People.");
    }
    Member member = matches.keySet().iterator().next();
    String id = matches.values().iterator().next();
    Integer other = rowOfMember.putIfAbsent(member, entry.row());
    if (other != null) {
      return error(
          entry,
          null,
          "The " + id + " belongs to " + member.username() + ", who is in row " + other + ".");
    }
    // Where email addresses are used as usernames, a new address says nothing about a real
    // username.
    boolean keepsUsername = !hasUsernames && !member.username().contains("@");
    Step step =
        update(entry, member, keepsUsername ? member.username() : entry.person().username());
    String known = "Has the " + id + " of " + member.username() + ".";
    return member.isOnTheStaff() || keepsUsername
        ? step.noting(known)
        : new Step(entry.row(), Action.RENAME, step.person(), known, member).noting(step.note());
  }

  /** What the file leaves blank is kept. */
  private static Step update(RosterFile.Entry entry, Member member, String username) {
    if (member.isOnTheStaff()) {
      return new Step(
          entry.row(), Action.UNCHANGED, member.person(), "Stays on the staff.", member);
    }
    Person merged = entry.person().completedBy(member.person()).renamed(username);
    if (!member.active()) {
      return new Step(entry.row(), Action.RETURN, merged, "Had left the course.", member);
    }
    return new Step(
        entry.row(),
        merged.equals(member.person()) ? Action.UNCHANGED : Action.UPDATE,
        merged,
        "",
        member);
  }

  private Set<Member> holders(String id) {
    return byId.getOrDefault(id, Set.of());
  }

  private static Step error(RosterFile.Entry entry, @Nullable Member member, String reason) {
    return new Step(entry.row(), Action.ERROR, entry.person(), reason, member);
  }
}
