package dev.lockstep.compiler.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;

/** A program that is ready to run, any number of times and from any number of threads. */
public interface Executable {
  /** Runs with live streams. The console's output limit applies. */
  Ending run(Console console, Limits limits);

  /** Runs on a fixed input and collects the output. */
  default Execution run(String input, Limits limits) {
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    Console console = new Console(new ByteArrayInputStream(input.getBytes(UTF_8)), output, limits);
    Ending ending = run(console, limits);
    console.flush();
    return new Execution(output.toString(UTF_8), ending.fault(), ending.steps());
  }
}
