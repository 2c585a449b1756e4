package dev.lockstep.server.marking;

import dev.lockstep.server.account.Account;
import dev.lockstep.server.assignment.Coursework;
import dev.lockstep.server.course.Member;
import dev.lockstep.server.course.Members;
import dev.lockstep.server.gradebook.Grade;
import dev.lockstep.server.gradebook.Gradebook;
import dev.lockstep.server.gradebook.Parts;
import dev.lockstep.server.gradebook.Standing;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** The work that there is to mark: each counted submission once, however many students share it. */
@Service
class MarkingList {
  private final Members members;
  private final Gradebook gradebook;
  private final Markings markings;
  private final MarkerShares shares;

  MarkingList(Members members, Gradebook gradebook, Markings markings, MarkerShares shares) {
    this.members = members;
    this.gradebook = gradebook;
    this.markings = markings;
    this.shares = shares;
  }

  enum State {
    UNMARKED,
    UNFINISHED,
    /** Another submission was marked, and this one now counts in its place. */
    CHANGED,
    MARKED,
    /** With an override, no marks are needed. */
    OVERRIDDEN
  }

  /**
   * One submission.
   *
   * @param points those that count now, after any late penalty
   */
  record Piece(
      long submissionId,
      List<Member> students,
      State state,
      @Nullable BigDecimal points,
      @Nullable Member marker) {
    public boolean waiting() {
      return state != State.MARKED && state != State.OVERRIDDEN;
    }

    /** The marker's username; empty if there is none. */
    public String markerName() {
      return marker == null ? "" : marker.username();
    }
  }

  /** By submission number, an order that reveals no name. */
  List<Piece> of(Coursework work) {
    if (!work.marking().used()) {
      return List.of();
    }
    Map<Long, List<Gradebook.Line>> bySubmission = new TreeMap<>();
    for (Gradebook.Line line : gradebook.ofClass(work, members.students(work.course()))) {
      Standing counted = line.grade().counted();
      if (counted != null) {
        bySubmission.computeIfAbsent(counted.submissionId(), unused -> new ArrayList<>()).add(line);
      }
    }
    Map<Long, Member> markers = shares.of(work);
    Set<Long> unfinished = Set.copyOf(markings.unfinished(work));
    List<Piece> pieces = new ArrayList<>();
    bySubmission.forEach(
        (id, lines) -> {
          List<Member> students = lines.stream().map(Gradebook.Line::student).toList();
          Grade grade =
              lines.stream()
                  .map(Gradebook.Line::grade)
                  .filter(Grade::awaitsMarking)
                  .findFirst()
                  .orElse(lines.get(0).grade());
          Member marker =
              students.stream()
                  .flatMap(student -> Stream.ofNullable(markers.get(student.id())))
                  .findFirst()
                  .orElse(null);
          pieces.add(
              new Piece(
                  id,
                  students,
                  state(grade, unfinished.contains(id)),
                  grade.parts().byHand(),
                  marker));
        });
    return pieces;
  }

  /** A marker's share; everything for one who has none. */
  List<Piece> shareOf(Coursework work, Account marker) {
    List<Piece> all = of(work);
    List<Piece> own =
        all.stream().filter(piece -> piece.markerName().equals(marker.username())).toList();
    return own.isEmpty() ? all : own;
  }

  private static State state(Grade grade, boolean begun) {
    Parts.Marking marking = grade.parts().marking();
    if (!grade.awaitsMarking()) {
      return marking == Parts.Marking.MARKED ? State.MARKED : State.OVERRIDDEN;
    }
    if (marking == Parts.Marking.OUTDATED) {
      return State.CHANGED;
    }
    return begun ? State.UNFINISHED : State.UNMARKED;
  }
}
