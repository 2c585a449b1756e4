package dev.lockstep.harness.compare.flow;

import dev.lockstep.compiler.dataflow.Colouring;
import dev.lockstep.compiler.dataflow.Interference;
import dev.lockstep.compiler.dataflow.ProcedureFlow;
import dev.lockstep.harness.compare.Answer;
import dev.lockstep.harness.compare.Comparison;
import dev.lockstep.harness.compare.Judgement;
import dev.lockstep.harness.compare.MalformedException;
import dev.lockstep.harness.compare.Marking;
import dev.lockstep.harness.compare.OutputKey;
import dev.lockstep.harness.compare.Question;
import dev.lockstep.harness.compare.UnfitTestException;
import dev.lockstep.harness.text.Line;
import dev.lockstep.harness.text.Printable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.regex.Pattern;

/** Any allocation is right that keeps interfering variables apart. Its spills are its cost. */
public final class AllocationComparison implements Comparison {
  private static final Pattern REGISTER = Pattern.compile("r(0|[1-9]\\d{0,8})");

  @Override
  public OutputKey key(Question question, Answer reference) throws UnfitTestException {
    var test = new FlowQuestion(question);
    String option =
        Marking.option(question.marking().options(), "--registers")
            .orElse(String.valueOf(Colouring.DEFAULT_REGISTERS));
    if (!option.matches("\\d{1,9}")) {
      throw new UnfitTestException(0, "--registers takes a whole number");
    }
    int registers = Integer.parseInt(option);
    return test.key(flow -> lines -> judge(test, flow, registers, read(lines))).passing(reference);
  }

  /** How many times the text reads or writes a spilled variable: its memory references. */
  @Override
  public OptionalLong cost(Question question, String output) {
    try {
      var test = new FlowQuestion(question);
      Map<String, List<Line>> sections = test.sectionsOf(output);
      long cost = 0;
      for (ProcedureFlow flow : test.procedures.values()) {
        Map<String, Integer> given = read(sections.getOrDefault(flow.name(), List.of()));
        int[] mentions = flow.mentions();
        cost +=
            flow.variables().stream()
                .filter(
                    variable ->
                        given.getOrDefault(flow.nameOf(variable), Colouring.SPILLED)
                            == Colouring.SPILLED)
                .mapToLong(variable -> mentions[variable])
                .sum();
      }
      return OptionalLong.of(cost);
    } catch (UnfitTestException | MalformedException e) {
      return OptionalLong.empty();
    }
  }

  private static Map<String, Integer> read(List<Line> lines) throws MalformedException {
    Map<String, Integer> given = new LinkedHashMap<>();
    for (Line line : lines) {
      List<String> words = line.words();
      if (words.size() != 2
          || !(words.get(1).equals("spill") || REGISTER.matcher(words.get(1)).matches())) {
        throw new MalformedException(
            line, "a variable and its register, such as 'x r0' or 'x spill'");
      }
      int register =
          words.get(1).equals("spill")
              ? Colouring.SPILLED
              : Integer.parseInt(words.get(1).substring(1));
      if (given.put(words.get(0), register) != null) {
        throw new MalformedException(line, "each variable once");
      }
    }
    return given;
  }

  private static Judgement judge(
      FlowQuestion test, ProcedureFlow flow, int registers, Map<String, Integer> given) {
    Map<Integer, BitSet> holders = new HashMap<>();
    for (int variable : flow.variables().stream().toArray()) {
      String name = Printable.quote(flow.nameOf(variable));
      Integer register = given.get(flow.nameOf(variable));
      if (register == null) {
        return Judgement.wrong("There is no line for " + name + ".", null).by("missing");
      }
      if (register >= registers) {
        return Judgement.wrong(
                "%s is in r%s, but the last register is r%s."
                    .formatted(name, register, registers - 1),
                null)
            .by("range");
      }
      holders.computeIfAbsent(register, first -> new BitSet()).set(variable);
    }
    Set<String> variables = new HashSet<>(flow.namesOf(flow.variables()));
    for (Map.Entry<String, Integer> each : given.entrySet()) {
      if (!variables.contains(each.getKey())
          && each.getValue() != Colouring.SPILLED
          && flow.isInMemory(each.getKey())) {
        return Judgement.wrong(
                Printable.quote(each.getKey())
                    + " cannot have a register. Only parameters and local scalars can, "
                    + "and only if their address is never taken.",
                null)
            .by("memory");
      }
    }
    List<Judgement> clashes = new ArrayList<>();
    Interference.forEachClash(
        flow,
        (written, live, line) -> {
          int register = given.getOrDefault(flow.nameOf(written), Colouring.SPILLED);
          BitSet sharing = holders.getOrDefault(register, new BitSet());
          if (clashes.isEmpty() && register != Colouring.SPILLED && live.intersects(sharing)) {
            int other = live.stream().filter(sharing::get).findFirst().orElseThrow();
            clashes.add(
                clash(test, flow, flow.nameOf(written), flow.nameOf(other), register, line));
          }
        });
    return clashes.isEmpty() ? Judgement.PASSED : clashes.get(0);
  }

  private static Judgement clash(
      FlowQuestion test, ProcedureFlow flow, String written, String live, int register, int line) {
    String where =
        line == 0
            ? "both are parameters that are live when the procedure starts"
            : "line %s assigns %s while %s is still live"
                .formatted(line, Printable.quote(written), Printable.quote(live));
    return Judgement.wrong(
            "%s and %s share r%s, but %s."
                .formatted(Printable.quote(written), Printable.quote(live), register, where),
            test.picture(
                written + " and " + live + " in different registers",
                "both in r" + register,
                line == 0 ? flow.headingLine() : line))
        .by(line == 0 ? "parameters" : "clash");
  }
}
