package dev.lockstep.harness.compare.flow;

import dev.lockstep.compiler.dataflow.ProcedureFlow;
import dev.lockstep.compiler.flow.Step;
import dev.lockstep.harness.compare.Judgement;
import dev.lockstep.harness.compare.MalformedException;
import dev.lockstep.harness.text.Line;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A line of output about one block: {@code NAME: FIRST-LAST}, and then the rest. */
record GivenBlock(String name, int first, int last, String rest, Line line) {
  private static final Pattern FORM =
      Pattern.compile(
          "\\s*+([^\\s:]++)\\s*+:\\s*+(\\d{1,9})\\s*+-\\s*+(\\d{1,9})(?!\\d)\\s*+(.*+)",
          Pattern.DOTALL);

  /** By their first lines. */
  static Map<Integer, GivenBlock> read(List<Line> lines, String form) throws MalformedException {
    Map<Integer, GivenBlock> blocks = new TreeMap<>();
    Set<String> names = new HashSet<>(Set.of("exit"));
    for (Line line : lines) {
      Matcher parts = FORM.matcher(line.text());
      if (!parts.matches()) {
        throw new MalformedException(line, form);
      }
      var block =
          new GivenBlock(
              parts.group(1),
              Integer.parseInt(parts.group(2)),
              Integer.parseInt(parts.group(3)),
              parts.group(4),
              line);
      if (!names.add(block.name()) || blocks.put(block.first(), block) != null) {
        throw new MalformedException(
            line, "a new name and a new first line for each block. The name cannot be 'exit'");
      }
    }
    return blocks;
  }

  /**
   * Whether these are the procedure's blocks. If not, it gives the rule for the first that differs.
   */
  static Judgement judgeBounds(
      FlowQuestion test, ProcedureFlow flow, Map<Integer, GivenBlock> given) {
    Map<Integer, GivenBlock> extra = new TreeMap<>(given);
    for (int block = 0; block < flow.exit(); block++) {
      int first = flow.firstLine(block);
      int last = flow.lastLine(block);
      GivenBlock own = extra.remove(first);
      if (own == null) {
        String message =
            "A block starts at line "
                + first
                + ", because "
                + whyLeader(flow, block)
                + ". None of your blocks starts there.";
        return Judgement.wrong(message, test.picture(first + "-" + last, null, first)).by("leader");
      }
      if (own.last() != last) {
        String reason =
            own.last() < last
                ? "Nothing jumps into or out of the block before its last line."
                : block + 1 == flow.exit()
                    ? "That is the last instruction."
                    : "The next block starts at line "
                        + flow.firstLine(block + 1)
                        + ", because "
                        + whyLeader(flow, block + 1)
                        + ".";
        String message =
            "The block that starts at line %s ends at line %s, but yours ends at line %s. %s"
                .formatted(first, last, own.last(), reason);
        return Judgement.wrong(
                message, test.picture(first + "-" + last, first + "-" + own.last(), last))
            .by(own.last() < last ? "short block" : "long block");
      }
    }
    return extra.values().stream()
        .findFirst()
        .map(
            own ->
                Judgement.wrong(
                        "No block starts at line " + own.first() + ".",
                        test.picture(null, own.first() + "-" + own.last(), own.first()))
                    .by("extra block"))
        .orElse(Judgement.PASSED);
  }

  private static String whyLeader(ProcedureFlow flow, int block) {
    if (block == 0) {
      return "it has the first instruction";
    }
    return flow.step(flow.graph().start(block)).placesLabel() == Step.NONE
        ? "it follows a jump or a return"
        : "it is the target of a jump";
  }

  /** The names in a list, which blanks or commas separate. */
  static Set<String> namesIn(String list) {
    return Pattern.compile("[\\s,]++")
        .splitAsStream(list)
        .filter(name -> !name.isEmpty())
        .collect(Collectors.toCollection(TreeSet::new));
  }
}
