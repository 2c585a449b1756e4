package dev.lockstep.server.explorer;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dev.lockstep.harness.report.Difference;
import java.util.List;
import java.util.Locale;

/** A card of the explorer's answer, as plain values that travel as JSON. */
record Panel(String title, List<Block> blocks) {
  static Panel problem(String title, String message) {
    return new Panel(title, List.of(new Problem(message)));
  }

  /** One thing to draw. Its kind is the name of the fragment that draws it. */
  @JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME)
  @JsonSubTypes({
    @JsonSubTypes.Type(Note.class),
    @JsonSubTypes.Type(Problem.class),
    @JsonSubTypes.Type(Listing.class),
    @JsonSubTypes.Type(Cells.class),
    @JsonSubTypes.Type(Graph.class),
    @JsonSubTypes.Type(Tree.class),
    @JsonSubTypes.Type(Picture.class)
  })
  sealed interface Block {
    default String kind() {
      return getClass().getSimpleName().toLowerCase(Locale.ROOT);
    }
  }

  record Note(String text) implements Block {}

  /** Diagnostics with their carets, or a limit that was reached. */
  record Problem(String text) implements Block {}

  record Listing(String caption, String text) implements Block {}

  /** With {@code marksConflicts}, a cell of several lines is a conflict. */
  record Cells(
      String caption, List<String> heading, List<List<String>> rows, boolean marksConflicts)
      implements Block {}

  record Graph(String caption, Difference.Graph graph) implements Block {}

  record Tree(String caption, Difference.Node root) implements Block {}

  record Picture(String description, String dataUrl) implements Block {}
}
