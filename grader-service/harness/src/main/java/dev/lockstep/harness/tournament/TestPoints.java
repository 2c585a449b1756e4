package dev.lockstep.harness.tournament;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.lockstep.harness.assignment.Group;
import dev.lockstep.harness.compare.FrontEnds;
import dev.lockstep.harness.compare.Question;
import dev.lockstep.harness.syntax.Brackets;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What each test has earned. Every bug of every compiler is worth 1, which is split equally between
 * the students who catch it, and then between each student's tests that do.
 */
public final class TestPoints {
  private static final Pattern TOKEN = Pattern.compile("[A-Za-z_]\\w*+|\\S");

  /** One way in which one compiler fails. */
  public record Catch(long compiler, int symptom) {}

  /**
   * A valid test.
   *
   * @param entry {@link #withoutComments without its comments}
   * @param catalogued the catalogue's bugs that it catches
   * @param failures in all compilers
   * @param own the compilers of its author's team, in which a bug could be planted
   */
  public record Test(
      long id,
      long author,
      Referee.Entry entry,
      List<String> catalogued,
      Set<Catch> failures,
      Set<Long> own) {
    List<Catch> catches() {
      return failures.stream().filter(bug -> !own.contains(bug.compiler())).toList();
    }
  }

  /**
   * What one test has earned.
   *
   * @param isCopy whether an earlier test differs only in names and layout, and catches the same
   */
  public record Share(int caught, double bugs, boolean isCopy) {}

  private TestPoints() {}

  /** Takes the tests in the order that they were sent, and gives their shares by id. */
  public static Map<Long, Share> of(List<Test> tests) {
    Set<List<Object>> seen = new HashSet<>();
    Set<Long> copies = new HashSet<>();
    Map<Catch, Map<Long, Integer>> testsByAuthor = new HashMap<>();
    for (Test test : tests) {
      if (seen.add(
          List.of(shapeOf(test.entry()), Set.copyOf(test.catalogued()), test.failures()))) {
        for (Catch bug : test.catches()) {
          testsByAuthor
              .computeIfAbsent(bug, unused -> new HashMap<>())
              .merge(test.author(), 1, Integer::sum);
        }
      } else {
        copies.add(test.id());
      }
    }
    Map<Long, Share> shares = new HashMap<>();
    for (Test test : tests) {
      boolean isCopy = copies.contains(test.id());
      double bugs = 0;
      for (Catch bug : isCopy ? List.<Catch>of() : test.catches()) {
        Map<Long, Integer> finders = requireNonNull(testsByAuthor.get(bug));
        bugs += 1.0 / finders.size() / requireNonNull(finders.get(test.author()));
      }
      shares.put(test.id(), new Share(test.catches().size(), bugs, isCopy));
    }
    return shares;
  }

  /** A course's own language is taken to have the comments of C and of the shell. */
  public static Referee.Entry withoutComments(Group group, Referee.Entry entry) {
    Question question = group.tests().get(0).question().withInput(entry.file(), entry.stdin());
    String text = new String(entry.file(), UTF_8);
    Stream<String> tokens =
        FrontEnds.of(question)
            .map(frontEnd -> frontEnd.tokens(question.source()))
            .filter(scanned -> scanned.error().isEmpty())
            .map(scanned -> scanned.tokens().stream().map(token -> token.text()))
            .orElseGet(
                () ->
                    Brackets.tokens(text).stream()
                        .filter(token -> !token.kind().equals(Brackets.COMMENT))
                        .map(token -> token.in(text)));
    return new Referee.Entry(tokens.collect(joining(" ")).getBytes(UTF_8), entry.stdin());
  }

  private static String shapeOf(Referee.Entry entry) {
    Map<String, Integer> words = new HashMap<>();
    return TOKEN
        .matcher(new String(entry.file(), UTF_8) + "\0" + new String(entry.stdin(), UTF_8))
        .results()
        .map(MatchResult::group)
        .map(
            token ->
                Character.isJavaIdentifierStart(token.charAt(0))
                    ? "#" + words.computeIfAbsent(token, unused -> words.size())
                    : token)
        .collect(joining(" "));
  }
}
