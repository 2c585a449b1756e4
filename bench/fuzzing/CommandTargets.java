import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockstep.compiler.cli.ExitStatus;
import dev.lockstep.compiler.cli.Refc;
import dev.lockstep.compiler.jvm.Assembler;
import dev.lockstep.compiler.source.Source;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The files that refc reads, programs aside. */
final class CommandTargets {

  private CommandTargets() {}

  static List<FuzzReader> code() {
    return Stream.of("ir", "tm", "jvm").map(CommandTargets::code).toList();
  }

  /** Jasmin is only assembled, for running it would need a sandbox. */
  private static FuzzReader code(String phase) {
    return new FuzzReader(
        () -> compiled(phase),
        input -> {
          if (phase.equals("jvm")) {
            Assembler.assemble(new String(input, UTF_8));
          } else {
            capture(
                "run a." + (phase.equals("ir") ? "tac" : "tm") + " --steps 2000 --memory 4096",
                input,
                "3 4".getBytes(UTF_8));
          }
        });
  }

  /** Code with objects and code without. */
  private static List<byte[]> compiled(String phase) {
    return Stream.of("vc", "mj")
        .flatMap(
            extension ->
                Seeds.shipped(extension, 40).stream()
                    .map(file -> capture(phase + " a." + extension, file, new byte[0])))
        .map(result -> result.out().getBytes(UTF_8))
        .toList();
  }

  /** The analyses of three-address code, and the optimiser. */
  static List<FuzzReader> flow() {
    return Stream.of("blocks a.tac", "liveness a.tac", "allocate a.tac", "optimise a.tac")
        .map(CommandTargets::refc)
        .map(
            reader ->
                new FuzzReader(
                    () ->
                        Stream.concat(reader.seeds().get().stream(), compiled("ir").stream())
                            .toList(),
                    reader.action()))
        .toList();
  }

  static List<FuzzReader> grammars() {
    List<FuzzReader> all = new ArrayList<>();
    for (String phase :
        "follow ll1 slr lalr lr1 item-nfa classify remove-left-recursion left-factor annotate attributes evaluate"
            .split(" ")) {
      all.add(refc(phase + " a.bnf"));
    }
    for (String call :
        List.of(
            "ll1 a.bnf -k 2",
            "ambiguity a.bnf --length 4",
            "parse a.bnf --show tree",
            "parse a.bnf --method ll1",
            "parse a.bnf --method leftmost-dfs --limit 500",
            "bnf a.ebnf",
            "diagram a.ebnf",
            "lalr a.y",
            "parse a.y")) {
      all.add(refc(call));
    }
    return all;
  }

  /** What follows the first zero byte is standard input. */
  static FuzzReader refc(String call) {
    return new FuzzReader(
        () -> Seeds.shipped(Source.extensionOf(call.split(" ")[1]), 20),
        input -> {
          int split =
              IntStream.range(0, input.length)
                  .filter(i -> input[i] == 0)
                  .findFirst()
                  .orElse(input.length);
          capture(
              call,
              Arrays.copyOf(input, split),
              Arrays.copyOfRange(input, Math.min(split + 1, input.length), input.length));
        });
  }

  static Refc.Result capture(String call, byte[] file, byte[] stdin) {
    Refc.Result result = Refc.capture(List.of(call.split(" ")), file, stdin);
    if (result.status() == ExitStatus.INTERNAL_ERROR) {
      // Findings are told apart by their stack, so the real failure's place has to be part of it.
      IllegalStateException finding = new IllegalStateException(call + ": " + result.err());
      String place =
          result
              .err()
              .lines()
              .filter(line -> line.contains("at dev.lockstep"))
              .findFirst()
              .orElse(call);
      finding.setStackTrace(
          new StackTraceElement[] {new StackTraceElement("refc", place, null, 0)});
      throw finding;
    }
    return result;
  }
}
