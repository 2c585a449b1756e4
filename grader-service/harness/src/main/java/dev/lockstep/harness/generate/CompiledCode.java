package dev.lockstep.harness.generate;

import dev.lockstep.compiler.dataflow.ProcedureFlow;
import dev.lockstep.compiler.ir.TacParser;
import dev.lockstep.compiler.language.BackEnd;
import dev.lockstep.compiler.language.Language;
import dev.lockstep.compiler.typed.Program;
import dev.lockstep.supervisor.wire.Request;
import java.util.List;
import java.util.Random;

/** The plain three-address code of a valid C-Minus program, with that program's input. */
final class CompiledCode implements Generator {
  @Override
  public Generated generate(Random random, Request request) {
    var tongue = new Tongue(Language.C_MINUS, List.of());
    while (true) {
      Generated source = ValidPrograms.generate(random, tongue, Temper.FAIR);
      Program program =
          tongue.frontEnd().check(tongue.source(source.file())).orElseThrow().program();
      String code = new BackEnd(program, false).threeAddressCode();
      if (TacParser.readLines(code).orElseThrow().stream()
          .map(ProcedureFlow::new)
          .allMatch(flow -> flow.readBeforeAssigned().isEmpty())) {
        return new Generated(code, source.stdin());
      }
    }
  }
}
