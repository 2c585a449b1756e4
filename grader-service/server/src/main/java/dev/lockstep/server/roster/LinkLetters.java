package dev.lockstep.server.roster;

import dev.lockstep.server.account.Accounts;
import dev.lockstep.server.course.AuditLog;
import dev.lockstep.server.course.Course;
import dev.lockstep.server.course.Member;
import dev.lockstep.server.course.Members;
import dev.lockstep.server.course.Visit;
import dev.lockstep.server.mail.Letter;
import dev.lockstep.server.mail.Outbox;
import dev.lockstep.server.web.Formats;
import dev.lockstep.server.web.Refusal;
import java.util.Optional;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/**
 * Password links by e-mail. An instructor chooses the addresses in their course, so a link goes to
 * one only if whoever chose it could have made the link by hand.
 */
@Service
class LinkLetters {
  private final JdbcClient db;
  private final Members members;
  private final Outbox outbox;
  private final AuditLog audit;

  LinkLetters(JdbcClient db, Members members, Outbox outbox, AuditLog audit) {
    this.db = db;
    this.members = members;
    this.outbox = outbox;
    this.audit = audit;
  }

  private record Holder(long accountId, long courseId, String username, String address) {}

  /** Invites everyone who has never signed in, and says who was invited and who was skipped. */
  @Transactional
  String invite(Visit by) {
    if (!outbox.isOn()) {
      throw Refusal.conflict("This server sends no e-mail. Download the links instead.");
    }
    Course course = by.course();
    int invited = 0;
    int recent = 0;
    int unreachable = 0;
    for (Member member : members.all(course)) {
      if (!member.active() || member.joined()) {
        continue;
      }
      String address = member.person().email();
      if (address.isEmpty() || !(isInOneCourse(member) || holder(member.username()).isPresent())) {
        unreachable++;
      } else if (outbox.hasRecentLink(member.id(), address)) {
        recent++;
      } else {
        String body =
            "You are in the course %s on Lockstep, with the username %s.\n\nChoose your password at this link. It works once, within 14 days.\n\n"
                .formatted(course.title(), member.username());
        outbox.add(
            new Letter(
                member.id(),
                course.id(),
                address,
                "[" + course.title() + "] Choose your password",
                body,
                true));
        invited++;
      }
    }
    audit.record(by, "sent invitations", Formats.count(invited, "account"));
    return "Invitations are on their way to "
        + Formats.count(invited, "account")
        + "."
        + (recent == 0 ? "" : " Skipped, because they were just sent a link: " + recent + ".")
        + (unreachable == 0
            ? ""
            : " Skipped, because they have no address, or a different address in another course: "
                + unreachable
                + ".");
  }

  /**
   * The rights of whoever sends the invitations do not count: another may have chosen the address.
   */
  private boolean isInOneCourse(Member member) {
    return db.sql(
            "select not admin and (select count(*) from enrolment where account_id = a.id) = 1 from account a where id = ?")
        .param(member.id())
        .query(Boolean.class)
        .single();
  }

  /** Does nothing, and says nothing, for an account that cannot be sent a link. */
  @Transactional
  void forgotten(String username) {
    holder(username)
        .filter(holder -> !outbox.hasRecentLink(holder.accountId(), holder.address()))
        .ifPresent(
            holder -> {
              String body =
                  "Someone asked for a new password for %s on Lockstep. If it was not you, do nothing: your password stays as it is.\n\nChoose a new one at this link. It works once, within 14 days.\n\n"
                      .formatted(holder.username());
              outbox.add(
                  new Letter(
                      holder.accountId(),
                      holder.courseId(),
                      holder.address(),
                      "Your Lockstep password",
                      body,
                      true));
            });
  }

  /**
   * All the account's courses must agree on the address, so that no one instructor can redirect the
   * link. An account that has only ever used campus sign-on or a platform gets no password.
   */
  private Optional<Holder> holder(String username) {
    return db.sql(
            """
            select a.id as account_id, max(course_id) as course_id, username, min(email) as address
            from account a join enrolment e on e.account_id = a.id
            where username = ? and not admin
              and (password_hash is not null or campus_id is null and not launched)
            group by a.id
            having count(distinct lower(email)) = 1 and min(email) <> '' and bool_or(active)
              and not bool_or(role = 'INSTRUCTOR')
            """)
        .param(Accounts.normalise(username))
        .query(Holder.class)
        .optional();
  }
}
