package dev.lockstep.harness.assignment;

import dev.lockstep.compiler.source.Source;
import dev.lockstep.harness.files.FileTree;
import dev.lockstep.harness.pipeline.Step;
import dev.lockstep.harness.syntax.AntlrGrammar;
import dev.lockstep.harness.syntax.CourseGrammar;
import dev.lockstep.harness.syntax.YaccGrammar;
import dev.lockstep.harness.text.Printable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What the staff give to help with shrinking and hunting in their own language.
 *
 * @param generator prints a test for the seed in {@code $SEED}
 * @param veto fails for an input that is not a fair test, such as one with undefined behaviour
 */
public record LanguageAids(
    @Nullable CourseGrammar grammar, @Nullable Step generator, @Nullable Step veto) {
  private static final List<String> KEYS =
      List.of("grammar", "start", "generator", "veto", "seconds", "memoryMb");

  static LanguageAids read(
      Settings top, FileTree files, PipelineReader pipelines, List<Group> groups) {
    Settings language = top.section("language", KEYS);
    if (!top.has("reference")) {
      top.noteUnused("language", "there is no reference of your own to ask about new inputs");
    } else if (!top.flag("hunt", false)) {
      language.noteUnused("generator", "'hunt' is off");
    }
    CourseGrammar grammar = grammar(language, files);
    if (grammar != null) {
      noteUnparsedTests(language, grammar, groups);
    }
    return new LanguageAids(
        grammar,
        language.has("generator")
            ? pipelines.staffCommand(language, "generator", "generator")
            : null,
        language.has("veto") ? pipelines.staffCommand(language, "veto", "veto") : null);
  }

  private static @Nullable CourseGrammar grammar(Settings language, FileTree files) {
    List<Source> sources = new ArrayList<>();
    for (String written : language.texts("grammar")) {
      WrittenPaths.path(language, "grammar", written)
          .filter(files::has)
          .ifPresentOrElse(
              path -> sources.add(Source.decode(path, files.bytes(path).orElseThrow())),
              () -> language.blame("grammar", "there is no file " + Printable.quote(written)));
    }
    Optional<Source> lex =
        sources.stream().filter(file -> file.extension().matches("ll?|f?lex")).findAny();
    Optional<Source> yacc =
        sources.stream().filter(file -> file.extension().matches("yy?")).findAny();
    try {
      if (sources.size() == 2 && lex.isPresent() && yacc.isPresent()) {
        language.noteUnused("start", "a yacc file names its own start symbol");
        return YaccGrammar.of(lex.get(), yacc.get());
      } else if (sources.size() <= 2
          && sources.stream().allMatch(file -> file.extension().equals("g4"))) {
        return sources.isEmpty() ? null : AntlrGrammar.of(sources, language.optionalText("start"));
      }
      language.blame(
          "grammar", "'grammar' must be one or two .g4 files, or a .l file and a .y file");
    } catch (CourseGrammar.Broken e) {
      language.problems().add(e.file(), e.line(), Printable.line(String.valueOf(e.getMessage())));
    }
    return null;
  }

  /** A sample is enough to show a grammar that does not fit the tests. */
  private static void noteUnparsedTests(
      Settings language, CourseGrammar grammar, List<Group> groups) {
    List<Group.Test> sample =
        groups.stream()
            .filter(group -> !group.hidden())
            .flatMap(group -> group.tests().stream().limit(5))
            .toList();
    if (!sample.isEmpty()
        && sample.stream()
            .allMatch(test -> grammar.parse(Printable.decode(test.question().file())).isEmpty())) {
      language.noteUnused(
          "grammar", "it does not parse tests such as " + Printable.quote(sample.get(0).name()));
    }
  }
}
