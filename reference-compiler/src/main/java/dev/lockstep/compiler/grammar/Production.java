package dev.lockstep.compiler.grammar;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * {@code left -> right}.
 *
 * @param id its index in {@link Grammar#productions}, which is the order of the file
 * @param offset where it was written
 */
public record Production(
    int id, Symbol left, List<Symbol> right, @Nullable Precedence precedence, int offset) {
  public int length() {
    return right.size();
  }

  @Override
  public String toString() {
    return left + " -> " + Symbol.spell(right);
  }
}
