package dev.lockstep.server.marking;

import dev.lockstep.server.web.Refusal;
import io.swagger.v3.oas.annotations.media.Schema;
import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** An assignment's criteria, and what a set of ticked items is worth under them. */
record Rubric(List<Criterion> criteria) {
  /** Something to tick. Its points may be negative. */
  @Schema(name = "RubricItem")
  record Item(long id, String title, BigDecimal points) {}

  /**
   * One part of a rubric.
   *
   * @param startsFull whether its score starts at its points, and not at zero
   * @param extra whether it is extra credit, which does not raise the maximum
   */
  record Criterion(
      long id,
      String title,
      BigDecimal points,
      boolean startsFull,
      boolean extra,
      List<Item> items) {
    /** From zero to its points, whatever is ticked. */
    public BigDecimal score(Set<Long> ticked) {
      return items.stream()
          .filter(item -> ticked.contains(item.id()))
          .map(Item::points)
          .reduce(startsFull ? points : BigDecimal.ZERO, BigDecimal::add)
          .max(BigDecimal.ZERO)
          .min(points);
    }
  }

  public BigDecimal score(Set<Long> ticked) {
    return criteria.stream()
        .map(criterion -> criterion.score(ticked))
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  Stream<Item> items() {
    return criteria.stream().flatMap(criterion -> criterion.items().stream());
  }

  Criterion criterion(long id) {
    return criteria.stream()
        .filter(criterion -> criterion.id() == id)
        .findAny()
        .orElseThrow(() -> Refusal.notFound("criterion"));
  }

  Item item(long id) {
    return items()
        .filter(item -> item.id() == id)
        .findAny()
        .orElseThrow(() -> Refusal.notFound("rubric item"));
  }

  /** The digit that ticks an item; empty after the ninth. */
  public String key(Item item) {
    int number = items().toList().indexOf(item) + 1;
    return number <= 9 ? String.valueOf(number) : "";
  }
}
