package dev.lockstep.compiler.cli;

import static java.util.stream.Collectors.joining;

import dev.lockstep.compiler.dataflow.Colouring;
import dev.lockstep.compiler.dataflow.FlowText;
import dev.lockstep.compiler.dataflow.ProcedureFlow;
import dev.lockstep.compiler.ir.TacModule;
import dev.lockstep.compiler.ir.TacParser;
import dev.lockstep.compiler.ir.TacPrinter;
import dev.lockstep.compiler.ir.WrittenProcedure;
import dev.lockstep.compiler.optimise.Optimiser;
import java.util.List;

/** The phases that analyse or improve three-address code. */
final class TacPhases {
  private static final int MAX_REGISTERS = 1_000;
  private static final Option REGISTERS =
      Option.value(
          "--registers",
          "K",
          "how many registers there are; " + Colouring.DEFAULT_REGISTERS + " by default");

  private TacPhases() {}

  static List<Phase> all() {
    return List.of(
        new Phase(
            "blocks",
            "the basic blocks and the edges between them",
            List.of(),
            call -> describe(call, FlowText::blocks)),
        new Phase(
            "liveness",
            "the variables that are live into and out of each block",
            List.of(),
            call -> describe(call, FlowText::liveness)),
        new Phase(
            "allocate",
            "a register for each variable, or a spill",
            List.of(REGISTERS),
            TacPhases::allocate),
        new Phase(
            "optimise",
            "code that prints the same in fewer steps",
            List.of(),
            TacPhases::optimise));
  }

  private static ExitStatus allocate(Invocation call) {
    int registers = (int) call.number(REGISTERS, 1, MAX_REGISTERS, Colouring.DEFAULT_REGISTERS);
    return describe(call, flow -> FlowText.allocation(flow, registers));
  }

  private static ExitStatus describe(
      Invocation call, java.util.function.Function<ProcedureFlow, String> facts) {
    List<WrittenProcedure> procedures =
        Running.accepted(call.source(), TacParser.readLines(call.source().text()));
    call.out().print(procedures.stream().map(ProcedureFlow::new).map(facts).collect(joining()));
    return ExitStatus.DONE;
  }

  private static ExitStatus optimise(Invocation call) {
    TacModule module = Running.accepted(call.source(), TacParser.read(call.source().text()));
    call.out().print(TacPrinter.print(Optimiser.optimiseText(module)));
    return ExitStatus.DONE;
  }
}
