package dev.lockstep.compiler.cli;

import dev.lockstep.compiler.run.Console;
import dev.lockstep.compiler.run.Ending;
import dev.lockstep.compiler.run.Executable;
import dev.lockstep.compiler.run.Fault;
import dev.lockstep.compiler.run.Limits;
import dev.lockstep.compiler.run.Loaded;
import dev.lockstep.compiler.source.RejectedException;
import dev.lockstep.compiler.source.Source;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;

/** What every {@code run} phase shares: its limits, and how it reports the way that a run ended. */
final class Running {
  static final Option MEMORY =
      Option.value("--memory", "WORDS", "the size of the memory; 4194304 by default");
  static final Option STEPS =
      Option.value("--steps", "N", "stop with an error after this many steps; no limit by default");
  static final Option COUNT =
      Option.flag("--count", "print the number of steps taken, on standard error");

  private Running() {}

  static Limits limits(Invocation call) {
    return Limits.DEFAULT
        .withMemoryWords(
            (int) call.number(MEMORY, 1, Limits.MAX_MEMORY_WORDS, Limits.DEFAULT.memoryWords()))
        .withSteps(call.number(STEPS, 0, Long.MAX_VALUE, Long.MAX_VALUE));
  }

  /** A console that ends the run when nobody reads its output any more. */
  static Console console(Invocation call, Limits limits) {
    OutputStream checked =
        new OutputStream() {
          @Override
          public void write(int next) {
            write(new byte[] {(byte) next}, 0, 1);
          }

          @Override
          public void write(byte[] bytes, int offset, int length) {
            call.out().write(bytes, offset, length);
            if (call.out().checkError()) {
              throw new UncheckedIOException(new IOException("could not write all of the output"));
            }
          }
        };
    return new Console(new PlainInput(call.in()), checked, limits);
  }

  /**
   * Runs a program on the standard streams.
   *
   * @param emittedBy the phase whose output is being run, or "" if it is the file itself
   */
  static ExitStatus run(Invocation call, Executable program, Limits limits, String emittedBy) {
    Console console = console(call, limits);
    Ending ending = program.run(console, limits);
    console.flush();
    if (ending.fault().isPresent()) {
      Fault fault = ending.fault().get();
      String line = fault.line() > 0 && emittedBy.isEmpty() ? ":" + fault.line() : "";
      String elsewhere =
          fault.line() > 0 && !emittedBy.isEmpty()
              ? " (line " + fault.line() + " of what 'refc " + emittedBy + "' prints)"
              : "";
      call.err()
          .print(
              call.source().name()
                  + line
                  + ": run-time error: "
                  + fault.message()
                  + elsewhere
                  + "\n");
    }
    if (call.has(COUNT)) {
      call.err().print("steps: " + ending.steps() + "\n");
    }
    return ending.fault().isPresent() ? ExitStatus.FAULTED : ExitStatus.DONE;
  }

  /** The program, if it loaded. Otherwise this throws a diagnostic about its file. */
  static <T> T accepted(Source source, Loaded<T> loaded) {
    if (loaded instanceof Loaded.Refused<T> refused) {
      int line = Math.max(1, refused.line());
      int offset =
          Math.min(
              source.lineStart(line) + Math.max(1, refused.column()) - 1, source.lineEnd(line));
      throw RejectedException.syntax(offset, 1, refused.message());
    }
    return loaded.orElseThrow();
  }
}
