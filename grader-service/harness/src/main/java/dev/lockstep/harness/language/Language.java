package dev.lockstep.harness.language;

import dev.lockstep.harness.assignment.Assignment;
import dev.lockstep.harness.assignment.Expected;
import dev.lockstep.harness.assignment.Group;
import dev.lockstep.harness.builtin.BuiltIns;
import dev.lockstep.harness.compare.Answer;
import dev.lockstep.harness.compare.Question;
import dev.lockstep.harness.feature.Feature;
import dev.lockstep.harness.feature.Rung;
import dev.lockstep.harness.phase.Phase;
import dev.lockstep.harness.run.Runner;
import dev.lockstep.harness.sandbox.SandboxException;
import dev.lockstep.harness.shrink.Reducer;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The language of some tests, as one phase sees it. */
public interface Language {
  /**
   * A new input.
   *
   * @param like the visible test whose kind of file, arguments and companions it has
   * @param onlyEnding whether all that is asked of the compiler is that it ends
   */
  record Input(Group.Test like, Question question, boolean onlyEnding) {}

  List<Reducer> reducers(Question question);

  /** The commonest first. None where the inputs are no programs. */
  List<Feature> featuresOf(Question question);

  /** Whether so many programs use it that it says little about a bug. */
  boolean isBasic(Feature feature);

  /**
   * A title for a bug, from the features that mark its smallest input, the most informative first.
   */
  String title(List<Feature> features);

  /** Tiny programs with one feature each, simplest first. */
  default List<Rung> ladder() {
    return List.of();
  }

  /** The same program with some global variables that it never uses, if it can have them. */
  default Optional<Question> padded(Question question) {
    return Optional.empty();
  }

  /** The input with this number, the same on every run. Inputs grow as the numbers do. */
  Optional<Input> generate(int number, Set<Feature> avoid) throws SandboxException;

  /** Whether an input that was made from another is as valid as that was. */
  default boolean staysValid(Question original, Expected before, Question changed, Expected after) {
    return before.is(Answer.Status.REJECTED) || !after.is(Answer.Status.REJECTED);
  }

  /** Whether a generated input is of any use, judging by its right answer. */
  default boolean isWorthTrying(Expected ofInput) {
    return true;
  }

  /** Whether the staff rule an input out. It is asked last, and only of inputs that fail. */
  default boolean isVetoed(Question question, Expected expected) throws SandboxException {
    return false;
  }

  /**
   * The language of some tests that are all called as this group's are, and have one kind of file.
   */
  static Language of(Assignment assignment, Group group, List<Group.Test> tests, Runner runner) {
    Phase phase = group.phase();
    Question question = tests.get(0).question();
    if (question.marking().ownReference()) {
      return new CourseLanguage(group, tests, assignment.diagnosing().aids(), runner);
    }
    return BuiltIns.vocabulary(question.extension(), question.marking().dialect(), phase.name())
        .<Language>map(vocabulary -> new ProgramLanguage(phase, tests.get(0), vocabulary))
        .orElseGet(() -> new Notation(phase, tests));
  }
}
