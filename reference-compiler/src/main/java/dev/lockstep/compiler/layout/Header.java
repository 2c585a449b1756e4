package dev.lockstep.compiler.layout;

import static java.util.stream.Collectors.joining;

import dev.lockstep.compiler.source.Source;
import java.util.List;

/**
 * What a header declares.
 *
 * @param aggregates the structs and unions that have names, each after those inside it
 */
public record Header(List<CType.Aggregate> aggregates, List<CType.Member> variables) {
  /** Needs a deep stack. Wrong text is rejected. */
  public static Header read(Source source) {
    return new HeaderParser(source).header();
  }

  /** {@code struct S SIZE ALIGNMENT}, and {@code S.field OFFSET SIZE} for each field. */
  public String describeTypes() {
    StringBuilder text = new StringBuilder();
    for (CType.Aggregate type : aggregates) {
      text.append(
          type.keyword() + " " + type.name() + " " + type.size() + " " + type.alignment() + "\n");
      for (CType.Field field : type.fields()) {
        text.append(
            type.name()
                + "."
                + field.name()
                + " "
                + field.offset()
                + " "
                + field.type().size()
                + "\n");
      }
    }
    return text.toString();
  }

  /** {@code variable x SIZE ALIGNMENT} */
  public String describeVariables() {
    return variables.stream()
        .map(
            each ->
                "variable "
                    + each.name()
                    + " "
                    + each.type().size()
                    + " "
                    + each.type().alignment()
                    + "\n")
        .collect(joining());
  }
}
