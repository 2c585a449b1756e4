package dev.lockstep.server.leaderboard;

import static java.util.stream.Collectors.joining;

import dev.lockstep.server.assignment.Contents;
import dev.lockstep.server.assignment.Coursework;
import dev.lockstep.server.course.Member;
import dev.lockstep.server.course.Members;
import dev.lockstep.server.course.Visit;
import dev.lockstep.server.database.Secrets;
import dev.lockstep.server.gradebook.Gradebook;
import dev.lockstep.server.gradebook.Standing;
import dev.lockstep.server.queue.Status;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;

/** Which assignments have a leaderboard, and each compiler's rank. */
@Service
class Leaderboards {
  /**
   * One compiler's place. Those with equal costs, as shown, share a rank.
   *
   * @param cost where the reference's is 1
   * @param students more than one for a team
   */
  record Place(
      int rank, String pseudonym, BigDecimal cost, long submissionId, List<Member> students) {
    public boolean belongsTo(long accountId) {
      return students.stream().anyMatch(student -> student.id() == accountId);
    }

    public String usernames() {
      return students.stream().map(Member::username).collect(joining(", "));
    }
  }

  private record Best(long submissionId, BigDecimal cost) {}

  private final JdbcClient db;
  private final Members members;
  private final Gradebook gradebook;
  private final Contents contents;
  private final Costs costs;

  Leaderboards(
      JdbcClient db, Members members, Gradebook gradebook, Contents contents, Costs costs) {
    this.db = db;
    this.members = members;
    this.gradebook = gradebook;
    this.contents = contents;
    this.costs = costs;
  }

  /** Whether the visitor has the page. An instructor has it wherever it could be turned on. */
  public boolean isShown(Visit visit, Coursework work) {
    return isOn(work) || (visit.isInstructor() && isPossible(work));
  }

  boolean isPossible(Coursework work) {
    return contents.of(work.version()).groups().stream()
        .anyMatch(group -> !group.hidden() && group.efficiency() != null);
  }

  boolean isOn(Coursework work) {
    return salt(work).isPresent();
  }

  void turnOn(Coursework work) {
    db.sql("insert into leaderboard values (?, ?) on conflict do nothing")
        .params(work.id(), Secrets.random())
        .update();
  }

  void turnOff(Coursework work) {
    db.sql("delete from leaderboard where assignment_id = ?").param(work.id()).update();
  }

  private Optional<String> salt(Coursework work) {
    return db.sql("select salt from leaderboard where assignment_id = ?")
        .param(work.id())
        .query(String.class)
        .optional();
  }

  /** The cheapest first; none while it is off. */
  List<Place> places(Coursework work) {
    Optional<String> salt = salt(work);
    if (salt.isEmpty()) {
      return List.of();
    }
    List<Place> places = new ArrayList<>();
    studentsByBest(work)
        .forEach(
            (best, students) -> {
              Place above = places.isEmpty() ? null : places.get(places.size() - 1);
              int rank =
                  above != null && above.cost().compareTo(best.cost()) == 0
                      ? above.rank()
                      : places.size() + 1;
              places.add(
                  new Place(
                      rank,
                      Pseudonyms.of(salt.get(), students.get(0).id()),
                      best.cost(),
                      best.submissionId(),
                      students));
            });
    return places;
  }

  private Map<Best, List<Member>> studentsByBest(Coursework work) {
    List<Member> students = members.students(work.course());
    Map<Long, List<Standing>> eligible = new HashMap<>();
    gradebook
        .asStudentsSee(work, students.stream().map(Member::id).toList())
        .forEach(
            (id, grade) ->
                eligible.put(
                    id, grade.history().stream().filter(each -> mayRank(work, each)).toList()));
    Map<Long, Double> costByRun =
        costs.of(
            work, eligible.values().stream().flatMap(List::stream).map(Standing::runId).toList());
    Comparator<Best> order = Comparator.comparing(Best::cost).thenComparing(Best::submissionId);
    Map<Best, List<Member>> byBest = new TreeMap<>(order);
    for (Member student : students) {
      eligible.getOrDefault(student.id(), List.of()).stream()
          .flatMap(
              each ->
                  Stream.ofNullable(costByRun.get(each.runId()))
                      .map(
                          cost ->
                              new Best(
                                  each.submissionId(),
                                  BigDecimal.valueOf(cost).setScale(3, RoundingMode.HALF_UP))))
          .min(order)
          .ifPresent(
              best -> byBest.computeIfAbsent(best, unused -> new ArrayList<>()).add(student));
    }
    return byBest;
  }

  /** A place would reveal a result that is over the quota. */
  private static boolean mayRank(Coursework work, Standing standing) {
    return standing.status() == Status.GRADED
        && standing.versionId() == work.version().id()
        && !standing.closed()
        && !standing.withheld();
  }
}
