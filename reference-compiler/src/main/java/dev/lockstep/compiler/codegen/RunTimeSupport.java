package dev.lockstep.compiler.codegen;

import static java.util.Objects.requireNonNull;

import dev.lockstep.compiler.ir.Instruction;
import dev.lockstep.compiler.ir.Procedure;
import dev.lockstep.compiler.ir.TacModule;
import dev.lockstep.compiler.source.Source;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;

/**
 * The allocator and the collector of {@code collector.vc}, compiled to three-address code.
 *
 * @param collectAlways whether to collect at every allocation, which finds a lost root at once
 */
public record RunTimeSupport(TacModule module, Source source, boolean collectAlways) {
  /** The text that is to be compiled. */
  public static Source text() {
    try (InputStream in =
        requireNonNull(RunTimeSupport.class.getResourceAsStream("collector.vc"))) {
      return Source.decode("collector.vc", in.readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * A program with these procedures after its own. MiniJava has no globals, so all of them are the
   * collector's.
   */
  TacModule joinedTo(TacModule program) {
    int first = program.procedures().size();
    List<Procedure> procedures = new ArrayList<>(program.procedures());
    for (Procedure procedure : module.procedures().subList(0, module.main())) {
      List<Instruction> code = new ArrayList<>(procedure.code());
      code.removeIf(Instruction.CheckSubscript.class::isInstance);
      code.replaceAll(
          instruction ->
              instruction instanceof Instruction.Call call
                  ? new Instruction.Call(
                      call.target(), first + call.procedure(), call.operands(), call.line())
                  : instruction);
      procedures.add(procedure.withCode(code));
    }
    return new TacModule(module.globals(), procedures, program.main(), program.classes());
  }
}
