package dev.lockstep.harness.compare.grammar;

import dev.lockstep.compiler.grammar.Symbol;
import dev.lockstep.compiler.notation.Ebnf;
import dev.lockstep.compiler.notation.EbnfReader;
import dev.lockstep.harness.compare.Answer;
import dev.lockstep.harness.compare.Comparison;
import dev.lockstep.harness.compare.Judgement;
import dev.lockstep.harness.compare.MalformedException;
import dev.lockstep.harness.compare.OutputKey;
import dev.lockstep.harness.compare.OutputReader;
import dev.lockstep.harness.compare.Question;
import dev.lockstep.harness.compare.UnfitTestException;
import dev.lockstep.harness.text.Line;
import dev.lockstep.harness.text.Printable;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** FIRST or FOLLOW sets are equal when they have the same members, in any order. */
public final class SetComparison implements Comparison {
  private static final String FORM = "NONTERMINAL : MEMBER..., such as 'E : ( id'";

  @Override
  public OutputKey key(Question question, Answer reference) throws UnfitTestException {
    var key = new Key(GrammarQuestion.of(question));
    Cells expected = OutputReader.readReference(key::read, reference);
    return output -> key.judge(expected, key.read(output));
  }

  private static final class Key {
    private final GrammarQuestion test;
    private final boolean first;
    private final String title;
    private final Predicate<String> isMarked;

    Key(GrammarQuestion test) {
      this.test = test;
      this.first = test.question().phase().equals("first");
      this.title =
          (first ? "FIRST" : "FOLLOW") + (test.lookahead() > 1 ? "_" + test.lookahead() : "");
      // Helpers for EBNF are not marked, and neither are sets for terminals.
      this.isMarked =
          test.question().extension().equals("ebnf")
              ? EbnfReader.read(test.source()).stream()
                      .map(Ebnf.Definition::name)
                      .collect(Collectors.toSet())
                  ::contains
              : name -> test.grammar().symbol(name).filter(Symbol::isTerminal).isEmpty();
    }

    Cells read(String output) throws MalformedException {
      var sets = new Cells();
      for (Line line : Line.nonBlank(output)) {
        List<String> words = line.words();
        boolean spaced = words.size() > 1 && words.get(1).equals(":");
        if (words.isEmpty() || !(spaced || words.get(0).matches(".+:"))) {
          throw new MalformedException(line, FORM);
        }
        // A colon that is stuck to a nonterminal's name is the separator, whatever follows.
        spaced &= !words.get(0).endsWith(":") || test.grammar().symbol(words.get(0)).isPresent();
        String name = spaced ? words.get(0) : words.get(0).substring(0, words.get(0).length() - 1);
        if (isMarked.test(name)) {
          members(words.subList(spaced ? 2 : 1, words.size()))
              .forEach(m -> sets.add(name, title, test.spell(m)));
        }
      }
      return sets;
    }

    private List<List<String>> members(List<String> words) {
      return test.lookahead() == 1 || words.isEmpty()
          ? words.stream().map(List::of).toList()
          : GrammarQuestion.splitAtBars(words);
    }

    Judgement judge(Cells expected, Cells actual) {
      List<Cells.Entry> missing = expected.notIn(actual);
      List<Cells.Entry> extra = actual.notIn(expected);
      if (missing.isEmpty() && extra.isEmpty()) {
        return Judgement.PASSED;
      }
      var reasons =
          new SetReasons(
              test, first, (symbol, member) -> actual.get(symbol, title).contains(member));
      Cells.Entry entry = missing.isEmpty() ? extra.get(0) : reasons.rootCause(missing);
      String message =
          "%s(%s) %s %s.%s"
              .formatted(
                  title,
                  Printable.line(entry.row()),
                  missing.isEmpty() ? "should not have" : "lacks",
                  Printable.quote(entry.value()),
                  test.lookahead() > 1
                      ? ""
                      : " "
                          + (missing.isEmpty()
                              ? reasons.against(entry)
                              : reasons.forMissing(entry)));
      String separator = test.lookahead() > 1 ? " | " : " ";
      return GrammarQuestion.wrong(
          missing.isEmpty() ? "extra" : "missing",
          message,
          Cells.picture(expected, actual, entry.row(), title, separator, List.of()));
    }
  }
}
