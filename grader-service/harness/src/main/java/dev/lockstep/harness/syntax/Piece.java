package dev.lockstep.harness.syntax;

import java.util.ArrayList;
import java.util.List;

/**
 * A range of a text: a token, a pair of brackets, or a node of a parse tree.
 *
 * @param kind a grammar's rule or token, or one of the kinds in {@link Brackets}
 */
public record Piece(String kind, int start, int end, List<Piece> children) {
  public String in(String text) {
    return text.substring(start, end);
  }

  /** This piece and all within it, outer ones first. */
  public List<Piece> levelByLevel() {
    List<Piece> pieces = new ArrayList<>(List.of(this));
    for (int i = 0; i < pieces.size(); i++) {
      pieces.addAll(pieces.get(i).children());
    }
    return pieces;
  }
}
