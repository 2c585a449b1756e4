package dev.lockstep.harness.cli;

import dev.lockstep.harness.assignment.Assignment;
import dev.lockstep.harness.assignment.Group;
import dev.lockstep.harness.assignment.InvalidAssignmentException;
import dev.lockstep.harness.files.RefusedException;
import dev.lockstep.harness.grade.Suite;
import dev.lockstep.harness.sandbox.SandboxException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "check",
    description =
        "Checks an assignment's settings, and that each test has exactly one right answer.",
    footer = "%nExample:%n  lockstep check assignments/tiny")
final class CheckCommand extends Subcommand {
  @Mixin private AssignmentOptions options = new AssignmentOptions();

  @Override
  public Integer call() throws RefusedException, InvalidAssignmentException, SandboxException {
    Suite suite = options.suite(err());
    Assignment assignment = suite.assignment();
    out().println(assignment.title() + ": valid.");
    for (Group group : assignment.groups()) {
      out()
          .printf(
              "  %s: %s, %d cases, %s points%s%n",
              group.name(),
              group.phase().name(),
              group.tests().size(),
              group.points().stripTrailingZeros().toPlainString(),
              group.hidden() ? ", hidden" : "");
    }
    return 0;
  }
}
