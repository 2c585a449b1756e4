package dev.lockstep.harness.shrink;

import dev.lockstep.compiler.syntax.Token;
import dev.lockstep.harness.compare.FrontEnds;
import dev.lockstep.harness.compare.Judgement;
import dev.lockstep.harness.compare.Question;
import dev.lockstep.harness.phase.Phase;
import dev.lockstep.harness.text.Printable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Names a shrunk failure so that two which differ only in names and constants get one name. */
public final class Cause {
  private static final Pattern PREDEFINED = Pattern.compile("main|input|output|(get|put)[A-Z]\\w*");
  private static final Pattern NAME = Pattern.compile("[A-Za-z]\\w*'*");
  private static final int LETTERS = 26;

  private Cause() {}

  /** Such as {@code ast wrong: write a - b - c}. */
  public static String of(Phase phase, Question shrunk, Judgement judgement) {
    String input =
        switch (phase.focus()) {
          case CHARACTERS -> shape(shrunk.source().text());
          case SCANNED_TEXT -> shape(Printable.decode(shrunk.stdin()));
          default ->
              FrontEnds.of(shrunk)
                  .map(frontEnd -> frontEnd.tokens(shrunk.source()))
                  .filter(scanned -> scanned.error().isEmpty())
                  .map(scanned -> withLetters(scanned.tokens()))
                  .orElseGet(() -> renamed(shrunk.source().text()));
        };
    return shrunk.phase() + " " + judgement.verdict().label() + ": " + Printable.line(input);
  }

  /** To a scanner, one lone letter or digit is as good as another. */
  private static String shape(String text) {
    return text.replaceAll("(?<![A-Za-z])[A-Za-z](?![A-Za-z])", "a").replaceAll("[1-9]", "0");
  }

  /** Every name and number becomes the next letter. */
  private static String withLetters(List<Token> tokens) {
    List<String> words = new ArrayList<>();
    int leaves = 0;
    for (Token token : tokens) {
      boolean isLeaf = !token.isFixed() && !PREDEFINED.matcher(token.text()).matches();
      words.add(isLeaf ? letter(leaves++) : token.text());
    }
    return String.join(" ", words);
  }

  /** In a grammar it matters which names are the same, so each keeps its letter. */
  private static String renamed(String text) {
    Map<String, String> letters = new HashMap<>();
    return NAME.matcher(text.strip().replaceAll("[ \t]+", " "))
        .replaceAll(
            name -> letters.computeIfAbsent(name.group(), unseen -> letter(letters.size())));
  }

  private static String letter(int index) {
    return String.valueOf((char) ('a' + index % LETTERS));
  }
}
