package dev.lockstep.harness.compare.flow;

import static java.util.Objects.requireNonNull;

import dev.lockstep.compiler.dataflow.ProcedureFlow;
import dev.lockstep.compiler.flow.LiveSets;
import dev.lockstep.compiler.ir.WrittenStep;
import dev.lockstep.harness.compare.Answer;
import dev.lockstep.harness.compare.Comparison;
import dev.lockstep.harness.compare.Judgement;
import dev.lockstep.harness.compare.MalformedException;
import dev.lockstep.harness.compare.OutputKey;
import dev.lockstep.harness.compare.Question;
import dev.lockstep.harness.compare.UnfitTestException;
import dev.lockstep.harness.report.Difference;
import dev.lockstep.harness.text.Line;
import dev.lockstep.harness.text.Printable;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;

/**
 * Each block must have the right two sets. A missing variable is explained by a path to its use.
 */
public final class LivenessComparison implements Comparison {
  private static final String FORM =
      "NAME: FIRST-LAST in: VARIABLES out: VARIABLES, such as 'B1: 3-5 in: a b out: c'";

  @Override
  public OutputKey key(Question question, Answer reference) throws UnfitTestException {
    var test = new FlowQuestion(question);
    return test.key(flow -> new Sets(test, flow, flow.liveSets())).passing(reference);
  }

  private record Sets(FlowQuestion test, ProcedureFlow flow, LiveSets live)
      implements FlowQuestion.Judge {
    @Override
    public Judgement judge(List<Line> lines) throws MalformedException {
      Map<Integer, GivenBlock> given = GivenBlock.read(lines, FORM);
      Judgement judgement = GivenBlock.judgeBounds(test, flow, given);
      // Liveness flows backwards, so the last wrong set is the nearest to the cause.
      for (int block = flow.exit() - 1; block >= 0 && judgement.passed(); block--) {
        GivenBlock own = requireNonNull(given.get(flow.firstLine(block)));
        int out = own.rest().indexOf("out:");
        if (!own.rest().startsWith("in:") || out < 0) {
          throw new MalformedException(own.line(), FORM);
        }
        judgement = judgeSet(block, false, own.rest().substring(out + "out:".length()));
        if (judgement.passed()) {
          judgement = judgeSet(block, true, own.rest().substring("in:".length(), out));
        }
      }
      return judgement;
    }

    private Judgement judgeSet(int block, boolean atStart, String list) {
      Set<String> actual = GivenBlock.namesIn(list);
      BitSet expected = atStart ? live.in(block) : live.out(block);
      Set<String> names = new TreeSet<>(flow.namesOf(expected));
      if (actual.equals(names)) {
        return Judgement.PASSED;
      }
      int line = atStart ? flow.firstLine(block) : flow.lastLine(block);
      String place = (atStart ? "before" : "after") + " line " + line;
      String label = atStart ? "in: " : "out: ";
      Difference picture =
          test.picture(label + String.join(" ", names), label + String.join(" ", actual), line);
      OptionalInt missing =
          expected.stream().filter(variable -> !actual.contains(flow.nameOf(variable))).findFirst();
      if (missing.isPresent()) {
        String path =
            Uses.pathFrom(
                flow,
                atStart ? List.of(block) : flow.graph().successorsOf(block),
                missing.getAsInt());
        return Judgement.wrong(
                "%s is live %s, but it is missing from your set. %s"
                    .formatted(Printable.quote(flow.nameOf(missing.getAsInt())), place, path),
                picture)
            .by("missing");
      }
      String extra =
          actual.stream().filter(name -> !names.contains(name)).findFirst().orElseThrow();
      return Judgement.wrong(
              "%s is not live %s, but your set has it. %s"
                  .formatted(Printable.quote(extra), place, whyDead(block, atStart, extra)),
              picture)
          .by("extra");
    }

    private String whyDead(int block, boolean atStart, String name) {
      OptionalInt variable =
          flow.variables().stream().filter(each -> flow.nameOf(each).equals(name)).findFirst();
      if (variable.isEmpty()) {
        return "Globals, arrays and variables whose address is taken are in no set.";
      }
      WrittenStep mention = atStart ? Uses.firstMention(flow, block, variable.getAsInt()) : null;
      return mention == null
          ? "No path from there reads it before it is assigned."
          : "Line " + mention.line() + " assigns it before anything reads it.";
    }
  }
}
