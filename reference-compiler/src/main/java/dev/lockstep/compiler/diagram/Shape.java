package dev.lockstep.compiler.diagram;

import static dev.lockstep.compiler.diagram.Canvas.BOX_HEIGHT;
import static dev.lockstep.compiler.diagram.Canvas.RADIUS;

import java.util.List;

/**
 * A piece of a diagram: its width, how far it reaches above and below its track, and its drawing.
 */
record Shape(int width, int above, int below, Drawing drawing) {
  private static final int GAP = 10;

  /** Draws a shape whose track enters at (x, y). */
  interface Drawing {
    void draw(Canvas canvas, int x, int y);
  }

  static Shape box(String text, boolean terminal) {
    int width = Canvas.textWidth(text) + 2 * GAP;
    return new Shape(
        width,
        BOX_HEIGHT / 2,
        BOX_HEIGHT / 2,
        (canvas, x, y) -> canvas.box(x, y, width, text, terminal));
  }

  /** One after another. With no parts it is a piece of empty track. */
  static Shape row(List<Shape> parts) {
    return new Shape(
        GAP + parts.stream().mapToInt(part -> part.width + GAP).sum(),
        parts.stream().mapToInt(Shape::above).max().orElse(0),
        parts.stream().mapToInt(Shape::below).max().orElse(0),
        (canvas, x, y) -> {
          int at = x + GAP;
          canvas.line(x, y, at);
          for (Shape part : parts) {
            part.drawAcross(canvas, at, y, part.width + GAP);
            at += part.width + GAP;
          }
        });
  }

  /** The first option on the track, and the others on parallel tracks below it. */
  static Shape branches(List<Shape> options) {
    int inner = options.stream().mapToInt(Shape::width).max().orElseThrow();
    int[] drops = new int[options.size()];
    for (int i = 1; i < drops.length; i++) {
      drops[i] = drops[i - 1] + drop(options.get(i - 1), options.get(i).above);
    }
    return new Shape(
        inner + 4 * RADIUS,
        options.get(0).above,
        drops[drops.length - 1] + options.get(drops.length - 1).below,
        (canvas, x, y) -> {
          int left = x + 2 * RADIUS;
          canvas.line(x, y, left);
          canvas.line(left + inner, y, left + inner + 2 * RADIUS);
          for (int i = 0; i < drops.length; i++) {
            options.get(i).drawAcross(canvas, left, y + drops[i], inner);
            if (i > 0) {
              canvas.bend(x, y, y + drops[i], 1, 1);
              canvas.bend(left + inner, y + drops[i], y, 1, 1);
            }
          }
        });
  }

  /** The body on the track, and a way back beneath it. */
  static Shape loop(Shape body) {
    int drop = drop(body, 0);
    return new Shape(
        body.width + 2 * RADIUS,
        body.above,
        drop,
        (canvas, x, y) -> {
          int left = x + RADIUS;
          int right = left + body.width;
          canvas.line(x, y, left);
          body.drawAcross(canvas, left, y, body.width + RADIUS);
          canvas.bend(right, y, y + drop, 1, -1);
          canvas.line(left, y + drop, right);
          canvas.arrow((left + right) / 2, y + drop, -1);
          canvas.bend(left, y + drop, y, -1, 1);
        });
  }

  /** Draws this shape, and track from its end to fill the given width. */
  private void drawAcross(Canvas canvas, int x, int y, int fullWidth) {
    drawing.draw(canvas, x, y);
    canvas.line(x + width, y, x + fullWidth);
  }

  private static int drop(Shape upper, int lowerAbove) {
    return Math.max(2 * RADIUS, upper.below + GAP + lowerAbove);
  }
}
