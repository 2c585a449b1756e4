package dev.lockstep.harness.compare.automaton;

import static java.util.stream.Collectors.joining;

import dev.lockstep.compiler.automaton.CharSet;
import dev.lockstep.compiler.automaton.Dfa;
import dev.lockstep.harness.compare.Judgement;
import dev.lockstep.harness.compare.automaton.RoundsText.Round;
import dev.lockstep.harness.compare.automaton.RoundsText.Split;
import dev.lockstep.harness.report.Difference;
import dev.lockstep.harness.text.Printable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Follows a student's rounds with Moore's algorithm on the student's own DFA. A grouping is an
 * array that gives each state's group. The trap is marked only in the lines that name it.
 */
final class Refinement {
  /** Two states that are in the same group in one grouping, but not in another. */
  private record Pair(int first, int second, boolean shouldBeApart) {}

  private final AutomatonText text;
  private final Dfa dfa;
  private final int trap;

  Refinement(AutomatonText text, Dfa dfa) {
    this.text = text;
    this.dfa = dfa;
    this.trap = dfa.stateCount();
  }

  Judgement judge(List<Round> rounds) {
    int[] before = new int[trap + 1];
    int[] now = IntStream.rangeClosed(0, trap).map(state -> accepts(state) ? 1 : 0).toArray();
    for (int number = 0; number < rounds.size(); number++) {
      Round round = rounds.get(number);
      Optional<Judgement> fault = wrongGroups(number, round.groups(), before, now);
      if (fault.isEmpty() && number > 0) {
        fault = unexplained(number, rounds.get(number - 1).splits(), before, now);
      }
      for (int i = 0; i < round.splits().size() && fault.isEmpty(); i++) {
        fault = wrongSplit(number, round.splits().get(i), now);
      }
      if (fault.isPresent()) {
        return fault.get();
      }
      before = now;
      now = refined(now);
    }
    return unfinished(rounds.size() - 1, rounds.get(rounds.size() - 1).groups(), before);
  }

  private Optional<Judgement> wrongGroups(int round, List<BitSet> given, int[] before, int[] now) {
    List<BitSet> wanted = groups(RoundsText.union(given), state -> now[state]);
    return firstWrongPair(wanted, given)
        .map(
            pair -> {
              String reason =
                  round == 0
                      ? "round 0 separates the accepting states from the others, and splits nothing else"
                      : pair.shouldBeApart()
                          ? whyApart(pair, before, round - 1)
                          : "no character takes them to different groups of round " + (round - 1);
              String message =
                  "In round %s, %s should be in %s: %s."
                      .formatted(
                          round,
                          spell(pair),
                          pair.shouldBeApart() ? "different groups" : "one group",
                          reason);
              return wrong("round", message, "round " + round + ": ", wanted, given);
            });
  }

  private Optional<Judgement> wrongSplit(int round, Split split, int[] now) {
    String claim = "Line " + split.line().number() + " is wrong: ";
    String on = Printable.line(CharSet.of(split.character()).toString());
    List<BitSet> homes = groups(split.states(), state -> now[state]);
    if (homes.size() > 1) {
      String message = claim + "its states are not all in one group of round " + round + ".";
      return Optional.of(wrong("split", message, "", homes, List.of(split.states())));
    }
    int charClass = dfa.alphabet().classOf(split.character());
    List<BitSet> wanted = groups(split.states(), state -> now[next(state, charClass)]);
    return firstWrongPair(wanted, split.parts())
        .map(
            pair ->
                "%s%s takes %s to %s of round %s."
                    .formatted(
                        claim,
                        on,
                        spell(pair),
                        pair.shouldBeApart() ? "different groups" : "the same group",
                        round))
        .map(message -> wrong("split", message, on + " gives ", wanted, split.parts()));
  }

  /** Each two states that a round separates must have been separated by a split before it. */
  private Optional<Judgement> unexplained(int round, List<Split> splits, int[] before, int[] now) {
    BitSet[] separated = new BitSet[trap + 1];
    Arrays.setAll(separated, state -> new BitSet());
    for (Split split : splits) {
      for (BitSet part : split.parts()) {
        BitSet others = (BitSet) split.states().clone();
        others.andNot(part);
        part.stream().forEach(state -> separated[state].or(others));
      }
    }
    var named = new BitSet();
    named.set(0, trap);
    for (BitSet group : groups(named, state -> before[state])) {
      List<BitSet> parts = groups(group, state -> now[state]);
      for (BitSet part : parts) {
        for (int state : part.stream().toArray()) {
          BitSet others = (BitSet) group.clone();
          others.andNot(part);
          others.andNot(separated[state]);
          if (!others.isEmpty()) {
            var pair = new Pair(state, others.nextSetBit(0), true);
            String message =
                "Round %s is right, but no split before it separates %s: %s."
                    .formatted(round, spell(pair), whyApart(pair, before, round - 1));
            return Optional.of(wrong("no split", message, "", parts, List.of(group)));
          }
        }
      }
    }
    return Optional.empty();
  }

