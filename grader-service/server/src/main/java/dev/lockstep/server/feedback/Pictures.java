package dev.lockstep.server.feedback;

import dev.lockstep.harness.report.CaseResult;
import dev.lockstep.harness.report.Difference;
import dev.lockstep.harness.report.GroupResult;
import dev.lockstep.harness.report.Score;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What templates need to draw a difference. */
public final class Pictures {
  private static final int LINES_IN_SIGHT = 12;

  /** A line of source in three parts, of which the middle one is marked. */
  record Marked(String before, String marked, String after) {}

  public String kind(Difference difference) {
    return difference.getClass().getSimpleName().toLowerCase(Locale.ROOT);
  }

  /** Columns count characters, not chars. A mark past the line's end gets a blank to sit on. */
  public Marked mark(Difference.Excerpt excerpt) {
    String text = excerpt.text();
    int length = text.codePointCount(0, text.length());
    int from = Math.max(0, Math.min(excerpt.column() - 1, length));
    int start = text.offsetByCodePoints(0, from);
    int end =
        text.offsetByCodePoints(start, Math.min(Math.max(1, excerpt.length()), length - from));
    return new Marked(
        text.substring(0, start),
        start == end ? " " : text.substring(start, end),
        text.substring(end));
  }

  /** The lines of an input, with the place of the difference marked if the input is short. */
  public List<Marked> listing(CaseResult.Evidence evidence) {
    List<Marked> lines =
        new ArrayList<>(evidence.input().lines().map(line -> new Marked(line, "", "")).toList());
    Difference.Excerpt place = placeInInput(evidence);
    if (place != null && isInSight(place, evidence)) {
      lines.set(place.line() - 1, mark(place));
    }
    return lines;
  }

  /** The place of the difference, if the listing does not show it. */
  public Difference.@Nullable Excerpt placeApart(CaseResult.Evidence evidence) {
    Difference.Excerpt place = placeInInput(evidence);
    return place == null || isInSight(place, evidence) ? null : place;
  }

  private static Difference.@Nullable Excerpt placeInInput(CaseResult.Evidence evidence) {
    if (evidence.difference() instanceof Difference.Lines lines) {
      return lines.source();
    }
    return evidence.difference() instanceof Difference.Trees trees ? trees.source() : null;
  }

  private static boolean isInSight(Difference.Excerpt place, CaseResult.Evidence evidence) {
    List<String> lines = evidence.input().lines().limit(LINES_IN_SIGHT).toList();
    return place.line() >= 1
        && place.line() <= lines.size()
        && lines.get(place.line() - 1).equals(place.text());
  }

  public TreeDrawing tree(Difference.Node root) {
    return new TreeDrawing(root);
  }

  public AutomatonDrawing drawing(Difference.Graph graph) {
    return AutomatonDrawing.of(graph);
  }

  public Score score(GroupResult group) {
    return Score.of(List.of(group));
  }
}
