package dev.lockstep.harness.compare.automaton;

import dev.lockstep.compiler.automaton.Dfa;
import dev.lockstep.compiler.automaton.SubsetConstruction;
import dev.lockstep.compiler.source.RejectedException;
import dev.lockstep.harness.compare.Answer;
import dev.lockstep.harness.compare.Comparison;
import dev.lockstep.harness.compare.Judgement;
import dev.lockstep.harness.compare.MalformedException;
import dev.lockstep.harness.compare.OutputKey;
import dev.lockstep.harness.compare.Question;
import dev.lockstep.harness.compare.UnfitTestException;
import java.util.stream.IntStream;

/**
 * An answer is any DFA of the right language, and then the rounds in which that DFA is minimised.
 * So its states are the student's own.
 */
public final class RoundsComparison implements Comparison {
  private static final int MOST_STATES = 1_000;
  private static final int MOST_CELLS = 50_000;

  @Override
  public OutputKey key(Question question, Answer reference) throws UnfitTestException {
    var asDfa =
        new Question(
            "dfa", question.extension(), question.file(), question.stdin(), question.marking());
    OutputKey language =
        new AutomatonComparison().key(asDfa, Answer.done(RoundsText.automatonOf(reference.out())));
    OutputKey key =
        output -> {
          String automaton = RoundsText.automatonOf(output);
          Judgement judgement = language.judge(automaton);
          if (!judgement.passed()) {
            return judgement;
          }
          judgement = judge(automaton, output, new Labels.Characters(true));
          boolean dotMayBeLiteral = !judgement.passed() && output.contains(".");
          return dotMayBeLiteral && judge(automaton, output, new Labels.Characters(false)).passed()
              ? Judgement.PASSED
              : judgement;
        };
    return key.passing(reference);
  }

  private static Judgement judge(String automaton, String output, Labels labels)
      throws MalformedException {
    var text = new AutomatonText(automaton, labels);
    int states = text.nfa().stateCount();
    if (states > MOST_STATES) {
      return tooLarge("it has over " + MOST_STATES + " states");
    }
    try {
      // With an entry for each state, the table has the states that nothing reaches too.
      Dfa dfa = new SubsetConstruction(text.nfa()).from(IntStream.range(0, states).toArray());
      if (dfa.stateCount() > states) {
        return Judgement.wrong("This is not a DFA if '.' is any character. Write it as \\.", null)
            .by("nondeterministic");
      }
      if ((long) states * dfa.alphabet().size() > MOST_CELLS) {
        return tooLarge("its table has over " + MOST_CELLS + " cells");
      }
      return new Refinement(text, dfa).judge(new RoundsText(text, labels).read(output));
    } catch (RejectedException e) {
      return tooLarge(e.diagnostic().message());
    }
  }

  private static Judgement tooLarge(String reason) {
    return Judgement.wrong("Your DFA is too large to check: " + reason + ".", null).by("size");
  }
}
