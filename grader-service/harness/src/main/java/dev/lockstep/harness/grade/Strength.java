package dev.lockstep.harness.grade;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockstep.harness.assignment.GeneratedTests;
import dev.lockstep.harness.assignment.Group;
import dev.lockstep.harness.assignment.Limits;
import dev.lockstep.harness.bug.Bug;
import dev.lockstep.harness.bug.Bugs;
import dev.lockstep.harness.builtin.BuiltIns;
import dev.lockstep.harness.compare.Judgement;
import dev.lockstep.harness.compare.Question;
import dev.lockstep.harness.coverage.Coverage;
import dev.lockstep.harness.generate.Generated;
import dev.lockstep.harness.generate.Hunt;
import dev.lockstep.harness.generate.SizedGenerator;
import dev.lockstep.harness.shrink.Shrinker;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.TimeUnit;

/** Mutation testing of an assignment: which of the catalogue's bugs would earn full marks? */
public final class Strength {
  /** How many generated inputs are tried on a bug that no test catches. */
  public static final int SEARCH_CASES = 400;

  private static final long SHRINK_NANOS = TimeUnit.SECONDS.toNanos(20);

  /**
   * The result for one bug.
   *
   * @param caughtBy the first test that fails, as {@code group/name}
   * @param suggestion where none does, a small test that would
   */
  public record Finding(Bug bug, Optional<String> caughtBy, Optional<Suggestion> suggestion) {}

  /**
   * A shrunk input that shows a bug.
   *
   * @param tries how many inputs were generated before one failed
   */
  public record Suggestion(Group group, Question question, int tries) {}

  private record Place(Group group, Group.Test test) {}

  private final Suite suite;
  private final Limits limits;

  public Strength(Suite suite) {
    this.suite = suite;
    this.limits = suite.assignment().limits();
  }

  /** The bugs that some scored group's phase and language could show. */
  public List<Bug> applicable() {
    return Bugs.all().stream().filter(bug -> !places(bug).isEmpty()).toList();
  }

  /**
   * The productions and pairs that the scored tests have, for each phase of a built-in language.
   */
  public List<Coverage> coverage() {
    return Coverage.of(Samples.scored(suite.assignment()));
  }

  public Finding examine(Bug bug) {
    for (Place place : places(bug)) {
      if (!judge(bug, suite.key(place.test())).passed()) {
        return new Finding(
            bug, Optional.of(place.group().name() + "/" + place.test().name()), Optional.empty());
      }
    }
    return new Finding(bug, Optional.empty(), search(bug));
  }

  /** Looks for the bug with generated inputs alone, the same ones on every run. */
  public Optional<Suggestion> search(Bug bug) {
    List<Place> places =
        places(bug).stream()
            .filter(
                place ->
                    GeneratedTests.canImitate(place.group())
                        && place.test().equals(place.group().tests().get(0)))
            .toList();
    for (int tries = 1; tries <= SEARCH_CASES && !places.isEmpty(); tries++) {
      Place place = places.get((tries + 1) / 2 % places.size());
      Question input = input(place.test().question(), tries);
      Optional<CaseKey> key = Inputs.key(place.group(), input, limits);
      if (key.isPresent() && !judge(bug, key.get()).passed()) {
        return Optional.of(
            new Suggestion(place.group(), shrink(bug, place.group(), key.get()), tries));
      }
    }
    return Optional.empty();
  }

  /** Takes turns between the kinds that a group gets by default and those that hunting uses. */
  private static Question input(Question like, int tries) {
    Random random = GeneratedTests.random("strength", (tries + 1) / 2);
    Optional<Generated> hunted =
        BuiltIns.request(like)
            .filter(request -> tries % 2 == 0)
            .flatMap(
                request -> Hunt.input(random, request, SizedGenerator.usualSize(random), Set.of()));
    return hunted
        .map(input -> like.withInput(input.file().getBytes(UTF_8), input.stdin().getBytes(UTF_8)))
        .orElseGet(() -> GeneratedTests.hunt(like, random));
  }

  private Question shrink(Bug bug, Group group, CaseKey failing) {
    Judgement original = judge(bug, failing);
    long start = System.nanoTime();
    return Shrinker.<RuntimeException>shrink(
        failing.question(),
        BuiltIns.reducers(group.phase(), failing.question()),
        cut ->
            Inputs.keyOfCut(group, failing, cut, limits)
                .filter(key -> judge(bug, key).failsLike(original))
                .isPresent(),
        () -> System.nanoTime() - start > SHRINK_NANOS);
  }

  private List<Place> places(Bug bug) {
    List<Place> places = new ArrayList<>();
    for (Group group : suite.assignment().groups()) {
      for (Group.Test test : group.tests()) {
        Question question = test.question();
        if (group.points().signum() > 0
            && !question.marking().ownReference()
            && bug.appliesTo(question)) {
          places.add(new Place(group, test));
        }
      }
    }
    return places;
  }

  private static Judgement judge(Bug bug, CaseKey key) {
    return key.judgeBehaviour(bug.compiler().apply(key.question()));
  }
}
