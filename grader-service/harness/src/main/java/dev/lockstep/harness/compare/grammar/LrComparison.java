package dev.lockstep.harness.compare.grammar;

import static java.util.stream.Collectors.joining;

import dev.lockstep.compiler.cli.Refc;
import dev.lockstep.compiler.lr.ItemSets;
import dev.lockstep.compiler.lr.LrAutomaton;
import dev.lockstep.compiler.lr.LrMethod;
import dev.lockstep.harness.compare.Answer;
import dev.lockstep.harness.compare.Comparison;
import dev.lockstep.harness.compare.Judgement;
import dev.lockstep.harness.compare.MalformedException;
import dev.lockstep.harness.compare.OutputKey;
import dev.lockstep.harness.compare.OutputReader;
import dev.lockstep.harness.compare.Question;
import dev.lockstep.harness.compare.UnfitTestException;
import dev.lockstep.harness.text.Printable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** LR tables are equal when their reachable parts are, up to the names of states. */
public final class LrComparison implements Comparison {
  private static final int ITEMS_SHOWN = 12;

  @Override
  public OutputKey key(Question question, Answer reference) throws UnfitTestException {
    GrammarQuestion test = GrammarQuestion.asWritten(question);
    if (test.option("--summary").isPresent()) {
      return FactComparison.key(reference);
    }
    LrText expected = OutputReader.readReference(output -> LrText.read(output, test), reference);
    return output -> {
      LrText actual = LrText.read(output, test);
      var pairing = new StatePairing(expected, actual);
      return pairing
          .mismatch()
          .map(mismatch -> new Explanation(test, expected, actual, pairing, mismatch).judgement())
          .orElse(Judgement.PASSED);
    };
  }

  private record Explanation(
      GrammarQuestion test,
      LrText expected,
      LrText actual,
      StatePairing pairing,
      StatePairing.Mismatch mismatch) {
    Judgement judgement() {
      StatePairing.Pair pair = mismatch.pair();
      Cells wanted = pairing.expectedRenamed();
      String place =
          "In your state %s, %s, on %s "
              .formatted(
                  Printable.line(pair.actual()),
                  reach(pair.path()),
                  Printable.quote(mismatch.column()));
      StatePairing.Pair rival = mismatch.rival();
      String fault =
          rival == null
              ? wrongActions(wanted.get(pair.actual(), mismatch.column()))
              : wrongTarget(rival);
      Optional<String> mixUp = mixUp();
      return GrammarQuestion.wrong(
          mixUp.orElse(rival == null ? "actions" : "states"),
          mixUp.orElse("") + place + fault,
          Cells.picture(
              wanted, pairing.actualPaired(), pair.actual(), mismatch.column(), "\n", items()));
    }

    private String wrongActions(Set<String> wanted) {
      Set<String> given = actual.cells().get(mismatch.pair().actual(), mismatch.column());
      boolean settled = wanted.size() > 1 && given.size() == 1 && wanted.containsAll(given);
      return "the table should have %s, but yours has %s.%s"
          .formatted(
              list(wanted),
              list(given),
              settled ? " Do not resolve a conflict: print one line for each action." : "");
    }

    private String wrongTarget(StatePairing.Pair rival) {
      String target = actual.successor(mismatch.pair().actual(), mismatch.column()).orElseThrow();
      String entered = "you enter state " + Printable.line(target);
      return target.equals(rival.actual())
          ? entered
              + ", "
              + reach(rival.path())
              + ". These should be two states, because their items differ."
          : "%s. It should be your state %s, %s, which has the same items."
              .formatted(entered, Printable.line(rival.actual()), reach(rival.path()));
    }

    /** Whether it is the right table of another method. Two may agree, so the likelier go first. */
    private Optional<String> mixUp() {
      // The canonical table can be huge, so it is built only for an answer that could be it.
      boolean larger = actual.cells().rows().size() > expected.cells().rows().size();
      return Stream.of(LrMethod.SLR, LrMethod.LALR, LrMethod.LR0, LrMethod.LR1)
          .filter(
              other -> other != method() && (other != LrMethod.LR1 || larger) && isTableOf(other))
          .findFirst()
          .map(other -> "This is the " + other.title() + " table, not the " + title() + " one. ");
    }

    private boolean isTableOf(LrMethod other) {
      Question question = test.question();
      Refc.Result table =
          Refc.capture(
              StrictGrammars.call(List.of(other.phase(), question.fileName())),
              question.file(),
              new byte[0]);
      try {
        return new StatePairing(LrText.read(table.out(), test), actual).mismatch().isEmpty();
      } catch (MalformedException pastTheLimits) {
        return false;
      }
    }

    private List<String> items() {
      LrAutomaton automaton = LrAutomaton.of(test.grammar(), method());
      int state = 0;
      for (String symbol : mismatch.pair().path()) {
        state =
            automaton.states().get(state).target(test.grammar().symbol(symbol).orElseThrow().id());
      }
      List<String> items = new ItemSets(automaton).of(state);
      List<String> notes =
          new ArrayList<>(List.of("The items of state " + mismatch.pair().actual() + ":"));
      items.stream().limit(ITEMS_SHOWN).forEach(item -> notes.add("  " + item));
      if (items.size() > ITEMS_SHOWN) {
        notes.add("  and " + (items.size() - ITEMS_SHOWN) + " more");
      }
      return notes;
    }

    private LrMethod method() {
      return LrMethod.ofPhase(test.question().phase()).orElseThrow();
    }

    private String title() {
      return test.lookahead() > 1 ? "SLR(" + test.lookahead() + ")" : method().title();
    }

    private static String reach(List<String> path) {
      return path.isEmpty()
          ? "which is the start"
          : "which is reached by " + Printable.quote(String.join(" ", path));
    }

    private static String list(Set<String> actions) {
      return actions.isEmpty()
          ? "nothing"
          : actions.stream().limit(4).map(Printable::quote).collect(joining(" and "));
    }
  }
}
