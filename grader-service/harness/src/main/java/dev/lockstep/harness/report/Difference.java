package dev.lockstep.harness.report;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where two answers differ, as data from which a terminal or a page draws a picture. Each is a
 * small window on the two answers, whatever their size.
 */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
@JsonSubTypes({
  @JsonSubTypes.Type(value = Difference.Lines.class, name = "lines"),
  @JsonSubTypes.Type(value = Difference.Tables.class, name = "tables"),
  @JsonSubTypes.Type(value = Difference.Trees.class, name = "trees"),
  @JsonSubTypes.Type(value = Difference.Automata.class, name = "automata"),
  @JsonSubTypes.Type(value = Difference.Place.class, name = "place")
})
public sealed interface Difference {
  /** One line of a text, with {@code length} characters marked from {@code column}, from 1. */
  record Excerpt(int line, int column, int length, String text) {}

  /** Two aligned streams: of tokens, parser steps or printed lines. */
  record Lines(List<Row> rows, @Nullable Excerpt source) implements Difference {}

  /** One position in aligned streams. A side is null where it has nothing. */
  record Row(@Nullable String expected, @Nullable String actual, boolean differs) {}

  /**
   * Two tables or families of sets, with the same headings. Cells are indexed by row, then column.
   *
   * @param notes such as the items of the marked state
   */
  record Tables(
      List<String> rows,
      List<String> columns,
      List<List<String>> expected,
      List<List<String>> actual,
      int markedRow,
      int markedColumn,
      List<String> notes)
      implements Difference {}

  /** Two subtrees, and the labels on the path from the root to where they differ. */
  record Trees(List<String> path, Node expected, Node actual, @Nullable Excerpt source)
      implements Difference {}

  /** A tree node. What was cut for size is one child labelled with an ellipsis. */
  record Node(String label, boolean marked, List<Node> children) {}

  /** Two automata, each left out if too large to draw, and a string that distinguishes them. */
  record Automata(@Nullable Graph expected, @Nullable Graph actual, @Nullable String witness)
      implements Difference {}

  /** An automaton, with the states to look at marked. */
  record Graph(String start, List<String> accepting, List<Edge> edges, List<String> marked) {}

  /** A transition. */
  record Edge(String from, String label, String to) {}

  /** A single place, such as the line of output that could not be read. */
  record Place(String caption, Excerpt excerpt) implements Difference {}
}
