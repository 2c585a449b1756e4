package dev.lockstep.harness.print;

import static java.util.stream.Collectors.joining;

import dev.lockstep.harness.report.CodeTrace;
import dev.lockstep.harness.report.Diagnosis;
import dev.lockstep.harness.report.FoundBug;
import dev.lockstep.harness.text.Printable;
import java.util.ArrayList;
import java.util.List;

/** A diagnosis as text, for a terminal and for the output of {@code git push}. */
public final class BugText {
  private static final int NAMES_LISTED = 8;

  private BugText() {}

  /** One bug in full. */
  public static List<String> of(FoundBug bug, Palette palette) {
    List<String> lines =
        new ArrayList<>(
            List.of(
                palette.bad(
                    "Bug: "
                        + bug.title()
                        + " ("
                        + bug.phase()
                        + ", "
                        + bug.verdict().label()
                        + ")")));
    String caption =
        bug.finished()
            ? "The smallest input that shows it"
            : "An input that shows it (there was no time to make it smaller)";
    CaseText.describe(caption, bug.shrunk().message(), bug.shrunk().evidence(), palette)
        .forEach(line -> lines.add("  " + line));
    CodeTrace trace = bug.trace();
    if (trace != null && !trace.steps().isEmpty()) {
      lines.add("  " + palette.faint("In the emitted code:"));
      int width = trace.steps().stream().mapToInt(step -> step.text().length()).max().orElse(1);
      trace
          .steps()
          .forEach(
              step ->
                  lines.add(
                      ("    line %-4d %-" + width + "s   %s")
                          .formatted(step.line(), step.text(), step.note())));
    }
    return lines;
  }

  /** The list of bugs with their costs, what has changed, and the features. */
  public static List<String> summary(Diagnosis diagnosis, Palette palette) {
    List<String> lines = new ArrayList<>();
    if (!diagnosis.bugs().isEmpty()) {
      lines.add(palette.strong("Your bugs, starting with the one that loses the most points:"));
    }
    for (FoundBug bug : diagnosis.bugs()) {
      String age =
          !diagnosis.comparesWithLast() ? "" : bug.seenBefore() ? " (still there)" : " (new)";
      lines.add("  " + bug.title() + ": " + bug.cost() + age);
      if (!bug.cases().isEmpty()) {
        lines.add(palette.faint("      " + listed(bug.cases())));
      }
    }
    if (!diagnosis.fixed().isEmpty()) {
      lines.add(palette.good("Fixed since your last submission: ") + listed(diagnosis.fixed()));
    }
    if (!diagnosis.features().isEmpty()) {
      lines.add("The language's features: " + diagnosis.featureCounts() + ".");
    }
    return lines;
  }

  /** The table of features, a line for each. */
  public static List<String> features(Diagnosis diagnosis) {
    return diagnosis.featuresBrokenFirst().stream()
        .map(
            feature ->
                "  %-9s  %-7s %s%s"
                    .formatted(
                        feature.state().label(),
                        feature.phase(),
                        feature.title(),
                        feature.needs().isEmpty() ? "" : " (needs: " + feature.needs() + ")"))
        .toList();
  }

  private static String listed(List<String> names) {
    return names.stream().limit(NAMES_LISTED).map(Printable::line).collect(joining(", "))
        + (names.size() > NAMES_LISTED ? " and " + (names.size() - NAMES_LISTED) + " more" : "");
  }
}
