package dev.lockstep.harness.assignment;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Gathers all that is wrong with some settings, so that the author can fix it all at once. */
final class Problems {
  private static final int MOST_LISTED = 100;

  private record Entry(String file, int line, String message) {
    @Override
    public String toString() {
      return InvalidAssignmentException.problem(file, line, message);
    }
  }

  private final String settingsFile;
  private final Set<Entry> errors = new LinkedHashSet<>();
  private final Set<Entry> notes = new LinkedHashSet<>();
  private final Set<Entry> ruledOut = new HashSet<>();
  private int reported;

  Problems(String settingsFile) {
    this.settingsFile = settingsFile;
  }

  String settingsFile() {
    return settingsFile;
  }

  void add(String file, int line, String message) {
    reported++;
    errors.add(new Entry(file, line, message));
  }

  /** Something that is allowed, but is probably not what the author meant. */
  void note(int line, String message) {
    var note = new Entry(settingsFile, line, message);
    if (!ruledOut.contains(note)) {
      notes.add(note);
    }
  }

  /**
   * Groups can share settings through a YAML anchor, and one of them may show a note to be false.
   */
  void ruleOut(int line, String message) {
    var note = new Entry(settingsFile, line, message);
    ruledOut.add(note);
    notes.removeIf(note::equals);
  }

  /** It grows with each error, so a reader can tell whether its part was valid. */
  int count() {
    return reported;
  }

  List<String> notes() {
    return inOrder(notes);
  }

  InvalidAssignmentException asException() {
    List<String> lines = new ArrayList<>(inOrder(errors));
    if (lines.size() > MOST_LISTED) {
      lines.subList(MOST_LISTED, lines.size()).clear();
      lines.add("And " + (errors.size() - MOST_LISTED) + " more.");
    }
    return new InvalidAssignmentException(lines);
  }

  private List<String> inOrder(Set<Entry> entries) {
    return entries.stream()
        .sorted(
            Comparator.comparingInt(
                entry -> entry.file().equals(settingsFile) ? entry.line() : Integer.MAX_VALUE))
        .map(Entry::toString)
        .toList();
  }
}
