package dev.lockstep.compiler.language;

import dev.lockstep.compiler.codegen.RunTimeSupport;
import dev.lockstep.compiler.codegen.TmGenerator;
import dev.lockstep.compiler.interpret.Interpreter;
import dev.lockstep.compiler.interpret.Scoping;
import dev.lockstep.compiler.ir.Lowering;
import dev.lockstep.compiler.ir.TacModule;
import dev.lockstep.compiler.ir.TacParser;
import dev.lockstep.compiler.ir.TacPrinter;
import dev.lockstep.compiler.jvm.Assembler;
import dev.lockstep.compiler.jvm.JasminGenerator;
import dev.lockstep.compiler.jvm.JvmProgram;
import dev.lockstep.compiler.optimise.Optimiser;
import dev.lockstep.compiler.problem.Code;
import dev.lockstep.compiler.problem.Problem;
import dev.lockstep.compiler.problem.Result;
import dev.lockstep.compiler.run.DeepStack;
import dev.lockstep.compiler.run.Executable;
import dev.lockstep.compiler.run.Loaded;
import dev.lockstep.compiler.source.Source;
import dev.lockstep.compiler.source.Span;
import dev.lockstep.compiler.tm.TmLoader;
import dev.lockstep.compiler.tm.TmProgram;
import dev.lockstep.compiler.typed.Program;
import java.util.List;

/**
 * From a typed tree to code, or to something that runs.
 *
 * @param collectAlways whether TM code collects garbage at every allocation, as a test
 */
public record BackEnd(Program program, boolean optimising, boolean collectAlways) {
  /** The collector is compiled once, when a program first needs it. */
  private static final class Collector {
    static final Source SOURCE = RunTimeSupport.text();
    static final TacModule MODULE =
        new BackEnd(FrontEnd.of(Language.VC).check(SOURCE).orElseThrow().program()).inlined();

    private Collector() {}
  }

  public BackEnd(Program program) {
    this(program, true);
  }

  public BackEnd(Program program, boolean optimising) {
    this(program, optimising, false);
  }

  public String threeAddressCode() {
    return TacPrinter.print(module());
  }

  public String tmCode() {
    return tm().text();
  }

  public TmGenerator.Output tm() {
    if (program.classes().isEmpty()) {
      return TmGenerator.withoutObjects(inlined(), program.source());
    }
    var support = new RunTimeSupport(Collector.MODULE, Collector.SOURCE, collectAlways);
    return TmGenerator.withObjects(module(), program.source(), support);
  }

  /** Calls are expensive on the TM, so its code alone is inlined. */
  private TacModule inlined() {
    return optimising ? Optimiser.inline(module()) : module();
  }

  /** Fails only for a program that exceeds one of the JVM's limits. */
  public Result<String> jasmin() {
    return DeepStack.call(() -> JasminGenerator.generate(program));
  }

  /** Emitted code is read back from its text, exactly as a student's would be. */
  public Result<Executable> executable(Target target) {
    return switch (target) {
      case TREE -> Result.of(new Interpreter(program, Scoping.STATIC));
      case IR -> Result.of(TacParser.load(threeAddressCode()).orElseThrow());
      case TM -> loadedTm();
      case JVM ->
          jasmin()
              .map(text -> JvmProgram.load(Assembler.assemble(text).orElseThrow()).orElseThrow());
    };
  }

  private Result<Executable> loadedTm() {
    Loaded<TmProgram> loaded = TmLoader.load(tmCode(), TmLoader.InstructionSet.EXTENDED);
    if (loaded instanceof Loaded.Refused<TmProgram> refused
        && refused.line() > TmLoader.MAX_LOCATIONS) {
      Span start = new Span(0, 0);
      String message =
          "the program is too large for the TM, which holds "
              + TmLoader.MAX_LOCATIONS
              + " instructions";
      return Result.rejected(
          List.of(Problem.within(program.source(), start, Code.TOO_LARGE.at(start, message))));
    }
    return Result.of(loaded.orElseThrow());
  }

  private TacModule module() {
    TacModule module = DeepStack.call(() -> Lowering.lower(program));
    return optimising ? Optimiser.optimise(module) : module;
  }
}
