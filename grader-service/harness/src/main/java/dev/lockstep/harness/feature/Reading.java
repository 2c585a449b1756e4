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
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** One input, taken as far as a phase takes it. Needs a deep stack. */
final class Reading {
  final Source source;
  final Scanned scanned;

  /** Empty if the phase does not parse, if the input does not, or if it has classes. */
  final List<Site> sites;

  /** Empty if the phase accepts the input. */
  final List<Problem> errors;

  final Optional<Program> program;

  private final Definition language;
  private final Stage stage;
  private final byte[] file;
  private Optional<Unit> withObjects = Optional.empty();

  Reading(Definition language, Stage stage, byte[] file) {
    this.language = language;
    this.stage = stage;
    this.file = file;
    source = Source.decode("input." + language.language().extension(), file);
    scanned = language.frontEnd().tokens(source);
    if (stage == Stage.TOKENS) {
      sites = List.of();
      errors = scanned.error().stream().toList();
      program = Optional.empty();
      return;
    }
    Result<Unit> parsed = language.frontEnd().parse(source, ParsingMethod.DESCENT);
    withObjects = parsed.value().filter(unit -> language.hasObjects());
    sites =
        parsed
            .value()
            .filter(unit -> !language.hasObjects())
            .map(unit -> Sites.of(unit, language.rules()))
            .orElse(List.of());
    if (stage == Stage.AST) {
      errors = parsed.nameableErrors();
      program = Optional.empty();
      return;
    }
    Result<Checked> checked = parsed.then(unit -> language.frontEnd().check(source, unit));
    errors = checked.nameableErrors();
    program = checked.value().map(Checked::program);
  }

  /** The ids of all the features in it, whether or not they matter to the phase. */
  Set<String> featureIds(String stdin) {
    Found found = new Found();
    found.add("program");
    TextFeatures text = new TextFeatures(language.keywords(), found);
    text.inBytes(file);
    text.inText(source.text(), scanned);
    for (Site site : sites) {
      DeclarationFeatures.find(site, found);
      StatementFeatures.find(site, found);
      if (site.construct.isExpression()) {
        ExpressionFeatures.find(site, found);
        CallFeatures.find(site, found);
      }
    }
    withObjects.ifPresent(unit -> ObjectFeatures.find(unit, found));
    for (Problem error : errors) {
      if (error.diagnostic().kind() != Diagnostic.Kind.SEMANTIC) {
        ErrorFeatures.inText(error.diagnostic(), source.text(), scanned.tokens(), found);
      } else {
        ErrorFeatures.inMeaning(error.diagnostic(), sites, found);
      }
    }
    if (stage == Stage.RUN) {
      program.ifPresent(
          valid -> {
            if (language.hasObjects()) {
              ObjectFeatures.inRun(valid, found);
            } else {
              RunFeatures.find(valid, stdin, found);
            }
          });
    }
    return found.ids();
  }
}
