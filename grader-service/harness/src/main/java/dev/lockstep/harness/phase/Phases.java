package dev.lockstep.harness.phase;

import static dev.lockstep.harness.phase.Phase.Use.EMITS_CODE;
import static dev.lockstep.harness.phase.Phase.Use.READS_FILE;
import static dev.lockstep.harness.phase.Phase.Use.READS_STDIN;
import static java.util.stream.Collectors.toUnmodifiableSet;

import dev.lockstep.compiler.language.Language;
import dev.lockstep.harness.compare.Judgement;
import dev.lockstep.harness.compare.Question;
import dev.lockstep.harness.compare.automaton.AutomatonComparison;
import dev.lockstep.harness.compare.automaton.ScanComparison;
import dev.lockstep.harness.compare.front.TokenComparison;
import dev.lockstep.harness.compare.front.TreeComparison;
import dev.lockstep.harness.compare.grammar.AmbiguityComparison;
import dev.lockstep.harness.compare.grammar.FactComparison;
import dev.lockstep.harness.compare.grammar.LlComparison;
import dev.lockstep.harness.compare.grammar.LrComparison;
import dev.lockstep.harness.compare.grammar.ParseComparison;
import dev.lockstep.harness.compare.grammar.RewriteComparison;
import dev.lockstep.harness.compare.grammar.SetComparison;
import dev.lockstep.harness.compare.output.OutputComparison;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Every phase that can be graded. */
public final class Phases {
  /** The languages of the built-in reference. */
  public static final Set<String> PROGRAMS =
      Stream.of(Language.values()).map(Language::extension).collect(toUnmodifiableSet());

  private static final Set<String> RUNNABLE =
      Stream.concat(PROGRAMS.stream(), Stream.of("tac", "tm")).collect(toUnmodifiableSet());

  private static final Set<String> EXPRESSIONS = Set.of("re");
  private static final Set<String> GRAMMARS = Set.of("bnf", "ebnf", "y");

  private static final List<Phase> ALL =
      List.of(
          new Phase("tokens", PROGRAMS, READS_FILE, new TokenComparison(Question::source)),
          new Phase("ast", PROGRAMS, READS_FILE, new TreeComparison()),
          new Phase("symbols", PROGRAMS, READS_FILE, new TreeComparison()),
          // Accepting or rejecting is all that 'check' is marked on.
          new Phase(
              "check", PROGRAMS, READS_FILE, (question, reference) -> output -> Judgement.PASSED),
          new Phase("ir", PROGRAMS, EMITS_CODE, new OutputComparison()),
          new Phase("tm", PROGRAMS, EMITS_CODE, new OutputComparison()),
          new Phase("jvm", PROGRAMS, EMITS_CODE, new OutputComparison()),
          new Phase("run", RUNNABLE, READS_STDIN, new OutputComparison()),
          new Phase("nfa", EXPRESSIONS, READS_FILE, new AutomatonComparison()),
          new Phase("dfa", EXPRESSIONS, READS_FILE, new AutomatonComparison()),
          new Phase("min-dfa", EXPRESSIONS, READS_FILE, new AutomatonComparison()),
          new Phase("scan", Set.of("l"), READS_STDIN, new ScanComparison()),
          new Phase("first", GRAMMARS, READS_FILE, new SetComparison()),
          new Phase("follow", GRAMMARS, READS_FILE, new SetComparison()),
          new Phase("ll1", GRAMMARS, READS_FILE, new LlComparison()),
          new Phase("lr0", GRAMMARS, READS_FILE, new LrComparison()),
          new Phase("slr", GRAMMARS, READS_FILE, new LrComparison()),
          new Phase("lalr", GRAMMARS, READS_FILE, new LrComparison()),
          new Phase("lr1", GRAMMARS, READS_FILE, new LrComparison()),
          new Phase("item-nfa", GRAMMARS, READS_FILE, new AutomatonComparison()),
          new Phase("classify", GRAMMARS, READS_FILE, new FactComparison()),
          new Phase("ambiguity", GRAMMARS, READS_FILE, new AmbiguityComparison()),
          new Phase("remove-epsilon", GRAMMARS, READS_FILE, new RewriteComparison()),
          new Phase("remove-cycles", GRAMMARS, READS_FILE, new RewriteComparison()),
          new Phase("remove-left-recursion", GRAMMARS, READS_FILE, new RewriteComparison()),
          new Phase("left-factor", GRAMMARS, READS_FILE, new RewriteComparison()),
          new Phase("parse", GRAMMARS, READS_STDIN, new ParseComparison()),
          new Phase("attributes", Set.of("bnf"), READS_FILE, new FactComparison()),
          new Phase("evaluate", Set.of("bnf"), READS_STDIN, new FactComparison()));

  private Phases() {}

  public static Optional<Phase> named(String name) {
    return ALL.stream().filter(phase -> phase.name().equals(name)).findAny();
  }

  public static List<String> names() {
    return ALL.stream().map(Phase::name).toList();
  }
}
