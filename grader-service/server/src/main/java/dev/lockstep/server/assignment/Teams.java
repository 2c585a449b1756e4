package dev.lockstep.server.assignment;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import dev.lockstep.server.account.Account;
import dev.lockstep.server.account.Accounts;
import dev.lockstep.server.course.Member;
import dev.lockstep.server.course.Members;
import dev.lockstep.server.course.MergeableData;
import dev.lockstep.server.course.Role;
import dev.lockstep.server.course.Visit;
import dev.lockstep.server.database.Sql;
import dev.lockstep.server.web.Input;
import dev.lockstep.server.web.Refusal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** Who works with whom on an assignment. Someone in no team works alone. */
@Repository
public class Teams implements MergeableData {
  private final JdbcClient db;
  private final Members members;

  Teams(JdbcClient db, Members members) {
    this.db = db;
    this.members = members;
  }

  /** A team and the usernames in it. */
  record Team(String name, List<String> usernames) {}

  /** An assignment's teams, by name. */
  List<Team> of(Coursework work) {
    return db.sql(
            """
            select team, array_agg(username order by username) as usernames
            from team_member join account on id = account_id
            where assignment_id = ? group by team order by team
            """)
        .param(work.id())
        .query((row, unused) -> new Team(row.getString("team"), Sql.strings(row, "usernames")))
        .list();
  }

  /** An assignment's teams as {@link #parse} reads them. */
  String lines(Coursework work) {
    return of(work).stream()
        .map(team -> team.name() + ": " + String.join(" ", team.usernames()))
        .collect(joining("\n"));
  }

  /** The accounts in someone's team, themselves included. */
  public List<Account> teamOf(Coursework work, long accountId) {
    return db.sql(
            """
            select id, username, admin from account
            where id = :me or id in (
              select mate.account_id from team_member me join team_member mate using (assignment_id, team)
              where assignment_id = :work and me.account_id = :me)
            order by username
            """)
        .param("me", accountId)
        .param("work", work.id())
        .query(Account.class)
        .list();
  }

  /** Blocks other changes to an assignment's teams until the transaction ends. */
  void lock(Coursework work) {
    db.sql("select id from assignment where id = ? for no key update")
        .param(work.id())
        .query(Long.class)
        .single();
  }

  /** Replaces all teams. Whoever stays in their team keeps their code. */
  void replace(Coursework work, List<Team> teams) {
    lock(work);
    List<Team> before = of(work);
    for (Team old : before) {
      String[] staying =
          teams.stream()
              .filter(team -> team.name().equals(old.name()))
              .flatMap(team -> team.usernames().stream())
              .toArray(String[]::new);
      db.sql(
              """
              delete from team_member where assignment_id = ? and team = ?
                and account_id not in (select id from account where username = any (?))
              """)
          .params(work.id(), old.name(), staying)
          .update();
    }
    for (Team team : teams) {
      db.sql(
              "insert into team_member select ?, id, ? from account where username = any (?) on conflict do nothing")
          .params(work.id(), team.name(), team.usernames().toArray(String[]::new))
          .update();
    }
  }

  @Override
  public void move(Visit by, Account from, Account into) {
    Map<String, Long> ids =
        Map.of("course", by.course().id(), "from", from.id(), "into", into.id());
    List<String> split =
        db.sql(
                """
                select a.name from assignment a join team_member on assignment_id = a.id
                where course_id = :course and account_id in (:from, :into)
                group by a.id having count(distinct team) > 1 order by a.name
                """)
            .params(ids)
            .query((row, unused) -> row.getString(1))
            .list();
    if (!split.isEmpty()) {
      throw Refusal.conflict(
          "%s and %s are in different teams in %s. Take one of them out of their team first."
              .formatted(from.username(), into.username(), String.join(", ", split)));
    }
    db.sql(
            """
            with gone as (
              delete from team_member where account_id = :from
                and assignment_id in (select id from assignment where course_id = :course)
              returning assignment_id, team)
            insert into team_member select assignment_id, :into, team from gone on conflict do nothing
            """)
        .params(ids)
        .update();
  }

  /** Reads lines such as {@code red: student01 student02}. */
  List<Team> parse(Coursework work, String lines) {
    Map<String, Member> students =
        members.all(work.course()).stream()
            .filter(member -> member.role() == Role.STUDENT)
            .collect(toMap(Member::username, member -> member));
    List<Team> teams = new ArrayList<>();
    Set<String> placed = new HashSet<>();
    Set<String> names = new HashSet<>();
    int number = 0;
    for (String line : lines.lines().toList()) {
      String where = "Line " + ++number + ": ";
      if (line.isBlank()) {
        continue;
      }
      String[] parts = line.split("[:\\t]", 2);
      if (parts.length < 2 || parts[1].isBlank()) {
        throw Refusal.invalid(where + "write the team's name, a colon, then its usernames.");
      }
      String team = Input.text(where + "a team name", parts[0], 60);
      if (!names.add(team)) {
        throw Refusal.invalid(where + "there is already a team named " + team + ".");
      }
      List<String> usernames = new ArrayList<>();
      for (String username : Pattern.compile("[\\s,;]+").splitAsStream(parts[1].strip()).toList()) {
        Member student = students.get(Accounts.normalise(username));
        if (student == null) {
          throw Refusal.invalid(where + "\"" + username + "\" is not a student in this course.");
        }
        if (!placed.add(student.username())) {
          throw Refusal.invalid(where + username + " is already in a team.");
        }
        usernames.add(student.username());
      }
      teams.add(new Team(team, usernames.stream().sorted().toList()));
    }
    return teams;
  }
}