  /** A round in which only the trap leaves its group can be followed by one that splits more. */
  private Judgement unfinished(int lastRound, List<BitSet> given, int[] last) {
    int[] before = last;
    for (int round = lastRound + 1; ; round++) {
      int[] now = refined(before);
      List<BitSet> wanted = groups(RoundsText.union(given), state -> now[state]);
      Optional<Pair> pair = firstWrongPair(wanted, given);
      if (pair.isPresent()) {
        String message =
            "You stop after round %s, but round %s separates %s: %s."
                .formatted(
                    lastRound, round, spell(pair.get()), whyApart(pair.get(), before, round - 1));
        return wrong("unfinished", message, "last: ", wanted, given);
      }
      if (Arrays.equals(now, before)) {
        return Judgement.PASSED;
      }
      before = now;
    }
  }

  private int[] refined(int[] groupOf) {
    Map<List<Integer>, Integer> numbers = new HashMap<>();
    int[] finer = new int[trap + 1];
    for (int state = 0; state <= trap; state++) {
      List<Integer> signature = new ArrayList<>(List.of(groupOf[state]));
      for (int charClass = 0; charClass < dfa.alphabet().size(); charClass++) {
        signature.add(groupOf[next(state, charClass)]);
      }
      numbers.putIfAbsent(signature, numbers.size());
      finer[state] = numbers.getOrDefault(signature, 0);
    }
    return finer;
  }

  private String whyApart(Pair pair, int[] before, int roundBefore) {
    for (int charClass = 0; charClass < dfa.alphabet().size(); charClass++) {
      int first = next(pair.first(), charClass);
      int second = next(pair.second(), charClass);
      if (before[first] != before[second]) {
        return "%s takes them to %s and %s, which are in different groups of round %s"
            .formatted(
                Printable.line(dfa.alphabet().members(charClass).toString()),
                name(first),
                name(second),
                roundBefore);
      }
    }
    return "they are already in different groups in round " + roundBefore;
  }

  /** Both lists divide the same states. */
  private Optional<Pair> firstWrongPair(List<BitSet> wanted, List<BitSet> given) {
    return firstDivided(given, wanted, true).or(() -> firstDivided(wanted, given, false));
  }

  private Optional<Pair> firstDivided(List<BitSet> groups, List<BitSet> others, boolean apart) {
    Map<Integer, BitSet> homes = new HashMap<>();
    others.forEach(other -> other.stream().forEach(state -> homes.put(state, other)));
    for (BitSet group : groups) {
      int first = group.nextSetBit(0);
      BitSet strangers = (BitSet) group.clone();
      strangers.andNot(homes.getOrDefault(first, group));
      if (!strangers.isEmpty()) {
        return Optional.of(new Pair(first, strangers.nextSetBit(0), apart));
      }
    }
    return Optional.empty();
  }

  private static List<BitSet> groups(BitSet states, IntUnaryOperator key) {
    Map<Integer, BitSet> groups = new LinkedHashMap<>();
    states.stream()
        .forEach(
            state -> groups.computeIfAbsent(key.applyAsInt(state), k -> new BitSet()).set(state));
    return List.copyOf(groups.values());
  }

  private boolean accepts(int state) {
    return state != trap && dfa.isAccepting(state);
  }

  private int next(int state, int charClass) {
    int next = state == trap ? Dfa.NO_STATE : dfa.nextByClass(state, charClass);
    return next == Dfa.NO_STATE ? trap : next;
  }

  private Judgement wrong(
      String way, String message, String heading, List<BitSet> wanted, List<BitSet> given) {
    var row =
        new Difference.Row(
            Printable.line(heading + spell(wanted)), Printable.line(heading + spell(given)), true);
    return Judgement.wrong(message, new Difference.Lines(List.of(row), null)).by(way);
  }

  private String spell(List<BitSet> groups) {
    return groups.stream()
        .sorted(Comparator.comparingInt(group -> group.nextSetBit(0)))
        .map(group -> group.stream().mapToObj(this::name).collect(joining(" ", "{", "}")))
        .collect(joining(" "));
  }

  private String spell(Pair pair) {
    return "states " + name(pair.first()) + " and " + name(pair.second());
  }

  private String name(int state) {
    return state == trap ? RoundsText.TRAP : text.name(state);
  }
}
