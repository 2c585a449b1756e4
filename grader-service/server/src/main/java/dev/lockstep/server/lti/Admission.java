package dev.lockstep.server.lti;

import static java.util.stream.Collectors.toSet;

import dev.lockstep.server.account.Account;
import dev.lockstep.server.account.Accounts;
import dev.lockstep.server.assignment.Coursework;
import dev.lockstep.server.assignment.Courseworks;
import dev.lockstep.server.course.AuditLog;
import dev.lockstep.server.course.Course;
import dev.lockstep.server.course.Member;
import dev.lockstep.server.course.Members;
import dev.lockstep.server.course.Role;
import dev.lockstep.server.course.Visit;
import dev.lockstep.server.web.Formats;
import dev.lockstep.server.web.Refusal;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/** Decides which account a platform's user is, and what they are in the course. */
@Service
class Admission {
  private final Accounts accounts;
  private final Members members;
  private final PlatformAccounts platformAccounts;
  private final Courseworks courseworks;
  private final LineItems lineItems;
  private final AuditLog audit;

  Admission(
      Accounts accounts,
      Members members,
      PlatformAccounts platformAccounts,
      Courseworks courseworks,
      LineItems lineItems,
      AuditLog audit) {
    this.accounts = accounts;
    this.members = members;
    this.platformAccounts = platformAccounts;
    this.courseworks = courseworks;
    this.lineItems = lineItems;
    this.audit = audit;
  }

  /** The account that is certainly the user's. An email address never decides. */
  Optional<Account> recognise(Connection connection, PlatformUser user) {
    Optional<Account> tied = platformAccounts.accountOf(connection, user.subject());
    if (tied.isPresent() || !connection.platform().trustedIds()) {
      return tied;
    }
    return accounts
        .find(user.username())
        .or(() -> byNumber(connection.course(), user))
        .filter(
            account ->
                !account.admin() && !platformAccounts.isTaken(connection.platform(), account));
  }

  /**
   * An instructor can enrol anyone under any number. So a number counts only for a student to whom
   * all their courses give it.
   */
  private Optional<Account> byNumber(Course course, PlatformUser user) {
    List<Member> holders =
        members.all(course).stream().filter(member -> user.hasNumberOf(member.person())).toList();
    return holders.size() == 1
        ? accounts
            .find(holders.get(0).username())
            .filter(
                account ->
                    members.enrolmentsOf(account).stream()
                        .allMatch(m -> m.role() == Role.STUDENT && user.hasNumberOf(m.person())))
        : Optional.empty();
  }

  /** Whether the user may join, and is not in the course already under a second account. */
  boolean mayHaveNewAccount(Connection connection, PlatformUser user) {
    Set<Long> tied =
        platformAccounts.in(connection).stream()
            .map(PlatformAccounts.Tie::accountId)
            .collect(toSet());
    return roleFor(connection, user).isPresent()
        && accounts.find(user.asPerson(connection.platform()).username()).isEmpty()
        && members.all(connection.course()).stream()
            .noneMatch(member -> !tied.contains(member.id()) && user.resembles(member));
  }

  @Transactional
  Account newAccount(Connection connection, Launch launch) {
    PlatformUser user = launch.user();
    if (!mayHaveNewAccount(connection, user)) {
      throw Refusal.conflict("Lockstep cannot make you a new account. Sign in with your own.");
    }
    Account account = accounts.obtain(user.asPerson(connection.platform()).username());
    admit(connection, launch, account);
    return account;
  }

  /**
   * Ties the user to their account and enrols them if they are new. A launch never changes a role,
   * and never brings back someone whom staff have removed.
   */
  @Transactional
  void admit(Connection connection, Launch launch, Account account) {
    Course course = connection.course();
    if (members.find(course, account.username()).isEmpty()) {
      course.requireWritable();
    }
    if (!platformAccounts.tie(connection, launch.user().subject(), account)) {
      throw Refusal.conflict(
          "The account "
              + account.username()
              + " or your user on the platform is already tied to someone else."
              + " An instructor can undo"
              + " that on the course's Platform tab.");
    }
    if (!account.admin() && members.find(course, account.username()).isEmpty()) {
      enrol(connection, launch.user(), account);
    }
    if (members.visit(account, course).isEmpty()) {
      throw Refusal.forbidden(
          "You were removed from this course in Lockstep. Ask your instructor.");
    }
    Optional<Coursework> work = courseworks.find(course, launch.assignment());
    if (work.isPresent() && !launch.lineItemUrl().isEmpty()) {
      lineItems.adopt(work.get(), launch.lineItemUrl());
    }
  }

  private void enrol(Connection connection, PlatformUser user, Account account) {
    Role role =
        roleFor(connection, user)
            .orElseThrow(
                () ->
                    Refusal.forbidden(
                        "You are not a student of this course on the platform. Ask one of its"
                            + " instructors to add "
                            + account.username()
                            + " in Lockstep, under People."));
    members.enrol(
        connection.course(),
        user.asPerson(connection.platform()).renamed(account.username()),
        role);
    audit.record(
        new Visit(connection.course(), account, role, false),
        "joined from the platform",
        "as " + Formats.label(role));
  }

  /** Staff see hidden tests, so the platform names them only where an instructor has allowed it. */
  private static Optional<Role> roleFor(Connection connection, PlatformUser user) {
    return user.role().filter(role -> role == Role.STUDENT || connection.admitsStaff());
  }
}
