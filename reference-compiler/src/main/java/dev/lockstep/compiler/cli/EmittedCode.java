package dev.lockstep.compiler.cli;

import dev.lockstep.compiler.ir.TacParser;
import dev.lockstep.compiler.jvm.Assembler;
import dev.lockstep.compiler.jvm.JvmClass;
import dev.lockstep.compiler.jvm.JvmProgram;
import dev.lockstep.compiler.run.Console;
import dev.lockstep.compiler.run.Limits;
import dev.lockstep.compiler.source.Source;
import dev.lockstep.compiler.tm.Debugger;
import dev.lockstep.compiler.tm.TmLoader;
import dev.lockstep.compiler.tm.TmProgram;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The kinds of file that a compiler emits. Each has the phase {@code run}. */
enum EmittedCode implements FileType {
  TAC("tac", "three-address code", "proc main\n  param 1\n  call output, 1\nend\n"),
  TM("tm", "TM code", "0: OUT 0,0,0\n"),
  JASMIN(
      "j",
      "Jasmin assembly",
      ".class public A\n.super java/lang/Object\n.method public static main([Ljava/lang/String;)V\nreturn\n.end method\n");

  private static final Option TRACE =
      Option.flag("--trace", "list each instruction as it runs, on standard error");
  private static final Option DEBUG =
      Option.flag("--debug", "accept the commands of Louden's simulator; h lists them");
  private static final Option STANDARD =
      Option.flag("--standard", "allow only the 17 standard opcodes");

  private final String extension;
  private final String description;
  private final String sample;

  EmittedCode(String extension, String description, String sample) {
    this.extension = extension;
    this.description = description;
    this.sample = sample;
  }

  @Override
  public List<String> extensions() {
    return List.of(extension);
  }

  @Override
  public String description() {
    return description;
  }

  @Override
  public String sample(String ofExtension) {
    return sample;
  }

  @Override
  public int maxMegabytes() {
    return this == JASMIN ? FileType.super.maxMegabytes() : Inputs.MAX_MEGABYTES;
  }

  @Override
  public Source decode(String name, byte[] bytes) {
    return this == TM
        ? Source.of(name, TmLoader.withUnixLineEnds(Source.decodeVerbatim(name, bytes).text()))
        : Source.decode(name, bytes);
  }

  @Override
  public List<Phase> phases() {
    List<Option> options =
        switch (this) {
          case TAC -> List.of(Running.MEMORY, Running.STEPS, Running.COUNT);
          case TM -> List.of(Running.MEMORY, Running.STEPS, Running.COUNT, TRACE, DEBUG, STANDARD);
          case JASMIN -> List.of(Running.MEMORY);
        };
    Phase run =
        new Phase("run", "what the program prints, given standard input", options, this::run);
    return this == TAC
        ? Stream.concat(Stream.of(run), TacPhases.all().stream()).toList()
        : List.of(run);
  }

  private ExitStatus run(Invocation call) {
    Source source = call.source();
    Limits limits = Running.limits(call);
    return switch (this) {
      case TAC ->
          Running.run(call, Running.accepted(source, TacParser.load(source.text())), limits, "");
      case TM -> runTm(call, limits);
      case JASMIN -> {
        JvmClass code = Running.accepted(source, Assembler.assemble(source.text()));
        yield Running.run(call, Running.accepted(source, JvmProgram.load(code)), limits, "");
      }
    };
  }

  private static ExitStatus runTm(Invocation call, Limits limits) {
    TmLoader.InstructionSet opcodes =
        call.has(STANDARD) ? TmLoader.InstructionSet.STANDARD : TmLoader.InstructionSet.EXTENDED;
    TmProgram program =
        Running.accepted(call.source(), TmLoader.load(call.source().text(), opcodes));
    if (call.has(DEBUG)) {
      Console console = Running.console(call, limits);
      Debugger.converse(program, console, limits);
      console.flush();
      return ExitStatus.DONE;
    }
    Consumer<String> trace =
        line -> {
          call.err().print(line + "\n");
          call.err().flush();
        };
    return Running.run(call, call.has(TRACE) ? program.traced(trace) : program, limits, "");
  }
}
