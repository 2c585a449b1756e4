package dev.lockstep.compiler.diagram;

/**
 * The elements of an SVG picture. They are styled by attributes, which every page's policy allows.
 */
final class Canvas {
  static final int RADIUS = 10;
  static final int BOX_HEIGHT = 24;

  private static final int CHARACTER_WIDTH = 9;

  private final StringBuilder tracks = new StringBuilder();
  private final StringBuilder boxes = new StringBuilder();

  static int textWidth(String text) {
    return CHARACTER_WIDTH * text.codePointCount(0, text.length());
  }

  void line(int fromX, int y, int toX) {
    tracks.append("M" + fromX + " " + y + "H" + toX);
  }

  /**
   * A track that turns off one level, runs up or down, and turns on to another.
   *
   * @param leaving 1 if it starts to the right, -1 if to the left
   * @param arriving the same for how it ends
   */
  void bend(int x, int fromY, int toY, int leaving, int arriving) {
    int dy = RADIUS * Integer.signum(toY - fromY);
    tracks.append("M" + x + " " + fromY);
    tracks.append("q" + RADIUS * leaving + " 0 " + RADIUS * leaving + " " + dy + "V" + (toY - dy));
    tracks.append("q0 " + dy + " " + RADIUS * arriving + " " + dy);
  }

  /** An arrowhead on a track, which points right for 1 and left for -1. */
  void arrow(int x, int y, int direction) {
    int dx = 6 * direction;
    tracks.append("M" + (x - dx / 2) + " " + (y - 4) + "l" + dx + " 4l" + -dx + " 4");
  }

  /** Terminals are round and nonterminals square, as in Wirth's diagrams. */
  void box(int x, int y, int width, String text, boolean terminal) {
    boxes.append("<rect x=\"" + x + "\" y=\"" + (y - BOX_HEIGHT / 2) + "\" width=\"" + width);
    boxes.append("\" height=\"" + BOX_HEIGHT + "\" rx=\"" + (terminal ? BOX_HEIGHT / 2 : 0));
    boxes.append("\" fill=\"" + (terminal ? "#e3f1e3" : "#e4ecf7") + "\" stroke=\"#333\"/>\n");
    text(x + width / 2, y + 5, "text-anchor=\"middle\"", text);
  }

  void heading(int x, int y, String text) {
    text(x, y, "font-weight=\"bold\"", text);
  }

  String toSvg(int width, int height, String title) {
    return """
        <svg xmlns="http://www.w3.org/2000/svg" width="%1$s" height="%2$s" viewBox="0 0 %1$s %2$s" \
        role="img" font-family="monospace" font-size="14">
        <title>%3$s</title>
        <rect width="%1$s" height="%2$s" fill="#fff"/>
        <path fill="none" stroke="#333" stroke-width="1.5" d="%4$s"/>
        %5$s</svg>
        """
        .formatted(width, height, escape(title), tracks, boxes);
  }

  private void text(int x, int y, String style, String text) {
    boxes.append(
        "<text x=\"" + x + "\" y=\"" + y + "\" " + style + ">" + escape(text) + "</text>\n");
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replaceAll("[\\x00-\\x1f\\ufffe\\uffff]", "\uFFFD");
  }
}
