package dev.lockstep.server.lti;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import dev.lockstep.server.assignment.Coursework;
import dev.lockstep.server.course.Member;
import dev.lockstep.server.course.Members;
import dev.lockstep.server.forge.RateLimit;
import dev.lockstep.server.gradebook.Grade;
import dev.lockstep.server.gradebook.Gradebook;
import dev.lockstep.server.lti.PlatformTrouble.Kind;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/**
 * Keeps one assignment's scores on the platform equal to what its students may see. Nothing here
 * can affect a grade in Lockstep.
 */
@Service
class ScoreSender {
  /** Then the grades are read again, and other assignments get a turn. */
  private static final int BATCH = 25;

  private final Connections connections;
  private final Platforms platforms;
  private final LineItems lineItems;
  private final SentScores sentScores;
  private final PlatformAccounts platformAccounts;
  private final Members members;
  private final Gradebook gradebook;
  private final GradeService service;

  ScoreSender(
      Connections connections,
      Platforms platforms,
      LineItems lineItems,
      SentScores sentScores,
      PlatformAccounts platformAccounts,
      Members members,
      Gradebook gradebook,
      GradeService service) {
    this.connections = connections;
    this.platforms = platforms;
    this.lineItems = lineItems;
    this.sentScores = sentScores;
    this.platformAccounts = platformAccounts;
    this.members = members;
    this.gradebook = gradebook;
    this.service = service;
  }

  /**
   * The state of one student's score.
   *
   * @param score null if the student is not tied to a user of the platform
   * @param last null if nothing has been tried
   */
  record Line(Member student, @Nullable Score score, SentScores.@Nullable Sent last) {
    /** Whether the platform still has to be told. A refused score waits until it changes. */
    public boolean isWaiting() {
      if (score == null) {
        return false;
      }
      return last == null
          ? score.given() != null
          : last.state() == SentScores.State.WAITING || !last.tried().equals(score.fingerprint());
    }

    public boolean hasFailed() {
      return last != null && last.state() == SentScores.State.FAILED && !isWaiting();
    }

    boolean isDue() {
      return isWaiting()
          && (last == null || last.state() != SentScores.State.WAITING || last.due());
    }

    int failures() {
      return last == null ? 0 : last.failures();
    }
  }

  List<Line> lines(Connection connection, Coursework work) {
    Map<Long, String> subjects =
        platformAccounts.in(connection).stream()
            .collect(toMap(PlatformAccounts.Tie::accountId, PlatformAccounts.Tie::subject));
    List<Member> students = members.students(work.course());
    Map<Long, Grade> grades =
        gradebook.asStudentsSee(work, students.stream().map(Member::id).toList());
    Map<Long, SentScores.Sent> sent = sentScores.of(work);
    List<Line> lines = new ArrayList<>();
    for (Member student : students) {
      String subject = subjects.get(student.id());
      Grade grade = requireNonNull(grades.get(student.id()));
      Score score = subject == null ? null : Score.of(subject, work, grade);
      lines.add(new Line(student, score, sent.get(student.id())));
    }
    return lines;
  }

  /** Sends some of the scores that have changed, and says when to come back, if at all. */
  Optional<Duration> send(Coursework work) {
    Optional<Connection> connection = connections.of(work.course());
    LineItems.LineItem item = lineItems.of(work);
    // A column for a draft would show its title to students.
    if (connection.isEmpty()
        || item.state() != LineItems.State.SENDING
        || (item.url().isEmpty() && !work.isOpen())) {
      return Optional.empty();
    }
    Platform platform = connection.get().platform();
    Duration pause = platforms.pauseLeft(platform);
    if (!pause.isZero()) {
      return Optional.of(pause);
    }
    try {
      if (item.url().isEmpty()) {
        lineItems.found(
            work, service.findOrCreate(connection.get(), work, lineItems.taken(work.course())));
        return Optional.of(Duration.ZERO);
      }
      List<Line> due =
          lines(connection.get(), work).stream()
              .filter(Line::isDue)
              .sorted(Comparator.comparing(Line::failures))
              .toList();
      for (Line line : due.subList(0, Math.min(BATCH, due.size()))) {
        send(platform, work, item.url(), line);
      }
      return due.size() > BATCH ? Optional.of(Duration.ZERO) : Optional.empty();
    } catch (PlatformTrouble e) {
      if (e.kind() == Kind.PASSING) {
        lineItems.set(work, LineItems.State.SENDING, item.url().isEmpty() ? e.getMessage() : "");
        return Optional.of(RateLimit.USUAL);
      }
      lineItems.set(
          work,
          e.kind() == Kind.DELETED ? LineItems.State.DELETED : LineItems.State.STOPPED,
          e.getMessage());
      return Optional.empty();
    }
  }

  /** Throws what would stop the other students' scores too. */
  private void send(Platform platform, Coursework work, String url, Line line)
      throws PlatformTrouble {
    long student = line.student().id();
    Score score = requireNonNull(line.score());
    try {
      service.send(platform, url, score, sentScores.begin(work, student, score));
      sentScores.succeeded(work, student, score);
    } catch (PlatformTrouble e) {
      if (e.kind() == Kind.STUDENT) {
        sentScores.failed(work, student, SentScores.State.FAILED, e.getMessage());
        return;
      }
      if (e.kind() == Kind.PASSING) {
        sentScores.failed(work, student, SentScores.State.WAITING, e.getMessage());
      }
      throw e;
    }
  }
}
