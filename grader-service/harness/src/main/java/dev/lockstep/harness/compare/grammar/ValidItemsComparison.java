package dev.lockstep.harness.compare.grammar;

import static java.util.stream.Collectors.toSet;

import dev.lockstep.compiler.lr.Items;
import dev.lockstep.harness.compare.Alignment;
import dev.lockstep.harness.compare.Answer;
import dev.lockstep.harness.compare.Comparison;
import dev.lockstep.harness.compare.Judgement;
import dev.lockstep.harness.compare.MalformedException;
import dev.lockstep.harness.compare.OutputKey;
import dev.lockstep.harness.compare.OutputReader;
import dev.lockstep.harness.compare.Question;
import dev.lockstep.harness.compare.UnfitTestException;
import dev.lockstep.harness.report.Difference;
import dev.lockstep.harness.text.Line;
import dev.lockstep.harness.text.Printable;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The items that are valid for a prefix are a set. It is empty unless the prefix is viable. */
public final class ValidItemsComparison implements Comparison {
  private static final String NONE = "not a viable prefix";
  private static final String FORM =
      "an item with spaces around its dot, such as 'E -> E • + T', or only the line '" + NONE + "'";

  @Override
  public OutputKey key(Question question, Answer reference) throws UnfitTestException {
    GrammarQuestion test = GrammarQuestion.asWritten(question);
    var reader = new ItemReader(test.grammar());
    var items = new Items(test.grammar());
    var key =
        new Key(
            test.symbolsOfInput(),
            IntStream.range(0, items.count()).mapToObj(items::spell).collect(toSet()),
            OutputReader.readReference(output -> read(output, reader), reference));
    return output -> key.judge(read(output, reader));
  }

  private static Set<String> read(String output, ItemReader reader) throws MalformedException {
    List<Line> lines = Line.nonBlank(output);
    if (lines.isEmpty()) {
      throw new MalformedException(new Line(1, ""), FORM);
    }
    Set<String> items = new LinkedHashSet<>();
    if (lines.size() > 1 || !String.join(" ", lines.get(0).words()).equals(NONE)) {
      for (Line line : lines) {
        items.add(reader.lr0(line.words()).orElseThrow(() -> new MalformedException(line, FORM)));
      }
    }
    return items;
  }

  /** The expected items are in the order of the closure, so the first one missing is the cause. */
  private record Key(List<String> prefix, Set<String> ofGrammar, Set<String> expected) {
    Judgement judge(Set<String> actual) {
      if (actual.equals(expected)) {
        return Judgement.PASSED;
      }
      String shown =
          prefix.isEmpty() ? "the empty prefix" : Printable.quote(String.join(" ", prefix));
      if (expected.isEmpty() || actual.isEmpty()) {
        String message =
            expected.isEmpty()
                ? "No item is valid for %s: it is not a viable prefix."
                : "You found no item for %s, but it is a viable prefix.";
        return GrammarQuestion.wrong("viable", message.formatted(shown), picture(actual));
      }
      Optional<String> missing = firstNotIn(expected, actual);
      String item = missing.or(() -> firstNotIn(actual, expected)).orElseThrow();
      String message =
          missing.isPresent()
              ? "[%s] is valid for %s, but you left it out. %s"
                  .formatted(Printable.line(item), shown, whyValid(item))
              : "[%s] is not valid for %s. %s".formatted(Printable.line(item), shown, whyNot(item));
      return GrammarQuestion.wrong(
          missing.isPresent() ? "missing" : "extra", message, picture(actual));
    }

    private String whyValid(String item) {
      List<String> before = beforeDot(item);
      if (!before.isEmpty()) {
        return "Its dot has just moved past " + before.get(before.size() - 1) + ".";
      }
      String expecting = " " + ItemReader.DOT + " " + left(item) + " ";
      return expected.stream()
          .filter(other -> (other + " ").contains(expecting))
          .findFirst()
          .map(other -> "The closure adds it, since [" + other + "] is valid.")
          .orElse("The parser starts with it.");
    }

    private String whyNot(String item) {
      if (!ofGrammar.contains(item)) {
        return "The grammar has no such production.";
      }
      List<String> before = beforeDot(item);
      if (before.isEmpty()) {
        return "No valid item has its dot before " + left(item) + ".";
      }
      int start = prefix.size() - before.size();
      return start >= 0 && prefix.subList(start, prefix.size()).equals(before)
          ? "No " + left(item) + " can start where its right side would."
          : "The prefix does not end with " + String.join(" ", before) + ".";
    }

    /** The items that both have come first. */
    private Difference picture(Set<String> actual) {
      return new Difference.Lines(
          Alignment.of(listed(expected, actual), listed(actual, expected), String::equals, s -> s)
              .orElseThrow()
              .rows(),
          null);
    }

    private List<String> listed(Set<String> own, Set<String> other) {
      return own.isEmpty()
          ? List.of(NONE)
          : Stream.concat(
                  expected.stream().filter(own::contains).filter(other::contains),
                  own.stream().filter(item -> !other.contains(item)))
              .toList();
    }
  }

  private static Optional<String> firstNotIn(Set<String> items, Set<String> others) {
    return items.stream().filter(item -> !others.contains(item)).findFirst();
  }

  private static String left(String item) {
    return item.substring(0, item.indexOf(' '));
  }

  private static List<String> beforeDot(String item) {
    List<String> words = List.of(item.split(" "));
    return words.subList(2, words.lastIndexOf(ItemReader.DOT));
  }
}
