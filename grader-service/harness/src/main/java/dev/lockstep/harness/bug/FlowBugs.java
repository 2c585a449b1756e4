package dev.lockstep.harness.bug;

import static java.util.stream.Collectors.joining;

import dev.lockstep.compiler.dataflow.Colouring;
import dev.lockstep.compiler.dataflow.FlowText;
import dev.lockstep.compiler.dataflow.ProcedureFlow;
import dev.lockstep.compiler.flow.Step;
import dev.lockstep.compiler.ir.Procedure;
import dev.lockstep.compiler.ir.TacParser;
import dev.lockstep.compiler.ir.WrittenProcedure;
import dev.lockstep.compiler.ir.WrittenStep;
import dev.lockstep.harness.compare.Answer;
import dev.lockstep.harness.compare.Marking;
import dev.lockstep.harness.compare.Question;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;

/** Bugs in finding blocks, live variables and registers. Most misread some kind of instruction. */
final class FlowBugs {
  private static final Set<String> TAC = Set.of("tac");
  private static final Set<String> BLOCKS = Set.of("blocks");
  private static final Set<String> USES = Set.of("liveness", "allocate");

  private FlowBugs() {}

  static List<Bug> all() {
    return List.of(
        misreading(
            "branch-has-one-edge",
            "a conditional jump never falls through",
            BLOCKS,
            step -> fallingThrough(step, step.fallsThrough() && step.jumpsTo() == Step.NONE)),
        misreading(
            "goto-falls-through",
            "the block after a goto is its successor too",
            BLOCKS,
            step -> fallingThrough(step, step.fallsThrough() || step.jumpsTo() != Step.NONE)),
        misreading(
            "return-ends-no-block",
            "the instruction after a return starts no block",
            BLOCKS,
            step -> fallingThrough(step, step.fallsThrough() || step.jumpsTo() == Step.NONE)),
        misreading(
            "written-before-read",
            "x := x + 1 does not read x",
            USES,
            step -> reading(step, slot -> slot != step.written())),
        misreading(
            "conditions-read-nothing",
            "the operands of an if are not uses",
            USES,
            step -> reading(step, slot -> step.jumpsTo() == Step.NONE)),
        misreading(
            "only-assignments-read",
            "a param, a store and a return read nothing",
            USES,
            step ->
                reading(step, slot -> step.written() != Step.NONE || step.jumpsTo() != Step.NONE)),
        misreading(
            "assignment-kills-nothing",
            "a variable stays live above its assignment",
            Set.of("liveness"),
            step ->
                new WrittenStep(
                    step.line(),
                    Step.NONE,
                    step.reads(),
                    step.copies(),
                    step.addressOf(),
                    step.placesLabel(),
                    step.jumpsTo(),
                    step.fallsThrough())),
        answering(
            "one-pass",
            "the sets are computed in one pass, so nothing flows around a loop",
            Set.of("liveness"),
            (question, written) -> inOnePass(new ProcedureFlow(written))),
        answering(
            "parameters-share",
            "parameters do not interfere with each other at the start",
            Set.of("allocate"),
            (question, written) -> {
              Procedure old = written.procedure();
              var noParameters =
                  new Procedure(old.name(), 0, old.slots(), old.code(), old.labelCount());
              return print(
                  question, new WrittenProcedure(noParameters, written.line(), written.steps()));
            }),
        answering(
            "one-register-too-many",
            "it uses registers 0 to k, and not 0 to k - 1",
            Set.of("allocate"),
            (question, written) ->
                FlowText.allocation(new ProcedureFlow(written), registers(question) + 1)));
  }

  private static Bug answering(
      String name,
      String description,
      Set<String> phases,
      BiFunction<Question, WrittenProcedure, String> answer) {
    return new Bug(
        name,
        description,
        phases,
        TAC,
        question ->
            Answer.done(
                TacParser.readLines(question.source().text()).orElseThrow().stream()
                    .map(written -> answer.apply(question, written))
                    .collect(joining())));
  }

  private static Bug misreading(
      String name, String description, Set<String> phases, UnaryOperator<WrittenStep> change) {
    return answering(
        name,
        description,
        phases,
        (question, written) ->
            print(
                question,
                new WrittenProcedure(
                    written.procedure(),
                    written.line(),
                    written.steps().stream().map(change).toList())));
  }

  private static String print(Question question, WrittenProcedure written) {
    var flow = new ProcedureFlow(written);
    return switch (question.phase()) {
      case "blocks" -> FlowText.blocks(flow);
      case "liveness" -> FlowText.liveness(flow);
      default -> FlowText.allocation(flow, registers(question));
    };
  }

  private static int registers(Question question) {
    return Marking.option(question.marking().options(), "--registers")
        .map(Integer::parseInt)
        .orElse(Colouring.DEFAULT_REGISTERS);
  }

  private static WrittenStep fallingThrough(WrittenStep step, boolean falls) {
    return new WrittenStep(
        step.line(),
        step.written(),
        step.reads(),
        step.copies(),
        step.addressOf(),
        step.placesLabel(),
        step.jumpsTo(),
        falls);
  }

  private static WrittenStep reading(WrittenStep step, IntPredicate kept) {
    List<Integer> reads =
        step.reads().stream()
            .map(slot -> kept.test(slot) ? slot : Integer.valueOf(Step.NONE))
            .toList();
    return new WrittenStep(
        step.line(),
        step.written(),
        reads,
        step.copies(),
        step.addressOf(),
        step.placesLabel(),
        step.jumpsTo(),
        step.fallsThrough());
  }

  private static String inOnePass(ProcedureFlow flow) {
    Map<Integer, BitSet> liveIn = new HashMap<>();
    var text = new StringBuilder("proc " + flow.name() + ":\n");
    for (int block = flow.exit() - 1; block >= 0; block--) {
      BitSet live = new BitSet();
      flow.graph()
          .successorsOf(block)
          .forEach(next -> live.or(liveIn.getOrDefault(next, new BitSet())));
      String out = String.join(" ", flow.namesOf(live));
      for (int i = flow.graph().end(block) - 1; i >= flow.graph().start(block); i--) {
        if (flow.isVariable(flow.step(i).written())) {
          live.clear(flow.step(i).written());
        }
        flow.step(i).reads().stream().filter(flow::isVariable).forEach(live::set);
      }
      liveIn.put(block, live);
      text.append(
          "B%s: %s-%s in: %s out: %s\n"
              .formatted(
                  block,
                  flow.firstLine(block),
                  flow.lastLine(block),
                  String.join(" ", flow.namesOf(live)),
                  out));
    }
    return text.toString();
  }
}
