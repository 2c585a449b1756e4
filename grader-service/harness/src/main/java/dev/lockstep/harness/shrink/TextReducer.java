package dev.lockstep.harness.shrink;

import dev.lockstep.harness.compare.Question;
import dev.lockstep.harness.text.Printable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/** Applies plain cuts to the file or to the standard input. */
record TextReducer(boolean onStdin, Function<String, List<Cut>> cuts) implements Reducer {
  private static final int LONGEST_WINDOW = 5;

  /** By line, then by token, then by character: for what a scanner reads. */
  static List<Reducer> downToCharacters(boolean onStdin) {
    return List.of(
        new TextReducer(onStdin, text -> TextCuts.halvings(TextCuts.lines(text))),
        new TextReducer(onStdin, text -> TextCuts.halvings(TextCuts.words(text))),
        new TextReducer(onStdin, text -> TextCuts.halvings(TextCuts.characters(text))));
  }

  /** By line, then by runs of tokens. */
  static List<Reducer> downToWords(boolean onStdin) {
    return List.of(
        new TextReducer(onStdin, text -> TextCuts.halvings(TextCuts.lines(text))),
        new TextReducer(onStdin, text -> TextCuts.halvings(TextCuts.words(text))),
        new TextReducer(onStdin, text -> TextCuts.windows(TextCuts.words(text), LONGEST_WINDOW)));
  }

  /** Drops the values that a program reads, or makes them small. */
  static Reducer ofValues() {
    return new TextReducer(
        true,
        text -> {
          List<Cut> cuts = new ArrayList<>(TextCuts.halvings(TextCuts.lines(text)));
          for (Cut line : TextCuts.lines(text)) {
            List.of("0\n", "1\n", "2\n")
                .forEach(value -> cuts.add(new Cut(line.start(), line.end(), value)));
          }
          return cuts;
        });
  }

  @Override
  public List<Supplier<Question>> proposals(Question question) {
    String text = Printable.decode(onStdin ? question.stdin() : question.file());
    List<Supplier<Question>> proposals = new ArrayList<>();
    for (Cut cut : cuts.apply(text)) {
      proposals.add(
          () -> {
            byte[] smaller = Printable.encode(Cut.apply(text, List.of(cut)));
            return onStdin
                ? question.withInput(question.file(), smaller)
                : question.withInput(smaller, question.stdin());
          });
    }
    return proposals;
  }
}
