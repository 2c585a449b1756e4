package dev.lockstep.harness.compare.automaton;

import dev.lockstep.compiler.automaton.CharSet;
import dev.lockstep.compiler.automaton.Dfa;
import dev.lockstep.compiler.automaton.Edge;
import dev.lockstep.compiler.automaton.Equivalence;
import dev.lockstep.compiler.automaton.Minimisation;
import dev.lockstep.compiler.automaton.Nfa;
import dev.lockstep.compiler.automaton.SubsetConstruction;
import dev.lockstep.compiler.regex.RegexParser;
import dev.lockstep.compiler.source.Diagnostic;
import dev.lockstep.compiler.source.RejectedException;
import dev.lockstep.compiler.source.Source;
import dev.lockstep.harness.compare.Answer;
import dev.lockstep.harness.compare.Comparison;
import dev.lockstep.harness.compare.Judgement;
import dev.lockstep.harness.compare.MalformedException;
import dev.lockstep.harness.compare.Marking;
import dev.lockstep.harness.compare.OutputKey;
import dev.lockstep.harness.compare.OutputReader;
import dev.lockstep.harness.compare.Question;
import dev.lockstep.harness.compare.UnfitTestException;
import dev.lockstep.harness.compare.grammar.GrammarQuestion;
import dev.lockstep.harness.compare.grammar.Lr1ItemNfaComparison;
import dev.lockstep.harness.report.Difference;
import dev.lockstep.harness.text.Printable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An automaton is right when it accepts the same strings as the reference's, and is deterministic
 * or minimal where its phase says so. A minimal DFA may have one trap state or none.
 */
public final class AutomatonComparison implements Comparison {
  /** The limit for the reference's automaton. A student's may be ten times as large. */
  private static final int MOST_SUBSETS = SubsetConstruction.MAX_STATES / 10;

  @Override
  public OutputKey key(Question question, Answer reference) throws UnfitTestException {
    if (!Marking.option(question.marking().options(), "--format").orElse("plain").equals("plain")) {
      throw new UnfitTestException(0, "only --format plain can be marked");
    }
    boolean ofItems = question.phase().equals("item-nfa");
    if (ofItems
        && Marking.option(question.marking().options(), "--method")
            .filter("lr1"::equals)
            .isPresent()) {
      return new Lr1ItemNfaComparison().key(question, reference);
    }
    Labels labels =
        ofItems
            ? new Labels.Symbols(GrammarQuestion.asWritten(question).grammar())
            : new Labels.Characters(true);
    if (!ofItems) {
      refuseWarnings(question.source(), RegexParser::read);
    }
    AutomatonText model =
        OutputReader.readReference(output -> new AutomatonText(output, labels), reference);
    var key = new Key(question.phase(), model, SubsetConstruction.of(model.nfa()));
    if (key.language().stateCount() > MOST_SUBSETS) {
      throw new UnfitTestException(
          0, "its DFA has over " + MOST_SUBSETS + " states, too many to mark");
    }
    return output -> {
      Judgement judgement = key.judge(output, labels);
      boolean dotMayBeLiteral = !judgement.passed() && !ofItems && output.contains(".");
      return dotMayBeLiteral && key.judge(output, new Labels.Characters(false)).passed()
          ? Judgement.PASSED
          : judgement;
    };
  }

  /** If the reader gives a warning, students could fairly read the input in another way. */
  static void refuseWarnings(Source source, BiConsumer<Source, Consumer<Diagnostic>> reader)
      throws UnfitTestException {
    List<Diagnostic> warnings = new ArrayList<>();
    reader.accept(source, warnings::add);
    if (!warnings.isEmpty()) {
      throw new UnfitTestException(
          source.lineOf(warnings.get(0).offset()), Printable.line(warnings.get(0).message()));
    }
  }

  /** What is wrong with an automaton's shape, and the states to look at. */
  private record Flaw(String way, String message, List<Integer> states) {}

  private record Key(String phase, AutomatonText model, Dfa language) {
    Judgement judge(String output, Labels labels) throws MalformedException {
      try {
        return judge(new AutomatonText(output, labels), labels);
      } catch (RejectedException e) {
        return Judgement.wrong(
                "Your automaton is too large to check: " + e.diagnostic().message() + ".", null)
            .by("size");
      }
    }

