package dev.lockstep.server.roster;

import dev.lockstep.server.account.Account;
import dev.lockstep.server.account.Accounts;
import dev.lockstep.server.course.AuditLog;
import dev.lockstep.server.course.Member;
import dev.lockstep.server.course.Members;
import dev.lockstep.server.course.MergeableData;
import dev.lockstep.server.course.Person;
import dev.lockstep.server.course.Role;
import dev.lockstep.server.course.Visit;
import dev.lockstep.server.web.Refusal;
import java.util.List;
import java.util.Optional;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/**
 * Gives a student another username, and keeps all their work. The account itself is renamed where
 * that is safe. Otherwise its work in this course moves to the account that has the username.
 */
@Service
class Merger {
  private final Accounts accounts;
  private final Members members;
  private final List<MergeableData> belongings;
  private final AuditLog audit;

  Merger(Accounts accounts, Members members, List<MergeableData> belongings, AuditLog audit) {
    this.accounts = accounts;
    this.members = members;
    this.belongings = belongings;
    this.audit = audit;
  }

  /** What happens to the student's ways to sign in, in words for staff. */
  String describe(Visit by, Member old, String username) {
    if (canRename(by, old, username)) {
      return "The account is renamed, in all its courses. Its work, password and tokens stay.";
    }
    return "The work in this course moves to the account "
        + username
        + ", with which the student signs in from now on.";
  }

  /** Whoever may make a password link can take the account anyway. */
  private boolean canRename(Visit by, Member old, String username) {
    return accounts.find(username).isEmpty() && members.mayMakeLink(by.account(), old);
  }

  @Transactional
  void merge(Visit by, String oldUsername, String newUsername) {
    members.lockForMerging(by.course());
    String username = Accounts.validUsername(newUsername);
    Member old =
        members
            .find(by.course(), oldUsername)
            .orElseThrow(() -> Refusal.invalid("\"" + oldUsername + "\" is not in this course."));
    Optional<Member> kept = members.find(by.course(), username);
    if (old.username().equals(username)) {
      throw Refusal.invalid("The two usernames are the same.");
    }
    if (old.isOnTheStaff() || kept.filter(Member::isOnTheStaff).isPresent()) {
      throw Refusal.conflict("Only students can be renamed or merged.");
    }
    Account from = accounts.find(old.username()).orElseThrow();
    if (canRename(by, old, username)) {
      accounts.rename(from, username);
      audit.record(by, "renamed a student", old.username() + " to " + username);
      return;
    }
    Person person =
        kept.map(Member::person).orElse(Person.named(username, "")).completedBy(old.person());
    Account into = members.enrol(by.course(), person, Role.STUDENT);
    Member successor = members.student(by.course(), username);
    if (!old.active() && kept.filter(Member::active).isEmpty()) {
      members.drop(by.course(), successor);
    }
    belongings.forEach(feature -> feature.move(by, from, into));
    members.recordMerge(by.course(), from, into);
    passOnCredentials(from, into, members.mayMakeLink(by.account(), successor));
    audit.record(by, "merged two students", old.username() + " into " + username);
  }

  /**
   * The instructor may know the old account's password, so that password must never open an account
   * that they could not take by a password link. An account that other courses still use is left as
   * it is.
   */
  private void passOnCredentials(Account from, Account into, boolean mayTakeTheNew) {
    boolean unused = !from.admin() && !members.isEnrolledAnywhere(from);
    if (mayTakeTheNew) {
      accounts.copyPassword(from, into);
    }
    if (unused && mayTakeTheNew) {
      accounts.moveCredentials(from, into);
    } else if (unused) {
      accounts.close(from);
    }
  }
}
