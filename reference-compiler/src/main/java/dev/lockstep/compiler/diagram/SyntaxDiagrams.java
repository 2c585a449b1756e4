package dev.lockstep.compiler.diagram;

import dev.lockstep.compiler.notation.Ebnf;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Draws rules one under another, each beneath its name. */
public final class SyntaxDiagrams {
  private static final int MARGIN = 16;
  private static final Shape BARE_TRACK = Shape.row(List.of());

  private final Set<String> nonterminals;

  /** For the rules of one grammar, which decide what counts as a nonterminal. */
  public SyntaxDiagrams(List<Ebnf.Definition> grammar) {
    nonterminals = grammar.stream().map(Ebnf.Definition::name).collect(Collectors.toSet());
  }

  public String svg(List<Ebnf.Definition> rules) {
    var canvas = new Canvas();
    int width = 0;
    int y = 0;
    for (Ebnf.Definition rule : rules) {
      Shape shape = Shape.row(List.of(BARE_TRACK, shapeOf(rule.body()), BARE_TRACK));
      y += 3 * MARGIN / 2;
      canvas.heading(MARGIN, y, rule.name());
      y += MARGIN + shape.above();
      shape.drawing().draw(canvas, MARGIN, y);
      canvas.arrow(MARGIN + 3, y, 1);
      canvas.arrow(MARGIN + shape.width() - 3, y, 1);
      y += shape.below() + MARGIN;
      width = Math.max(width, Math.max(shape.width(), Canvas.textWidth(rule.name())));
    }
    return canvas.toSvg(width + 2 * MARGIN, y, "The syntax of " + rules.get(0).name());
  }

  private Shape shapeOf(Ebnf expression) {
    if (expression instanceof Ebnf.Name name) {
      return Shape.box(name.text(), name.quoted() || !nonterminals.contains(name.text()));
    }
    if (expression instanceof Ebnf.Sequence sequence) {
      return Shape.row(sequence.parts().stream().map(this::shapeOf).toList());
    }
    if (expression instanceof Ebnf.Choice choice) {
      return Shape.branches(choice.options().stream().map(this::padded).toList());
    }
    if (expression instanceof Ebnf.Maybe maybe) {
      return Shape.branches(List.of(BARE_TRACK, padded(maybe.body())));
    }
    var loop = (Ebnf.Loop) expression;
    Shape repeated = Shape.loop(padded(loop.body()));
    return loop.atLeastOnce() ? repeated : Shape.branches(List.of(BARE_TRACK, repeated));
  }

  /** With a little track on each side, as a sequence has. */
  private Shape padded(Ebnf expression) {
    Shape shape = shapeOf(expression);
    return expression instanceof Ebnf.Sequence ? shape : Shape.row(List.of(shape));
  }
}