    private Judgement judge(AutomatonText actual, Labels labels) {
      var construction = new SubsetConstruction(actual.nfa());
      Optional<Flaw> choice = phase.endsWith("dfa") ? nondeterminism(actual) : Optional.empty();
      if (choice.isPresent()) {
        return wrong(choice.get(), actual, null);
      }
      Dfa dfa = construction.from(actual.nfa().start());
      Optional<String> witness = Equivalence.shortestDifference(language, dfa);
      if (witness.isPresent()) {
        String input = witness.get();
        int end = input.codePoints().reduce(dfa.start(), dfa::next);
        List<Integer> reached =
            end == Dfa.NO_STATE ? List.of() : construction.subset(end).stream().boxed().toList();
        String shown = input.isEmpty() ? "the empty string" : Printable.line(labels.quote(input));
        Flaw flaw =
            dfa.isAccepting(end)
                ? new Flaw(
                    "accepts",
                    "Your automaton accepts " + shown + ", but should reject it.",
                    reached)
                : new Flaw(
                    "rejects",
                    "Your automaton rejects " + shown + ", but should accept it.",
                    reached);
        return wrong(flaw, actual, Printable.line(input));
      }
      Optional<Flaw> waste =
          phase.equals("min-dfa") ? redundancy(actual, construction, dfa) : Optional.empty();
      return waste.map(flaw -> wrong(flaw, actual, null)).orElse(Judgement.PASSED);
    }

    private Judgement wrong(Flaw flaw, AutomatonText actual, @Nullable String witness) {
      var picture =
          new Difference.Automata(model.picture(List.of()), actual.picture(flaw.states()), witness);
      return Judgement.wrong(flaw.message(), picture).by(flaw.way());
    }
  }

  private static Optional<Flaw> nondeterminism(AutomatonText text) {
    for (int state = 0; state < text.nfa().stateCount(); state++) {
      Optional<String> choice = choiceAmong(text.nfa().edges(state), text);
      if (choice.isPresent()) {
        String message = "This is not a DFA: state " + text.name(state) + " " + choice.get() + ".";
        return Optional.of(new Flaw("nondeterministic", message, List.of(state)));
      }
    }
    return Optional.empty();
  }

  /** Sweeps over the edges' ranges in order, and keeps the one that reaches furthest. */
  private static Optional<String> choiceAmong(List<Edge> edges, AutomatonText text) {
    record Range(int first, int last, int target) {}
    List<Range> ranges = new ArrayList<>();
    for (Edge edge : edges) {
      CharSet label = edge.label();
      if (label == null) {
        return Optional.of("has an ε-transition");
      }
      for (int i = 0; i < label.rangeCount(); i++) {
        ranges.add(new Range(label.first(i), label.last(i), edge.target()));
      }
    }
    ranges.sort(Comparator.comparingInt(Range::first));
    var furthest = new Range(-1, -1, -1);
    for (Range range : ranges) {
      if (range.first() <= furthest.last() && range.target() != furthest.target()) {
        String on = Printable.line(CharSet.of(range.first()).toString());
        return Optional.of(
            "has two transitions on "
                + on
                + ": to "
                + text.name(furthest.target())
                + " and to "
                + text.name(range.target()));
      }
      furthest = range.last() > furthest.last() ? range : furthest;
    }
    return Optional.empty();
  }

  /** The automaton is deterministic, so each subset is one of the student's states. */
  private static Optional<Flaw> redundancy(
      AutomatonText text, SubsetConstruction construction, Dfa dfa) {
    var minimisation = new Minimisation(dfa);
    Map<Integer, Integer> firstInBlock = new HashMap<>();
    var reachable = new BitSet();
    for (int subset = 0; subset < dfa.stateCount(); subset++) {
      int state = construction.subset(subset).nextSetBit(0);
      reachable.set(state);
      Integer twin = firstInBlock.putIfAbsent(minimisation.blockOf(subset), state);
      if (twin != null) {
        String message =
            "The language is right, but states %s and %s should be merged: "
                + "no string distinguishes them.";
        return Optional.of(
            new Flaw(
                "twins",
                message.formatted(text.name(twin), text.name(state)),
                List.of(twin, state)));
      }
    }
    // A trap that nothing enters is still the one trap that is allowed.
    List<Integer> unreachable =
        IntStream.range(0, text.nfa().stateCount())
            .filter(state -> !reachable.get(state))
            .boxed()
            .toList();
    boolean trapAllowed = !firstInBlock.containsKey(minimisation.blockOf(Dfa.NO_STATE));
    if (unreachable.isEmpty()
        || (trapAllowed && unreachable.size() == 1 && isTrap(text.nfa(), unreachable.get(0)))) {
      return Optional.empty();
    }
    String message =
        "The language is right, but no string reaches state " + text.name(unreachable.get(0)) + ".";
    return Optional.of(new Flaw("unreachable", message, unreachable.subList(0, 1)));
  }

  private static boolean isTrap(Nfa nfa, int state) {
    return !nfa.isAccepting(state)
        && nfa.edges(state).stream().allMatch(edge -> edge.target() == state);
  }
}
