package dev.lockstep.harness.generate;

import dev.lockstep.compiler.check.Checked;
import dev.lockstep.compiler.interpret.Audit;
import dev.lockstep.compiler.interpret.Interpreter;
import dev.lockstep.compiler.interpret.Scoping;
import dev.lockstep.compiler.interpret.Unfair;
import dev.lockstep.compiler.problem.Result;
import dev.lockstep.compiler.run.Fault;
import dev.lockstep.compiler.run.Limits;
import dev.lockstep.compiler.typed.Type;
import dev.lockstep.harness.feature.Layout;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Valid, fair programs in which any construct may stand inside any other that the types allow.
 *
 * <p>A program grows by one statement at a time. The reference interpreter runs it after each, and
 * a statement stays only if the program is still defined, fair and allowed, and prints more than
 * before. Each statement has a seed of its own, so taking one back is just leaving its seed out.
 */
final class NestedPrograms {
  private static final Limits LIMITS = new Limits(3_000, 1 << 12, 1 << 12);
  private static final int TRIES_FOR_A_STATEMENT = 40;
  private static final int DEEPEST = 4;

  /** Most of these can be subscripts, and each is an integer or a float as needed. */
  private static final String INPUT = "2\n1\n7\n0\n2\n-3\n1\n12\n";

  /** Writes the statements of one language. */
  interface Writer {
    String statement(int depth);

    /** The whole program, on one line. */
    String finish();
  }

  private final Random random;
  private final ProceduralLanguage language;
  private final Function<NestedDraft, Writer> writers;
  private final boolean mustVerify;
  private final Predicate<Generated> allowed;

  /** A statement, as the means to write it again. */
  private record Step(long seed, int depth) {}

  NestedPrograms(
      Random random,
      ProceduralLanguage language,
      Function<NestedDraft, Writer> writers,
      boolean mustVerify,
      Predicate<Generated> allowed) {
    this.random = random;
    this.language = language;
    this.writers = writers;
    this.mustVerify = mustVerify;
    this.allowed = allowed;
  }

  /** Empty if not even one statement was found that is allowed. Needs a deep stack. */
  Optional<Generated> of(int size) {
    List<Step> steps = new ArrayList<>();
    Optional<Generated> program = Optional.empty();
    int printed = 0;
    int wanted = (size + 2) / 3;
    for (int tries = 0; steps.size() < wanted && tries < wanted * TRIES_FOR_A_STATEMENT; tries++) {
      int deepest = Math.min(DEEPEST, (size + 2) / 2);
      steps.add(new Step(random.nextLong(), Math.max(1, deepest - random.nextInt(2))));
      // A return from main or a fault hides all that follows, so only the last statement has one.
      boolean isLast = steps.size() == wanted;
      boolean mayFault = isLast && random.nextInt(4) == 0;
      Optional<Generated> longer = write(steps, isLast);
      int prints = longer.map(draft -> printedBy(draft, mayFault)).orElse(0);
      if (prints > printed && longer.filter(allowed).isPresent()) {
        program = longer;
        printed = prints;
      } else {
        steps.remove(steps.size() - 1);
      }
    }
    return program.map(this::perhapsDecorated);
  }

  private Optional<Generated> write(List<Step> steps, boolean mayReturn) {
    NestedDraft draft = new NestedDraft(language, random);
    Writer writer = writers.apply(draft);
    for (Step step : steps) {
      draft.random = new Random(step.seed());
      String statement = writer.statement(step.depth());
      if (!mayReturn && statement.contains("return")) {
        return Optional.empty();
      }
      draft.innermost().statements.add(statement);
      if (draft.oneIn(3)) {
        draft.innermost().statements.add(draft.print(draft.literal(Type.INT, false), Type.INT));
      }
    }
    String text = Layout.of(writer.finish(), language) + "\n";
    boolean reads = Stream.of(Type.INT, Type.FLOAT).map(language::reader).anyMatch(text::contains);
    return Optional.of(new Generated(text, reads ? INPUT : ""));
  }

  /** How much it prints, or 0 if it is not a fair test. */
  private int printedBy(Generated draft, boolean mayFault) {
    Result<Checked> checked = language.frontEnd().check(language.source(draft.file()));
    if (checked.value().isEmpty()) {
      throw new IllegalStateException(checked.errors().get(0) + " in the draft:\n" + draft.file());
    }
    Audit audit =
        new Interpreter(checked.orElseThrow().program(), Scoping.STATIC)
            .audit(draft.stdin(), LIMITS);
    boolean fair =
        audit.unfair().stream()
            .allMatch(unfair -> !mustVerify && unfair.kind() == Unfair.Kind.UNVERIFIABLE);
    boolean ends =
        audit.execution().fault().stream()
            .map(Fault::kind)
            .allMatch(
                kind ->
                    mayFault
                        && (kind == Fault.Kind.DIVISION_BY_ZERO
                            || kind == Fault.Kind.NEGATIVE_SUBSCRIPT));
    return fair && ends ? audit.execution().output().length() : 0;
  }

  private Generated perhapsDecorated(Generated program) {
    if (random.nextInt(5) != 0) {
      return program;
    }
    Generated decorated =
        new Generated(Decorations.added(random, language, program.file()), program.stdin());
    return allowed.test(decorated) ? decorated : program;
  }
}
