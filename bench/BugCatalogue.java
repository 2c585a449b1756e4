import dev.lockstep.harness.assignment.Assignment;
import dev.lockstep.harness.bug.Bug;
import dev.lockstep.harness.bug.Bugs;
import dev.lockstep.harness.compare.FrontEnds;
import dev.lockstep.harness.compare.Question;
import dev.lockstep.harness.files.Archives;
import dev.lockstep.harness.grade.Strength;
import dev.lockstep.harness.grade.Suite;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/**
 * How many of the catalogue's bugs generated inputs alone expose, and how small they shrink. Each
 * bug is tried in every shipped assignment to which it applies, with none of that one's tests.
 * Arguments are extensions, such as {@code mj}, and keep only the bugs of those files.
 */
final class BugCatalogue {
  private BugCatalogue() {}

  public static void main(String[] args) throws Exception {
    List<Path> assignments;
    try (var folders = Files.list(Path.of("assignments"))) {
      assignments = folders.filter(Files::isDirectory).sorted().toList();
    }
    List<Bug> wanted =
        Bugs.all().stream()
            .filter(
                bug -> args.length == 0 || !Collections.disjoint(bug.extensions(), List.of(args)))
            .toList();
    Set<String> untried = new TreeSet<>(wanted.stream().map(Bug::name).toList());
    List<Integer> tokens = new ArrayList<>();
    List<Integer> runnableTokens = new ArrayList<>();
    int trials = 0;
    int exposed = 0;
    for (Path folder : assignments) {
      Assignment assignment = Assignment.of(Archives.read(folder));
      if (!hasFiles(assignment, List.of(args))) {
        continue;
      }
      var strength = new Strength(Suite.of(assignment));
      for (Bug bug : strength.applicable()) {
        untried.remove(bug.name());
        Optional<Strength.Suggestion> found = strength.search(bug);
        trials++;
        exposed += found.isPresent() ? 1 : 0;
        Optional<Integer> size = found.flatMap(suggestion -> tokensIn(suggestion.question()));
        if (size.isPresent() && !found.get().question().phase().equals("tokens")) {
          tokens.add(size.get());
          if (Set.of("ir", "tm", "jvm").contains(found.get().question().phase())) {
            runnableTokens.add(size.get());
          }
        }
        System.out.printf(
            "%-14s %-42s %s%s%n",
            folder.getFileName(),
            bug.name(),
            found.map(suggestion -> "case " + suggestion.tries()).orElse("NOT EXPOSED"),
            size.map(count -> ", " + count + " tokens").orElse(""));
      }
    }
    System.out.printf("%d bugs, of which no assignment can show %s%n", wanted.size(), untried);
    System.out.printf(
        "%d of %d trials exposed the bug within %d cases (%.1f%%)%n",
        exposed, trials, Strength.SEARCH_CASES, 100.0 * exposed / trials);
    System.out.printf("median shrunk program, scanner bugs aside: %d tokens%n", median(tokens));
    System.out.printf(
        "median shrunk program, code generation alone: %d tokens%n", median(runnableTokens));
  }

  private static boolean hasFiles(Assignment assignment, List<String> extensions) {
    return extensions.isEmpty()
        || assignment.groups().stream()
            .flatMap(group -> group.tests().stream())
            .anyMatch(test -> extensions.contains(test.question().extension()));
  }

  private static Optional<Integer> tokensIn(Question question) {
    return FrontEnds.of(question)
        .map(frontEnd -> frontEnd.tokens(question.source()).tokens().size());
  }

  private static int median(List<Integer> values) {
    return values.isEmpty() ? 0 : values.stream().sorted().toList().get(values.size() / 2);
  }
}
