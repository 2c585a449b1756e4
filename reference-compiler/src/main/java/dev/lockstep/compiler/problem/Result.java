package dev.lockstep.compiler.problem;

import dev.lockstep.compiler.source.Diagnostic;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The result of a phase for a program. The value is present exactly when no problem is an error.
 *
 * @param problems in the order in which to report them
 */
public record Result<T>(Optional<T> value, List<Problem> problems) {
  public static <T> Result<T> of(T value) {
    return new Result<>(Optional.of(value), List.of());
  }

  public static <T> Result<T> rejected(List<Problem> problems) {
    return new Result<>(Optional.empty(), List.copyOf(problems));
  }

  /** Goes on to the next phase unless this one failed. */
  public <U> Result<U> then(java.util.function.Function<T, Result<U>> next) {
    if (value.isEmpty()) {
      return rejected(problems);
    }
    Result<U> later = next.apply(value.get());
    List<Problem> all = new ArrayList<>(problems);
    all.addAll(later.problems());
    return new Result<>(later.value(), List.copyOf(all));
  }

  public <U> Result<U> map(java.util.function.Function<T, U> next) {
    return new Result<>(value.map(next), problems);
  }

  public List<Problem> errors() {
    return problems.stream().filter(Problem::isError).toList();
  }

  /**
   * The errors that a student's first diagnostic may name: any semantic error, but only the first
   * lexical or syntax error, since the later ones depend on how a parser recovers.
   */
  public List<Problem> nameableErrors() {
    List<Problem> errors = errors();
    boolean semantic =
        errors.isEmpty() || errors.get(0).diagnostic().kind() == Diagnostic.Kind.SEMANTIC;
    return semantic ? errors : errors.subList(0, 1);
  }

  /** The value, for a program that is known to be valid. */
  public T orElseThrow() {
    return value.orElseThrow(() -> new IllegalStateException("rejected: " + errors().get(0)));
  }
}
