package dev.lockstep.harness.shrink;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import dev.lockstep.harness.syntax.Brackets;
import dev.lockstep.harness.syntax.Piece;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Cuts for a language that is known only by its tokens and brackets. Each keeps the brackets
 * balanced, and the reference says whether what is left is valid. Each entry is a set of cuts to be
 * made together.
 */
final class BracketCuts {
  private static final int LONGEST_WINDOW = 3;
  private static final List<String> CONSTANTS = List.of("1", "0");

  private final String text;
  private final List<Piece> tokens;

  /** The whole text, and every pair of brackets, outer ones first. */
  private final List<Piece> levels;

  /** By where round or square brackets start. */
  private final Map<Integer, Integer> endOfBrackets = new HashMap<>();

  private final List<List<Cut>> cuts = new ArrayList<>();

  BracketCuts(String text) {
    this.text = text;
    this.tokens = Brackets.tokens(text);
    List<Piece> all = Brackets.of(text).levelByLevel();
    this.levels = all.stream().filter(piece -> !piece.children().isEmpty()).toList();
    all.stream()
        .filter(piece -> piece.kind().equals(Brackets.BRACKETS) && !Brackets.isBraces(piece, text))
        .forEach(piece -> endOfBrackets.put(piece.start(), piece.end()));
  }

  /** All ordinary comments at once. A line that starts with # may be more than a comment. */
  List<List<Cut>> ofComments() {
    List<Piece> comments =
        tokens.stream().filter(token -> token.kind().equals(Brackets.COMMENT)).toList();
    cuts.add(comments.stream().map(comment -> cut(comment, "")).toList());
    cuts.add(
        comments.stream()
            .filter(comment -> !comment.in(text).contains("#"))
            .map(comment -> cut(comment, ""))
            .toList());
    return cuts;
  }

  /** Drops runs of statements. Later ones go first, since nothing needs them. */
  List<List<Cut>> ofStatements() {
    for (Piece level : blocks()) {
      List<Piece> statements = Brackets.statements(level, text);
      for (int length = Integer.highestOneBit(statements.size()); length >= 1; length /= 2) {
        for (int to = statements.size(); to > 0; to -= length) {
          add(statements.get(Math.max(0, to - length)).start(), statements.get(to - 1).end(), "");
        }
      }
    }
    return cuts;
  }

  /**
   * Puts a block's statements in the place of the statement that holds it, or drops its head or
   * tail.
   */
  List<List<Cut>> ofNesting() {
    for (Piece statement : statements()) {
      List<Piece> parts = statement.children();
      for (int i = 0; i < parts.size(); i++) {
        Piece part = parts.get(i);
        if (Brackets.isBraces(part, text)) {
          cuts.add(List.of(cut(statement, inside(part))));
        } else if (Brackets.is(part, "else", text)) {
          add(part.start(), statement.end(), "");
          add(statement.start(), part.end(), "");
        } else if (i == 1
            && i + 1 < parts.size()
            && isParentheses(part)
            && !Brackets.isBraces(parts.get(2), text)) {
          add(statement.start(), part.end(), "");
        }
      }
    }
    return cuts;
  }

  /** Cuts that must touch a name's definition and its uses at once. */
  List<List<Cut>> ofNames() {
    Map<String, List<Piece>> uses =
        tokens.stream()
            .filter(token -> token.kind().equals(Brackets.WORD))
            .collect(groupingBy(token -> token.in(text), LinkedHashMap::new, Collectors.toList()));
    List<Piece> statements = statements();
    uses.forEach(
        (name, places) -> {
          if (places.size() > 1) {
            cuts.add(places.stream().map(place -> cut(innermost(statements, place), "")).toList());
            inline(innermost(statements, places.get(0)), places);
            dropArguments(name);
            becomeMain(innermost(statements, places.get(0)), places.get(0), statements);
          }
        });
    return cuts;
  }

