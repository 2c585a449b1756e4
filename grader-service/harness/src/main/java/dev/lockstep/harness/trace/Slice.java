package dev.lockstep.harness.trace;

import VC.lang.Floats;
import dev.lockstep.compiler.run.Watcher;
import dev.lockstep.compiler.run.Watcher.Action;
import dev.lockstep.compiler.source.Source;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;

/** Chooses, from all that a printed value came from, the few instructions that say most. */
final class Slice {
  private static final int MOST_ORIGINS = 6;
  private static final int MOST_UNSET_READS = 3;
  private static final int MOST_VISITED = 500;

  /** An event, and whether the one that used its value treated it as a float. */
  private record Use(Event event, boolean asFloat) {
    boolean isFloat() {
      Event source = event;
      for (int i = 0; i < MOST_VISITED && source.action.copies() && source.first != null; i++) {
        source = source.first;
      }
      return asFloat || event.floats.inResult() || source.floats.inResult();
    }
  }

  private Slice() {}

  static Trace of(Event print, Source code) {
    List<Use> nearestFirst = sourcesOf(print);
    List<Trace.Origin> origins =
        chosen(nearestFirst.subList(1, nearestFirst.size())).stream()
            .sorted(Comparator.comparingInt(use -> use.event().order))
            .map(use -> describe(use, code))
            .toList();
    Set<Integer> lines = new HashSet<>();
    List<Trace.UnsetRead> unsetReads =
        nearestFirst.stream()
            .map(use -> use.event().unset)
            .filter(Objects::nonNull)
            .filter(unset -> lines.add(unset.line()))
            .limit(MOST_UNSET_READS)
            .map(
                unset ->
                    new Trace.UnsetRead(Trace.Instruction.at(unset.line(), code), unset.address()))
            .toList();
    return new Trace(Trace.Instruction.at(print.line, code), origins, unsetReads);
  }

  /** Breadth first, starting with the print itself. */
  private static List<Use> sourcesOf(Event print) {
    List<Use> uses = new ArrayList<>(List.of(new Use(print, false)));
    Set<Event> seen = new HashSet<>();
    for (int i = 0; i < uses.size() && uses.size() < MOST_VISITED; i++) {
      Event user = uses.get(i).event();
      boolean asFloat = user.action.copies() ? uses.get(i).asFloat() : user.floats.inOperands();
      Stream.of(user.first, user.second)
          .filter(source -> source != null && seen.add(source))
          .forEach(source -> uses.add(new Use(source, asFloat)));
    }
    return uses;
  }

  /**
   * The nearest, then those that compute or start a value, and then those that only move one. A
   * line in a loop is shown once.
   */
  private static List<Use> chosen(List<Use> nearestFirst) {
    Map<Integer, Use> byLine = new LinkedHashMap<>();
    Stream.of(
            nearestFirst.stream().limit(1),
            nearestFirst.stream()
                .filter(use -> !use.event().action.copies() || use.event().first == null),
            nearestFirst.stream())
        .flatMap(uses -> uses)
        .forEachOrdered(use -> byLine.putIfAbsent(use.event().line, use));
    return byLine.values().stream().limit(MOST_ORIGINS).toList();
  }

  private static Trace.Origin describe(Use use, Source code) {
    Event event = use.event();
    String value =
        event.action == Action.DECIDE
            ? (event.value == 0 ? "did not jump" : "jumped")
            : use.isFloat()
                ? Floats.format(Float.intBitsToFloat(event.value))
                : Integer.toString(event.value);
    return new Trace.Origin(
        Trace.Instruction.at(event.line, code),
        value,
        event.address == Watcher.NOWHERE ? OptionalInt.empty() : OptionalInt.of(event.address));
  }
}
