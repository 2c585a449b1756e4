package dev.lockstep.harness.compare.grammar;

import dev.lockstep.compiler.ambiguity.AmbiguitySearch;
import dev.lockstep.compiler.ambiguity.BoundedLanguage;
import dev.lockstep.compiler.grammar.Conflict;
import dev.lockstep.compiler.ll.Ll1Conflicts;
import dev.lockstep.compiler.ll.Ll1Table;
import dev.lockstep.compiler.lr.LrConflicts;
import dev.lockstep.compiler.lr.LrMethod;
import dev.lockstep.compiler.lr.LrTable;
import dev.lockstep.compiler.parse.Sentence;
import dev.lockstep.compiler.source.RejectedException;
import dev.lockstep.compiler.source.Source;
import dev.lockstep.compiler.topdown.BacktrackingParser;
import dev.lockstep.harness.compare.Alignment;
import dev.lockstep.harness.compare.Answer;
import dev.lockstep.harness.compare.Comparison;
import dev.lockstep.harness.compare.Judgement;
import dev.lockstep.harness.compare.MalformedException;
import dev.lockstep.harness.compare.OutputKey;
import dev.lockstep.harness.compare.OutputReader;
import dev.lockstep.harness.compare.Question;
import dev.lockstep.harness.compare.UnfitTestException;
import dev.lockstep.harness.compare.front.TreeComparison;
import dev.lockstep.harness.report.Difference;
import dev.lockstep.harness.text.Line;
import dev.lockstep.harness.text.Printable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Parses are equal when they take the same actions up to the first error, whatever the stacks and
 * the numbers of states; or when they show the same derivation or tree.
 */
public final class ParseComparison implements Comparison {
  private static final String FORM =
      "a step that ends in 'shift', 'reduce A -> α', 'expand A -> α', 'match a', 'accept' or 'error'";

  @Override
  public boolean marksOutputBeforeError() {
    return true;
  }

  @Override
  public OutputKey key(Question question, Answer reference) throws UnfitTestException {
    GrammarQuestion test = GrammarQuestion.asWritten(question);
    String show = test.option("--show").orElse("steps");
    boolean searches = methodOf(test).endsWith("fs");
    int length = sentenceOf(test).length();
    if (searches) {
      refuseOpenSearch(test, reference, length);
    } else {
      refuseConflicts(test);
    }
    if (show.equals("steps") && !searches) {
      return sameLines("Step", output -> actions(output, test), reference);
    }
    if (reference.status() == Answer.Status.REJECTED) {
      // There is no derivation to show, so the rejection is the whole answer.
      return output -> Judgement.PASSED;
    }
    return show.equals("tree")
        ? new TreeComparison().key(question, reference)
        : sameLines("Sentential form", output -> forms(output, test), reference);
  }

  private static String methodOf(GrammarQuestion test) {
    return test.option("--method").orElse("lalr");
  }

  private static Sentence sentenceOf(GrammarQuestion test) throws UnfitTestException {
    try {
      return new Sentence(test.grammar(), Source.decode("", test.question().stdin()).text());
    } catch (RejectedException e) {
      throw new UnfitTestException(0, "in its input, " + Printable.line(e.diagnostic().message()));
    }
  }

  static void refuseConflicts(GrammarQuestion test) throws UnfitTestException {
    Optional<Conflict> conflict =
        LrMethod.ofPhase(methodOf(test))
            .map(method -> LrConflicts.of(LrTable.of(test.grammar(), method)))
            .orElseGet(() -> Ll1Conflicts.of(new Ll1Table(test.grammar())))
            .findFirst();
    if (conflict.isPresent()) {
      throw test.unfit(
          conflict.get().offset(),
          "the grammar must have no conflicts to be used for parsing: " + conflict.get());
    }
  }

  private static void refuseOpenSearch(GrammarQuestion test, Answer reference, int length)
      throws UnfitTestException {
    if (methodOf(test).equals("bfs") && test.option("--show").orElse("steps").equals("steps")) {
      throw new UnfitTestException(
          0, "bfs may find any derivation; add --show leftmost or --show tree");
    }
    if (reference.err().contains(BacktrackingParser.LIMIT_MESSAGE)) {
      throw new UnfitTestException(0, "the search does not end within its limit");
    }
    if (LrTable.of(test.grammar(), LrMethod.LALR).ignoringPrecedence().summary().hasConflicts()
        && BoundedLanguage.of(test.grammar(), length, AmbiguitySearch.MAX_STEPS)
            .map(language -> language.ambiguity().isPresent())
            .orElse(true)) {
      throw new UnfitTestException(0, "the grammar is not known to be unambiguous at this length");
    }
  }

  private static OutputKey sameLines(
      String noun, OutputReader<List<String>> reader, Answer reference) throws UnfitTestException {
    List<String> expected = OutputReader.readReference(reader, reference);
    return output -> {
      List<String> actual = reader.read(output);
      return Alignment.of(expected, actual, String::equals, line -> line)
          .map(
              found -> {
                String message =
                    "%s %s should be %s, but is %s."
                        .formatted(
                            noun,
                            found.index() + 1,
                            at(expected, found.index()),
                            at(actual, found.index()));
                return GrammarQuestion.wrong("", message, new Difference.Lines(found.rows(), null));
              })
          .orElse(Judgement.PASSED);
    };
  }

  private static String at(List<String> lines, int index) {
    return index < lines.size() ? Printable.quote(lines.get(index)) : "the end";
  }

  /** The last field of each step, so a stack and an input before it are welcome but not needed. */
  private static List<String> actions(String output, GrammarQuestion test)
      throws MalformedException {
    List<String> actions = new ArrayList<>();
    for (Line line : Line.nonBlank(output)) {
      List<String> words =
          line.words().subList(line.words().lastIndexOf("|") + 1, line.words().size());
      String verb = words.isEmpty() ? "" : words.get(0);
      if (verb.matches("(error|reject):?")) {
        break;
      }
      Optional<String> action =
          switch (verb) {
            case "shift", "accept" -> Optional.of(verb);
            case "match" -> Optional.of(String.join(" ", words));
            case "reduce", "expand" ->
                test.spellProduction(words.subList(1, words.size())).map(p -> verb + " " + p);
            default -> Optional.empty();
          };
      actions.add(action.orElseThrow(() -> new MalformedException(line, FORM)));
    }
    return actions;
  }

  /** How many forms a search tries depends on how it prunes, so that count is not marked. */
  private static List<String> forms(String output, GrammarQuestion test) {
    return Line.nonBlank(output).stream()
        .filter(line -> !line.text().startsWith("forms tried:"))
        .map(line -> test.spell(line.words()))
        .toList();
  }
}
