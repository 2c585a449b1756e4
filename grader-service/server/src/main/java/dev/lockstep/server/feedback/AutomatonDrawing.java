package dev.lockstep.server.feedback;

import static java.util.stream.Collectors.joining;

import dev.lockstep.harness.report.Difference;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.eclipse.elk.alg.layered.options.CycleBreakingStrategy;
import org.eclipse.elk.alg.layered.options.LayerConstraint;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.core.RecursiveGraphLayoutEngine;
import org.eclipse.elk.core.math.ElkPadding;
import org.eclipse.elk.core.math.KVector;
import org.eclipse.elk.core.options.CoreOptions;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.util.BasicProgressMonitor;
import org.eclipse.elk.core.util.ElkUtil;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkLabel;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;

/**
 * Coordinates for drawing an automaton, with an arc for each pair of states that has transitions.
 * The Eclipse Layout Kernel's layered algorithm places them, and keeps room for every label.
 */
record AutomatonDrawing(long width, long height, List<State> states, List<Arc> arcs) {
  static final int RADIUS = 18;
  static final int CHARACTER_WIDTH = 8;
  static final int LABEL_HEIGHT = 15;
  private static final int MARGIN = 16;
  private static final int START_ARROW = 32;

  record State(String name, long x, long y, boolean start, boolean accepting, boolean marked) {}

  /** An SVG path, and the centre of its label. */
  record Arc(String path, String label, long x, long y) {}

  static AutomatonDrawing of(Difference.Graph graph) {
    ElkNode picture = emptyPicture();
    Map<String, ElkNode> nodes = new LinkedHashMap<>();
    Function<String, ElkNode> node = name -> nodes.computeIfAbsent(name, unused -> circle(picture));
    node.apply(graph.start())
        .setProperty(LayeredOptions.LAYERING_LAYER_CONSTRAINT, LayerConstraint.FIRST_SEPARATE);
    Map<List<String>, String> labels = new LinkedHashMap<>();
    graph
        .edges()
        .forEach(e -> labels.merge(List.of(e.from(), e.to()), e.label(), (a, b) -> a + ", " + b));
    List<ElkEdge> edges = new ArrayList<>();
    labels.forEach(
        (ends, label) -> edges.add(edge(node.apply(ends.get(0)), node.apply(ends.get(1)), label)));
    graph.accepting().forEach(name -> nodes.computeIfAbsent(name, unused -> circle(picture)));

    new RecursiveGraphLayoutEngine().layout(picture, new BasicProgressMonitor());

    List<State> states = new ArrayList<>();
    nodes.forEach(
        (name, placed) ->
            states.add(
                new State(
                    name,
                    Math.round(placed.getX() + RADIUS),
                    Math.round(placed.getY() + RADIUS),
                    name.equals(graph.start()),
                    graph.accepting().contains(name),
                    graph.marked().contains(name))));
    return new AutomatonDrawing(
        Math.round(picture.getWidth()),
        Math.round(picture.getHeight()),
        states,
        edges.stream().map(AutomatonDrawing::arc).toList());
  }

  private static ElkNode emptyPicture() {
    ElkNode picture = ElkGraphUtil.createGraph();
    picture
        .setProperty(CoreOptions.ALGORITHM, LayeredOptions.ALGORITHM_ID)
        .setProperty(CoreOptions.DIRECTION, Direction.RIGHT)
        .setProperty(CoreOptions.EDGE_ROUTING, EdgeRouting.SPLINES)
        .setProperty(
            CoreOptions.PADDING, new ElkPadding(MARGIN, MARGIN, MARGIN, MARGIN + START_ARROW))
        .setProperty(CoreOptions.SEPARATE_CONNECTED_COMPONENTS, false)
        .setProperty(LayeredOptions.CYCLE_BREAKING_STRATEGY, CycleBreakingStrategy.DEPTH_FIRST)
        .setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, 22.0)
        .setProperty(LayeredOptions.SPACING_NODE_SELF_LOOP, 18.0);
    return picture;
  }

  private static ElkNode circle(ElkNode picture) {
    ElkNode node = ElkGraphUtil.createNode(picture);
    node.setDimensions(2 * RADIUS, 2 * RADIUS);
    return node;
  }

  private static ElkEdge edge(ElkNode from, ElkNode to, String text) {
    ElkEdge edge = ElkGraphUtil.createSimpleEdge(from, to);
    ElkGraphUtil.createLabel(text, edge)
        .setDimensions((double) CHARACTER_WIDTH * text.length(), LABEL_HEIGHT);
    return edge;
  }

  /** After its start, a route is cubic curves of three points each, and perhaps a shorter last. */
  private static Arc arc(ElkEdge edge) {
    List<KVector> points = new ArrayList<>(ElkUtil.createVectorChain(edge.getSections().get(0)));
    int last = points.size() - 1;
    points.set(0, onRim(ElkGraphUtil.getSourceNode(edge), points.get(0)));
    points.set(last, onRim(ElkGraphUtil.getTargetNode(edge), points.get(last)));
    StringBuilder path = new StringBuilder("M" + place(points.get(0)));
    for (int i = 1; i <= last; i += 3) {
      List<KVector> piece = points.subList(i, Math.min(i + 3, points.size()));
      path.append("LQC".charAt(piece.size() - 1))
          .append(piece.stream().map(AutomatonDrawing::place).collect(joining(" ")));
    }
    ElkLabel label = edge.getLabels().get(0);
    return new Arc(
        path.toString(),
        label.getText(),
        Math.round(label.getX() + label.getWidth() / 2),
        Math.round(label.getY() + label.getHeight() / 2));
  }

  /** The layout treats a state as a square, so its routes stop short of the circle. */
  private static KVector onRim(ElkNode state, KVector onSquare) {
    var centre = new KVector(state.getX() + RADIUS, state.getY() + RADIUS);
    return onSquare.clone().sub(centre).scaleToLength(RADIUS).add(centre);
  }

  private static String place(KVector point) {
    return Math.round(point.x) + " " + Math.round(point.y);
  }
}
