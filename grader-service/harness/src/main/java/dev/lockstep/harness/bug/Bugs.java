package dev.lockstep.harness.bug;

import java.util.List;
import java.util.stream.Stream;

/** Every bug in the catalogue. */
public final class Bugs {
  private Bugs() {}

  public static List<Bug> all() {
    return Stream.of(
            ProgramBugs.all(),
            AutomatonBugs.all(),
            SetBugs.all(),
            GrammarBugs.all(),
            FlowBugs.all(),
            OptimiserBugs.all(),
            LayoutBugs.all())
        .flatMap(List::stream)
        .toList();
  }
}
