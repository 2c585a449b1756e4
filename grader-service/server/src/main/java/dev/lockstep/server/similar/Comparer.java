package dev.lockstep.server.similar;

import static java.util.stream.Collectors.toSet;

import dev.lockstep.harness.assignment.Assignment;
import dev.lockstep.harness.assignment.Group;
import dev.lockstep.harness.files.FileTree;
import dev.lockstep.harness.files.RefusedException;
import dev.lockstep.harness.similar.ClassIndex;
import dev.lockstep.harness.similar.Distribution;
import dev.lockstep.harness.similar.Ignored;
import dev.lockstep.harness.similar.Similarities;
import dev.lockstep.harness.similar.SourceFiles;
import dev.lockstep.harness.similar.Traits;
import dev.lockstep.server.assignment.Contents;
import dev.lockstep.server.assignment.Coursework;
import dev.lockstep.server.assignment.Courseworks;
import dev.lockstep.server.web.Formats;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Compares an assignment's counted submissions with each other and with its other sources. */
@Service
class Comparer {
  static final int PAIRS_KEPT = 1_000;

  /**
   * What one comparison found.
   *
   * @param omissions by submission, notes on its source code that was left out
   */
  record Findings(
      int submissions,
      List<Pair> pairs,
      Distribution distribution,
      Ignored ignored,
      Map<Long, List<String>> omissions) {}

  private final Works works;
  private final Sources sources;
  private final Behaviours behaviours;
  private final Courseworks courseworks;
  private final Contents contents;

  Comparer(
      Works works,
      Sources sources,
      Behaviours behaviours,
      Courseworks courseworks,
      Contents contents) {
    this.works = works;
    this.sources = sources;
    this.behaviours = behaviours;
    this.courseworks = courseworks;
    this.contents = contents;
  }

  /** Empty if it was told not to go on. It holds the files of one submission at a time. */
  Optional<Findings> compare(Coursework work, BooleanSupplier mayGoOn) throws RefusedException {
    List<Work> counted = works.counted(work);
    List<Sources.Source> added = sources.of(work);
    var index = new ClassIndex(given(work, added));
    Map<Long, List<String>> omissions = new HashMap<>();
    for (Work each : counted) {
      if (!mayGoOn.getAsBoolean()) {
        return Optional.empty();
      }
      SourceFiles files = works.sourceOf(each);
      omissions.put(each.id(), files.notes());
      index.add(files);
    }
    var ranking = new Ranking(counted, index.compare());
    Distribution distribution = ranking.addClassmates(work);
    for (Sources.BuiltIn builtIn : Sources.BuiltIn.values()) {
      ranking.addFolder(sources.filesOf(builtIn, work), Formats.label(builtIn), null);
    }
    for (Sources.Source source : added) {
      Long earlierId = source.earlierId();
      if (earlierId != null) {
        works.counted(courseworks.get(earlierId)).stream()
            .takeWhile(unused -> mayGoOn.getAsBoolean())
            .forEach(earlier -> ranking.addEarlier(earlier, source.id()));
      } else if (!source.allowed()) {
        ranking.addFolder(sources.filesOf(source), source.address(), source.id());
      }
    }
    return Optional.of(
            new Findings(
                counted.size(),
                List.copyOf(ranking.kept),
                distribution,
                ranking.similarities.ignored(),
                omissions))
        .filter(unused -> mayGoOn.getAsBoolean());
  }

  /** All that students were given, in this term and in the earlier ones. */
  private Ignored given(Coursework work, List<Sources.Source> added) {
    Ignored given = withKitOf(work, Ignored.NOTHING);
    for (Sources.Source source : added) {
      Long earlierId = source.earlierId();
      if (earlierId != null) {
        given = withKitOf(courseworks.get(earlierId), given);
      } else if (source.allowed()) {
        given = given.and(sources.filesOf(source));
      }
    }
    return given;
  }

  private Ignored withKitOf(Coursework work, Ignored given) {
    Assignment assignment = contents.of(work.version());
    Map<String, FileTree.File> tests = new HashMap<>();
    assignment.groups().stream()
        .filter(group -> !group.hidden())
        .flatMap(group -> group.tests().stream())
        .map(Group.Test::question)
        .forEach(
            test ->
                tests.put(tests.size() + test.fileName(), new FileTree.File(test.file(), false)));
    return given
        .and(assignment.starter())
        .and(assignment.rules().overlay())
        .and(assignment.support().files())
        .and(new FileTree(tests));
  }

  /** Keeps the strongest pairs. */
  private final class Ranking {
    private final List<Work> counted;
    private final Similarities similarities;
    private final PriorityQueue<Pair> kept = new PriorityQueue<>(Pair.STRONGEST_FIRST.reversed());

    Ranking(List<Work> counted, Similarities similarities) {
      this.counted = counted;
      this.similarities = similarities;
    }

    Distribution addClassmates(Coursework work) {
      Map<Long, Set<Long>> teammates = works.teammates(work);
      Traits emitted = behaviours.emitted(work, counted);
      Traits bugs = behaviours.bugs(counted);
      return Distribution.of(
          IntStream.range(0, counted.size())
              .boxed()
              .flatMapToDouble(
                  b -> {
                    Set<Long> team =
                        counted.get(b).people().stream()
                            .flatMap(person -> teammates.getOrDefault(person, Set.of()).stream())
                            .collect(toSet());
                    return IntStream.range(0, b)
                        .filter(a -> Collections.disjoint(team, counted.get(a).people()))
                        .mapToDouble(a -> addClassmates(a, b, emitted, bugs));
                  }));
    }

    private double addClassmates(int a, int b, Traits emitted, Traits bugs) {
      double source = similarities.between(a, b);
      double sameCode = emitted.between(a, b);
      double sameBugs = bugs.between(a, b);
      double overall = Evidence.combine(source, sameCode, sameBugs);
      if (isKept(overall)) {
        var evidence =
            new Evidence(source, sameCode, sameBugs, emitted.shared(a, b), bugs.shared(a, b));
        keep(Pair.of(counted.get(a), counted.get(b), null, evidence));
      }
      return overall;
    }

    void addFolder(FileTree files, String address, @Nullable Long sourceId) {
      double[] found = similarities.to(SourceFiles.of(files));
      for (int i = 0; i < found.length; i++) {
        if (isKept(found[i])) {
          keep(new Pair(counted.get(i).id(), address, null, sourceId, Evidence.ofSource(found[i])));
        }
      }
    }

    /** A student who takes the course again is not a pair with their own earlier work. */
    void addEarlier(Work earlier, long sourceId) {
      double[] found = similarities.to(works.sourceOf(earlier));
      for (int i = 0; i < found.length; i++) {
        if (isKept(found[i]) && Collections.disjoint(earlier.people(), counted.get(i).people())) {
          keep(Pair.of(counted.get(i), earlier, sourceId, Evidence.ofSource(found[i])));
        }
      }
    }

    private boolean isKept(double overall) {
      return Distribution.percent(overall) > 0
          && (kept.size() < PAIRS_KEPT || overall > kept.element().evidence().overall());
    }

    private void keep(Pair pair) {
      kept.add(pair);
      if (kept.size() > PAIRS_KEPT) {
        kept.remove();
      }
    }
  }
}
