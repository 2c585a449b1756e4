package dev.lockstep.compiler.cli;

import static java.util.stream.Collectors.joining;

import dev.lockstep.compiler.ambiguity.AmbiguitySearch;
import dev.lockstep.compiler.ambiguity.BoundedLanguage;
import dev.lockstep.compiler.grammar.Grammar;
import dev.lockstep.compiler.grammar.Production;
import dev.lockstep.compiler.grammar.Symbol;
import dev.lockstep.compiler.lr.LrMethod;
import dev.lockstep.compiler.lr.LrTable;
import dev.lockstep.compiler.lr.ViablePrefixes;
import dev.lockstep.compiler.notation.Spellings;
import dev.lockstep.compiler.source.RejectedException;
import dev.lockstep.compiler.source.Source;
import dev.lockstep.compiler.transform.Disambiguation;
import dev.lockstep.compiler.transform.Repetition;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The phases that answer a textbook's exercises on a grammar. */
final class ExercisePhases {
  private static final int USUAL_LENGTH = 7;
  private static final Option LENGTH =
      Option.value("--length", "N", "the longest sentence to try; " + USUAL_LENGTH + " by default");
  private static final Option CHECKED_LENGTH =
      Option.value(
          "--length",
          "N",
          "the longest sentence to try; " + AmbiguitySearch.DEFAULT_LENGTH + " by default");

  private ExercisePhases() {}

  static List<Phase> all() {
    return List.of(
        new Phase(
            "ebnf",
            "the grammar as EBNF, with repetition in place of left recursion",
            List.of(),
            call -> print(call, Repetition.ebnf(GrammarPhases.read(call)))),
        new Phase(
            "disambiguate",
            "the same language, with levels of precedence or matched statements",
            List.of(CHECKED_LENGTH),
            ExercisePhases::disambiguate),
        new Phase(
            "valid-items",
            "the items that are valid for the prefix on standard input",
            List.of(),
            ExercisePhases::validItems),
        new Phase(
            "handle",
            "the handle of the right-sentential form on standard input",
            List.of(),
            ExercisePhases::handle),
        new Phase(
            "compare",
            "whether the BNF on standard input has the same sentences, and no ambiguity",
            List.of(LENGTH),
            ExercisePhases::compare));
  }

  private static ExitStatus disambiguate(Invocation call) {
    long length =
        call.number(CHECKED_LENGTH, 0, AmbiguitySearch.MAX_LENGTH, AmbiguitySearch.DEFAULT_LENGTH);
    Grammar rewritten = Disambiguation.of(GrammarPhases.read(call));
    if (AmbiguitySearch.upTo(rewritten, (int) length).found().isPresent()) {
      throw RejectedException.semantic(
          0, 0, "levels of precedence and matched statements do not make this grammar unambiguous");
    }
    return print(call, rewritten.toString());
  }

  private static ExitStatus validItems(Invocation call) throws IOException {
    Grammar grammar = GrammarPhases.read(call);
    return call.about(
        call.input(),
        input -> {
          List<String> items = ViablePrefixes.validItems(grammar, symbols(grammar, input.source()));
          return print(
              call, items.isEmpty() ? "not a viable prefix\n" : String.join("\n", items) + "\n");
        });
  }

  private static ExitStatus handle(Invocation call) throws IOException {
    Grammar grammar = GrammarPhases.read(call);
    LrTable table = LrTable.of(grammar, LrMethod.LR1).ignoringPrecedence();
    if (table.summary().hasConflicts()) {
      throw RejectedException.semantic(
          0, 0, "handles are found with the LR(1) table, but the grammar is not LR(1)");
    }
    return call.about(
        call.input(),
        input -> {
          List<Symbol> form = symbols(grammar, input.source());
          Optional<ViablePrefixes.Handle> found = ViablePrefixes.handle(table, form);
          if (found.isEmpty()) {
            return print(
                call,
                form.equals(List.of(grammar.start()))
                    ? "the start symbol has no handle\n"
                    : "not a right-sentential form\n");
          }
          Production production = found.get().production();
          List<String> words = new ArrayList<>(form.stream().map(Symbol::name).toList());
          words.add(found.get().end(), "⟧");
          words.add(found.get().end() - production.length(), "⟦");
          return print(call, production + "\n" + String.join(" ", words) + "\n");
        });
  }

  private static List<Symbol> symbols(Grammar grammar, Source text) {
    List<Symbol> symbols = new ArrayList<>();
    for (Matcher word = Pattern.compile("[^\\s\\h]++").matcher(text.text()); word.find(); ) {
      String name = word.group();
      Optional<Symbol> symbol =
          grammar
              .symbol(name)
              .or(() -> grammar.terminalSpelt(name))
              .filter(found -> !found.equals(grammar.end()));
      if (symbol.isEmpty() && !Spellings.isEmptyString(name)) {
        throw RejectedException.syntax(
            word.start(),
            name.length(),
            "'" + name + "' is not a symbol of the grammar; put spaces between symbols");
      }
      symbol.ifPresent(symbols::add);
    }
    return symbols;
  }

  private static ExitStatus compare(Invocation call) throws IOException {
    int length = (int) call.number(LENGTH, 0, AmbiguitySearch.MAX_LENGTH, USUAL_LENGTH);
    Set<String> original = spelt(language(GrammarPhases.read(call), length).sentences());
    return call.about(
        call.input(),
        input -> {
          BoundedLanguage answer = language(GrammarPhases.read(input), length);
          Set<String> own = spelt(answer.sentences());
          Optional<String> difference =
              shortest(
                  Stream.concat(original.stream(), own.stream())
                      .filter(each -> original.contains(each) != own.contains(each)));
          String verdict =
              difference
                  .map(
                      sentence ->
                          "different: only "
                              + (own.contains(sentence) ? input : call).source().name()
                              + " derives "
                              + sentence)
                  .or(
                      () ->
                          shortest(spelt(answer.ambiguousSentences()).stream())
                              .map(sentence -> "ambiguous: " + sentence))
                  .orElse("equivalent and unambiguous up to length " + length);
          return print(call, verdict + "\n");
        });
  }

  private static BoundedLanguage language(Grammar grammar, int length) {
    return BoundedLanguage.of(grammar, length, AmbiguitySearch.MAX_STEPS)
        .orElseThrow(
            () ->
                RejectedException.tooLarge(
                    "there are too many sentences up to length " + length + "; lower --length"));
  }

  /** {@code '+'} in one notation is {@code +} in another. */
  private static Set<String> spelt(Set<List<String>> sentences) {
    return sentences.stream()
        .map(
            words ->
                words.isEmpty()
                    ? Grammar.EPSILON
                    : words.stream()
                        .map(word -> word.replaceFirst("^(['\"])(.+)\\1$", "$2"))
                        .collect(joining(" ")))
        .collect(Collectors.toSet());
  }

  private static Optional<String> shortest(Stream<String> sentences) {
    return sentences.min(
        Comparator.<String>comparingLong(text -> text.chars().filter(c -> c == ' ').count())
            .thenComparing(Comparator.naturalOrder()));
  }

  private static ExitStatus print(Invocation call, String text) {
    call.out().print(text);
    return ExitStatus.DONE;
  }
}
