package dev.lockstep.server.feedback;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lockstep.harness.report.Difference;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PicturesTest {
  private final Pictures pictures = new Pictures();

  private static Difference.Node node(String label, Difference.Node... children) {
    return new Difference.Node(label, false, List.of(children));
  }

  /** Each is a state, a label and a state. */
  private static List<Difference.Edge> edges(String... edges) {
    return Stream.of(edges)
        .map(
            edge ->
                new Difference.Edge(edge.substring(0, 1), edge.substring(1, 2), edge.substring(2)))
        .toList();
  }

  @Test
  void aMarkCountsCharactersAndSurvivesAPlacePastTheEnd() {
    assertThat(pictures.mark(new Difference.Excerpt(1, 3, 2, "😀 <= x")))
        .isEqualTo(new Pictures.Marked("😀 ", "<=", " x"));
    assertThat(pictures.mark(new Difference.Excerpt(1, 9, 1, "x")))
        .isEqualTo(new Pictures.Marked("x", " ", ""));
  }

  @Test
  void noTwoNodesOfATreeOverlap() {
    TreeDrawing drawing =
        pictures.tree(
            node("a-very-long-label", node("-", node("1"), node("counter")), node("b", node("c"))));

    for (TreeDrawing.Box one : drawing.boxes()) {
      assertThat(one.x()).isBetween(one.width() / 2, drawing.width() - one.width() / 2);
      assertThat(drawing.boxes())
          .filteredOn(
              other ->
                  other.y() == one.y()
                      && 2 * Math.abs(other.x() - one.x()) < other.width() + one.width())
          .containsExactly(one);
    }
    assertThat(drawing.boxes()).hasSize(6);
  }

  @Test
  void anAutomatonHasAPlaceForEveryStateAndAnArcForEveryPair() {
    List<Difference.Edge> edges = edges("0a1", "0b1", "1a1", "1b0", "0c2", "9a2");

    AutomatonDrawing drawing =
        pictures.drawing(new Difference.Graph("0", List.of("2"), edges, List.of()));

    assertThat(drawing.states())
        .extracting(state -> state.x() + "," + state.y())
        .hasSize(4)
        .doesNotHaveDuplicates();
    assertThat(drawing.arcs())
        .extracting(AutomatonDrawing.Arc::label)
        .containsExactly("a, b", "a", "b", "c", "a");
  }

  @Test
  void anNfaRunsFromLeftToRight() {
    List<Difference.Edge> edges = edges("0ε1", "0ε3", "1a2", "2ε1", "2ε3");

    AutomatonDrawing drawing =
        pictures.drawing(new Difference.Graph("0", List.of("3"), edges, List.of()));

    assertThat(
            drawing.states().stream().sorted(Comparator.comparingLong(AutomatonDrawing.State::x)))
        .extracting(AutomatonDrawing.State::name)
        .containsExactly("0", "1", "2", "3");
  }

  @Test
  void noLabelOfAnAutomatonCoversAnotherOrAState() {
    Random random = new Random(20);
    for (int round = 0; round < 25; round++) {
      List<Difference.Edge> edges = new ArrayList<>();
      for (int i = 0; i < 30; i++) {
        edges.add(
            new Difference.Edge(
                "" + i / 3, List.of("a", "b", "[0-9]").get(i % 3), "" + random.nextInt(10)));
      }
      AutomatonDrawing drawing =
          pictures.drawing(new Difference.Graph("0", List.of("9"), edges, List.of()));

      List<Rectangle2D> boxes = new ArrayList<>();
      drawing
          .states()
          .forEach(
              s ->
                  boxes.add(
                      box(s.x(), s.y(), 2 * AutomatonDrawing.RADIUS, 2 * AutomatonDrawing.RADIUS)));
      drawing
          .arcs()
          .forEach(
              a ->
                  boxes.add(
                      box(
                          a.x(),
                          a.y(),
                          AutomatonDrawing.CHARACTER_WIDTH * a.label().length(),
                          AutomatonDrawing.LABEL_HEIGHT)));
      for (Rectangle2D box : boxes) {
        assertThat(boxes).filteredOn(box::intersects).as("round " + round).containsExactly(box);
        assertThat(new Rectangle2D.Double(0, 0, drawing.width(), drawing.height()).contains(box))
            .isTrue();
      }
    }
  }

  /** A pixel is taken off each side, since places are rounded. */
  private static Rectangle2D box(long x, long y, int width, int height) {
    return new Rectangle2D.Double(x - width / 2.0 + 1, y - height / 2.0 + 1, width - 2, height - 2);
  }
}