  /**
   * Drops the statement that defines a name, and puts its value or a constant wherever it is used.
   */
  private void inline(Piece definition, List<Piece> places) {
    List<Piece> parts = definition.children();
    int name = parts.indexOf(places.get(0));
    if (name < 0) {
      return;
    }
    List<String> values = new ArrayList<>(CONSTANTS);
    int last = parts.size() - (Brackets.is(parts.get(parts.size() - 1), ";", text) ? 2 : 1);
    if (name + 2 <= last && parts.get(name + 1).in(text).matches(":?=|<-")) {
      String value = text.substring(parts.get(name + 2).start(), parts.get(last).end());
      values.add(0, name + 2 == last ? value : "(" + value + ")");
    } else if (name == 0 && parts.size() > 2) {
      return;
    }
    for (String value : values) {
      List<Cut> together = new ArrayList<>(List.of(cut(definition, "")));
      places.forEach(place -> together.add(new Cut(place.start(), endOfOperand(place), value)));
      cuts.add(together);
    }
  }

  /**
   * Drops the same item from the brackets after every use of a name, as from a function and its
   * calls.
   */
  private void dropArguments(String name) {
    List<Piece> lists = new ArrayList<>();
    for (Piece level : levels) {
      List<Piece> parts = level.children();
      for (int i = 1; i < parts.size(); i++) {
        if (isParentheses(parts.get(i)) && Brackets.is(parts.get(i - 1), name, text)) {
          lists.add(parts.get(i));
        }
      }
    }
    int count =
        lists.size() < 2
            ? 0
            : lists.stream().mapToInt(list -> Brackets.items(list, text).size()).min().orElse(0);
    for (int i = count - 1; i >= 0; i--) {
      int index = i;
      cuts.add(lists.stream().map(list -> withoutItem(list, index)).toList());
    }
  }

  /** Gives the last function the body of an earlier one, which is often where a program starts. */
  private void becomeMain(Piece definition, Piece name, List<Piece> statements) {
    List<Piece> top = Brackets.statements(levels.get(0), text);
    Piece body = lastOf(definition);
    Piece mainBody = lastOf(top.get(top.size() - 1));
    int index = definition.children().indexOf(name);
    if (statements.indexOf(definition) < top.size() - 1
        && index >= 0
        && index + 2 < definition.children().size()
        && Brackets.isBraces(body, text)
        && Brackets.isBraces(mainBody, text)) {
      String locals =
          Brackets.items(definition.children().get(index + 1), text).stream()
              .filter(parameter -> parameter.children().size() > 1)
              .map(parameter -> parameter.in(text) + " = 1; ")
              .collect(joining());
      cuts.add(List.of(cut(definition, ""), cut(mainBody, "{ " + locals + inside(body) + " }")));
    }
  }

  /** Drops items of lists, and replaces brackets and calls by a constant or by what they hold. */
  List<List<Cut>> ofExpressions() {
    for (Piece level : levels) {
      List<Piece> items = Brackets.items(level, text);
      for (int i = items.size() - 1; i >= 0 && items.size() > 1; i--) {
        cuts.add(List.of(withoutItem(level, i)));
      }
      List<Piece> parts = level.children();
      for (int i = 0; i < parts.size(); i++) {
        Piece part = parts.get(i);
        if (part.kind().equals(Brackets.BRACKETS) && !Brackets.isBraces(part, text)) {
          boolean followsName = i > 0 && parts.get(i - 1).kind().equals(Brackets.WORD);
          int start = followsName ? parts.get(i - 1).start() : part.start();
          add(start, part.end(), "1");
          add(part.start() + 1, part.end() - 1, "1");
          Brackets.items(part, text).stream()
              .limit(2)
              .forEach(item -> add(start, part.end(), item.in(text)));
          add(part.start(), part.end(), " " + inside(part));
        }
      }
    }
    return cuts;
  }

  /** Drops an operator with the operand on one side, or all that is on one side of it. */
  List<List<Cut>> ofOperators() {
    for (Piece level : levels) {
      List<Piece> parts = level.children();
      for (int i = 1; i + 1 < parts.size(); i++) {
        if (isOperator(parts.get(i))
            && !isSeparator(parts.get(i - 1))
            && !isSeparator(parts.get(i + 1))) {
          int end = i + 1;
          while (end + 1 < parts.size()
              && !isSeparator(parts.get(end + 1))
              && !Brackets.isBraces(parts.get(end + 1), text)) {
            end++;
          }
          add(parts.get(i).start(), parts.get(end).end(), "");
          add(parts.get(i).end(), parts.get(end).end(), " 1");
          add(parts.get(i).start(), endOfOperand(parts.get(i + 1)), "");
          add(parts.get(i - 1).start(), parts.get(i).end(), "");
        }
      }
    }
    return cuts;
  }

