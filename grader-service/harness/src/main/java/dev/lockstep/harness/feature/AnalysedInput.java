package dev.lockstep.harness.feature;

import dev.lockstep.compiler.check.Checked;
import dev.lockstep.compiler.frontend.ParsingMethod;
import dev.lockstep.compiler.frontend.Scanned;
import dev.lockstep.compiler.problem.Problem;
import dev.lockstep.compiler.problem.Result;
import dev.lockstep.compiler.source.Diagnostic;
import dev.lockstep.compiler.source.Source;
import dev.lockstep.compiler.syntax.Unit;
import dev.lockstep.compiler.typed.Program;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** One input, taken as far as a phase takes it. Needs a deep stack. */
final class AnalysedInput {
  final Scanned scanned;

  /** Empty if the phase does not parse, or if the input does not. */
  final Optional<Unit> unit;

  /** Empty if the phase accepts the input. */
  final List<Problem> errors;

  final Optional<Program> program;
  private final Source source;
  private final LanguageFeatures language;
  private final Stage stage;
  private final byte[] file;

  AnalysedInput(LanguageFeatures language, Stage stage, byte[] file) {
    this.language = language;
    this.stage = stage;
    this.file = file;
    source = Source.decode("input", file);
    scanned = language.frontEnd().tokens(source);
    if (stage == Stage.TOKENS) {
      unit = Optional.empty();
      errors = scanned.error().stream().toList();
      program = Optional.empty();
      return;
    }
    Result<Unit> parsed = language.frontEnd().parse(source, ParsingMethod.DESCENT);
    unit = parsed.value();
    if (stage == Stage.AST) {
      errors = parsed.nameableErrors();
      program = Optional.empty();
      return;
    }
    Result<Checked> checked = parsed.then(tree -> language.frontEnd().check(source, tree));
    errors = checked.nameableErrors();
    program = checked.value().map(Checked::program);
  }

  /** The ids of all the features in it, whether or not they matter to the phase. */
  Set<String> featureIds(String stdin) {
    FoundFeatures found = new FoundFeatures();
    found.add("program");
    TextFeatures text = new TextFeatures(SyntaxFacts.of(language).keywords(), found);
    text.inBytes(file);
    text.inText(source.text(), scanned);
    List<Diagnostic> semantic = new ArrayList<>();
    for (Problem error : errors) {
      if (error.diagnostic().kind() == Diagnostic.Kind.SEMANTIC) {
        semantic.add(error.diagnostic());
      } else {
        ErrorFeatures.inText(error.diagnostic(), source.text(), scanned.tokens(), found);
      }
    }
    FeatureFinder finder = language.featureFinder();
    unit.ifPresent(tree -> finder.inTree(tree, semantic, found));
    if (stage == Stage.RUN) {
      program.ifPresent(valid -> finder.inRun(valid, stdin, found));
    }
    return found.ids();
  }
}
