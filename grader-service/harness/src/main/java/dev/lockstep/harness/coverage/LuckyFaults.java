package dev.lockstep.harness.coverage;

import dev.lockstep.compiler.interpret.Interpreter;
import dev.lockstep.compiler.interpret.Scoping;
import dev.lockstep.compiler.run.Fault;
import dev.lockstep.compiler.run.Limits;
import dev.lockstep.harness.compare.FrontEnds;
import dev.lockstep.harness.compare.Question;
import dev.lockstep.harness.feature.Neighbours;
import dev.lockstep.harness.text.Printable;
import java.util.List;

/**
 * Tests of a negative subscript that TM code with no check may pass. Beside an array at the edge of
 * memory there is no address, so such code faults just where the right code stops.
 */
public final class LuckyFaults {
  private static final Limits LIMITS = Limits.DEFAULT.withSteps(3_000_000).withOutputBytes(1 << 22);

  private LuckyFaults() {}

  public static List<String> notes(List<Sample> samples) {
    return samples.stream()
        .filter(
            sample -> sample.question().phase().equals("tm") && dependsOnLayout(sample.question()))
        .map(
            sample ->
                sample.name()
                    + ": code with no check for a negative subscript may pass by luck, if the address is outside memory. Declare a variable on each side of the array, and print something after the subscript.")
        .toList();
  }

  private static boolean dependsOnLayout(Question question) {
    return FrontEnds.of(question)
        .flatMap(frontEnd -> frontEnd.check(question.source()).value())
        .flatMap(
            checked ->
                new Interpreter(checked.program(), Scoping.STATIC)
                    .run(Printable.decode(question.stdin()), LIMITS)
                    .fault())
        .filter(fault -> fault.kind() == Fault.Kind.NEGATIVE_SUBSCRIPT)
        .filter(
            fault ->
                !Neighbours.surroundArraysOn(
                    fault.line(), FrontEnds.of(question).orElseThrow(), question.source()))
        .isPresent();
  }
}
