package dev.lockstep.harness.phase;

import dev.lockstep.harness.compare.Comparison;
import dev.lockstep.harness.pipeline.Pipeline;
import dev.lockstep.harness.pipeline.Step;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a group asks of a compiler: one of the built-in phases, or a course's own pipeline.
 *
 * @param extensions of the files that the built-in reference takes for it
 * @param target the machine that runs its output, if that is a program
 * @param focus the part of an input that decides its answer
 */
public record Phase(
    String name,
    Set<String> extensions,
    Use use,
    Comparison comparison,
    @Nullable Target target,
    Focus focus) {

  /** What happens to a test's input, and of what the compiler prints. */
  public enum Use {
    /** The output is compared, and there is no standard input. */
    READS_FILE,
    /** The output is compared, and the compiler gets the standard input. */
    READS_STDIN,
    /** The compiler runs the program on the standard input, and exits with 3 on a fault. */
    INTERPRETS,
    /** The output is a program. It gets the standard input, and its output is compared. */
    EMITS_CODE,
    /** The course's steps decide. The exit status is compared as well as the output. */
    COURSES_OWN
  }

  /** What shrinking must keep of an input, and may cut. */
  public enum Focus {
    /** The file's characters, which need not parse. */
    CHARACTERS,
    /** The characters of the standard input, and the rules that scan them. */
    SCANNED_TEXT,
    /** The shape of a program's syntax tree. */
    TREE,
    /** The names that a program declares, and their scopes. */
    DECLARATIONS,
    /** A grammar's equations, which rewriting its rules would lose. */
    EQUATIONS,
    /** What the program, grammar or expression means. */
    MEANING
  }

  /** The phase of a group that has only a pipeline. */
  public static Phase ofCourse(String name, Comparison comparison) {
    return new Phase(name, Set.of(), Use.COURSES_OWN, comparison, null, Focus.MEANING);
  }

  public Phase comparedBy(Comparison other) {
    return new Phase(name, extensions, use, other, target, focus);
  }

  public boolean isBuiltIn() {
    return use != Use.COURSES_OWN;
  }

  /** Whether it is a built-in phase whose answer is what the test prints when it runs. */
  public boolean runsTheProgram() {
    return use == Use.INTERPRETS || use == Use.EMITS_CODE;
  }

  /** Whether a right answer has a cost, by which a group can score its efficiency. */
  public boolean hasCost() {
    return target == Target.TM || name.equals("allocate") || improvesCode();
  }

  /** Whether its input is code for the machine that runs its output. */
  public boolean improvesCode() {
    return target != null && extensions.contains(target.extension());
  }

  /** How the phase is called where the group names no pipeline. */
  public Pipeline defaultPipeline() {
    return Pipeline.ofRunScript(
        use == Use.READS_STDIN || use == Use.INTERPRETS ? Step.Input.INPUT : Step.Input.NOTHING);
  }
}
