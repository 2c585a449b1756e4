import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockstep.compiler.language.BackEnd;
import dev.lockstep.compiler.language.FrontEnd;
import dev.lockstep.compiler.language.Language;
import dev.lockstep.compiler.run.Execution;
import dev.lockstep.compiler.run.Limits;
import dev.lockstep.compiler.source.Source;
import dev.lockstep.compiler.tm.TmLoader;
import dev.lockstep.compiler.tm.TmProgram;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;

/** The TM simulator beside a plain C switch loop, on the same code, in processor time. */
public final class TmSpeed {
  private static final int ROUNDS = 5;

  private TmSpeed() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    Path scratch = Files.createDirectories(Path.of("target/bench"));
    String baseline = scratch.resolve("plain-tm").toString();
    if (new ProcessBuilder("gcc", "-O2", "-fwrapv", "-o", baseline, "bench/plain-tm.c")
            .inheritIO()
            .start()
            .waitFor()
        != 0) {
      throw new IOException("gcc failed");
    }
    System.out.println("program         steps (M)   C (M/s)   ours (M/s)   ours / C");
    compare("fibonacci.cm", "35", baseline, scratch);
    compare("queens.cm", "12", baseline, scratch);
    compare("collatz.tny", "100000", baseline, scratch);
  }

  private static void compare(String name, String input, String baseline, Path scratch)
      throws IOException, InterruptedException {
    Source source = Source.decode(name, Files.readAllBytes(Path.of("bench/algorithms", name)));
    FrontEnd frontEnd = FrontEnd.of(Language.ofExtension(source.extension()).orElseThrow());
    String code = new BackEnd(frontEnd.check(source).orElseThrow().program()).tmCode();
    TmProgram program = TmLoader.load(code, TmLoader.InstructionSet.STANDARD).orElseThrow();
    ProcessBuilder plain =
        new ProcessBuilder(baseline, Files.writeString(scratch.resolve("code.tm"), code).toString())
            .redirectInput(Files.writeString(scratch.resolve("input"), input).toFile());
    double ours = Double.MAX_VALUE;
    double theirs = Double.MAX_VALUE;
    long steps = 0;
    for (int round = 0; round < ROUNDS; round++) {
      long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
      Execution run = program.run(input, Limits.DEFAULT);
      ours =
          Math.min(
              ours, (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e9);
      steps = run.steps();

      Process c = plain.start();
      String output = new String(c.getInputStream().readAllBytes(), UTF_8);
      String[] report = new String(c.getErrorStream().readAllBytes(), UTF_8).strip().split(" ");
      if (c.waitFor() != 0 || !output.equals(run.output()) || Long.parseLong(report[0]) != steps) {
        throw new IllegalStateException("the two simulators disagree on " + name);
      }
      theirs = Math.min(theirs, Double.parseDouble(report[1]));
    }
    double millions = steps / 1e6;
    System.out.printf(
        "%-15s %9.0f %9.0f %12.0f %10.2f%n",
        name, millions, millions / theirs, millions / ours, theirs / ours);
  }
}
