import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockstep.compiler.cli.ExitStatus;
import dev.lockstep.compiler.cli.Refc;
import dev.lockstep.compiler.jvm.Assembler;
import dev.lockstep.compiler.run.Loaded;
import dev.lockstep.compiler.source.Source;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The files that refc reads, programs aside. */
final class CommandTargets {
  static final String CLASSES =
      "class A { int f(); int *g; }; /* c */ struct B { public: int f(); };\nclass C : public A, B { };\n";
  static final String LOOKUPS = "C g\nC f\nC B::f\nA h\n";

  private static final List<String> AS_PRINTED =
      List.of(
          "(1) E => E+T | T\n(2) T => T*F | F\n(3) F => (E) | id\n",
          "1. S → aSb / λ\n",
          "E -> TE'\nE' -> +TE' | e\nT -> id   (1)\n",
          "<if statement> ::= if <exp> then <if statement> | <empty>\n<exp> ::= 0|1\n",
          "• call -> id ( args, ) ;\n• args -> exp { , exp } | [ - ] (epsilon)\nexp -> ( exp )\n");

  /** What our own code generator never emits. */
  private static final String RARE_JASMIN =
      """
      .bytecode 50.0
      .source A.j
      .class public A
      .super java/lang/Object
      .implements java/lang/Runnable
      .annotation visible LB;
      v [I = 1 2
      .end annotation
      .field static final f F = 1.5
      .method public static m(IJ)V
      .limit stack 4
      .limit locals 300
      .throws java/lang/Error
      .var 0 is i I from L0 to L1
      .catch all from L0 to L1 using L2
      L0:
      .line 3
      iinc 299 -1
      ldc2_w 0x7fffffffff
      pop2
      ldc "a\\u00e9\\n"
      invokeinterface java/lang/CharSequence/length()I 1
      tableswitch 0 1
      L0
      L1
      default : L1
      L1:
      iload_0
      lookupswitch
      1 : L0
      default : L3
      L2:
      .stack
      stack Object java/lang/Throwable
      .end stack
      athrow
      L3:
      iconst_1
      multianewarray [[I 1
      goto $+3
      return
      .end method
      """;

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

  static FuzzReader jasmin() {
    FuzzReader.require(
        Assembler.assemble(RARE_JASMIN) instanceof Loaded.Ready,
        "a broken seed: " + Assembler.assemble(RARE_JASMIN));
    return FuzzReader.ofText(List.of(RARE_JASMIN), Assembler::assemble);
  }

  static FuzzReader lookup() {
    return new FuzzReader(
        FuzzReader.seeds(List.of(CLASSES + "\0" + LOOKUPS)), refc("lookup a.hpp").action());
  }

  /** Grammars as books and slides print them, and the exercises on grammars. */
  static List<FuzzReader> textbook() {
    List<String> seeds = AS_PRINTED.stream().map(grammar -> grammar + "\0E + T").toList();
    return Stream.of(
            "bnf a.bnf",
            "bnf a.ebnf",
            "ebnf a.bnf",
            "disambiguate a.bnf --length 4",
            "valid-items a.bnf",
            "handle a.bnf",
            "item-nfa a.bnf --method lr1")
        .map(call -> new FuzzReader(FuzzReader.seeds(seeds), refc(call).action()))
        .toList();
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
