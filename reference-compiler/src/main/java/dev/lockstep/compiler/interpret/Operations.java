package dev.lockstep.compiler.interpret;

import dev.lockstep.compiler.run.DeepStack;
import dev.lockstep.compiler.run.Executable;
import dev.lockstep.compiler.typed.BinaryOp;
import dev.lockstep.compiler.typed.Program;
import dev.lockstep.compiler.typed.Variable;
import java.util.BitSet;
import java.util.List;

/** Is told about the events of a run that the program's text does not show. */
public interface Operations {
  /** Negating an integer is reported as subtracting it from zero. */
  void applying(BinaryOp operator, int left, int right);

  /** A global, or an element of a global array, is read before anything was stored in it. */
  void readingInitialZero(boolean isElement);

  /** The program, with its runs reported to this listener. */
  static Executable heardIn(Program program, Operations listener) {
    return (console, limits) ->
        DeepStack.call(
            () ->
                new Evaluator(
                        program,
                        Scoping.STATIC,
                        console,
                        limits,
                        relay(program.globals(), listener))
                    .run());
  }

  private static Observer relay(List<Variable> globals, Operations listener) {
    // The store starts with a cell for each global, and then each array's length and elements.
    long globalCells =
        globals.stream()
            .mapToLong(global -> global.type().isArray() ? global.length() + 2L : 1)
            .sum();
    BitSet written = new BitSet();
    return new Observer() {
      @Override
      public void applying(BinaryOp operator, int left, int right, int line) {
        listener.applying(operator, left, right);
      }

      @Override
      public void wrote(int cell) {
        if (cell >= 0) {
          written.set(cell);
        }
      }

      @Override
      public void read(int cell) {
        boolean isElement = cell >= globals.size();
        if (cell < globalCells
            && !written.get(cell)
            && (isElement || !globals.get(cell).type().isArray())) {
          listener.readingInitialZero(isElement);
        }
      }
    };
  }
}
