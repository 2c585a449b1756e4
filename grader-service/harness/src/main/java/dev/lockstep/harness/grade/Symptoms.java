package dev.lockstep.harness.grade;

import dev.lockstep.harness.assignment.Group;
import dev.lockstep.harness.compare.Judgement;
import dev.lockstep.harness.report.Verdict;
import dev.lockstep.harness.run.Finish;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The manner in which an attempt fails, as a text. Two failures with different symptoms come from
 * different bugs.
 */
public final class Symptoms {
  /** Wrong code may print a wrong value on one input, and fault or loop on the next. */
  private static final String WRONG_BEHAVIOUR = "behaviour";

  private Symptoms() {}

  static String of(Group group, Judgement judgement, Finish finish) {
    int last = group.pipeline().steps().size() - (group.phase().target() == null ? 1 : 0);
    boolean programRan =
        last > 0
            && (finish instanceof Finish.Failed failed
                ? failed.step() == last
                : ((Finish.Answered) finish).objection() != null);
    boolean isBehaviour =
        judgement.verdict() == Verdict.WRONG
            ? judgement.way().isEmpty() || judgement.way().equals(CaseKey.WRONG_EXIT_STATUS)
            : programRan && judgement.verdict() != Verdict.MALFORMED;
    return isBehaviour ? WRONG_BEHAVIOUR : judgement.verdict().label() + ": " + judgement.way();
  }

  public static boolean isWrongBehaviour(String symptom) {
    return symptom.equals(WRONG_BEHAVIOUR);
  }

  /** A crash's message may name a variable, so a few words may differ. */
  public static boolean areAlike(String one, String other) {
    if (one.equals(other)
        || !one.startsWith("crashed")
        || !other.startsWith("crashed")
        || pinpoints(one)
        || pinpoints(other)) {
      return one.equals(other);
    }
    List<String> words = List.of(one.split("\\s+", -1));
    List<String> others = List.of(other.split("\\s+", -1));
    List<Integer> differing =
        IntStream.range(0, Math.min(words.size(), others.size()))
            .filter(i -> !words.get(i).equals(others.get(i)))
            .boxed()
            .toList();
    return words.size() == others.size()
        && differing.size() == 1
        && isName(words.get(differing.get(0)))
        && isName(others.get(differing.get(0)));
  }

  /**
   * Generated and shrunk inputs have short names. A longer word may be what distinguishes two
   * crashes.
   */
  private static boolean isName(String word) {
    return word.matches("\\W*[A-Za-z]_?\\W*");
  }

  /** Whether both are crashes with one kind of exception, but in different places. */
  public static boolean areOneException(String one, String other) {
    return pinpoints(one)
        && !one.equals(other)
        && one.contains(" in ")
        && other.startsWith(one.substring(0, one.indexOf(" in ") + 1));
  }

  /**
   * Whether it names a bug by itself, whatever the input: a place in the compiler, or a wrong
   * column.
   */
  public static boolean pinpoints(String symptom) {
    return symptom.contains(": " + Judgement.PINPOINTED);
  }
}
