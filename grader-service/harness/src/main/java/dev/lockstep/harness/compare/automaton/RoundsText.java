package dev.lockstep.harness.compare.automaton;

import static java.util.stream.Collectors.joining;

import dev.lockstep.compiler.automaton.CharSet;
import dev.lockstep.harness.compare.MalformedException;
import dev.lockstep.harness.text.Line;
import dev.lockstep.harness.text.Printable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads the rounds that follow a DFA. A group is a set of that DFA's states, and the number after
 * the last state's is the trap, to which missing transitions lead.
 */
final class RoundsText {
  static final String TRAP = "trap";

  private static final Pattern ROUND = Pattern.compile("\\s*+round\\s++(\\d{1,9})\\s*+:(.*+)");
  private static final Pattern SPLITS = Pattern.compile("\\ssplits\\s*+(?=\\{)");
  private static final Pattern INTO = Pattern.compile("(?<=})\\s*+into");
  private static final Pattern GROUP = Pattern.compile("[\\s,]*+\\{([^{}]*+)}");
  private static final Pattern NAME = Pattern.compile("[^\\s,]++");
  private static final String FORM =
      "a round, such as 'round 0: {0 1} {2}', or a split, such as 'b splits {0 1} into {0} {1}'";

  /** A round's groups, and the splits that follow it. */
  record Round(List<BitSet> groups, List<Split> splits) {}

  /** A claim that a character splits some states into parts. */
  record Split(Line line, int character, BitSet states, List<BitSet> parts) {}

  private final AutomatonText automaton;
  private final Labels labels;
  private final int trap;

  RoundsText(AutomatonText automaton, Labels labels) {
    this.automaton = automaton;
    this.labels = labels;
    this.trap = automaton.nfa().stateCount();
  }

  /** The lines before the first round. */
  static String automatonOf(String output) {
    return Line.split(output).stream()
        .takeWhile(RoundsText::isNoRound)
        .map(Line::text)
        .collect(joining("\n"));
  }

  private static boolean isNoRound(Line line) {
    return !ROUND.matcher(line.text()).matches();
  }

  List<Round> read(String output) throws MalformedException {
    List<Line> lines = Line.nonBlank(output);
    List<Round> rounds = new ArrayList<>();
    for (Line line : lines.stream().dropWhile(RoundsText::isNoRound).toList()) {
      Matcher round = ROUND.matcher(line.text());
      if (!round.matches()) {
        rounds.get(rounds.size() - 1).splits().add(split(line));
      } else if (rounds.size() > trap + 1) {
        throw complaint(line, "A DFA with " + trap + " states never needs this many rounds.");
      } else if (Integer.parseInt(round.group(1)) == rounds.size()) {
        rounds.add(new Round(groupsOfAll(round.group(2), line), new ArrayList<>()));
      } else {
        throw new MalformedException(line, "round " + rounds.size());
      }
    }
    if (rounds.isEmpty()) {
      throw new MalformedException(
          lines.get(lines.size() - 1), "the DFA, and then a line such as 'round 0: {0 1} {2}'");
    }
    return rounds;
  }

  /** A class of characters is read as its first character. */
  private Split split(Line line) throws MalformedException {
    String text = line.text();
    Matcher splits = SPLITS.matcher(text);
    Matcher into = INTO.matcher(text);
    if (!splits.find() || !into.find(splits.end())) {
      throw new MalformedException(line, FORM);
    }
    CharSet label =
        labels
            .read(text.substring(0, splits.start()).strip())
            .filter(set -> !set.isEmpty())
            .orElseThrow(() -> new MalformedException(line, "a character before 'splits'"));
    List<BitSet> whole = groups(text.substring(splits.end(), into.start()), line);
    List<BitSet> parts = groups(text.substring(into.end()), line);
    if (whole.size() != 1 || parts.size() < 2 || !union(parts).equals(whole.get(0))) {
      throw new MalformedException(
          line, "one group, split into parts that together have exactly its states");
    }
    return new Split(line, label.first(0), whole.get(0), parts);
  }

  private List<BitSet> groupsOfAll(String text, Line line) throws MalformedException {
    List<BitSet> groups = groups(text, line);
    int absent = union(groups).nextClearBit(0);
    if (absent < trap) {
      throw complaint(line, "State " + automaton.name(absent) + " is in no group.");
    }
    return groups;
  }

  private List<BitSet> groups(String text, Line line) throws MalformedException {
    List<BitSet> groups = new ArrayList<>();
    var seen = new BitSet();
    Matcher group = GROUP.matcher(text);
    for (int at = 0; at < text.length(); at = group.end()) {
      if (!group.region(at, text.length()).lookingAt()) {
        throw new MalformedException(line, FORM);
      }
      var members = new BitSet();
      for (Matcher name = NAME.matcher(group.group(1)); name.find(); ) {
        int state = state(name.group(), line);
        if (seen.get(state)) {
          throw complaint(line, "It has the state " + Printable.quote(name.group()) + " twice.");
        }
        seen.set(state);
        members.set(state);
      }
      if (!members.isEmpty()) {
        groups.add(members);
      }
    }
    return groups;
  }

  private int state(String name, Line line) throws MalformedException {
    Integer state = automaton.stateCalled(name);
    if (state == null && !name.equals(TRAP)) {
      throw complaint(line, "Your DFA has no state " + Printable.quote(name) + ".");
    }
    return state == null ? trap : state;
  }

  static BitSet union(List<BitSet> groups) {
    var all = new BitSet();
    groups.forEach(all::or);
    return all;
  }

  private static MalformedException complaint(Line line, String sentence) {
    return new MalformedException(line, 1, line.text().length(), sentence);
  }
}
