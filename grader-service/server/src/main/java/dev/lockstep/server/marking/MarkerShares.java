package dev.lockstep.server.marking;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import dev.lockstep.server.account.Account;
import dev.lockstep.server.assignment.Coursework;
import dev.lockstep.server.course.AuditLog;
import dev.lockstep.server.course.Member;
import dev.lockstep.server.course.Members;
import dev.lockstep.server.course.MergeableData;
import dev.lockstep.server.course.Visit;
import dev.lockstep.server.web.Refusal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.annotation.Transactional;

/** Who is to mark whose work. It only guides the markers: anyone may mark any work. */
@Repository
class MarkerShares implements MergeableData {
  private final JdbcClient db;
  private final Members members;
  private final AuditLog audit;

  MarkerShares(JdbcClient db, Members members, AuditLog audit) {
    this.db = db;
    this.members = members;
    this.audit = audit;
  }

  /** Each student's marker, except for markers who have left the staff. */
  Map<Long, Member> of(Coursework work) {
    Map<Long, Member> staff =
        members.staff(work.course()).stream().collect(toMap(Member::id, member -> member));
    Map<Long, Member> markers = new HashMap<>();
    db.sql("select account_id, marker_id from marking_share where assignment_id = ?")
        .param(work.id())
        .query(
            (RowCallbackHandler)
                row -> {
                  Member marker = staff.get(row.getLong(2));
                  if (marker != null) {
                    markers.put(row.getLong(1), marker);
                  }
                });
    return markers;
  }

  /**
   * Gives the work to the markers in turn. Unmarked work is given first, so that each gets the same
   * amount. Students with nothing handed in are included, so late work has a marker.
   */
  @Transactional
  void evenly(
      Visit by, Coursework work, List<MarkingList.Piece> markingList, List<String> usernames) {
    List<Member> markers = usernames.stream().distinct().map(name -> marker(work, name)).toList();
    if (markers.isEmpty()) {
      throw Refusal.invalid("Choose at least one marker.");
    }
    List<List<Member>> hands = new ArrayList<>();
    markingList.stream()
        .sorted(Comparator.comparing(piece -> !piece.waiting()))
        .forEach(piece -> hands.add(piece.students()));
    members.students(work.course()).forEach(student -> hands.add(List.of(student)));
    Map<Long, Long> shares = new HashMap<>();
    int dealt = 0;
    for (List<Member> hand : hands) {
      if (!shares.containsKey(hand.get(0).id())) {
        long marker = markers.get(dealt++ % markers.size()).id();
        hand.forEach(student -> shares.put(student.id(), marker));
      }
    }
    replace(
        by,
        work,
        shares,
        "evenly to " + markers.stream().map(Member::username).collect(joining(", ")));
  }

  /** Gives each section to one marker, by username. A section that is not named gets none. */
  @Transactional
  void bySection(Visit by, Coursework work, Map<String, String> usernames) {
    Map<String, Long> markers = new HashMap<>();
    usernames.forEach((section, username) -> markers.put(section, marker(work, username).id()));
    Map<Long, Long> shares = new HashMap<>();
    for (Member student : members.students(work.course())) {
      Long marker = markers.get(student.person().section());
      if (marker != null) {
        shares.put(student.id(), marker);
      }
    }
    replace(by, work, shares, "by section " + new TreeMap<>(usernames));
  }

  private Member marker(Coursework work, String username) {
    return members
        .find(work.course(), username)
        .filter(Member::isOnTheStaff)
        .orElseThrow(() -> Refusal.invalid("\"" + username + "\" is not on this course's staff."));
  }

  private void replace(Visit by, Coursework work, Map<Long, Long> shares, String how) {
    db.sql("delete from marking_share where assignment_id = ?").param(work.id()).update();
    db.sql("insert into marking_share select ?, * from unnest(?::bigint[], ?::bigint[])")
        .params(
            work.id(), shares.keySet().toArray(Long[]::new), shares.values().toArray(Long[]::new))
        .update();
    audit.record(by, "shared out the marking", work.name() + ": " + how);
  }

  @Override
  public void move(Visit by, Account from, Account into) {
    db.sql(
            """
            with gone as (
              delete from marking_share where account_id = ?
                and assignment_id in (select id from assignment where course_id = ?) returning *)
            insert into marking_share select assignment_id, ?, marker_id from gone on conflict do nothing
            """)
        .params(from.id(), by.course().id(), into.id())
        .update();
  }
}
