package dev.lockstep.harness.generate;

import dev.lockstep.compiler.dataflow.ProcedureFlow;
import dev.lockstep.compiler.ir.TacParser;
import dev.lockstep.compiler.language.BackEnd;
import dev.lockstep.compiler.typed.Program;
import java.util.Random;

/** The plain three-address code of a valid program, with that program's input. */
record CompiledCode(LanguageGenerators language) implements Generator {
  @Override
  public Generated generate(Random random, Request request) {

    while (true) {
      Generated source = ValidPrograms.generate(random, language, Strictness.FAIR);
      Program program =
          language.frontEnd().check(language.source(source.file())).orElseThrow().program();
      String code = new BackEnd(program, false).threeAddressCode();
      if (TacParser.readLines(code).orElseThrow().stream()
          .map(ProcedureFlow::new)
          .allMatch(flow -> flow.readBeforeAssigned().isEmpty())) {
        return new Generated(code, source.stdin());
      }
    }
  }
}
