package dev.lockstep.harness.compare.flow;

import dev.lockstep.compiler.dataflow.ProcedureFlow;
import dev.lockstep.compiler.flow.Step;
import dev.lockstep.compiler.ir.WrittenStep;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Explains why a variable is live, by a shortest path to an instruction that reads it. */
final class Uses {
  private static final int MOST_SHOWN = 8;

  private Uses() {}

  /** The variable must be live where one of these blocks starts. */
  static String pathFrom(ProcedureFlow flow, List<Integer> starts, int variable) {
    Map<Integer, Integer> cameFrom = new HashMap<>();
    starts.forEach(block -> cameFrom.put(block, Step.NONE));
    Deque<Integer> pending = new ArrayDeque<>(starts);
    while (true) {
      int block = pending.remove();
      WrittenStep mention = firstMention(flow, block, variable);
      if (mention != null && mention.reads().contains(variable)) {
        return describe(flow, cameFrom, block, mention.line());
      }
      for (int next : mention == null ? flow.graph().successorsOf(block) : List.<Integer>of()) {
        if (cameFrom.putIfAbsent(next, block) == null) {
          pending.add(next);
        }
      }
    }
  }

  /** The first step of the block that reads the variable or writes it. */
  static @Nullable WrittenStep firstMention(ProcedureFlow flow, int block, int variable) {
    return IntStream.range(flow.graph().start(block), flow.graph().end(block))
        .mapToObj(flow::step)
        .filter(step -> step.written() == variable || step.reads().contains(variable))
        .findFirst()
        .orElse(null);
  }

  private static String describe(
      ProcedureFlow flow, Map<Integer, Integer> cameFrom, int last, int use) {
    List<String> path = new ArrayList<>(List.of(flow.firstLine(last) + "-" + use));
    for (int block = cameFrom.getOrDefault(last, Step.NONE);
        block != Step.NONE;
        block = cameFrom.getOrDefault(block, Step.NONE)) {
      path.add(flow.firstLine(block) + "-" + flow.lastLine(block));
    }
    Collections.reverse(path);
    if (path.size() > MOST_SHOWN) {
      path.subList(MOST_SHOWN / 2, path.size() - MOST_SHOWN / 2).clear();
      path.add(MOST_SHOWN / 2, "…");
    }
    return "Line "
        + use
        + " reads it, and nothing assigns it first on the path through lines "
        + String.join(", ", path)
        + ".";
  }
}
