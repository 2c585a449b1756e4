package dev.lockstep.compiler.dataflow;

import dev.lockstep.compiler.flow.FlowGraph;
import dev.lockstep.compiler.flow.LiveSets;
import dev.lockstep.compiler.flow.Step;
import dev.lockstep.compiler.ir.WrittenProcedure;
import dev.lockstep.compiler.ir.WrittenStep;
import dev.lockstep.compiler.source.RejectedException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The basic blocks of one procedure, and its variables.
 *
 * <p>Its steps are the instructions, and then a step that represents the <em>exit</em>. Labels are
 * gone: a step that is jumped to has its own index as its label.
 */
public final class ProcedureFlow {
  private static final int MAX_VARIABLES = 5_000;

  /** Each block has two sets of variables, so this bounds the size of the answer. */
  private static final long MAX_BLOCKS_TIMES_VARIABLES = 5_000_000;

  private final WrittenProcedure written;
  private final List<WrittenStep> steps = new ArrayList<>();
  private final BitSet variables = new BitSet();
  private final Set<String> plainLocals = new HashSet<>();
  private final FlowGraph graph;

  public ProcedureFlow(WrittenProcedure written) {
    this.written = written;
    findSteps();
    findVariables();
    this.graph = new FlowGraph(steps, steps.size());
  }

  /** A block starts at each step that has a label, and after each that jumps. */
  private void findSteps() {
    List<WrittenStep> instructions = new ArrayList<>();
    int[] indexOfLabel = new int[written.procedure().labelCount()];
    for (WrittenStep step : written.steps()) {
      if (step.placesLabel() == Step.NONE) {
        instructions.add(step);
      } else {
        indexOfLabel[step.placesLabel()] = instructions.size();
      }
    }
    int exit = instructions.size();
    int[] targets =
        instructions.stream()
            .mapToInt(
                step ->
                    step.jumpsTo() != Step.NONE
                        ? indexOfLabel[step.jumpsTo()]
                        : step.fallsThrough() ? Step.NONE : exit)
            .toArray();
    BitSet isTarget = new BitSet();
    Arrays.stream(targets).filter(target -> target != Step.NONE).forEach(isTarget::set);
    for (int i = 0; i < exit; i++) {
      WrittenStep step = instructions.get(i);
      steps.add(
          new WrittenStep(
              step.line(),
              step.written(),
              step.reads(),
              step.copies(),
              step.addressOf(),
              isTarget.get(i) ? i : Step.NONE,
              targets[i],
              step.fallsThrough()));
    }
    steps.add(new WrittenStep(0, Step.NONE, List.of(), false, Step.NONE, exit, Step.NONE, false));
  }

  /** Those that some instruction reads or writes. One whose address is taken stays in memory. */
  private void findVariables() {
    for (WrittenStep step : steps) {
      IntStream.concat(
              IntStream.of(step.written()), step.reads().stream().mapToInt(Integer::intValue))
          .filter(slot -> slot != Step.NONE)
          .forEach(variables::set);
    }
    written.procedure().slots().stream()
        .filter(slot -> !slot.isArray())
        .forEach(slot -> plainLocals.add(slot.name()));
    for (WrittenStep step : steps) {
      if (step.addressOf() != Step.NONE) {
        variables.clear(step.addressOf());
        plainLocals.remove(nameOf(step.addressOf()));
      }
    }
  }

  public String name() {
    return written.procedure().name();
  }

  public FlowGraph graph() {
    return graph;
  }

  /** The number of the block that represents the exit, which is the number of real blocks. */
  public int exit() {
    return graph.blockCount() - 1;
  }

  public WrittenStep step(int index) {
    return steps.get(index);
  }

  public int firstLine(int block) {
    return step(graph.start(block)).line();
  }

  public int lastLine(int block) {
    return step(graph.end(block) - 1).line();
  }

  public BitSet variables() {
    return (BitSet) variables.clone();
  }

  public boolean isVariable(int slot) {
    return slot != Step.NONE && variables.get(slot);
  }

  /** False only for a local scalar whose address is never taken. */
  public boolean isInMemory(String name) {
    return !plainLocals.contains(name);
  }

  public int headingLine() {
    return written.line();
  }

  public boolean isParameter(int variable) {
    return variable < written.procedure().parameterCount();
  }

  public String nameOf(int variable) {
    return written.procedure().slots().get(variable).name();
  }

  /** The names of some variables, in alphabetical order. */
  public List<String> namesOf(BitSet set) {
    return set.stream().mapToObj(this::nameOf).sorted().toList();
  }

  /** How many times the text reads or writes each variable. */
  public int[] mentions() {
    int[] counts = new int[variables.length()];
    for (WrittenStep step : steps) {
      Stream.concat(Stream.of(step.written()), step.reads().stream())
          .filter(this::isVariable)
          .forEach(variable -> counts[variable]++);
    }
    return counts;
  }

  /** A local that some path reads before it is assigned. */
  public OptionalInt readBeforeAssigned() {
    return liveSets().in(0).stream().filter(variable -> !isParameter(variable)).findFirst();
  }

  /** The live variables. A procedure that exceeds a limit is rejected. */
  public LiveSets liveSets() {
    int count = variables.cardinality();
    if (count > MAX_VARIABLES || (long) count * exit() > MAX_BLOCKS_TIMES_VARIABLES) {
      throw RejectedException.tooLarge(
          "'%s' has %s variables and %s blocks; the limits are %s variables, and %s for their product"
              .formatted(name(), count, exit(), MAX_VARIABLES, MAX_BLOCKS_TIMES_VARIABLES));
    }
    return new LiveSets(graph, variables::get);
  }
}
