package dev.lockstep.harness.compare.layout;

import dev.lockstep.compiler.layout.CType;
import dev.lockstep.compiler.layout.Header;
import dev.lockstep.compiler.run.DeepStack;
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
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The same numbers for each struct and each field, in any order. */
public final class LayoutComparison implements Comparison {
  private static final String FORM = "'struct NAME SIZE ALIGNMENT' or 'NAME.FIELD OFFSET SIZE'";

  /** How many fields before the wrong one its picture shows. */
  private static final int CONTEXT = 4;

  private record Numbers(long first, long second) {
    @Override
    public String toString() {
      return first + " " + second;
    }
  }

  @Override
  public OutputKey key(Question question, Answer reference) throws UnfitTestException {
    Header header = DeepStack.call(() -> Header.read(question.source()));
    Map<String, Numbers> expected = OutputReader.readReference(LayoutComparison::read, reference);
    // A course's own answers may be for another machine, which our rules do not explain.
    List<CType.Aggregate> explained =
        header.aggregates().stream().allMatch(type -> judge(type, expected).passed())
            ? header.aggregates()
            : List.of();
    return output -> {
      Map<String, Numbers> given = read(output);
      // Inner types come first, so the first mistake found is not the result of another.
      for (CType.Aggregate type : explained) {
        Judgement judgement = judge(type, given);
        if (!judgement.passed()) {
          return judgement;
        }
      }
      return Stream.concat(expected.keySet().stream(), given.keySet().stream())
          .filter(name -> !Objects.equals(expected.get(name), given.get(name)))
          .findFirst()
          .map(
              name ->
                  Judgement.wrong(
                          expected.containsKey(name)
                              ? "The line for "
                                  + Printable.quote(name)
                                  + " should have "
                                  + expected.get(name)
                                  + "."
                              : "There should be no line for " + Printable.quote(name) + ".",
                          null)
                      .by("extra"))
          .orElse(Judgement.PASSED);
    };
  }

  private static Map<String, Numbers> read(String output) throws MalformedException {
    Map<String, Numbers> facts = new LinkedHashMap<>();
    for (Line line : Line.nonBlank(output)) {
      List<String> words = line.words();
      int count = words.size();
      if (count < 3
          || count > 4
          || !words.subList(count - 2, count).stream()
              .allMatch(word -> word.matches("\\d{1,18}"))) {
        throw new MalformedException(line, FORM);
      }
      var numbers =
          new Numbers(Long.parseLong(words.get(count - 2)), Long.parseLong(words.get(count - 1)));
      Numbers earlier = facts.put(String.join(" ", words.subList(0, count - 2)), numbers);
      if (earlier != null && !earlier.equals(numbers)) {
        throw new MalformedException(
            line, "one answer for each name, but an earlier line gives a different answer");
      }
    }
    return facts;
  }

  private static Judgement judge(CType.Aggregate type, Map<String, Numbers> given) {
    List<Difference.Row> rows = new ArrayList<>();
    long end = 0;
    for (CType.Field field : type.fields()) {
      String name = type.name() + "." + field.name();
      Numbers own = given.get(name);
      if (!addRow(rows, name, new Numbers(field.offset(), field.type().size()), own)) {
        if (own == null) {
          return wrong("missing", "There is no line for " + Printable.quote(name) + ".", rows);
        }
        return own.first() != field.offset()
            ? wrong(
                "offset",
                "%s is at offset %s, not %s. %s"
                    .formatted(
                        Printable.quote(name), field.offset(), own.first(), whyOffset(field, end)),
                rows)
            : wrong(
                "field size",
                "%s takes %s bytes, not %s.%s"
                    .formatted(
                        Printable.quote(name),
                        field.type().size(),
                        own.second(),
                        whySize(field.type())),
                rows);
      }
      end = Math.max(end, field.offset() + field.type().size());
    }
    String name = type.keyword() + " " + type.name();
    Numbers own = given.get(name);
    if (addRow(rows, name, new Numbers(type.size(), type.alignment()), own)) {
      return Judgement.PASSED;
    }
    if (own == null) {
      return wrong("missing", "There is no line for " + Printable.quote(name) + ".", rows);
    }
    return own.second() != type.alignment()
        ? wrong(
            "alignment",
            "%s has the alignment %s, not %s. That is the largest alignment of its fields."
                .formatted(Printable.quote(name), type.alignment(), own.second()),
            rows)
        : wrong(
            "size",
            "%s takes %s bytes, not %s. Its fields end at %s, and its size is a multiple of its alignment, %s."
                .formatted(Printable.quote(name), type.size(), own.first(), end, type.alignment()),
            rows);
  }

  /** Returns whether the two sides agree. */
  private static boolean addRow(
      List<Difference.Row> rows, String name, Numbers expected, @Nullable Numbers actual) {
    rows.add(
        new Difference.Row(
            Printable.line(name + " " + expected),
            actual == null ? null : Printable.line(name + " " + actual),
            !expected.equals(actual)));
    return expected.equals(actual);
  }

  private static String whyOffset(CType.Field field, long end) {
    return field.offset() < end
        ? "The members of a union all start at the same offset."
        : "The fields before it end at %s, and its alignment is %s."
            .formatted(end, field.type().alignment());
  }

  private static String whySize(CType type) {
    return type instanceof CType.Array array
        ? " It has %s elements of %s bytes.".formatted(array.length(), array.element().size())
        : "";
  }

  private static Judgement wrong(String way, String message, List<Difference.Row> rows) {
    return Judgement.wrong(
            message,
            new Difference.Lines(
                List.copyOf(rows.subList(Math.max(0, rows.size() - 1 - CONTEXT), rows.size())),
                null))
        .by(way);
  }
}
