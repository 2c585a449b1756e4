package dev.lockstep.compiler.check;

import dev.lockstep.compiler.problem.Problem;
import dev.lockstep.compiler.source.Source;
import dev.lockstep.compiler.syntax.Unit;
import dev.lockstep.compiler.typed.Builtin;
import java.util.List;
import java.util.Optional;

/** The static rules in which the languages differ. */
public interface Rules {
  /** The rules that a language may or may not have. */
  enum Trait {
    /** A variable exists, as a global int, from its first mention. */
    IMPLICIT_VARIABLES,
    /** Comparisons give 1 or 0, any int is a condition, and so only a void call is ill typed. */
    ONLY_INTS,
    /** {@code ==} and {@code !=} also take two booleans. */
    BOOLEAN_EQUALITY,
    /** An ill-typed expression is reported at its top operator, and not at its first token. */
    BLAMES_OPERATOR,
    /** An array has at least one element, and as an argument it cannot be in parentheses. */
    STRICT_ARRAYS,
    ZEROED_LOCAL_ARRAYS,
    MAIN_IS_CALLABLE,
    /** The book does not fix the order of operands and arguments. */
    OPEN_ORDER
  }

  boolean has(Trait trait);

  /** The functions that are in scope before the program starts. */
  List<Builtin> builtins();

  /** What is wrong with the program's {@code main}, if anything. */
  Optional<Problem> checkMain(Source source, Unit unit);
}
