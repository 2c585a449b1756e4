package dev.lockstep.harness.compare.grammar;

import dev.lockstep.compiler.grammar.FirstFollow;
import dev.lockstep.compiler.grammar.Production;
import dev.lockstep.compiler.grammar.Symbol;
import dev.lockstep.compiler.notation.Spellings;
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
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/** LL tables are equal when each cell has the same productions. */
public final class LlComparison implements Comparison {
  private static final String FORM = "NONTERMINAL LOOKAHEAD -> RIGHT SIDE, such as 'E id -> T X'";

  @Override
  public OutputKey key(Question question, Answer reference) throws UnfitTestException {
    GrammarQuestion test = GrammarQuestion.asWritten(question);
    Cells expected = OutputReader.readReference(output -> read(output, test), reference);
    return output -> judge(expected, read(output, test), test);
  }

  private static Cells read(String output, GrammarQuestion test) throws MalformedException {
    var table = new Cells();
    int longest = test.lookahead();
    for (Line line : Line.nonBlank(output)) {
      List<String> words = line.words();
      int arrow = 2;
      while (arrow < words.size() && !Spellings.isArrow(words.get(arrow))) {
        arrow++;
      }
      if (arrow >= Math.min(words.size(), longest + 2)) {
        throw new MalformedException(line, FORM);
      }
      table.add(
          words.get(0),
          String.join(" ", words.subList(1, arrow)),
          test.spell(words.subList(arrow + 1, words.size())));
    }
    return table;
  }

  private static Judgement judge(Cells expected, Cells actual, GrammarQuestion test) {
    List<Cells.Entry> missing = expected.notIn(actual);
    List<Cells.Entry> extra = actual.notIn(expected);
    if (missing.isEmpty() && extra.isEmpty()) {
      return Judgement.PASSED;
    }
    Cells.Entry entry = (missing.isEmpty() ? extra : missing).get(0);
    boolean conflict = !missing.isEmpty() && expected.get(entry.row(), entry.column()).size() > 1;
    int others = missing.size() + extra.size() - 1;
    String message =
        "Cell [%s, %s] %s %s. %s%s%s"
            .formatted(
                Printable.line(entry.row()),
                Printable.line(entry.column()),
                missing.isEmpty() ? "should not have" : "lacks",
                Printable.line(entry.row() + " -> " + entry.value()),
                reason(entry, test),
                conflict ? " The cell is a conflict, so print one line for each production." : "",
                others == 0
                    ? ""
                    : others == 1
                        ? " One other entry differs."
                        : " " + others + " other entries differ.");
    return GrammarQuestion.wrong(
        missing.isEmpty() ? "extra" : "missing",
        message,
        Cells.picture(expected, actual, entry.row(), entry.column(), "\n", List.of()));
  }

  /** The rule that puts a production in a cell, or that does not. */
  private static String reason(Cells.Entry entry, GrammarQuestion test) {
    Optional<Production> production =
        test.grammar().productions().stream()
            .filter(each -> each.toString().equals(entry.row() + " -> " + entry.value()))
            .findAny();
    if (production.isEmpty()) {
      return "The grammar has no such production.";
    }
    if (test.lookahead() > 1) {
      return "It belongs in the columns of FIRST_%1$s(%2$s FOLLOW_%1$s(%3$s))."
          .formatted(test.lookahead(), entry.value(), entry.row());
    }
    Optional<Symbol> lookahead = test.grammar().symbol(entry.column()).filter(Symbol::isTerminal);
    if (lookahead.isEmpty()) {
      return "A column must be a terminal or $.";
    }
    var sets = new FirstFollow(test.grammar());
    List<Symbol> right = production.get().right();
    BitSet first = sets.first(right);
    String ofFirst = "FIRST(" + entry.value() + ") = " + test.spell(first);
    if (first.get(lookahead.get().id())) {
      return "The lookahead is in " + ofFirst + ".";
    }
    if (!sets.isNullable(right)) {
      return "The lookahead is not in " + ofFirst + ", and the right side cannot derive ε.";
    }
    BitSet follow = sets.follow(production.get().left());
    return "The right side can derive ε, %s in FOLLOW(%s) = %s."
        .formatted(
            follow.get(lookahead.get().id()) ? "and the lookahead is" : "but the lookahead is not",
            entry.row(),
            test.spell(follow));
  }
}
