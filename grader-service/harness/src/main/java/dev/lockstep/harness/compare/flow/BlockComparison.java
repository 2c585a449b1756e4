package dev.lockstep.harness.compare.flow;

import static java.util.Objects.requireNonNull;

import dev.lockstep.compiler.dataflow.ProcedureFlow;
import dev.lockstep.harness.compare.Answer;
import dev.lockstep.harness.compare.Comparison;
import dev.lockstep.harness.compare.Judgement;
import dev.lockstep.harness.compare.MalformedException;
import dev.lockstep.harness.compare.OutputKey;
import dev.lockstep.harness.compare.Question;
import dev.lockstep.harness.compare.UnfitTestException;
import dev.lockstep.harness.text.Printable;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** The blocks must cover the same lines and have the same edges. Their names and order are free. */
public final class BlockComparison implements Comparison {
  private static final String FORM = "NAME: FIRST-LAST -> SUCCESSORS, such as 'B1: 3-5 -> B2 exit'";

  @Override
  public OutputKey key(Question question, Answer reference) throws UnfitTestException {
    var test = new FlowQuestion(question);
    return test.key(flow -> lines -> judge(test, flow, GivenBlock.read(lines, FORM)))
        .passing(reference);
  }

  private static Judgement judge(
      FlowQuestion test, ProcedureFlow flow, Map<Integer, GivenBlock> given)
      throws MalformedException {
    Judgement bounds = GivenBlock.judgeBounds(test, flow, given);
    if (!bounds.passed()) {
      return bounds;
    }
    Map<String, String> places = new HashMap<>(Map.of("exit", "the exit"));
    given.values().forEach(block -> places.put(block.name(), "line " + block.first()));
    for (int block = 0; block < flow.exit(); block++) {
      GivenBlock own = requireNonNull(given.get(flow.firstLine(block)));
      if (!own.rest().startsWith("->")) {
        throw new MalformedException(own.line(), FORM);
      }
      Set<String> actual = new TreeSet<>();
      for (String name : GivenBlock.namesIn(own.rest().substring(2))) {
        if (!places.containsKey(name)) {
          throw new MalformedException(
              own.line(),
              "'exit' or the name of a block of this procedure, not " + Printable.quote(name));
        }
        actual.add(places.get(name));
      }
      Set<String> expected = new TreeSet<>();
      flow.graph()
          .successorsOf(block)
          .forEach(
              next ->
                  expected.add(next == flow.exit() ? "the exit" : "line " + flow.firstLine(next)));
      if (!expected.equals(actual)) {
        String wanted = String.join(" or ", expected);
        String found = actual.isEmpty() ? "nowhere" : "to " + String.join(" or ", actual);
        return Judgement.wrong(
                "After line %s, control goes to %s. Your block %s goes %s."
                    .formatted(
                        own.last(), wanted, Printable.quote(own.name()), Printable.line(found)),
                test.picture("to " + wanted, found, own.last()))
            .by(actual.containsAll(expected) ? "extra edge" : "missing edge");
      }
    }
    return Judgement.PASSED;
  }
}
