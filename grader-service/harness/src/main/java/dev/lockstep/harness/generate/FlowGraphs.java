package dev.lockstep.harness.generate;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;

/** Three-address code with jumps in every direction. It is for analysing, and need not end. */
final class FlowGraphs implements Generator {
  private static final List<String> NAMES = List.of("a", "b", "c", "d", "e", "f", "i", "n");

  @Override
  public Generated generate(Random random, Request request) {
    List<String> names = new ArrayList<>(NAMES.subList(0, 3 + random.nextInt(NAMES.size() - 2)));
    int parameters = random.nextInt(4);
    var text =
        new StringBuilder(
            "global g\n\nproc work(" + String.join(", ", names.subList(0, parameters)) + ")\n");
    for (String local : names.subList(parameters, names.size())) {
      text.append("  ").append(local).append(" := ").append(random.nextInt(10)).append('\n');
    }
    int labels = 1 + random.nextInt(4);
    List<String> lines = new ArrayList<>();
    for (int count = 4 + random.nextInt(14); count > 0; count--) {
      lines.add(instruction(random, names, labels));
    }
    for (int label = 1; label <= labels; label++) {
      lines.add(random.nextInt(lines.size() + 1), "label L" + label);
    }
    lines.forEach(
        line -> text.append(line.startsWith("label") ? "" : "  ").append(line).append('\n'));
    return new Generated(text + "  return " + names.get(0) + "\nend\n\nproc main()\nend\n", "");
  }

  private static String instruction(Random random, List<String> names, int labels) {
    Supplier<String> name =
        () -> random.nextInt(20) == 0 ? "g" : names.get(random.nextInt(names.size()));
    Supplier<String> operand =
        () -> random.nextInt(5) == 0 ? String.valueOf(random.nextInt(10)) : name.get();
    String label = "L" + (1 + random.nextInt(labels));
    return switch (random.nextInt(20)) {
      case 0, 1, 2 -> "if " + name.get() + " < " + operand.get() + " then goto " + label;
      case 3 -> "if " + name.get() + " then goto " + label;
      case 4 -> random.nextBoolean() ? "goto " + label : "return " + operand.get();
      case 5, 6, 7 -> name.get() + " := " + operand.get();
      case 8 -> "param " + name.get() + "\n  call output, 1";
      case 9 -> name.get() + " := call input, 0";
      case 10 ->
          random.nextBoolean()
              ? name.get() + " := *" + name.get()
              : "*" + name.get() + " := " + operand.get();
      default ->
          name.get()
              + " := "
              + name.get()
              + " "
              + "+-*".charAt(random.nextInt(3))
              + " "
              + operand.get();
    };
  }
}
