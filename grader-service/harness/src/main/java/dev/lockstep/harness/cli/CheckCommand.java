package dev.lockstep.harness.cli;

import dev.lockstep.harness.assignment.Assignment;
import dev.lockstep.harness.assignment.Group;
import dev.lockstep.harness.assignment.InvalidAssignmentException;
import dev.lockstep.harness.bug.Bug;
import dev.lockstep.harness.compare.Question;
import dev.lockstep.harness.files.RefusedException;
import dev.lockstep.harness.grade.Strength;
import dev.lockstep.harness.grade.Suite;
import dev.lockstep.harness.grade.TestWarnings;
import dev.lockstep.harness.reference.StaffReference;
import dev.lockstep.harness.sandbox.SandboxException;
import dev.lockstep.harness.text.Printable;
import dev.lockstep.harness.text.Spelling;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "check",
    description =
        "Checks an assignment's settings, and that each test has exactly one right answer.",
    footer = "%nExample:%n  lockstep check assignments/tiny")
final class CheckCommand extends Subcommand {
  @Mixin private AssignmentOptions options = new AssignmentOptions();

  @Option(
      names = "--strength",
      description =
          "Also list the productions and pairs that no test has, "
              + "and try typical student bugs against the tests. Exits with 1 if the tests miss a bug.")
  private boolean strength;

  @Option(
      names = "--show",
      paramLabel = "GROUP/TEST",
      description =
          "Show how this test runs, step by step. If you have your own reference, "
              + "it is run on the test.")
  private @Nullable String shown;

  @Override
  public Integer call() throws RefusedException, InvalidAssignmentException, SandboxException {
    try (AssignmentOptions given = options) {
      Assignment assignment = given.assignment();
      if (!assignment.tools().packages().isEmpty()) {
        // This names what the host lacks, or builds the image before a student has to wait for it.
        given.sandbox(err()).open(assignment.tools(), assignment.limits().memoryMb()).close();
      }
      return check(given.suite(assignment, err()));
    }
  }

  /** The named test, or else the first of each of the course's own pipelines. */
  private void walkThrough(Suite suite)
      throws RefusedException, InvalidAssignmentException, SandboxException {
    Assignment assignment = suite.assignment();
    Set<String> pipelines = new HashSet<>(Set.of(""));
    List<String> names = new ArrayList<>();
    for (Group group : assignment.groups()) {
      for (Group.Test test : group.tests()) {
        String name = group.name() + "/" + test.name();
        names.add(name);
        if (name.equals(shown) && assignment.reference() != null) {
          try (StaffReference reference = StaffReference.open(assignment, options.sandbox(err()))) {
            new Walkthrough(out(), suite, group, test)
                .print(reference.run(group, test.question()).steps());
          }
        } else if (name.equals(shown)
            || (shown == null && pipelines.add(group.pipeline().name()))) {
          new Walkthrough(out(), suite, group, test).print(List.of());
        }
      }
    }
    if (shown != null && !names.contains(shown)) {
      throw new RefusedException(
          "There is no test %s. Name one as GROUP/TEST, such as %s."
              .formatted(
                  Printable.quote(shown), Spelling.nearest(shown, names).orElse(names.get(0))));
    }
  }

  private int check(Suite suite)
      throws RefusedException, InvalidAssignmentException, SandboxException {
    Assignment assignment = suite.assignment();
    out().println(assignment.title() + ": valid.");
    for (Group group : assignment.groups()) {
      out()
          .printf(
              "  %s: %s, %d %s, %s points%s%n",
              group.name(),
              group.phase().name(),
              group.tests().size(),
              group.tests().size() == 1 ? "case" : "cases",
              group.points().stripTrailingZeros().toPlainString(),
              group.hidden() ? ", hidden" : "");
    }
    TestWarnings.about(suite).forEach(warning -> out().println("Note: " + warning));
    walkThrough(suite);
    return strength ? measure(new Strength(suite)) : 0;
  }

  private int measure(Strength tests) throws RefusedException {
    List<Bug> bugs = tests.applicable();
    if (bugs.isEmpty()) {
      throw new RefusedException(
          "The strength of the tests cannot be measured: "
              + "no bug in the catalogue applies to these phases and languages.");
    }
    tests.coverage().forEach(coverage -> out().printf("%n%s", coverage.describe()));
    int missed = 0;
    for (Bug bug : bugs) {
      Strength.Finding finding = tests.examine(bug);
      if (finding.caughtBy().isEmpty()) {
        missed++;
        out().printf("%nNot caught: %s. %s%n", bug.name(), bug.description());
        finding
            .suggestion()
            .ifPresentOrElse(
                this::suggest, () -> out().println("  No generated input shows it either."));
      }
    }
    out()
        .printf(
            "%nThe tests catch %d of the %d bugs that apply.%n", bugs.size() - missed, bugs.size());
    return missed == 0 ? 0 : 1;
  }

  private void suggest(Strength.Suggestion suggestion) {
    Question test = suggestion.question();
    out()
        .printf(
            "  This .%s test in the group '%s' would catch it:%n",
            test.extension(), suggestion.group().name());
    out().print(Printable.decode(test.file()).indent(4));
    if (test.stdin().length > 0) {
      out().println("  with this .in file:");
      out().print(Printable.decode(test.stdin()).indent(4));
    }
  }
}
