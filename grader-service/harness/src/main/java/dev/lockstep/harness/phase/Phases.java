package dev.lockstep.harness.phase;

import static dev.lockstep.harness.phase.Phase.Use.EMITS_CODE;
import static dev.lockstep.harness.phase.Phase.Use.READS_FILE;
import static dev.lockstep.harness.phase.Phase.Use.READS_STDIN;
import static java.util.stream.Collectors.toUnmodifiableSet;

import dev.lockstep.compiler.language.Language;
import dev.lockstep.harness.compare.Comparison;
import dev.lockstep.harness.compare.Judgement;
import dev.lockstep.harness.compare.Question;
import dev.lockstep.harness.compare.automaton.AutomatonComparison;
import dev.lockstep.harness.compare.automaton.MatchComparison;
import dev.lockstep.harness.compare.automaton.RoundsComparison;
import dev.lockstep.harness.compare.automaton.ScanComparison;
import dev.lockstep.harness.compare.flow.AllocationComparison;
import dev.lockstep.harness.compare.flow.BlockComparison;
import dev.lockstep.harness.compare.flow.LivenessComparison;
import dev.lockstep.harness.compare.flow.OptimisationComparison;
import dev.lockstep.harness.compare.front.TokenComparison;
import dev.lockstep.harness.compare.front.TreeComparison;
import dev.lockstep.harness.compare.grammar.AmbiguityComparison;
import dev.lockstep.harness.compare.grammar.AnnotationComparison;
import dev.lockstep.harness.compare.grammar.DisambiguationComparison;
import dev.lockstep.harness.compare.grammar.FactComparison;
import dev.lockstep.harness.compare.grammar.HandleComparison;
import dev.lockstep.harness.compare.grammar.LlComparison;
import dev.lockstep.harness.compare.grammar.LrComparison;
import dev.lockstep.harness.compare.grammar.ParseComparison;
import dev.lockstep.harness.compare.grammar.RepetitionComparison;
import dev.lockstep.harness.compare.grammar.RewriteComparison;
import dev.lockstep.harness.compare.grammar.SetComparison;
import dev.lockstep.harness.compare.grammar.ValidItemsComparison;
import dev.lockstep.harness.compare.inherit.LookupComparison;
import dev.lockstep.harness.compare.layout.LayoutComparison;
import dev.lockstep.harness.compare.output.OutputComparison;
import dev.lockstep.harness.phase.Phase.Focus;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Every phase that can be graded. */
public final class Phases {
  /** The languages of the built-in reference. */
  public static final Set<String> PROGRAMS =
      Stream.of(Language.values())
          .flatMap(language -> language.extensions().stream())
          .collect(toUnmodifiableSet());

  private static final Set<String> RUNNABLE =
      Stream.concat(PROGRAMS.stream(), Stream.of("tac", "tm")).collect(toUnmodifiableSet());

  private static final Set<String> CODE = Set.of("tac");
  private static final Set<String> EXPRESSIONS = Set.of("re");
  private static final Set<String> GRAMMARS = Set.of("bnf", "ebnf", "y");

