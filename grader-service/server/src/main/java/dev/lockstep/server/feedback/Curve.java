package dev.lockstep.server.feedback;

import static dev.lockstep.server.feedback.AutomatonDrawing.RADIUS;

import dev.lockstep.server.feedback.AutomatonDrawing.State;
import java.util.Collection;
import java.util.List;

/**
 * A quadratic curve between two states.
 *
 * @param bow how far its control point lies to the left of the straight way
 */
record Curve(State from, State to, double bow) {
  private static final int CLEARANCE = RADIUS + 10;
  private static final int LABEL_GAP = 11;
  private static final int SAMPLES = 40;
  private static final int BOW_STEP = 20;
  private static final int MOST_STEPS = 14;

  /**
   * The flattest curve that keeps clear of the other states and inside the picture, or else the one
   * that comes nearest to that. A curve with an opposite keeps to its left, so that the two part.
   */
  static Curve avoiding(
      Collection<State> states, State from, State to, boolean hasOpposite, int height) {
    Curve best = new Curve(from, to, hasOpposite ? BOW_STEP : 0);
    for (int step = 1; step <= MOST_STEPS && best.room(states, height) < CLEARANCE; step++) {
      for (int side : hasOpposite ? List.of(1) : List.of(1, -1)) {
        var other = new Curve(from, to, (double) side * step * BOW_STEP);
        best = other.room(states, height) > best.room(states, height) ? other : best;
      }
    }
    return best;
  }

  AutomatonDrawing.Arc arc(String label) {
    String path =
        "M%s Q%s %s %s"
            .formatted(rim(from), Math.round(asideX(bow)), Math.round(asideY(bow)), rim(to));
    double aside = bow / 2 + (bow < 0 ? -LABEL_GAP : LABEL_GAP);
    return new AutomatonDrawing.Arc(
        path, label, Math.round(asideX(aside)), Math.round(asideY(aside)));
  }

  /** How near it comes to another state's centre or to the picture's edge, up to what is enough. */
  double room(Collection<State> states, int height) {
    double room = CLEARANCE;
    for (int i = 1; i < SAMPLES; i++) {
      double t = (double) i / SAMPLES;
      double x = (1 - t) * (1 - t) * from.x() + 2 * t * (1 - t) * asideX(bow) + t * t * to.x();
      double y = (1 - t) * (1 - t) * from.y() + 2 * t * (1 - t) * asideY(bow) + t * t * to.y();
      room = Math.min(room, Math.min(y, height - y) + LABEL_GAP);
      for (State state : states) {
        if (!state.equals(from) && !state.equals(to)) {
          room = Math.min(room, distance(x - state.x(), y - state.y()));
        }
      }
    }
    return room;
  }

  /** The point at a distance to the left of the middle of the straight way. */
  private double asideX(double distance) {
    return (from.x() + to.x()) / 2.0 + distance * (to.y() - from.y()) / length();
  }

  private double asideY(double distance) {
    return (from.y() + to.y()) / 2.0 - distance * (to.x() - from.x()) / length();
  }

  private double length() {
    return distance((double) to.x() - from.x(), (double) to.y() - from.y());
  }

  /** Math.hypot is many times slower, and this is called for every sample and state. */
  private static double distance(double dx, double dy) {
    return Math.sqrt(dx * dx + dy * dy);
  }

  /** The point of a state's circle that faces the control point. */
  private String rim(State state) {
    double angle = Math.atan2(asideY(bow) - state.y(), asideX(bow) - state.x());
    return Math.round(state.x() + RADIUS * Math.cos(angle))
        + " "
        + Math.round(state.y() + RADIUS * Math.sin(angle));
  }
}
