package dev.lockstep.harness.similar;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Slides windows over the statements of one routine, and hashes each. */
final class Windows {
  /** Shorter runs of tokens are often equal by chance, once names are gone. */
  private static final int TOKENS = 24;

  /** A routine that is shorter than a window is still one, if it has this many. */
  private static final int TOKENS_OF_A_ROUTINE = 12;

  /** Takes each window. The list is valid only during the call. */
  interface Receiver {
    void take(long fingerprint, List<Statement> window);
  }

  /**
   * A statement as numbers.
   *
   * @param codes for each token, its name's number in the routine, or a negative hash
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Statement(int[] codes, int firstLine, int lastLine) {}

  private final Syntax language;
  private final Receiver receiver;
  private final List<Statement> statements = new ArrayList<>();
  private final Map<String, Integer> numbers = new HashMap<>();

  /** By a name's number, the statements that use it. */
  private final List<List<Statement>> uses = new ArrayList<>();

  /** By a name's number, the order of its first use in a window, and which window that was. */
  private final int[] order;

  private final int[] windowOfOrder;
  private int windows;

  private Windows(List<List<Token>> routine, Syntax language, Receiver receiver) {
    this.language = language;
    this.receiver = receiver;
    routine.forEach(this::add);
    this.order = new int[uses.size()];
    this.windowOfOrder = new int[uses.size()];
  }

  static void slide(List<List<Token>> routine, Syntax language, Receiver receiver) {
    var windows = new Windows(routine, language, receiver);
    int tokens = routine.stream().mapToInt(List::size).sum();
    if (tokens >= TOKENS) {
      windows.slideOver(windows.statements);
      windows.uses.forEach(windows::slideOver);
    } else if (tokens >= TOKENS_OF_A_ROUTINE) {
      windows.hash(windows.statements);
    }
  }

  private void add(List<Token> tokens) {
    int[] codes = new int[tokens.size()];
    var statement = new Statement(codes, tokens.get(0).line(), tokens.get(codes.length - 1).line());
    statements.add(statement);
    for (int i = 0; i < codes.length; i++) {
      Token token = tokens.get(i);
      codes[i] = token.isName() ? use(token.text(), statement) : codeOf(token);
    }
  }

  private static int codeOf(Token token) {
    int spelling = token.kind() == Token.Kind.NUMBER ? 0 : token.text().hashCode();
    return (spelling * 31 + token.kind().name().hashCode()) | Integer.MIN_VALUE;
  }

  @SuppressWarnings("ReferenceEquality")
  private int use(String name, Statement statement) {
    int number = numbers.computeIfAbsent(name, unused -> uses.size());
    if (number == uses.size()) {
      uses.add(new ArrayList<>());
    }
    List<Statement> earlier = uses.get(number);
    if (earlier.isEmpty() || earlier.get(earlier.size() - 1) != statement) {
      earlier.add(statement);
    }
    return number;
  }

  private void slideOver(List<Statement> sequence) {
    int end = 0;
    int tokens = 0;
    for (int start = 0; start < sequence.size(); start++) {
      while (tokens < TOKENS && end < sequence.size()) {
        tokens += sequence.get(end++).codes().length;
      }
      if (tokens < TOKENS) {
        return;
      }
      hash(sequence.subList(start, end));
      tokens -= sequence.get(start).codes().length;
    }
  }

  private void hash(List<Statement> window) {
    windows++;
    int names = 0;
    long hash = 0;
    for (Statement statement : window) {
      for (int code : statement.codes()) {
        if (code >= 0 && windowOfOrder[code] != windows) {
          windowOfOrder[code] = windows;
          order[code] = ++names;
        }
        hash = (Long.rotateLeft(hash, 23) ^ (code < 0 ? code : order[code])) * 0x9E3779B97F4A7C15L;
      }
    }
    receiver.take(Fingerprint.of(hash, language), window);
  }
}
