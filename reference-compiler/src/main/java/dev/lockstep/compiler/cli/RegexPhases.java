package dev.lockstep.compiler.cli;

import dev.lockstep.compiler.automaton.CharSet;
import dev.lockstep.compiler.automaton.Dfa;
import dev.lockstep.compiler.automaton.Equivalence;
import dev.lockstep.compiler.automaton.Minimisation;
import dev.lockstep.compiler.automaton.Nfa;
import dev.lockstep.compiler.automaton.Rounds;
import dev.lockstep.compiler.automaton.SubsetConstruction;
import dev.lockstep.compiler.display.AutomatonView;
import dev.lockstep.compiler.display.Format;
import dev.lockstep.compiler.regex.RegexParser;
import dev.lockstep.compiler.regex.Thompson;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;

/** The phases of a file that holds one regular expression. */
final class RegexPhases implements FileType {
  @Override
  public List<String> extensions() {
    return List.of("re");
  }

  @Override
  public String description() {
    return "a regular expression";
  }

  @Override
  public List<Phase> phases() {
    return List.of(
        drawing("nfa", "Thompson's NFA", AutomatonView::of),
        drawing("dfa", "the DFA of the subset construction", AutomatonView::ofSubsets),
        drawing(
            "min-dfa",
            "the minimal DFA",
            nfa -> AutomatonView.of(Minimisation.of(SubsetConstruction.of(nfa)))),
        new Phase(
            "rounds",
            "the DFA, and how its states are split into those of the minimal one",
            List.of(),
            RegexPhases::rounds),
        new Phase(
            "match", "runs the NFA on each line of standard input", List.of(), RegexPhases::match),
        new Phase(
            "compare",
            "whether the expression on standard input matches the same strings",
            List.of(),
            RegexPhases::compare));
  }

  @Override
  public String sample(String extension) {
    return "(a|[b-c])*abb?\n";
  }

  private static Phase drawing(String name, String summary, Function<Nfa, AutomatonView> view) {
    return new Phase(
        name,
        summary,
        List.of(Formats.ANY),
        call -> {
          view.apply(nfaOf(call)).print(Formats.of(call), call.out());
          return ExitStatus.DONE;
        });
  }

  private static Nfa nfaOf(Invocation call) {
    call.warnOfGuessedEncoding();
    return Thompson.nfaOf(RegexParser.read(call.source(), call::warn));
  }

  private static ExitStatus rounds(Invocation call) {
    Dfa dfa = SubsetConstruction.of(nfaOf(call));
    String rounds = Rounds.of(dfa);
    AutomatonView.of(dfa).print(Format.PLAIN, call.out());
    call.out().print(rounds);
    return ExitStatus.DONE;
  }

  private static ExitStatus match(Invocation call) throws IOException {
    Nfa nfa = nfaOf(call);
    call.input()
        .text()
        .lines()
        .forEach(line -> call.out().print((nfa.accepts(line) ? "yes " : "no  ") + line + "\n"));
    return ExitStatus.DONE;
  }

  private static ExitStatus compare(Invocation call) throws IOException {
    Dfa own = SubsetConstruction.of(nfaOf(call));
    return call.about(
        call.input(),
        input -> {
          Dfa other = SubsetConstruction.of(nfaOf(input));
          String verdict =
              Equivalence.shortestDifference(own, other)
                  .map(
                      text ->
                          "different: only "
                              + (own.accepts(text) ? call : input).source().name()
                              + " matches "
                              + CharSet.quote(text))
                  .orElse("equivalent");
          call.out().print(verdict + "\n");
          return ExitStatus.DONE;
        });
  }
}
