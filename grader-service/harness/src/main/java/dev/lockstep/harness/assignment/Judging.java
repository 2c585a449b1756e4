package dev.lockstep.harness.assignment;

import static java.util.stream.Collectors.joining;

import com.google.re2j.Pattern;
import dev.lockstep.harness.compare.front.DiagnosticForm;
import dev.lockstep.harness.compare.output.FaultMessage;
import dev.lockstep.harness.pipeline.Step;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a group's results are read, beside its phase's comparison.
 *
 * @param ignored lines of output that are dropped before comparing, such as a simulator's banner
 * @param faultMessage what a program may print where it should fault
 * @param checker a staff command that replaces the comparison
 */
public record Judging(
    DiagnosticForm errors,
    List<Pattern> ignored,
    boolean marksExitStatus,
    @Nullable FaultMessage faultMessage,
    @Nullable Step checker) {

  public String withoutIgnoredLines(String output) {
    if (ignored.isEmpty()) {
      return output;
    }
    return Stream.of(output.split("(?<=\n)", -1))
        .filter(
            line ->
                ignored.stream().noneMatch(pattern -> pattern.matcher(line.stripTrailing()).find()))
        .collect(joining());
  }
}
