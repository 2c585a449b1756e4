package dev.lockstep.harness.compare.grammar;

import dev.lockstep.harness.compare.MalformedException;
import dev.lockstep.harness.text.Line;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** An LR table as it was printed. Its states have whatever names their author gave them. */
record LrText(String start, Cells cells) {
  private static final String FORM =
      "'start STATE', or STATE SYMBOL and then 'shift STATE', 'goto STATE', 'reduce A -> α' or 'accept'";

  static LrText read(String output, GrammarQuestion test) throws MalformedException {
    String start = null;
    var cells = new Cells();
    List<Line> lines = Line.nonBlank(output);
    int longest = test.lookahead();
    for (Line line : lines) {
      List<String> words = line.words();
      if (words.size() == 2 && words.get(0).equals("start")) {
        if (start != null && !start.equals(words.get(1))) {
          throw new MalformedException(line, "only one start state");
        }
        start = words.get(1);
        continue;
      }
      int verb =
          IntStream.range(2, Math.min(words.size(), longest + 2))
              .filter(i -> action(words.subList(i, words.size()), test).isPresent())
              .findFirst()
              .orElseThrow(() -> new MalformedException(line, FORM));
      String action = action(words.subList(verb, words.size()), test).orElseThrow();
      cells.add(words.get(0), String.join(" ", words.subList(1, verb)), action);
    }
    if (start == null) {
      throw new MalformedException(
          lines.isEmpty() ? new Line(1, "") : lines.get(0), "a line 'start STATE'");
    }
    return new LrText(start, cells);
  }

  private static Optional<String> action(List<String> words, GrammarQuestion test) {
    return switch (words.get(0)) {
      case "shift", "goto" ->
          Optional.of(String.join(" ", words)).filter(text -> words.size() == 2);
      case "accept" -> Optional.of("accept").filter(text -> words.size() == 1);
      case "reduce" -> test.spellProduction(words.subList(1, words.size())).map("reduce "::concat);
      default -> Optional.empty();
    };
  }

  /** The state that a shift or a goto enters. */
  static Optional<String> target(String action) {
    boolean moves = action.startsWith("shift ") || action.startsWith("goto ");
    return moves ? Optional.of(action.substring(action.indexOf(' ') + 1)) : Optional.empty();
  }

  /** A cell's actions without their states' names, sorted. */
  List<String> shapes(String state, String column) {
    return cells.get(state, column).stream()
        .map(
            action ->
                target(action).isPresent() ? action.substring(0, action.indexOf(' ')) : action)
        .sorted()
        .toList();
  }

  Optional<String> successor(String state, String column) {
    return cells.get(state, column).stream().flatMap(action -> target(action).stream()).findFirst();
  }
}