  private static final List<Phase> ALL =
      List.of(
          phase(
              "tokens",
              PROGRAMS,
              READS_FILE,
              new TokenComparison(Question::source),
              Focus.CHARACTERS),
          phase("ast", PROGRAMS, READS_FILE, new TreeComparison(), Focus.TREE),
          phase("symbols", PROGRAMS, READS_FILE, new TreeComparison(), Focus.DECLARATIONS),
          // Accepting or rejecting is all that 'check' is marked on.
          phase("check", PROGRAMS, READS_FILE, (question, reference) -> output -> Judgement.PASSED),
          emitting("ir", Target.THREE_ADDRESS),
          emitting("tm", Target.TM),
          emitting("jvm", Target.JVM),
          phase("run", RUNNABLE, Phase.Use.INTERPRETS, new OutputComparison()),
          phase("layout", Set.of("h"), READS_FILE, new LayoutComparison()),
          phase("lookup", Set.of("hpp"), READS_STDIN, new LookupComparison()),
          phase("blocks", CODE, READS_FILE, new BlockComparison()),
          phase("liveness", CODE, READS_FILE, new LivenessComparison()),
          phase("allocate", CODE, READS_FILE, new AllocationComparison()),
          new Phase(
              "optimise",
              CODE,
              EMITS_CODE,
              new OptimisationComparison(),
              Target.THREE_ADDRESS,
              Focus.MEANING),
          phase("nfa", EXPRESSIONS, READS_FILE, new AutomatonComparison()),
          phase("dfa", EXPRESSIONS, READS_FILE, new AutomatonComparison()),
          phase("min-dfa", EXPRESSIONS, READS_FILE, new AutomatonComparison()),
          phase("rounds", EXPRESSIONS, READS_FILE, new RoundsComparison()),
          phase("match", EXPRESSIONS, READS_STDIN, new MatchComparison()),
          phase("scan", Set.of("l"), READS_STDIN, new ScanComparison(), Focus.SCANNED_TEXT),
          phase("first", GRAMMARS, READS_FILE, new SetComparison()),
          phase("follow", GRAMMARS, READS_FILE, new SetComparison()),
          phase("ll1", GRAMMARS, READS_FILE, new LlComparison()),
          phase("lr0", GRAMMARS, READS_FILE, new LrComparison()),
          phase("slr", GRAMMARS, READS_FILE, new LrComparison()),
          phase("lalr", GRAMMARS, READS_FILE, new LrComparison()),
          phase("lr1", GRAMMARS, READS_FILE, new LrComparison()),
          phase("item-nfa", GRAMMARS, READS_FILE, new AutomatonComparison()),
          phase("annotate", GRAMMARS, READS_FILE, new AnnotationComparison()),
          phase("classify", GRAMMARS, READS_FILE, new FactComparison()),
          phase("ambiguity", GRAMMARS, READS_FILE, new AmbiguityComparison()),
          phase("remove-epsilon", GRAMMARS, READS_FILE, new RewriteComparison()),
          phase("remove-cycles", GRAMMARS, READS_FILE, new RewriteComparison()),
          phase("remove-left-recursion", GRAMMARS, READS_FILE, new RewriteComparison()),
          phase("left-factor", GRAMMARS, READS_FILE, new RewriteComparison()),
          phase("ebnf", GRAMMARS, READS_FILE, new RepetitionComparison()),
          phase("disambiguate", GRAMMARS, READS_FILE, new DisambiguationComparison()),
          phase("valid-items", GRAMMARS, READS_STDIN, new ValidItemsComparison()),
          phase("handle", GRAMMARS, READS_STDIN, new HandleComparison()),
          phase("parse", GRAMMARS, READS_STDIN, new ParseComparison()),
          phase("attributes", Set.of("bnf"), READS_FILE, new FactComparison(), Focus.EQUATIONS),
          phase("evaluate", Set.of("bnf"), READS_STDIN, new FactComparison(), Focus.EQUATIONS));

  private Phases() {}

  private static Phase phase(
      String name, Set<String> extensions, Phase.Use use, Comparison comparison) {
    return phase(name, extensions, use, comparison, Focus.MEANING);
  }

  private static Phase phase(
      String name, Set<String> extensions, Phase.Use use, Comparison comparison, Focus focus) {
    return new Phase(name, extensions, use, comparison, null, focus);
  }

  private static Phase emitting(String name, Target target) {
    return new Phase(name, PROGRAMS, EMITS_CODE, new OutputComparison(), target, Focus.MEANING);
  }

  public static Optional<Phase> named(String name) {
    return ALL.stream().filter(phase -> phase.name().equals(name)).findAny();
  }

  public static List<String> names() {
    return ALL.stream().map(Phase::name).toList();
  }
}
