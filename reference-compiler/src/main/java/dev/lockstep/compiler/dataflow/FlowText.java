package dev.lockstep.compiler.dataflow;

import static java.util.stream.Collectors.joining;

import dev.lockstep.compiler.flow.LiveSets;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;

/** What the three phases print for one procedure. */
public final class FlowText {
  private FlowText() {}

  /** {@code B1: 3-5 -> B2 exit} */
  public static String blocks(ProcedureFlow flow) {
    return eachBlock(
        flow,
        block ->
            " ->"
                + spaced(
                    flow.graph().successorsOf(block).stream()
                        .map(next -> nameOf(flow, next))
                        .toList()));
  }

  /** {@code B1: 3-5 in: a b out: c} */
  public static String liveness(ProcedureFlow flow) {
    LiveSets sets = flow.liveSets();
    return eachBlock(
        flow,
        block ->
            " in:"
                + spaced(flow.namesOf(sets.in(block)))
                + " out:"
                + spaced(flow.namesOf(sets.out(block))));
  }

  /** {@code a r0} or {@code a spill} */
  public static String allocation(ProcedureFlow flow, int registers) {
    Map<String, String> places = new TreeMap<>();
    Colouring.of(flow, registers)
        .forEach(
            (variable, register) ->
                places.put(
                    flow.nameOf(variable),
                    register == Colouring.SPILLED ? "spill" : "r" + register));
    StringBuilder text = heading(flow);
    places.forEach(
        (name, place) -> text.append("  ").append(name).append(' ').append(place).append('\n'));
    return text.toString();
  }

  private static String eachBlock(ProcedureFlow flow, IntFunction<String> facts) {
    StringBuilder text = heading(flow);
    for (int block = 0; block < flow.exit(); block++) {
      text.append(
          "  " + nameOf(flow, block) + ": " + flow.firstLine(block) + "-" + flow.lastLine(block));
      text.append(facts.apply(block)).append('\n');
    }
    return text.toString();
  }

  private static StringBuilder heading(ProcedureFlow flow) {
    return new StringBuilder("proc " + flow.name() + ":\n");
  }

  private static String nameOf(ProcedureFlow flow, int block) {
    return block == flow.exit() ? "exit" : "B" + (block + 1);
  }

  private static String spaced(List<String> words) {
    return words.stream().map(word -> " " + word).collect(joining());
  }
}
