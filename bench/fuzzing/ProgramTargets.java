import dev.lockstep.compiler.check.Checked;
import dev.lockstep.compiler.frontend.ParsingMethod;
import dev.lockstep.compiler.interpret.Interpreter;
import dev.lockstep.compiler.interpret.Scoping;
import dev.lockstep.compiler.language.BackEnd;
import dev.lockstep.compiler.language.FrontEnd;
import dev.lockstep.compiler.language.Language;
import dev.lockstep.compiler.language.Target;
import dev.lockstep.compiler.problem.Result;
import dev.lockstep.compiler.run.DeepStack;
import dev.lockstep.compiler.run.Executable;
import dev.lockstep.compiler.run.Execution;
import dev.lockstep.compiler.run.Fault;
import dev.lockstep.compiler.run.Limits;
import dev.lockstep.compiler.source.Source;
import dev.lockstep.compiler.syntax.Unit;
import dev.lockstep.compiler.typed.Program;
import dev.lockstep.harness.builtin.BuiltIns;
import dev.lockstep.harness.generate.Generated;
import dev.lockstep.harness.generate.Generator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;

/** Programs, on which the parsers must agree, and so must the targets. */
final class ProgramTargets {
  private static final Limits LIMITS = new Limits(20_000, 1 << 14, 1 << 14);

  private ProgramTargets() {}

  static FuzzReader program(Language language) {
    return program(language, List.of());
  }

  /** Its texts and its generator, with no switch on and with all of them. */
  static List<FuzzReader> miniJava() {
    Language language = Language.MINI_JAVA;
    return Stream.of(List.<String>of(), language.dialects())
        .flatMap(dialect -> Stream.of(program(language, dialect), generated(language, dialect)))
        .toList();
  }

  private static FuzzReader program(Language language, List<String> dialect) {
    return new FuzzReader(
        () ->
            Seeds.shipped(language.extension(), 400).stream()
                .filter(file -> file.length < 700)
                .toList(),
        input ->
            DeepStack.call(
                () ->
                    agrees(
                        FrontEnd.inDialects(language, dialect),
                        Source.decode("a", input),
                        "3\n-4\n5\n")));
  }

  static List<FuzzReader> generated() {
    return Stream.of(Language.values()).map(language -> generated(language, List.of())).toList();
  }

  /** Few mutations of a text leave it valid, so here the input makes a generator's choices. */
  private static FuzzReader generated(Language language, List<String> dialect) {
    Generator generator =
        BuiltIns.GENERATORS.forExtension(language.extension()).stream()
            .filter(kind -> kind.name().equals("programs"))
            .findFirst()
            .orElseThrow()
            .generator();
    var request = new Generator.Request(language.extension(), "run", List.of(), dialect);
    return new FuzzReader(
        () -> List.of(new byte[] {1}),
        input ->
            DeepStack.call(
                () -> {
                  Generated made = generator.generate(new Choices(input), request);
                  return agrees(
                      FrontEnd.inDialects(language, dialect),
                      Source.of("a", made.file()),
                      made.stdin());
                }));
  }

  /** Takes a byte for each choice, and goes on by chance when they run out. */
  @SuppressWarnings("serial")
  private static final class Choices extends Random {
    private final byte[] bytes;
    private int used;

    Choices(byte[] bytes) {
      super(bytes.length);
      this.bytes = bytes;
    }

    @Override
    protected int next(int bits) {
      return used < bytes.length ? (bytes[used++] * 0x9E3779B1) >>> (32 - bits) : super.next(bits);
    }
  }

  /**
   * The parsers must agree, and so must the targets on any program that the interpreter finishes.
   */
  private static boolean agrees(FrontEnd frontEnd, Source source, String input) {
    Result<Unit> parsed = frontEnd.parse(source, ParsingMethod.DESCENT);
    for (ParsingMethod method : List.of(ParsingMethod.LL1, ParsingMethod.LR)) {
      FuzzReader.require(frontEnd.parse(source, method).equals(parsed), "the parsers disagree");
    }
    Result<Checked> checked = parsed.then(unit -> frontEnd.check(source));
    checked.problems().forEach(problem -> problem.diagnostic().render(source));
    if (checked.value().isEmpty()) {
      return false;
    }

    Program program = checked.orElseThrow().program();
    Execution oracle = new Interpreter(program, Scoping.STATIC).audit(input, LIMITS).execution();
    boolean finished =
        oracle
            .fault()
            .filter(fault -> fault.kind().isLimit() || fault.kind() == Fault.Kind.UNDEFINED)
            .isEmpty();
    for (Target target : List.of(Target.IR, Target.TM, Target.JVM)) {
      Optional<Executable> code = new BackEnd(program).executable(target).value();
      if (finished && code.isPresent()) {
        Execution run =
            code.get().run(input, LIMITS.withSteps(50_000_000).withMemoryWords(1 << 17));
        FuzzReader.require(
            run.output().equals(oracle.output())
                && run.fault().isPresent() == oracle.fault().isPresent(),
            target + " disagrees");
      }
    }
    return true;
  }
}