  /** Every short balanced run. There are many, so this comes after the larger cuts. */
  List<List<Cut>> ofWindows() {
    for (int length = 1; length <= LONGEST_WINDOW; length++) {
      for (Piece level : levels) {
        List<Piece> parts = level.children();
        for (int from = 0; from + length <= parts.size(); from++) {
          if (parts.subList(from, from + length).stream()
              .noneMatch(part -> Brackets.is(part, ";", text))) {
            add(parts.get(from).start(), parts.get(from + length - 1).end(), "");
          }
        }
      }
    }
    return cuts;
  }

  /** Makes literals plain, puts a constant for a name, and gives each name one letter. */
  List<List<Cut>> ofLeaves() {
    Set<String> words =
        tokens.stream()
            .map(token -> token.in(text))
            .collect(Collectors.toCollection(LinkedHashSet::new));
    String letter =
        IntStream.rangeClosed('a', 'z')
            .mapToObj(Character::toString)
            .filter(each -> !words.contains(each))
            .findFirst()
            .orElse("");
    for (int i = 0; i < tokens.size(); i++) {
      Piece token = tokens.get(i);
      boolean isOperand =
          i > 0 && (isOperator(tokens.get(i - 1)) || Brackets.is(tokens.get(i - 1), "(", text));
      if (token.kind().equals(Brackets.STRING)) {
        cuts.add(List.of(cut(token, "1")));
        cuts.add(
            List.of(cut(token, text.charAt(token.start()) + "a" + text.charAt(token.start()))));
      } else if (token.kind().equals(Brackets.NUMBER)
          ? token.end() - token.start() > 1
          : isOperand && token.kind().equals(Brackets.WORD)) {
        cuts.add(List.of(cut(token, "1")));
      }
    }
    for (String word : words) {
      if (word.matches("[\\p{L}_]\\w+") && !letter.isEmpty()) {
        cuts.add(
            tokens.stream()
                .filter(token -> Brackets.is(token, word, text))
                .map(token -> cut(token, letter))
                .toList());
      }
    }
    return cuts;
  }

  private List<Piece> blocks() {
    return levels.stream()
        .filter(
            level ->
                !level.kind().equals(Brackets.BRACKETS)
                    || Brackets.isBraces(level, text)
                    || Brackets.statements(level, text).size() > 1)
        .toList();
  }

  private List<Piece> statements() {
    return blocks().stream().flatMap(level -> Brackets.statements(level, text).stream()).toList();
  }

  /** Outer statements come first, so the last that holds a token is the innermost. */
  private static Piece innermost(List<Piece> statements, Piece token) {
    return statements.stream()
        .filter(each -> each.start() <= token.start() && token.end() <= each.end())
        .reduce(token, (outer, inner) -> inner);
  }

  /** With the brackets of a call or a subscript that follow it at once. */
  private int endOfOperand(Piece first) {
    int end = first.end();
    while (endOfBrackets.containsKey(end)) {
      end = endOfBrackets.get(end);
    }
    return end;
  }

  private Cut withoutItem(Piece list, int index) {
    List<Piece> items = Brackets.items(list, text);
    if (index + 1 < items.size()) {
      return new Cut(items.get(index).start(), items.get(index + 1).start());
    }
    return new Cut(
        index > 0 ? items.get(index - 1).end() : items.get(index).start(), items.get(index).end());
  }

  private boolean isSeparator(Piece piece) {
    return Brackets.is(piece, ";", text) || Brackets.is(piece, ",", text);
  }

  private boolean isOperator(Piece piece) {
    return (piece.kind().equals(Brackets.MARK) && !piece.in(text).matches("[;,()\\[\\]{}]"))
        || Brackets.is(piece, "and", text)
        || Brackets.is(piece, "or", text);
  }

  private boolean isParentheses(Piece piece) {
    return piece.kind().equals(Brackets.BRACKETS) && text.charAt(piece.start()) == '(';
  }

  private static Piece lastOf(Piece statement) {
    return statement.children().isEmpty()
        ? statement
        : statement.children().get(statement.children().size() - 1);
  }

  private String inside(Piece brackets) {
    return text.substring(brackets.start() + 1, brackets.end() - 1).strip();
  }

  private void add(int start, int end, String replacement) {
    cuts.add(List.of(new Cut(start, end, replacement)));
  }

  private static Cut cut(Piece piece, String replacement) {
    return new Cut(piece.start(), piece.end(), replacement);
  }
}
