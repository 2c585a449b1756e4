package dev.lockstep.harness.compare.grammar;

import dev.lockstep.compiler.grammar.Grammar;
import dev.lockstep.compiler.notation.Spellings;
import dev.lockstep.harness.compare.Answer;
import dev.lockstep.harness.compare.Comparison;
import dev.lockstep.harness.compare.Judgement;
import dev.lockstep.harness.compare.MalformedException;
import dev.lockstep.harness.compare.OutputKey;
import dev.lockstep.harness.compare.OutputReader;
import dev.lockstep.harness.compare.Question;
import dev.lockstep.harness.compare.UnfitTestException;
import dev.lockstep.harness.report.Difference;
import dev.lockstep.harness.text.Line;
import dev.lockstep.harness.text.Printable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A handle is a production and a place in the form. In an LR(1) grammar there is only one. */
public final class HandleComparison implements Comparison {
  private static final String OPEN = "⟦";
  private static final String CLOSE = "⟧";
  private static final String NOT_A_FORM = "not a right-sentential form";
  private static final Set<String> NO_HANDLE = Set.of(NOT_A_FORM, "the start symbol has no handle");
  private static final String FORM =
      "two lines: a production, and the form with [[ and ]] around its handle, such as 'E + [[ id ]]'";

  /** Symbols on each side of a handle that a picture shows. */
  private static final int CONTEXT = 8;

  /** The symbols from {@code start} to before {@code end}. */
  private record Handle(String production, List<String> form, int start, int end) {
    String inPlace() {
      List<String> words = new ArrayList<>(form);
      words.add(end, CLOSE);
      words.add(start, OPEN);
      int from = Math.max(0, start - CONTEXT);
      int to = Math.min(words.size(), end + 2 + CONTEXT);
      return (from > 0 ? "… " : "")
          + String.join(" ", words.subList(from, to))
          + (to < words.size() ? " …" : "");
    }
  }

  /** What was printed: a handle and its production, or else the reason why there is none. */
  private record Claim(String firstLine, @Nullable Handle handle) {}

  @Override
  public OutputKey key(Question question, Answer reference) throws UnfitTestException {
    GrammarQuestion test = GrammarQuestion.asWritten(question);
    Claim expected = OutputReader.readReference(output -> read(output, test), reference);
    return output -> {
      Claim actual = read(output, test);
      return actual.equals(expected)
          ? Judgement.PASSED
          : explain(expected, actual, test, picture(expected, actual));
    };
  }

  private static Judgement explain(
      Claim expected, Claim actual, GrammarQuestion test, Difference picture) {
    Handle wanted = expected.handle();
    Handle given = actual.handle();
    if (wanted == null) {
      String message =
          expected.firstLine().equals(NOT_A_FORM)
              ? "No rightmost derivation reaches this form, so it has no handle."
              : "The form is just the start symbol, which has no handle.";
      return GrammarQuestion.wrong("none", message, picture);
    }
    String truth =
        "The handle is %s, by %s."
            .formatted(Printable.quote(wanted.inPlace()), wanted.production());
    return given == null
        ? GrammarQuestion.wrong("missed", "This form has a handle. " + truth, picture)
        : GrammarQuestion.wrong("handle", whyNot(given, wanted, test) + " " + truth, picture);
  }

  private static String whyNot(Handle given, Handle wanted, GrammarQuestion test) {
    Grammar grammar = test.grammar();
    List<String> form = given.form();
    String production = Printable.quote(given.production());
    if (!form.equals(wanted.form())) {
      return "Without its brackets, your form is not the one in the input.";
    }
    if (grammar.productions().stream().noneMatch(p -> p.toString().equals(given.production()))) {
      return production + " is not a production of the grammar.";
    }
    if (!given
        .production()
        .endsWith(" -> " + test.spell(form.subList(given.start(), given.end())))) {
      return "The symbols in your brackets are not the right side of " + production + ".";
    }
    return form.subList(given.end(), form.size()).stream()
        .filter(word -> grammar.symbol(word).filter(symbol -> !symbol.isTerminal()).isPresent())
        .findFirst()
        .map(word -> "Only terminals can follow a handle, but " + word + " follows your handle.")
        .orElse("No rightmost derivation of this form ends with " + production + " in that place.");
  }

  private static Difference picture(Claim expected, Claim actual) {
    List<Difference.Row> rows = new ArrayList<>();
    rows.add(
        new Difference.Row(
            Printable.line(expected.firstLine()),
            Printable.line(actual.firstLine()),
            !expected.firstLine().equals(actual.firstLine())));
    String wanted = shown(expected.handle());
    String given = shown(actual.handle());
    if (wanted != null || given != null) {
      rows.add(new Difference.Row(wanted, given, wanted == null || !wanted.equals(given)));
    }
    return new Difference.Lines(rows, null);
  }

  private static @Nullable String shown(@Nullable Handle handle) {
    return handle == null ? null : Printable.line(handle.inPlace());
  }

  /** The two lines may come in either order. */
  private static Claim read(String output, GrammarQuestion test) throws MalformedException {
    List<Line> lines = Line.nonBlank(output);
    Line first = lines.isEmpty() ? new Line(1, "") : lines.get(0);
    String opening = String.join(" ", first.words());
    if (lines.size() == 1 && NO_HANDLE.contains(opening)) {
      return new Claim(opening, null);
    }
    if (lines.size() != 2) {
      throw new MalformedException(lines.size() > 2 ? lines.get(2) : first, FORM);
    }
    Optional<String> leading = test.spellProduction(first.words());
    String production =
        leading
            .or(() -> test.spellProduction(lines.get(1).words()))
            .orElseThrow(() -> new MalformedException(first, FORM));
    return new Claim(
        production, handle(production, lines.get(leading.isPresent() ? 1 : 0), test.grammar()));
  }

  private static Handle handle(String production, Line line, Grammar grammar)
      throws MalformedException {
    String spaced = line.text().replace(OPEN, " " + OPEN + " ").replace(CLOSE, " " + CLOSE + " ");
    List<String> form = new ArrayList<>();
    List<String> brackets = new ArrayList<>();
    List<Integer> places = new ArrayList<>();
    for (String word : new Line(line.number(), spaced).words()) {
      String mark = word.equals("[[") ? OPEN : word.equals("]]") ? CLOSE : word;
      if (grammar.symbol(word).isPresent()) {
        form.add(word);
      } else if (mark.equals(OPEN) || mark.equals(CLOSE)) {
        brackets.add(mark);
        places.add(form.size());
      } else if (!Spellings.isEmptyString(word)) {
        form.add(grammar.terminalSpelt(word).map(Object::toString).orElse(word));
      }
    }
    if (!brackets.equals(List.of(OPEN, CLOSE))) {
      throw new MalformedException(line, FORM);
    }
    return new Handle(production, form, places.get(0), places.get(1));
  }
}
