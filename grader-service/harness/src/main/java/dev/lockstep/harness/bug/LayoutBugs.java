package dev.lockstep.harness.bug;

import dev.lockstep.compiler.layout.CType;
import dev.lockstep.compiler.layout.Header;
import dev.lockstep.compiler.run.DeepStack;
import dev.lockstep.harness.compare.Answer;
import dev.lockstep.harness.compare.Question;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/** Wrong rules for laying out a struct. */
enum LayoutBugs {
  FIELDS_NOT_PADDED("each field starts where the one before it ends"),
  END_NOT_PADDED("a struct ends with its last field"),
  ALIGNED_TO_SIZE("an array or a struct is aligned to its size, up to 8"),
  STRUCTS_ALIGNED_TO_EIGHT("every struct has the alignment 8 or more");

  private final String description;

  /** A type under the wrong rule. */
  private record Measure(long size, long alignment, List<String> fields) {}

  LayoutBugs(String description) {
    this.description = description;
  }

  static List<Bug> all() {
    return Stream.of(values())
        .map(
            rule ->
                new Bug(
                    rule.name().toLowerCase(Locale.ROOT).replace('_', '-'),
                    rule.description,
                    Set.of("layout"),
                    Set.of("h"),
                    rule::answer))
        .toList();
  }

  private Answer answer(Question question) {
    var text = new StringBuilder();
    for (CType.Aggregate type : DeepStack.call(() -> Header.read(question.source())).aggregates()) {
      Measure measure = measure(type);
      text.append(
          type.keyword()
              + " "
              + type.name()
              + " "
              + measure.size()
              + " "
              + measure.alignment()
              + "\n");
      measure.fields().forEach(field -> text.append(type.name() + "." + field + "\n"));
    }
    return Answer.done(text.toString());
  }

  private Measure measure(CType type) {
    if (type instanceof CType.Array array) {
      Measure element = measure(array.element());
      return new Measure(element.size() * array.length(), element.alignment(), List.of());
    }
    if (!(type instanceof CType.Aggregate struct)) {
      return new Measure(type.size(), type.alignment(), List.of());
    }
    List<String> fields = new ArrayList<>();
    long end = 0;
    long strictest = this == STRUCTS_ALIGNED_TO_EIGHT ? 8 : 1;
    for (CType.Field field : struct.fields()) {
      Measure own = measure(field.type());
      long alignment =
          this == ALIGNED_TO_SIZE
              ? Math.max(own.alignment(), Math.min(8, Long.highestOneBit(own.size())))
              : own.alignment();
      long offset =
          struct.keyword().equals("union")
              ? 0
              : roundUp(end, this == FIELDS_NOT_PADDED ? 1 : alignment);
      fields.add(field.name() + " " + offset + " " + own.size());
      end = Math.max(end, offset + own.size());
      strictest = Math.max(strictest, alignment);
    }
    return new Measure(roundUp(end, this == END_NOT_PADDED ? 1 : strictest), strictest, fields);
  }

  private static long roundUp(long offset, long alignment) {
    return (offset + alignment - 1) / alignment * alignment;
  }
}
