package dev.lockstep.harness.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lockstep.harness.sandbox.Sandbox;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Starts a grading's sandbox before picocli has read the arguments, since both are slow. */
final class EarlySandbox {
  private static final Set<String> PLAIN_OPTIONS = Set.of("--json", "--verbose", "--score-only");

  private EarlySandbox() {}

  /** Null unless the arguments of {@code grade} are so plain that they cannot be misread. */
  static @Nullable CompletableFuture<Sandbox> startFor(List<String> arguments) {
    List<String> rest = new ArrayList<>(arguments);
    Sandbox.Kind kind = null;
    for (Sandbox.Kind each : Sandbox.Kind.values()) {
      int at =
          Collections.indexOfSubList(
              rest, List.of("--sandbox", each.name().toLowerCase(Locale.ROOT)));
      if (kind == null && at >= 0) {
        kind = each;
        rest.subList(at, at + 2).clear();
      }
    }
    rest.removeAll(PLAIN_OPTIONS);
    if (rest.size() != 2 || rest.get(0).startsWith("-") || rest.get(1).startsWith("-")) {
      return null;
    }
    return AssignmentOptions.choose(kind, new PrintWriter(System.err, true, UTF_8));
  }
}
